// Copies the example apps out of the checkout, installs the tarball in each, runs its scripts and works it in Chromium.
import { spawn } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { preview } from 'vite'
import { readJson, root, run, scratchFolder } from '../commands.mjs'
import { browse, serveFolder } from './browse.mjs'
import { pack } from './package.mjs'

// An earlier check may have left NODE_ENV at "production", where npm leaves out devDependencies.
const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1' }

async function checkExample(tally, tarball, name, serve, use) {
  const cwd = scratchFolder()
  cpSync(join(root, 'examples', name), cwd, { recursive: true })
  const { scripts } = readJson(join(cwd, 'package.json'))
  const commands = ['typecheck', 'build', 'test'].filter((script) => script in scripts)
  for (const args of [['install', '--no-audit', '--no-fund', tarball], ...commands.map((script) => ['run', script])]) {
    const label = `${name}: npm ${args[0] === 'run' ? args.join(' ') : args[0]}`
    if (!(await tally.attempt(label, () => run('npm', args, { cwd, env })))) return
  }
  await tally.attempt(`${name}: in Chromium`, async () => browse(await serve(cwd), (visit) => visit('', use)))
}

async function editRows(page) {
  await page.getByText('12.0 h').click()
  const saved = page.waitForResponse('**/api/tasks')
  await page.keyboard.type('20\n')
  await saved
  await page.reload()
  await page.getByRole('row', { name: 'New site' }).getByText('50.0 h').waitFor()
}

async function submitForm(page) {
  await page.getByRole('checkbox', { name: 'Check Orders' }).click()
  await page.getByRole('button', { name: 'Save' }).click()
  await page.getByText('Saved: orders.read, orders.refund', { exact: true }).waitFor()
}

async function useNextPage(page) {
  const html = await (await fetch(page.url())).text()
  if (!html.includes('data-id="North/Alder"')) throw new Error("The server's HTML has no rows.")
  await page.getByText('4,580').first().waitFor()
  await page.getByRole('treegrid', { name: 'Towns' }).getByText('North').click()
  await page.keyboard.press('ArrowLeft')
  await page.locator('[data-id="North/Alder"]').waitFor({ state: 'detached' })
}

const serveVite = (folder) => preview({ root: folder, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } })

/** Gives Next's production server the shape of Vite's, which `browse` takes. */
function serveNext(cwd) {
  const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0']
  const server = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  return new Promise((resolve, reject) => {
    server.on('exit', (code) => reject(new Error(`next start ended with ${code}.`)))
    server.stdout.on('data', (text) => {
      const local = /http:\/\/127\.0\.0\.1:\d+/.exec(text)
      if (local) resolve({ resolvedUrls: { local }, close: () => server.kill() })
    })
  })
}

export async function checkExamples(tally) {
  const tarball = pack()
  await checkExample(tally, tarball, 'vite-rows', serveVite, editRows)
  await checkExample(tally, tarball, 'react18-form', (folder) => serveFolder(join(folder, 'dist')), submitForm)
}

export function checkNext(tally) {
  return checkExample(tally, pack(), 'next-pivot', serveNext, useNextPage)
}
