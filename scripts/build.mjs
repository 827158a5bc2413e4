// Builds the published package into dist/.
import { execSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

function inlineImports(file) {
  return readFileSync(file, 'utf8').replace(/^@import "(.+)";$/gm, (_, path) =>
    inlineImports(join(dirname(file), path)),
  )
}

rmSync('dist', { recursive: true, force: true })
mkdirSync('dist')
writeFileSync('dist/styles.css', inlineImports('packages/styles.css'))
writeFileSync('dist/styles.css.d.ts', 'export {}\n')
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })
