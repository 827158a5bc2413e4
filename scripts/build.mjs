// Builds the published package into dist/.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { buildCommonJs } from './build-commonjs.mjs'

function inlineImports(file) {
  return readFileSync(file, 'utf8').replace(/^@import "(.+)";$/gm, (_, path) =>
    inlineImports(join(dirname(file), path)),
  )
}

const { exports, imports } = JSON.parse(readFileSync('package.json', 'utf8'))

/** The built file behind a name of the package's own, such as `rowan-grid/model` or `#model`. */
function fileNamed(name) {
  const target = name.startsWith('#') ? imports[name] : exports[name.replace('rowan-grid', '.')]?.default
  return typeof target === 'string' && target.endsWith('.js') ? target : undefined
}

/**
 * Makes the entries and their types import each other by relative path. Vite's development server pre-bundles what is
 * imported by name but serves a worker's other files as they are, which would give the worker two copies of each class.
 * TypeScript's `node10` resolution knows no such names.
 */
function linkEntries() {
  for (const name of readdirSync('dist', { recursive: true }).filter((path) => /\.(js|d\.ts)$/.test(path))) {
    const file = join('dist', name)
    const link = (whole, keyword, specifier) => {
      if (specifier.startsWith('.')) return `${keyword}'${specifier.replace(/\.tsx?$/, '.js')}'`
      const target = fileNamed(specifier)
      if (!target) return whole
      const path = relative(dirname(file), target).replaceAll(sep, '/')
      return `${keyword}'${path.startsWith('.') ? path : `./${path}`}'`
    }
    const specifiers =
      /(^(?:import|export) .* from |\bimport\(|^import |^declare module )['"]((?:rowan-grid|#|\.)[\w./-]*)['"]/gm
    writeFileSync(file, readFileSync(file, 'utf8').replace(specifiers, link))
  }
}

/** Leaves it to the package's `imports` whether a feature's tools come with it, or on demand as they do in production. */
function linkTools() {
  const features = 'dist/react/src/features'
  for (const name of readdirSync(features).filter((each) => existsSync(join(features, each, 'tools.js')))) {
    const file = join(features, name, 'index.js')
    const code = readFileSync(file, 'utf8')
    const linked = code.replace(/ from ['"]\.\/tools\.js['"]/, ` from '#tools/${name}'`)
    if (linked === code) throw new Error(`${file} does not import ./tools.js.`)
    writeFileSync(file, linked)
  }
}

rmSync('dist', { recursive: true, force: true })
mkdirSync('dist')
writeFileSync('dist/styles.css', inlineImports('packages/styles.css'))
writeFileSync('dist/styles.css.d.ts', 'export {}\n')
cpSync('packages/themes', 'dist/themes', { recursive: true })
const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json']
process.exitCode = spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status ?? 1
linkEntries()
linkTools()
await buildCommonJs(Object.keys(exports).flatMap((path) => fileNamed(path.replace('.', 'rowan-grid')) ?? []))
