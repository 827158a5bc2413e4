// Tests the rules themselves: a small, sound package is broken in one way at a time.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scratchFolder } from '../commands.mjs'
import { importProblems } from './problems.mjs'

const needing = (name) =>
  `import { ${name} } from '../${name}/index.ts'\nexport const it = feature({ needs: [${name}] })`

const SOUND = {
  'index.ts': "export * from './presets/grid.ts'",
  'presets/grid.ts': "import '../features/c/index.ts'; import '../ui/menu.ts'",
  'features/a/index.ts': "import '../../core/store.ts'",
  'features/b/index.ts': needing('a'),
  'features/c/index.ts': needing('b'),
  'features/c/keys.ts': "import '../a/index.ts'",
  'core/store.ts': "import '../ui/menu.ts'; import './keys.ts'",
  'core/keys.ts': "// import './store.ts'",
  'core/store.test.ts': "import '../presets/grid.ts'",
  'ui/menu.ts': '',
}

/** What the rules must say, and the files to write over the sound ones. */
const BREAKS = [
  ['Files form a circle', { 'core/keys.ts': "import type { Store } from './store.ts'" }],
  ['Files form a circle', { 'core/keys.ts': "const load = () => import('./store.ts')" }],
  ['Files form a circle', { 'core/keys.ts': "type Store = import('./store.ts').Store" }],
  ['Files form a circle', { 'core/keys.ts': "export * from 'rowan-grid'" }],
  ['Folders form a circle', { 'x/a.ts': "import '../y/a.ts'", 'y/a.ts': '', 'y/b.ts': "import '../x/a.ts'" }],
  ['from apps/', { 'core/store.stories.tsx': "import '../../../../apps/demo/data.ts'" }],
  ['imports run only', { 'core/frame.ts': "import '../features/a/index.ts'" }],
  ['imports run only', { 'ui/icon.ts': "export type { Keys } from '../core/keys.ts'" }],
  ['imports run only', { 'core/frame.ts': "import '../shared.ts'", 'shared.ts': '' }],
  ['does not list b in needs', { 'features/a/keys.ts': "import '../b/index.ts'" }],
  ['needs of features form a circle', { 'features/a/index.ts': needing('c') }],
  ['needs must be a list of names', { 'features/a/index.ts': 'feature({ needs: others })' }],
]

function problemsWith(files) {
  const root = scratchFolder()
  for (const [name, code] of Object.entries({ ...SOUND, ...files })) {
    const path = join(root, 'packages/react/src', name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, code)
  }
  return importProblems(root, 'react')
}

export function missedBreaks() {
  const missed = BREAKS.filter(([message, files]) => !problemsWith(files).some((problem) => problem.includes(message)))
  return [
    ...problemsWith({}),
    ...missed.map(([message, files]) => `It did not say "${message}" of ${JSON.stringify(files)}`),
  ]
}
