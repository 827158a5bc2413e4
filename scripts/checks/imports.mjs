// No circles between a package's files or top-level folders, no imports from apps/, and the layers of packages/react.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../commands.mjs'
import { missedBreaks } from '../imports/breaks.mjs'
import { importProblems } from '../imports/problems.mjs'
import { expectNone } from './tally.mjs'

export async function checkImports(tally) {
  const has = (path) => existsSync(join(root, 'packages', path))
  for (const name of readdirSync(join(root, 'packages')).filter((entry) => has(`${entry}/src`))) {
    await tally.attempt(`the imports of ${name}`, () => expectNone(importProblems(root, name)))
  }
  await tally.attempt('the rules notice each kind of break', () => expectNone(missedBreaks()))
}
