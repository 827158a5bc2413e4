import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { cpus, loadavg } from 'node:os'
import { parseArgs } from 'node:util'
import pg from 'pg'
import { httpRows, nodeListener, rowsHandler, sqlRows } from '../../packages/remote/src/index.ts'
import { startPostgres } from '../../tools/databases/postgres-server.ts'
import { casesFor, setUp } from './cases.mjs'

const HELP = `Times sqlRows against bare queries, on a PostgreSQL that it starts: node bench/server-rows/run.mjs [options]

  --rows N   how many rows to generate, from 20000 (default: 10000000)
  --plans    also print the plan of each statement that sqlRows runs`

const RUNS = { quick: 101, scan: 3 }

/** The median time, after one run that warms the caches and whose result is given. */
async function timed(work, runs) {
  const result = await work()
  const times = []
  while (times.length < runs) {
    const start = performance.now()
    await work()
    times.push(performance.now() - start)
  }
  return { result, time: times.sort((a, b) => a - b)[runs >> 1] }
}

async function measure(pool, { title, bare, after, isTree, isScan, request: parts }, printsPlans) {
  const query = async (sql, params) => (await pool.query(sql, params)).rows
  const options = { dialect: 'postgres', table: 'orders', query, parentId: isTree ? 'parent_id' : undefined }
  const source = sqlRows(options)
  const before = after && (await source.rows({ ...parts, start: after - 1, count: 1 }))
  const request = before ? { ...parts, start: after, cursor: before.next } : parts
  const runs = isScan ? RUNS.scan : RUNS.quick

  // As behind a sign-in, each request over HTTP makes its own source, which reads the table's columns again.
  const server = createServer(nodeListener((incoming) => rowsHandler(sqlRows(options))(incoming))).listen(
    0,
    '127.0.0.1',
  )
  await once(server, 'listening')
  const client = httpRows(`http://127.0.0.1:${server.address().port}`)
  const plain = await timed(() => query(bare(before?.items[0])), runs)
  const direct = await timed(() => source.rows(request), runs)
  const overHttp = await timed(() => client.rows(request), runs).finally(() => server.close())

  const expected = plain.result.map(({ id, count }) => Number(id ?? count))
  for (const { items, total } of [direct.result, overHttp.result])
    assert.deepEqual(request.count === 0 ? [total] : items.map(({ id }) => id), expected, title)
  const times = [plain.time, direct.time, direct.time - plain.time, overHttp.time - plain.time]
  console.log(`| ${title} | ${times.map((time) => time.toFixed(1)).join(' | ')} |`)
  if (!printsPlans) return
  const explaining = async (sql, params) => {
    const plan = sql.includes('"orders"') ? await query(`EXPLAIN (ANALYZE, COSTS OFF) ${sql}`, params) : []
    for (const line of plan) console.log(`    ${line['QUERY PLAN']}`)
    return query(sql, params)
  }
  await sqlRows({ ...options, query: explaining }).rows(request)
}

export async function main(args) {
  const options = {
    rows: { type: 'string', default: '10000000' },
    plans: { type: 'boolean' },
    help: { type: 'boolean' },
  }
  const { values } = parseArgs({ args, options })
  const rows = Number(values.rows)
  if (values.help || !Number.isInteger(rows) || rows < 20_000) return console.log(HELP)

  const database = await startPostgres()
  const pool = new pg.Pool({ connectionString: database.url, options: '-c jit=off' })
  // The server may stop before the pool's last connection has closed.
  pool.on('error', () => {})
  try {
    console.log(`Generating and indexing ${rows.toLocaleString('en-US')} rows…`)
    for (const sql of setUp(rows)) await pool.query(sql)
    const [{ server_version: version }] = (await pool.query('SHOW server_version')).rows
    console.log(`PostgreSQL ${version}, ${cpus().length} × ${cpus()[0].model}. Medians, in milliseconds.\n`)
    console.log('| Request | Bare query | `sqlRows` | Added | Added with HTTP |\n|---|--:|--:|--:|--:|')
    for (const one of casesFor(rows)) await measure(pool, one, values.plans)
    console.log(`\nLoad average: ${loadavg()[0].toFixed(1)}`)
  } finally {
    await pool.end()
    await database.close()
  }
}
