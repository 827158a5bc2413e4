import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { root, run, scratchFolder } from '../commands.mjs'

/** The aim, which the grid misses (docs/performance.md says why), and the size past which it must not grow unnoticed. */
const TARGET = 45
const LIMIT = 77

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
function heaviest(files) {
  const chunks = files.filter((file) => file.type === 'chunk')
  const lengths = new Map()
  for (const [id, { code }] of chunks.flatMap((chunk) => Object.entries(chunk.modules))) {
    const part = /.*node_modules\/(@?[^/]+)|dist\/(\w+\/src\/[\w-]+)/.exec(id)?.slice(1).join('') ?? 'other'
    const length = (code ?? '').replace(/\/\*[\s\S]*?\*\/|\s+/g, '').length
    lengths.set(part, (lengths.get(part) ?? 0) + length)
  }
  const scale = kilobytes(chunks) / [...lengths.values()].reduce((sum, length) => sum + length)
  return [...lengths]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 20)
    .map(([part, length]) => `${part} ${(length * scale).toFixed(1)}`)
}

export async function checkSize(tally) {
  run(process.execPath, ['scripts/build.mjs'])
  const from = (path) => JSON.stringify(join(root, 'packages', path))
  const output = await bundle(
    `export { TreeGrid } from ${from('../dist/react/src/index.js')}; import ${from('react/src/styles.css')}`,
  )
  const sheet = await bundle(`import ${from('styles.css')}`)
  const css = (files) => kilobytes(files.filter((file) => file.fileName.endsWith('.css'))).toFixed(1)
  const size = kilobytes(loadedAtOnce(output))
  const later = kilobytes(output) - size

  console.log(`TreeGrid, gzipped, without React: ${size.toFixed(1)} kB, of which ${css(output)} kB is its CSS.`)
  console.log(
    `It loads ${later.toFixed(1)} kB more on demand: at once if it is editable or draggable. The whole stylesheet is ${css(sheet)} kB.`,
  )
  console.log(`Roughly, in kB: ${heaviest(loadedAtOnce(output)).join(', ')}.`)
  if (size > TARGET) console.log(`That misses the target of ${TARGET} kB.`)
  await tally.attempt(`TreeGrid with its CSS is at most ${LIMIT} kB`, () => {
    if (size > LIMIT) throw new Error(`It is ${(size - LIMIT).toFixed(1)} kB over.`)
  })
}
