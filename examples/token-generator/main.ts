import { readFile } from 'node:fs/promises'
import { readTokens } from './read-tokens.ts'
import { writeModule } from './write-module.ts'

const [file] = process.argv.slice(2)

if (file === undefined) {
  console.error('Usage: main.ts KEYWORDS.xml > tokens.ts')
  process.exitCode = 2
} else {
  try {
    process.stdout.write(writeModule(await readTokens(await readFile(file))))
  } catch (error) {
    console.error(`${file}: ${(error as Error).message}`)
    process.exitCode = 1
  }
}
