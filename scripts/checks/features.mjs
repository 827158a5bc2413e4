// Proves that features are separable: without one, and without those that need it, the grid's package still compiles.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, scratchFolder } from '../commands.mjs'

const source = join(root, 'packages/react/src')
const isTestCode = (path) => /\.(test|stories|fixture)\./.test(path)

function needsOf(feature) {
  const index = readFileSync(join(source, 'features', feature, 'index.ts'), 'utf8')
  return [...index.matchAll(/from '\.\.\/([\w-]+)\/index\.ts'/g)].map(([, name]) => name)
}

function withDependents(feature, all) {
  const gone = new Set([feature])
  for (const name of gone) for (const other of all) if (needsOf(other).includes(name)) gone.add(other)
  return [...gone]
}

/** The compiler's errors for a copy of the package without these features and the lines of `presets/` that name them. */
function errorsWithout(features, change = () => {}) {
  const folder = scratchFolder()
  const copy = join(folder, 'src')
  cpSync(source, copy, { recursive: true, filter: (path) => !isTestCode(path) })
  for (const feature of features) rmSync(join(copy, 'features', feature), { recursive: true })
  const namesGone = (line) => features.some((feature) => line.includes(`features/${feature}/`))
  for (const name of readdirSync(join(copy, 'presets'))) {
    const file = join(copy, 'presets', name)
    writeFileSync(
      file,
      readFileSync(file, 'utf8')
        .split('\n')
        .filter((line) => !namesGone(line))
        .join('\n'),
    )
  }
  change(copy)
  const styles = readFileSync(join(copy, 'presets/styles.css'), 'utf8')
  const lost = [...styles.matchAll(/@import "(.+)"/g)].filter(([, path]) => !existsSync(join(copy, 'presets', path)))
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const paths = {
    'rowan-grid/model': [join(root, 'packages/model/src/index.ts')],
    '#model': [join(root, 'packages/model/src/internal.ts')],
  }
  const config = {
    extends: join(root, 'tsconfig.base.json'),
    compilerOptions: { noEmit: true, paths },
    files: ['src/index.ts', 'src/core-entry.ts', 'src/internal.ts'],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const { stdout } = spawnSync(process.execPath, [tsc, '-p', '.'], { cwd: folder, encoding: 'utf8' })
  return [stdout.trim(), ...lost.map(([line]) => `styles.css still has ${line}`)].filter(Boolean).join('\n')
}

function addDocumentedFeature(copy) {
  const page = readFileSync(join(root, 'docs/architecture.md'), 'utf8')
  mkdirSync(join(copy, 'features/row-numbers'))
  for (const [, file, code] of page.matchAll(/^```tsx? file=(\S+)\n([\s\S]*?)^```/gm))
    writeFileSync(join(copy, file), code, { flag: 'a' })
  const use = `import { TreeGrid } from './index.ts'\nTreeGrid({ data: [{ id: 1 }], rowNumbers: true })`
  writeFileSync(join(copy, 'internal.ts'), use)
}

export async function checkFeatures(tally) {
  const all = readdirSync(join(source, 'features'))
  for (const feature of all) {
    await tally.attempt(`the grid compiles without ${withDependents(feature, all).join(', ')}`, () => {
      const errors = errorsWithout(withDependents(feature, all))
      if (errors) throw new Error(errors)
    })
  }
  await tally.attempt('the feature in docs/architecture.md compiles', () => {
    const errors = errorsWithout([], addDocumentedFeature)
    if (errors) throw new Error(errors)
  })
  await tally.attempt('a use of a deleted feature is noticed', () => {
    const use = (copy) =>
      writeFileSync(
        join(copy, 'internal.ts'),
        "import type { Grid } from './core/contract/grid.ts'\nexport type T = Grid['checkboxes']",
      )
    if (!errorsWithout(['checkboxes'], use).includes("'checkboxes' does not exist")) throw new Error('It compiled.')
  })
}
