// Builds the published package into dist/.
import { spawnSync } from 'node:child_process'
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
const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json']
process.exitCode = spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status ?? 1
