// Writes dist/cjs from the built ES modules, for loaders that cannot `require` those, such as Jest. Node and bundlers
// take the ES modules for `require` too, so a program that uses both forms has one copy of each class.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'rolldown'

const FOLDER = 'dist/cjs'
/** Libraries that come only as ES modules, and so are copied in. */
const INLINED = /^(mime|parse5|entities)(\/|$)/

/** The licences of the libraries that the bundle holds. */
function licencesIn(output) {
  const ids = output.flatMap(({ moduleIds = [] }) => moduleIds)
  const folders = new Set(ids.flatMap((id) => /^.*node_modules[\\/][^\\/]+/.exec(id) ?? []))
  return [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    return `${name} ${version}\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8')}`
  })
}

/** slimdom has types only as an ES module, which CommonJS types may import if they say so. */
function forCommonJs(types) {
  return types.replace(
    /^import (?:type )?(\{.*\}) from 'slimdom'/gm,
    (_, names) => `import type ${names.replaceAll('type ', '')} from 'slimdom' with { 'resolution-mode': 'import' }`,
  )
}

/** `entries` are the paths of the package's ES module entries. */
export async function buildCommonJs(entries) {
  const types = readdirSync('dist', { recursive: true }).filter((path) => path.endsWith('.d.ts'))
  const { output } = await build({
    input: Object.fromEntries(entries.map((path) => [path.slice('./dist/'.length, -'.js'.length), path])),
    platform: 'node',
    external: (id) => /^[@a-z]/.test(id) && !/^[a-z]:[\\/]/i.test(id) && !INLINED.test(id),
    checks: { moduleLevelDirective: false, ineffectiveDynamicImport: false },
    output: { dir: FOLDER, format: 'cjs', chunkFileNames: 'chunks/[name]-[hash].js', dynamicImportInCjs: false },
  })
  for (const path of types) {
    mkdirSync(dirname(join(FOLDER, path)), { recursive: true })
    writeFileSync(join(FOLDER, path), forCommonJs(readFileSync(join('dist', path), 'utf8')))
  }
  writeFileSync(join(FOLDER, 'package.json'), '{ "type": "commonjs" }\n')
  // Stands for a stylesheet, which a test runner cannot load.
  writeFileSync(join(FOLDER, 'styles.css.js'), 'module.exports = {}\n')
  writeFileSync(join(FOLDER, 'THIRD-PARTY-LICENSES.txt'), licencesIn(output).join('\n\n'))
}
