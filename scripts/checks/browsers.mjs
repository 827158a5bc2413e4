// Holds the built scripts and stylesheets to the oldest browsers that the README names.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cssFeatures } from '../browsers/css-features.mjs'
import { scriptFeatures } from '../browsers/script-features.mjs'
import { browsersLacking } from '../browsers/support.mjs'
import { root, run } from '../commands.mjs'
import { expectNone } from './tally.mjs'

/** Features that an oldest browser lacks. Each has the files that may use it, and what happens there without it. */
const OPTIONAL = {
  'api.ClipboardItem.getType': [/clipboard\.js|file-types/, 'People paste by the keys. The other use is a library’s.'],
  'api.CloseWatcher.destroy': [/chart.draw/, 'Nothing: this is a method of Chart.js.'],
  'api.Document.ariaNotify': [/screen-reader\.js/, 'Orca does not repeat the cell when its editor closes.'],
  'api.Element.checkVisibility': [/ui.dom/, 'The element counts as visible.'],
  'api.FileSystemFileHandle.createWritable': [/sources.handle\.js/, 'The folder is read-only.'],
  'api.HTMLElement.showPopover': [/ui.floating|pointer-drag/, 'The popup stays out of the top layer.'],
  'api.Window.cancelIdleCallback': [/sorting\.js/, 'There is nothing to cancel.'],
  'api.Window.requestIdleCallback': [/sorting\.js/, 'The first sort makes its own collator.'],
  'css.properties.-webkit-touch-callout': [/css/, 'Only iOS has a callout to hide.'],
  'css.properties.contain-intrinsic-height': [/css/, 'The pivot’s panel is only as tall as what is beside it.'],
  'css.properties.forced-color-adjust': [/css/, 'Safari forces no colours.'],
  'css.properties.scrollbar-width': [/css/, 'Scrollbars have their usual width.'],
  'css.properties.text-align.match-parent': [/css/, 'The prefixed value stands beside it.'],
  'css.properties.user-select': [/css/, 'The prefixed property stands beside it.'],
  'css.selectors.user-invalid': [/css/, 'Inside `:is()` it is ignored, and only `aria-invalid` marks the field.'],
}

function oldestBrowsers() {
  const readme = readFileSync(join(root, 'README.md'), 'utf8')
  const [, chrome, firefox, safari] = /Needs Chrome (\d+), Firefox (\d+) or Safari ([\d.]+\d)/.exec(readme) ?? []
  if (!chrome) throw new Error('README.md does not say "Needs Chrome 1, Firefox 2 or Safari 3.4".')
  return { chrome, firefox, safari }
}

function builtFiles(pattern) {
  const dist = join(root, 'dist')
  const files = readdirSync(dist, { recursive: true }).filter(
    (file) => pattern.test(file) && !/^(cjs|cli)\b/.test(file),
  )
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(dist, file), 'utf8')]))
}

function problemsOf(uses, browsers) {
  const problems = uses.flatMap(([file, path]) => {
    const lacking = browsersLacking(path, browsers)
    const [allowed] = OPTIONAL[path] ?? OPTIONAL[path.replace(/\.[^.]+$/, '')] ?? []
    if (lacking.length === 0 || allowed?.test(file)) return []
    return `${file} uses ${path}, which is not in ${lacking.join(' or ')}.`
  })
  return [...new Set(problems)]
}

const scriptProblems = (scripts, browsers) => problemsOf(scriptFeatures(scripts, browsers), browsers)

function cssProblems(sheets, browsers) {
  const uses = Object.entries(sheets).flatMap(([file, css]) => cssFeatures(css).map((path) => [file, path]))
  return problemsOf(uses, browsers)
}

const TOO_NEW = {
  'static.js': 'AbortSignal.any([])',
  'method.js': 'a.isSubsetOf(b)',
  'iterator.js': 'a.values().map(b)',
  'global.js': 'new Float16Array()',
  'pattern.js': '/a/v',
  'property.css': 'a { field-sizing: content }',
  'function.css': 'a { --b: light-dark(red, blue) }',
  'selector.css': 'a:state(b) {}',
  'rule.css': '@starting-style {}',
}

export async function checkBrowsers(tally) {
  const browsers = oldestBrowsers()
  const named = Object.entries(browsers).flat().join(' ')
  run(process.execPath, ['scripts/build.mjs'])
  await tally.attempt(`the scripts suit ${named}`, () => expectNone(scriptProblems(builtFiles(/\.js$/), browsers)))
  await tally.attempt(`the stylesheets suit ${named}`, () => expectNone(cssProblems(builtFiles(/\.css$/), browsers)))
  await tally.attempt('features that are too new are noticed', () => {
    const isMissed = ([file, text]) =>
      (file.endsWith('.js') ? scriptProblems : cssProblems)({ [file]: text }, browsers).length === 0
    expectNone(
      Object.entries(TOO_NEW)
        .filter(isMissed)
        .map(([, text]) => `${text} passed.`),
    )
  })
}
