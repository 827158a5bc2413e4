// Runs the checks named on the command line, or the usual ones, and goes on after a failure.
import { checkApi } from './checks/api.mjs'
import { checkBrowsers } from './checks/browsers.mjs'
import { checkDemo } from './checks/demo.mjs'
import { checkExamples, checkNext } from './checks/examples.mjs'
import { checkFeatures } from './checks/features.mjs'
import { checkImports } from './checks/imports.mjs'
import { checkLinks } from './checks/links.mjs'
import { checkPackage } from './checks/package.mjs'
import { checkPromises, checkReleasedTypes } from './checks/promises.mjs'
import { checkSamples } from './checks/samples.mjs'
import { checkSize } from './checks/size.mjs'
import { checkStories } from './checks/stories.mjs'
import { Tally } from './checks/tally.mjs'
import { startTests } from './checks/tests.mjs'
import { run, tool } from './commands.mjs'
import { checkBookmarks } from './platforms/bookmarks.mjs'
import { checkFolderPicker } from './platforms/folder-picker.mjs'
import { checkScreenReader } from './platforms/screen-reader.mjs'
import { checkSpreadsheet } from './platforms/spreadsheet.mjs'
import { checkWebKit } from './platforms/webkit.mjs'

// Each installs the programs that it needs from Debian.
const PLATFORMS = {
  bookmarks: checkBookmarks,
  'folder-picker': checkFolderPicker,
  'screen-reader': checkScreenReader,
  spreadsheet: checkSpreadsheet,
  webkit: checkWebKit,
}

const CHECKS = {
  lint: (tally) => tally.attempt('Biome', () => run(tool('biome'), ['ci', '--error-on-warnings', '--colors=off', '.'])),
  types: (tally) => tally.attempt('TypeScript', () => run(tool('tsc'), ['-p', 'tsconfig.check.json'])),
  imports: checkImports,
  features: checkFeatures,
  samples: checkSamples,
  links: checkLinks,
  api: checkApi,
  promises: checkPromises,
  'released-types': checkReleasedTypes,
  size: checkSize,
  browsers: checkBrowsers,
  tests: (tally) => finishTests(tally),
  package: checkPackage,
  demo: checkDemo,
  examples: checkExamples,
  stories: checkStories,
  next: checkNext,
  ...PLATFORMS,
}

// On a slow machine, a time budget may leave these out.
const OPTIONAL = ['package', 'demo', 'examples', 'stories']

// Next.js and the platforms are slow to install, and `promises` includes `released-types`.
const ONLY_WHEN_NAMED = ['next', 'released-types', ...Object.keys(PLATFORMS)]
const USUAL = Object.keys(CHECKS).filter((name) => !ONLY_WHEN_NAMED.includes(name))

const names = process.argv.length > 2 ? process.argv.slice(2) : USUAL
const unknown = names.find((name) => !Object.hasOwn(CHECKS, name))
if (unknown) {
  console.error(`There is no check called "${unknown}". There are: ${Object.keys(CHECKS).join(', ')}.`)
  process.exit(2)
}

// The checks before the tests run beside them.
const finishTests = names.includes('tests') && startTests()
const tally = new Tally()
for (const name of names) {
  if (OPTIONAL.includes(name) && tally.skipsForTime(name)) continue
  const start = performance.now()
  console.log(`\n== ${name}`)
  try {
    await CHECKS[name](tally)
  } catch (error) {
    tally.fail(name, error.message)
  }
  console.log(`== ${name} took ${Math.round((performance.now() - start) / 1000)} s`)
}
console.log(`\n${tally}`)
process.exit(tally.failures.length ? 1 : 0)
