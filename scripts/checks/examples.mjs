// Copies the example apps out of the checkout, installs the tarball in each, runs its scripts and works it in Chromium.
import { spawn } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runnerImport } from 'vite'
import { collectErrors } from '../../tools/chromium.mjs'
import { readJson, root, run, scratchFolder } from '../commands.mjs'
import { browse, serveFolder } from './browse.mjs'
import { pack } from './package.mjs'
import { expectNone } from './tally.mjs'

// The browser logs a refused request as an error.
const REFUSAL = /status of 422/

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
  await tally.attempt(`${name}: in Chromium`, async () => browse(await serve(cwd), (visit) => visit('', use, REFUSAL)))
}

/** Two pages edit at once. The second gets the grid's tools only after it has typed and pasted. */
async function editRows(page) {
  const other = await page.context().newPage()
  const errors = collectErrors(other)
  let letToolsThrough
  const toolsMayCome = new Promise((resolve) => {
    letToolsThrough = resolve
  })
  await other.route('**/assets/tools-*.js', (route) => toolsMayCome.then(() => route.continue()))
  const toolsAsked = other.waitForRequest('**/assets/tools-*.js')
  await other.goto(page.url(), { waitUntil: 'commit' })
  await toolsAsked
  const row = (on, name) => on.getByRole('row', { name })
  const both = (look) => Promise.all([page, other].map(look))

  await other.getByText('30.0 h').click()
  await other.keyboard.type('35\n')
  await other.evaluate(() => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', '9')
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    )
  })
  await other.getByText('Design').click()
  await page.getByText('12.0 h').dblclick()
  await page.getByRole('spinbutton').fill('20')
  letToolsThrough()
  await page.keyboard.press('Enter')
  await both((on) => row(on, 'New site').getByText('55.0 h').waitFor())
  await both((on) => row(on, 'Launch').getByText('9.0 h').waitFor())

  const add = async (on, title) => {
    await on.getByText('Launch').click()
    await on.keyboard.press('Control+Enter')
    await on.keyboard.type(title)
    await on.keyboard.press('Tab')
    await on.keyboard.type('500\n')
    await on.getByRole('alert').getByText(`over 100 hours. (Hours of “${title}”)`).waitFor()
  }
  await Promise.all([add(page, 'Photos'), add(other, 'Copy')])
  const rows = (on) =>
    on.locator('[data-id]').evaluateAll((all) =>
      all
        .map((one) => `${one.ariaRowIndex} ${one.dataset.id} ${one.textContent}`)
        .sort()
        .join(),
    )
  await both((on) => row(on, 'Photos').or(row(on, 'Copy')).nth(1).waitFor())
  const seen = await both(rows)
  await page.reload()
  await row(page, 'Copy').waitFor()
  const stored = await rows(page)
  if (seen.some((text) => text !== stored))
    throw new Error(`The pages show ${seen.join(' and ')}, but the server has ${stored}.`)
  expectNone(errors.filter((error) => !REFUSAL.test(error)))
}

async function submitForm(page) {
  await page.getByRole('checkbox', { name: 'Check Orders' }).click()
  await page.getByRole('button', { name: 'Save' }).click()
  await page.locator('#team:focus:invalid').waitFor()
  await page.keyboard.type('ret')
  await page.getByRole('treeitem', { name: 'Retail' }).click()
  await page.getByRole('button', { name: 'Save' }).click()
  await page.getByText('Saved for retail: orders.read, orders.refund', { exact: true }).waitFor()
}

async function useNextPage(page) {
  const html = await (await fetch(page.url())).text()
  if (!html.includes('data-id="North/Alder"')) throw new Error("The server's HTML has no rows.")
  await page.getByText('4,580').first().waitFor()
  await page.getByRole('treegrid', { name: 'Towns' }).getByText('North').click()
  await page.keyboard.press('ArrowLeft')
  await page.locator('[data-id="North/Alder"]').waitFor({ state: 'detached' })
  await useNextSidebar(page)
}

