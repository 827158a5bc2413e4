import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus, loadavg } from 'node:os'
import { parseArgs } from 'node:util'
import { editCases } from './edit-cases/cases.mjs'
import { gridCases } from './grid-cases/cases.mjs'
import { pivotCases } from './pivot-cases/cases.mjs'
import { RIVALS } from './rivals.mjs'
import { treeCases } from './tree-cases/cases.mjs'
import { xlsxCases } from './xlsx-cases/cases.mjs'

const here = new URL('.', import.meta.url)
const cases = { ...treeCases, ...gridCases, ...pivotCases, ...editCases, ...xlsxCases }
const readJson = (path) => JSON.parse(readFileSync(new URL(path, here), 'utf8'))
const adaptersIn = (folder) => readdirSync(new URL(folder, here)).map((file) => file.replace(/\.\w+$/, ''))
const adapters = {
  trees: adaptersIn('trees'),
  grids: adaptersIn('grids'),
  pivots: adaptersIn('pivots'),
  workbooks: adaptersIn('workbooks'),
}
const allPeers = [...new Set(['rowan', ...adapters.trees, ...adapters.pivots, ...adapters.workbooks])]

const HELP = `Measures Rowan and its peers: npm run bench -- [options]

  --cases a,b   or "all" (default: tree,pivot)
${Object.entries(cases)
  .map(([name, { title }]) => `      ${name.padEnd(14)}${title}`)
  .join('\n')}
  --peers a,b   of ${allPeers.join(', ')} (default: all),
                or "rivals" for Rowan and the few that rivals.mjs names for each case
  --steps a,b   only these steps of a tree or grid case, after its mount
  --size N      nodes, facts or rows (default: 1000000)
  --runs N      each in a new browser or process; the best counts (default: 2)
  --timeout S   seconds for one step (default: 30)
  --slow N      slow the browser's processor N times (default: 1)
  --profile     save a CPU profile of each step in bench/out, and print its hottest functions
  --out NAME    write bench/out/NAME.json, .md and .svg (default: results)
  --report      measure nothing, and write the report again from NAME.json`

function fail(message) {
  console.error(`${message}\nSee npm run bench -- --help.`)
  process.exit(2)
}

function readOptions() {
  const text = (value) => ({ type: 'string', default: value })
  const flag = { type: 'boolean' }
  const options = {
    cases: text('tree,pivot'),
    peers: text('all'),
    steps: text('all'),
    size: text('1000000'),
    runs: text('2'),
    timeout: text('30'),
    slow: text('1'),
    out: text('results'),
    profile: flag,
    report: flag,
    help: flag,
  }
  let values
  try {
    values = parseArgs({ options }).values
  } catch (error) {
    fail(error.message)
  }
  const list = (name, known) => {
    const chosen = values[name] === 'all' ? known : values[name].split(',')
    const unknown = chosen.find((each) => !known.includes(each))
    return unknown === undefined ? chosen : fail(`--${name} has no "${unknown}". It takes ${known.join(', ')}.`)
  }
  const count = (name, least) => {
    const value = Number(values[name])
    return Number.isInteger(value) && value >= least ? value : fail(`--${name} takes a whole number from ${least} up.`)
  }
  return {
    ...values,
    cases: list('cases', Object.keys(cases)),
    peers: values.peers === 'rivals' ? undefined : list('peers', allPeers),
    steps: list('steps', [...new Set(Object.values(cases).flatMap(({ steps = [] }) => steps))]),
    size: count('size', 100),
    runs: count('runs', 1),
    slow: count('slow', 1),
    timeout: count('timeout', 1),
  }
}

function installPeers() {
  const isInstalled = ([name, version]) => {
    const manifest = `node_modules/${name}/package.json`
    return existsSync(new URL(manifest, here)) && readJson(manifest).version === version
  }
  if (Object.entries(readJson('package.json').dependencies).every(isInstalled)) return
  console.log('Installing the peers into bench/node_modules…')
  execSync('npm install --ignore-scripts --no-audit --no-fund', { cwd: here, stdio: 'inherit' })
}

/** Rowan's variants, and peers that would only run out of time or memory, take part in some cases only. */
function isWanted(peer, { variants = [], without = [] }) {
  return peer.startsWith('rowan-') ? variants.includes(peer) : !without.includes(peer)
}

function rivalsIn(caseName) {
  return allPeers.filter((peer) => peer.startsWith('rowan') || (RIVALS[caseName]?.includes(peer) ?? true))
}

async function measure(options, save) {
  installPeers()
  const { runPivotCase } = await import('./pivot-cases/driver.mjs')
  const { runEditCase } = await import('./edit-cases/driver.mjs')
  const { runXlsxCase } = await import('./xlsx-cases/driver.mjs')
  const { chromiumVersion, runTreeCase } = await import('./tree-cases/driver.mjs')
  const results = {
    version: 1,
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${await chromiumVersion()}${options.slow > 1 ? `, slowed ${options.slow} times` : ''}`,
    packages: readJson('package.json').dependencies,
    runs: [],
  }
  for (const caseName of options.cases) {
    const [runCase, able] = cases[caseName].steps
      ? [runTreeCase, caseName in gridCases ? adapters.grids : adapters.trees]
      : caseName in pivotCases
        ? [runPivotCase, adapters.pivots]
        : caseName in xlsxCases
          ? [runXlsxCase, adapters.workbooks]
          : [runEditCase, ['rowan']]
    const size = cases[caseName].size?.(options.size) ?? options.size
    const peers = (options.peers ?? rivalsIn(caseName)).filter(
      (peer) => able.includes(peer) && isWanted(peer, cases[caseName]),
    )
    // Peers take turns, so that a busy minute does not fall on one of them alone.
    for (const peer of Array.from({ length: options.runs }, () => peers).flat()) {
      const values = await runCase({ ...options, peer, caseName, size })
      if (!values) continue
      const run = { case: caseName, size, peer, load: loadavg()[0], values }
      console.log(JSON.stringify(run, (_, value) => (typeof value === 'number' ? Number(value.toFixed(1)) : value)))
      results.runs.push(run)
      save(results)
    }
  }
  return results
}

const options = readOptions()
if (options.help) {
  console.log(HELP)
} else {
  mkdirSync(new URL('out', here), { recursive: true })
  const write = (extension, text) => writeFileSync(new URL(`out/${options.out}.${extension}`, here), text)
  const saved = `out/${options.out}.json`
  if (options.report && !existsSync(new URL(saved, here))) fail(`There is no bench/${saved} to report on.`)
  const results = options.report
    ? readJson(saved)
    : await measure(options, (soFar) => write('json', JSON.stringify(soFar)))
  if (!results.runs.length) fail('None of those peers can run those cases.')

  const { compare } = await import('./report/compare.mjs')
  const { markdown } = await import('./report/markdown.mjs')
  const { chart } = await import('./report/chart.mjs')
  const tables = compare(results.runs, cases)
  const report = markdown(results, tables)
  write('md', report)
  write('svg', chart(tables))
  console.log(`\n${report}\nWritten to bench/out/${options.out}.md, with a chart in ${options.out}.svg.`)

  const rowanFailed = ({ peer, values }) =>
    peer.startsWith('rowan') && Object.values(values).some((value) => typeof value === 'string')
  if (results.runs.some(rowanFailed)) process.exitCode = 1
}
