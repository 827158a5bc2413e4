import { fork } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { openDemo } from '#testing/demo'
import { postgresBin, startPostgres } from '../../../tools/databases/postgres-server.ts'

const call = { signal: new AbortController().signal }
const PATIENCE = { timeout: 20_000 }
const ACCOUNTS = `CREATE TABLE accounts AS SELECT id, NULL::integer AS "parentId", 'Account ' || id AS name, 'Kenya' AS country,
  'Active' AS status, DATE '2020-01-01' AS opened, true AS verified, 1 AS balance FROM generate_series(1, 2000) AS id;
  CREATE UNIQUE INDEX ON accounts (id); CREATE INDEX ON accounts ("parentId", id); ANALYZE accounts`

/** The handler in a process of its own, which can be killed and started again on the same port. */
async function startHandler(databaseUrl: string) {
  const handler = { port: 0, crash: async (): Promise<unknown> => undefined, restart }
  async function restart(): Promise<void> {
    const script = new URL('./postgres-accounts.fixture.mjs', import.meta.url)
    const child = fork(script, [databaseUrl, String(handler.port)], { execArgv: [], stdio: 'ignore' })
    const exited = once(child, 'exit')
    handler.crash = () => {
      child.kill('SIGKILL')
      return exited
    }
    ;[handler.port] = await once(child, 'message')
  }
  onTestFinished(async () => void (await handler.crash()))
  await restart()
  return handler
}

test.skipIf(!postgresBin && !process.env.CI)(
  'the grid outlives the killing of its database, and of its server, in a scroll and in a save',
  { timeout: 120_000 },
  async () => {
    const database = await startPostgres()
    onTestFinished(() => database.close())
    const run = (sql: string) => database.query(sql, [], call)
    await run(ACCOUNTS)
    const handler = await startHandler(database.url)
    const page = await openDemo(`server-rows?data=database&port=${handler.port}`, {
      expectedErrors: /Failed to load resource/,
    })
    const grid = page.getByRole('treegrid')
    const name = (id: number) => grid.locator(`[data-id="${id}"] [aria-colindex="1"]`)
    const edited = () => run("SELECT id, name FROM accounts WHERE name NOT LIKE 'Account %' ORDER BY id")
    await grid.locator('[data-kind=footer]').getByText('$2,000.00').waitFor()

    /** Locks the table, so that the kill comes while the statement that `act` causes is under way. */
    async function killDuring(victim: Pick<typeof handler, 'crash'>, lock: string, act: () => Promise<unknown>) {
      let wasKilled = false
      await database
        .transaction(async (query) => {
          await query(`LOCK TABLE accounts IN ${lock} MODE`, [], call)
          await act()
          await expect.poll(() => run('SELECT 1 FROM pg_locks WHERE NOT granted'), PATIENCE).not.toEqual([])
          await victim.crash()
          wasKilled = true
        })
        .catch((error) => {
          if (!wasKilled) throw error
        })
    }

    const stored = []
    for (const [victim, id, readError, saveError] of [
      [database, 510, 'The server could not get this from its database.', 'The server could not save this change.'],
      [handler, 1510, 'The server cannot be reached.', 'The server cannot be reached.'],
    ] as const) {
      await killDuring(victim, 'ACCESS EXCLUSIVE', () => grid.evaluate((it, top) => it.scrollTo(0, top), (id - 5) * 28))
      await grid.getByText(`Could not load: ${readError}`).waitFor()
      await victim.restart()
      await grid.getByRole('button', { name: 'Retry' }).click()
      await name(id).getByText(`Account ${id}`).click()

      await killDuring(victim, 'SHARE', () => page.keyboard.type(`Typed ${id}\n`))
      const notice = page.locator('.rowan-notices')
      await notice.getByText(`Not saved: ${saveError}`).waitFor()
      await victim.restart()
      expect([await name(id).innerText(), await edited()]).toEqual([`Account ${id}`, stored])
      await notice.getByRole('alert').filter({ hasText: 'Not saved' }).getByRole('button', { name: 'Retry' }).click()
      stored.push({ id, name: `Typed ${id}` })
      await expect.poll(edited, PATIENCE).toEqual(stored)
      await name(id).and(page.locator(':not([aria-busy])')).getByText(`Typed ${id}`).waitFor()
      await expect.poll(() => notice.innerText(), PATIENCE).toBe('')
    }

    await page.keyboard.press('Control+z')
    await expect.poll(edited, PATIENCE).toEqual(stored.slice(0, 1))
  },
)