async function useNextSidebar(page) {
  const url = new URL('/docs/orders/refunds', page.url()).href
  const html = await (await fetch(url)).text()
  if (!/aria-current="page"(?:(?!treeitem).)*href="\/docs\/orders\/refunds"/.test(html))
    throw new Error("The server's HTML has no link that is marked as the current page.")
  const isAt = async (name) => {
    await page.getByRole('heading', { name }).waitFor()
    await page.locator('[aria-current=page]').getByRole('link', { name }).waitFor()
  }
  await page.goto(url, { waitUntil: 'networkidle' })
  await page.evaluate(() => Object.assign(window, { isSameDocument: true }))
  await page.getByText('Reports').click()
  await page.getByRole('link', { name: 'By town' }).click()
  await isAt('By town')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await isAt('By product')
  await page.goBack()
  await isAt('By town')
  if (!(await page.evaluate(() => window.isSameDocument))) throw new Error('A link loaded the whole page again.')
  const opened = page.context().waitForEvent('page')
  await page.getByRole('link', { name: 'Overview' }).click({ button: 'middle' })
  await (await opened).getByRole('heading', { name: 'Overview' }).waitFor()
  await isAt('By town')
}

const adminFile = (path) => readFileSync(join(root, 'examples/next-admin', path), 'utf8')

function countAdminLines() {
  const lines = (adminFile('app/page.tsx') + adminFile('app/api/accounts/route.ts')).trimEnd().split('\n').length
  if (lines >= 60) throw new Error(`The page and the route have ${lines} lines, but the README promises under 60.`)
}

/** Searches, edits, adds a row and undoes, and looks in the table after each. */
async function useAdminPage(page, query) {
  const untilStored = async (condition, count) => {
    for (let tries = 0; (await query(`SELECT 1 FROM accounts WHERE ${condition}`)).length !== count; tries++) {
      if (tries === 300) throw new Error(`The table does not have ${count} rows where ${condition}.`)
      await page.waitForTimeout(100)
    }
  }
  await page.getByText('100,000 rows').waitFor()
  const [{ sum }] = await query("SELECT to_char(sum(balance), 'FM999,999,999.00') AS sum FROM accounts")
  await page.locator('[data-kind=footer]').getByText(sum).waitFor()
  await page.getByRole('textbox', { name: 'Search' }).fill('Tools 99999')
  await page.locator('[data-id="99999"] [aria-colindex="2"]').click()
  await page.keyboard.type('Peru\n')
  await untilStored("id = 99999 AND country = 'Peru'", 1)
  await page.keyboard.press('Control+z')
  await untilStored("country = 'Peru'", 0)
  await page.getByRole('textbox', { name: 'Search' }).clear()
  await page.getByText('100,000 rows').waitFor()
  await page.locator('[data-id] [aria-colindex="1"]').nth(5).click()
  await page.keyboard.press('Control+Enter')
  await page.keyboard.type('Rowan Looms\n')
  await untilStored("id = 100001 AND name = 'Rowan Looms'", 1)
}

async function checkAdmin(tally, tarball) {
  await tally.attempt('next-admin: under 60 lines', countAdminLines)
  const { module } = await runnerImport(join(root, 'tools/databases/postgres-server.ts'))
  const database = await module.startPostgres()
  const query = (sql) => database.query(sql, [], { signal: new AbortController().signal })
  try {
    await query(adminFile('schema.sql'))
    const serve = (cwd) => serveNext(cwd, { DATABASE_URL: database.url })
    await checkExample(tally, tarball, 'next-admin', serve, (page) => useAdminPage(page, query))
  } finally {
    await database.close()
  }
}

/** Starts a Node server that prints its address, and gives it the shape of Vite's, which `browse` takes. */
function serveWithNode(cwd, args, settings) {
  const server = spawn(process.execPath, args, {
    cwd,
    env: { ...env, ...settings },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  return new Promise((resolve, reject) => {
    server.on('exit', (code) => reject(new Error(`${args[0]} ended with ${code}.`)))
    server.stdout.on('data', (text) => {
      const local = /http:\/\/127\.0\.0\.1:\d+/.exec(text)
      if (local) resolve({ resolvedUrls: { local }, close: () => server.kill() })
    })
  })
}

const serveRows = (cwd) => serveWithNode(cwd, ['server.mjs', '0'])
const serveNext = (cwd, settings) =>
  serveWithNode(cwd, ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'], settings)

export async function checkExamples(tally) {
  const tarball = pack()
  await checkExample(tally, tarball, 'vite-rows', serveRows, editRows)
  await checkExample(tally, tarball, 'react18-form', (folder) => serveFolder(join(folder, 'dist')), submitForm)
}

export async function checkNext(tally) {
  const tarball = pack()
  await checkAdmin(tally, tarball)
  await checkExample(tally, tarball, 'next-pivot', serveNext, useNextPage)
}
