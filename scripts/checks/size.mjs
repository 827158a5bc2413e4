import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { root, run, scratchFolder } from '../commands.mjs'

const from = (path) => JSON.stringify(join(root, 'dist', path))
const withFeatures = (...names) =>
  `import { ${['createTreeGrid', ...names]} } from ${from('react/src/core-entry.js')}
   export const Grid = createTreeGrid({ features: [${names}] })`

/**
 * Gzipped kB without React, of all that loads before the first render. `recorded` is the size of a bundle that misses its
 * `target`: the miss is printed and counted as skipped, never as passed, and any growth fails.
 */
const BUNDLES = [
  { name: 'A read-only grid', code: withFeatures(), target: 35, recorded: 45 },
  {
    name: 'With sorting, filtering and selection',
    code: withFeatures('sorting', 'filtering', 'selection'),
    target: 45,
    recorded: 61,
  },
  {
    name: 'A sidebar',
    code: `import { createTreeView, sidebar } from ${from('react/src/core-entry.js')}
           export const Sidebar = createTreeView({ features: [sidebar] })`,
    target: 45,
    without: /core\/header|column-controls/,
  },
  {
    name: 'TreeView',
    code: `export { TreeView } from ${from('react/src/index.js')}`,
    without: /core\/header|column-controls/,
  },
  {
    name: 'TreeSelect',
    code: `export { TreeSelect } from ${from('react/src/index.js')}`,
    without: /core\/header|features\/(editing|clipboard|dragging|writing|column-controls)|model\/history/,
  },
  {
    name: 'TreeGrid with the published stylesheet',
    code: `export { TreeGrid } from ${from('react/src/index.js')}; import ${from('styles.css')}`,
    target: 80,
    recorded: 130.1,
  },
]

const kilobytes = (files) =>
  files.reduce((sum, file) => sum + gzipSync(file.code ?? file.source, { level: 9 }).length / 1000, 0)

async function bundle(code) {
  const input = join(scratchFolder(), 'entry.js')
  writeFileSync(input, code)
  const { output } = await build({
    configFile: false,
    root,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { conditions: ['module', 'browser', 'production'] },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, external: /^react(-dom)?(\/|$)/, preserveEntrySignatures: 'allow-extension' },
    },
  })
  return output
}

/** The entry and all that it imports before it runs. */
function loadedAtOnce(output) {
  const files = new Set(output.filter((file) => file.isEntry || file.type === 'asset'))
  for (const file of files) {
    for (const other of output) if (file.imports?.includes(other.fileName)) files.add(other)
  }
  return [...files]
}

/** Shares out the scripts' size among the folders and libraries in them, by the length of their code. */
function sharesOf(files) {
  const chunks = files.filter((file) => file.type === 'chunk')
  const lengths = new Map()
  const folder = process.env.SIZE_BY_FILE
    ? /dist\/(.*)/
    : /.*node_modules\/(@?[^/]+)|dist\/(\w+\/src(?:\/[\w-]+(?=\/)){1,2})/
  for (const [id, { code }] of chunks.flatMap((chunk) => Object.entries(chunk.modules))) {
    const part = folder.exec(id)?.slice(1).join('').replace('/src', '') ?? 'other'
    const length = (code ?? '').replace(/\/\*[\s\S]*?\*\/|\/\/.*|\s+/g, '').length
    if (length > 0) lengths.set(part, (lengths.get(part) ?? 0) + length)
  }
  const scale = kilobytes(chunks) / [...lengths.values()].reduce((sum, length) => sum + length)
  return [...lengths].sort((a, b) => b[1] - a[1]).map(([part, length]) => [part, length * scale])
}

export async function checkSize(tally) {
  run(process.execPath, ['scripts/build.mjs'])
  for (const { name, code, target, recorded = target, without } of BUNDLES) {
    const output = await bundle(code)
    const first = loadedAtOnce(output)
    const size = kilobytes(first)
    const css = kilobytes(first.filter((file) => file.fileName.endsWith('.css')))
    const parts = [css > 0 && `${css.toFixed(1)} of it CSS`, `${(kilobytes(output) - size).toFixed(1)} more on demand`]
    console.log(`${name}: ${size.toFixed(1)} kB (${parts.filter(Boolean).join('; ')}).`)
    const shares = sharesOf(first).map(([part, share]) => `${part} ${share.toFixed(2)}`)
    console.log(`  Roughly: ${(process.env.SIZE_BY_FILE ? shares : shares.slice(0, 16)).join(', ')}.`)
    if (size > target) {
      tally.skipped++
      console.log(`MISS ${name} is ${(size - target).toFixed(1)} kB over its target of ${target} kB`)
    }
    if (recorded)
      await tally.attempt(`${name} has not grown past ${recorded} kB`, () => {
        if (size > recorded) throw new Error(`It is ${(size - recorded).toFixed(1)} kB more.`)
      })
    if (without)
      await tally.attempt(`${name} carries no code for columns`, () => {
        const found = sharesOf(output).filter(([part]) => without.test(part))
        if (found.length > 0) throw new Error(`It has ${found.map(([part]) => part).join(', ')}.`)
      })
  }
}
