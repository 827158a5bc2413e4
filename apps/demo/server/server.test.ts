import { httpSource } from 'rowan-grid/pivot'
import { httpRows } from 'rowan-grid/remote'
import { expect, onTestFinished, test, vi } from 'vitest'
import { run } from '../../../packages/pivot/src/sql/tables.fixture.ts'
import { postgresBin, startPostgres } from '../../../tools/databases/postgres-server.ts'
import { startServer } from './server.fixture.ts'

vi.setConfig({ testTimeout: 120_000 })

test('the command serves generated sales, to pages of this computer only', async () => {
  const { url } = await startServer('--facts', '5000')
  const about = await (await fetch(`${url}/about`)).json()
  expect(about).toMatchObject({ title: 'DuckDB', description: '5,000 generated sales' })
  const source = httpSource(`${url}/pivot`)
  expect((await source.pivot(about.spec)).value(['Africa', "Côte d'Ivoire"], [2025])).toBeGreaterThan(0)
  expect((await source.pivot({})).value([])).toBe(5000)

  const accounts = httpRows(`${url}/accounts`)
  const company = { parentId: null, start: 0, count: 1, aggregates: { balance: 'sum' } }
  const { items, totals } = await accounts.rows(company)
  await accounts.save([{ type: 'insert', parentId: items[0].id, row: 0, items: [{ id: 'draft', balance: 100 }] }])
  expect((await accounts.rows(company)).totals[0].balance).toBeCloseTo(totals[0].balance + 100)
  expect((await accounts.totals(company)).count).toBe(1001)

  const from = (origin: string) => fetch(`${url}/about`, { headers: { origin } })
  expect((await from('http://localhost:5173')).headers.get('access-control-allow-origin')).toBe('http://localhost:5173')
  expect((await from('http://localhost.example')).status).toBe(403)
})

test.skipIf(!postgresBin && !process.env.CI)('a connection URL points it at a PostgreSQL table', async () => {
  const database = await startPostgres()
  onTestFinished(database.close)
  await run(
    database,
    `CREATE TABLE visits AS SELECT i AS id, 'v' || i AS visitor, 'p' || i % 2 AS page, date '2024-01-01' AS day, 2 AS cost
      FROM generate_series(1, 100) AS i`,
  )
  const { url } = await startServer(database.url, 'visits')
  const { spec } = await (await fetch(`${url}/about`)).json()
  expect(spec.rows).toEqual(['page'])
  expect((await httpSource(`${url}/pivot`).pivot(spec)).value(['p1'], [2024])).toBe(100)
  await expect(startServer(database.url, 'vists')).rejects.toThrow('"vists" does not exist')
})
