// Measures `pivotHandler` on requests that are at all of its limits at once. docs/databases.md has the command.
import { readFileSync, writeFileSync } from 'node:fs'
import { type GuideSpec, httpSource, type PivotSpec, pivotHandler, sqlSource, type ValueSpec } from 'rowan-grid/pivot'
import { describe, expect, onTestFinished, test } from 'vitest'
import { openDuckDb } from '../../../../tools/databases/duckdb.ts'
import { startPostgres } from '../../../../tools/databases/postgres-server.ts'
import { run } from '../sql/tables.fixture.ts'

const FACTS = 50_000
const BODY_BYTES = 1_000_000

const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at))

/** `k` has few values, `w` nearly as many as there are facts, `t` is what the filters test, and `m` is a measure. */
const TABLE = `CREATE TABLE facts AS SELECT ${[
  ...times(20, (n) => `'k' || ((i + ${n}) % 3) AS k${n}`),
  ...times(20, (n) => `'w' || (i * ${2 * n + 1} % 99991) AS w${n}`),
  ...times(100, (n) => `'v' || ((i + ${n}) % 3) AS t${n}`),
  ...times(100, (n) => `CAST(i * ${n + 1} % 9973 AS double precision) / 8 AS m${n}`),
  'i % 311 AS bucket',
]} FROM generate_series(1, ${FACTS}) AS series(i)`

const measure = (n: number, aggregate: 'sum' | 'avg' | 'median' | 'distinct') => ({ field: `m${n}`, aggregate })

/** Adds 100 filters that every fact passes and 100 categories, with 20 lists as long as the body allows. */
function filled(spec: { rows: GuideSpec[]; columns: GuideSpec[]; values: ValueSpec[] }): PivotSpec {
  const list = (prefix: string, length: number) => times(length, (n) => `${prefix}${n}`)
  const withLists = (long: number): PivotSpec => {
    const categories = times(100, (n) => ({ name: `c${n}`, in: [`k${n}`, ...list('c', 49)] }))
    const filters = times(100, (n) => ({
      field: `t${n}`,
      in: list('v', n < 20 ? long : 50),
      notIn: list('x', 50),
      contains: 'v',
      startsWith: 'v',
    }))
    const values = times(100, (n) => spec.values[n % spec.values.length] as ValueSpec)
    const rows = spec.rows.with(-1, { ...spec.rows.at(-1), field: 'k0', categories })
    return { ...spec, rows, filters, values }
  }
  let long = 5000
  while (JSON.stringify(withLists(long + 10)).length < BODY_BYTES - 100) long += 10
  return withLists(long)
}

const tops = (prefix: string, count: number, from = 0): GuideSpec[] =>
  times(count, (n) => ({ field: `${prefix}${from + n}`, top: { count: prefix === 'k' ? 2 : 10_000 } }))

const ratios = times(
  100,
  (n): ValueSpec => ({ aggregate: 'ratio', numerator: measure(n, 'sum'), denominator: measure(n, 'avg') }),
)
const mixed = [measure(0, 'median'), ...times(3, (n) => measure(n, 'sum'))]

const REQUESTS: [name: string, spec: () => PivotSpec, isAnswered: boolean][] = [
  [
    '20 levels with a top N each',
    () => filled({ rows: tops('k', 10), columns: tops('k', 10, 10), values: mixed }),
    true,
  ],
  [
    '200 aggregates in 249,600 cells',
    () => filled({ rows: [{ field: 'k0' }], columns: [{ field: 'bucket' }], values: ratios }),
    true,
  ],
  [
    '50 medians and distinct counts',
    () =>
      filled({
        rows: tops('k', 1),
        columns: tops('k', 1, 1),
        values: times(50, (n) => measure(n, n % 2 ? 'median' : 'distinct')),
      }),
    true,
  ],
  [
    '20 levels of nearly unique values',
    () => filled({ rows: tops('w', 1), columns: tops('w', 19, 1), values: [measure(0, 'sum')] }),
    false,
  ],
]

const peakMegabytes = (status: string): number => Math.round(Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1000)

describe.for(['duckdb', 'postgres'])('%s, with AT_LIMITS set', (dialect) => {
  test.for(REQUESTS)('%s', { timeout: 900_000, skip: !process.env.AT_LIMITS }, async ([name, makeSpec, isAnswered]) => {
    expect(readFileSync('/proc/self/limits', 'utf8'), 'Run this under a memory cap').toMatch(/Max data size\s+\d/)
    const database = dialect === 'duckdb' ? await openDuckDb({ memory_limit: '2GB' }) : await startPostgres()
    onTestFinished(() => database.close())
    await run(database, TABLE)
    await run(database, 'ANALYZE facts')
    const handler = pivotHandler(sqlSource({ ...database, table: 'facts' }))
    const client = httpSource('http://localhost/', {
      timeout: Infinity,
      fetch: (url, init) => handler(new Request(url, init)),
    })
    const spec = makeSpec()

    writeFileSync('/proc/self/clear_refs', '5')
    const start = performance.now()
    const outcome = await client.pivot(spec).then(
      (cube) => cube.value([]),
      (error) => error.message,
    )
    const seconds = ((performance.now() - start) / 1000).toFixed(1)
    const own = peakMegabytes(readFileSync('/proc/self/status', 'utf8'))
    const [backend] = dialect === 'postgres' ? await run(database, "SELECT pg_read_file('/proc/self/status')") : []
    const theirs = backend ? `, ${peakMegabytes(Object.values(backend)[0])} MB in PostgreSQL` : ''
    process.stderr.write(`${dialect}, ${name}: ${seconds} s, ${own} MB in Node${theirs}\n`)
    expect(outcome).toEqual(isAnswered ? expect.any(Number) : expect.stringContaining('more than 250,000 cells'))
  })
})
