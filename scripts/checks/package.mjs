// Installs the package outside the checkout, as its users do, and runs tools/consumer against it.
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, createServer } from 'vite'
import { readJson, root, run, scratchFolder, tool } from '../commands.mjs'
import { browse, serveFolder } from './browse.mjs'
import { expectNone } from './tally.mjs'

/** Builds the package and gives the path of its tarball. */
export function pack() {
  const folder = scratchFolder()
  run(process.execPath, ['scripts/build.mjs'])
  run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder])
  return join(folder, readdirSync(folder)[0])
}

function install(folder, source, react, project = 'consumer') {
  cpSync(join(root, 'tools', project), folder, { recursive: true })
  const peers = ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${react}`)
  run('npm', ['install', '--no-audit', '--no-fund', source, ...peers], { cwd: folder })
}

function checkTypes(folder) {
  run(tool('tsc'), ['--module', 'nodenext'], { cwd: folder })
  run(tool('tsc'), ['--module', 'preserve', '--moduleResolution', 'bundler'], { cwd: folder })
}

async function useApp(page) {
  const grid = page.getByRole('treegrid', { name: 'Sources' })
  await grid.getByText('src').click()
  await page.keyboard.press('ArrowRight')
  await grid.getByText('main.ts').waitFor()
  await page.getByRole('region', { name: 'Pivot' }).getByText('North').first().waitFor()
  await page.getByRole('region', { name: 'Explorer' }).getByText('notes.txt').first().waitFor()
  await page.getByText('Worker: 3').waitFor()
  await page.getByText('Query: Ada').waitFor()

  // A bundler rewrites the stylesheet for older browsers, and the theme has to survive that.
  const colorIn = (scheme) =>
    grid.evaluate((element, value) => {
      document.documentElement.style.colorScheme = value
      return getComputedStyle(element).color
    }, scheme)
  if ((await colorIn('light')) === (await colorIn('dark'))) throw new Error('The grid does not follow color-scheme.')
}

async function checkVite(tally, label, folder) {
  const config = { configFile: false, root: folder, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } }
  await tally.attempt(`${label}: Vite's development server`, async () => {
    process.env.NODE_ENV = 'development' // an earlier build in this process leaves "production" behind
    await browse(await (await createServer(config)).listen(), (visit) => visit('', useApp))
  })
  await tally.attempt(`${label}: Vite's build`, async () => {
    process.env.NODE_ENV = 'production'
    await build(config)
    await browse(await serveFolder(join(folder, 'dist')), (visit) => visit('', useApp))
  })
}

async function checkCommonJs(tally, tarball) {
  const cwd = scratchFolder()
  // An earlier build in this process leaves "production" behind.
  const env = { ...process.env, NODE_ENV: undefined }
  const installed = (name, ...flags) => run(join(cwd, 'node_modules/.bin', name), flags, { cwd, env })
  if (!(await tally.attempt('CommonJS: installs', () => install(cwd, tarball, '18', 'commonjs-consumer')))) return
  await tally.attempt('CommonJS: Jest 29 with its default settings', () => installed('jest'))
  for (const [module, resolution] of [
    ['commonjs', 'node10'],
    ['node16', 'node16'],
    ['esnext', 'bundler'],
  ]) {
    await tally.attempt(`CommonJS: types under ${resolution}, with lib at ES2020`, () =>
      installed('tsc', '--module', module, '--moduleResolution', resolution),
    )
  }
}

function strayFiles(tarball) {
  const files = run('tar', ['-tzf', tarball]).split('\n')
  return files.filter((file) => /\.(test|stories|fixture)\./.test(file)).map((file) => `${file} should not be packed.`)
}

export async function checkPackage(tally) {
  const tarball = pack()
  await tally.attempt('the tarball holds no tests', () => expectNone(strayFiles(tarball)))
  await tally.attempt('publint', () => run(tool('publint'), ['run', tarball, '--strict']))
  await tally.attempt('attw', () => run(tool('attw'), [tarball, '--format', 'ascii']))
  await tally.attempt('the tarball holds the docs', () => run('tar', ['-tzf', tarball, 'package/docs/grid.md']))
  await checkCommonJs(tally, tarball)

  const commit = run('git', ['rev-parse', 'HEAD']).trim()
  const installs = [
    { label: 'tarball with React 18', source: tarball, react: '18' },
    { label: 'git URL with React 19', source: `git+${pathToFileURL(join(root, '.git'))}#${commit}`, react: '19' },
  ]
  for (const { label, source, react } of installs) {
    const folder = scratchFolder()
    if (!(await tally.attempt(`${label}: installs`, () => install(folder, source, react)))) continue
    await tally.attempt(`${label}: Node`, () => run(process.execPath, ['in-node.mjs'], { cwd: folder }))
    await tally.attempt(`${label}: the rowan command`, () => {
      const output = run(join(folder, 'node_modules/.bin/rowan'), ['--version'], { cwd: folder })
      if (!output.includes(readJson(join(root, 'package.json')).version)) throw new Error(`It printed "${output}".`)
    })
    await tally.attempt(`${label}: types`, () => checkTypes(folder))
    await checkVite(tally, label, folder)
  }
}
