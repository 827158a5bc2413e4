import type { AddressInfo } from 'node:net'
import { parseArgs } from 'node:util'
import { checkSpec, type PivotSpec, sqlSource } from 'rowan-grid/pivot'
import type { Database } from '../../../tools/databases/database.ts'
import { openDuckDb } from '../../../tools/databases/duckdb.ts'
import { openPostgres } from '../../../tools/databases/postgres.ts'
import { openTrino } from '../../../tools/databases/trino.ts'
import { generateAccounts } from './accounts.ts'
import { firstLayout } from './first-layout.ts'
import { measure } from './measure.ts'
import { generateSales, SALES_LAYOUT } from './sales.ts'
import { serve } from './serve.ts'

const HELP = `Serves a database to the demo's Pivot page, and editable accounts to its Server rows page, on this
computer only. The accounts are always made up, and kept in memory.

  npm run database                                  generated sales in DuckDB
  npm run database -- postgres://user@host/db TABLE
  npm run database -- trino://user@host:8080 CATALOG.SCHEMA.TABLE

  --facts N         how many sales to generate (20000000)
  --accounts N      how many accounts to generate (200000)
  --port N          where to listen (5180)
  --time-zone ZONE  in which to read timestamps with a time zone (UTC)
  --spec JSON       the layout to start with
  --measure         time each --spec through HTTP, and exit`

const TITLES = { duckdb: 'DuckDB', postgres: 'PostgreSQL', trino: 'Trino' }
const DEFAULT_PORT = 5180

function wholeNumber(option: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new Error(`--${option} takes a whole number, not "${text}".`)
}

function connect(url: string): Database {
  if (/^postgres(ql)?:\/\//.test(url)) return openPostgres(url)
  if (url.startsWith('trino://')) return openTrino(url)
  throw new Error('The connection URL must start with postgres:// or trino://.')
}

async function generate(count: number): Promise<Database> {
  console.log(`Generating ${count.toLocaleString('en-US')} sales…`)
  const database = await openDuckDb()
  await generateSales(database, count)
  return database
}

export async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      facts: { type: 'string', default: '20000000' },
      accounts: { type: 'string', default: '200000' },
      port: { type: 'string', default: String(DEFAULT_PORT) },
      'time-zone': { type: 'string' },
      spec: { type: 'string', multiple: true, default: [] },
      measure: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  })
  if (values.help) return console.log(HELP)
  if (positionals.length !== 0 && positionals.length !== 2)
    throw new Error(`Give a connection URL and a table, or neither.\n\n${HELP}`)
  const [url, table = 'sales'] = positionals
  const count = wholeNumber('facts', values.facts)
  const accountCount = values.measure ? 0 : wholeNumber('accounts', values.accounts)
  const port = values.measure ? 0 : wholeNumber('port', values.port)
  const given: unknown[] = values.spec.map((text) => JSON.parse(text))

  const database = url === undefined ? await generate(count) : connect(url)
  const source = sqlSource({ ...database, table, timeZone: values['time-zone'] })
  const fields = await source.fields()
  const specs: PivotSpec[] = given.map((spec) => checkSpec(spec, fields))
  const spec = specs[0] ?? (url === undefined ? SALES_LAYOUT : await firstLayout(source))
  const title = TITLES[database.dialect]
  const description = url === undefined ? `${count.toLocaleString('en-US')} generated sales` : table
  const accounts = await generateAccounts(await openDuckDb(), accountCount)
  const server = await serve(source, accounts, { title, description, spec }, port)
  const bound = (server.address() as AddressInfo).port

  if (values.measure) {
    await measure(`http://127.0.0.1:${bound}/pivot`, specs.length > 0 ? specs : [spec])
    server.close()
    return database.close()
  }
  const page = bound === DEFAULT_PORT ? 'choose Database on the Pivot page' : `open #/pivot?data=database&port=${bound}`
  console.log(`${title} serves ${description} at http://127.0.0.1:${bound}\nRun "npm start" beside this, and ${page}.`)
}
