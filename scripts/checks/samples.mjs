// Type-checks the ts and tsx samples of the README and the docs, each as a module of its own.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root, scratchFolder, typeErrorsIn } from '../commands.mjs'
import { pagesOfDocs } from './links.mjs'
import { expectNone } from './tally.mjs'

// A sample with `file=` is a file of the grid's own source, which the `features` check compiles in its place.
const FENCE = /^([ \t]*)```(tsx?|typescript)\b(?! file=).*\n([\s\S]*?)^\1```/gm

function samplesOf(page, index) {
  const text = readFileSync(join(root, page), 'utf8')
  return [...text.matchAll(FENCE)].map((match) => {
    const line = text.slice(0, match.index).split('\n').length
    const file = `sample-${index}-${line}.${match[2] === 'tsx' ? 'tsx' : 'ts'}`
    return { page, file, code: '\n'.repeat(line) + match[3] } // so that an error's line is the page's
  })
}

function typeErrors(samples) {
  const folder = scratchFolder()
  const config = {
    extends: join(root, 'tsconfig.base.json'),
    compilerOptions: { noEmit: true, moduleDetection: 'force', types: ['node', 'vite/client'] },
    files: samples.map(({ file }) => file),
  }
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  for (const { file, code } of samples) writeFileSync(join(folder, file), code)
  return typeErrorsIn(folder)
}

export async function checkSamples(tally) {
  const samples = pagesOfDocs().flatMap(samplesOf)
  const errors = typeErrors(samples)
  const sampleOf = (error) => samples.find(({ file }) => file === basename(error.split('(')[0]))

  for (const page of new Set(samples.map((sample) => sample.page))) {
    const own = errors.filter((error) => sampleOf(error)?.page === page)
    await tally.attempt(`the samples of ${page}`, () => expectNone(own.map((error) => error.replace(/^[^(]+/, page))))
  }
  expectNone(errors.filter((error) => !sampleOf(error)))
}
