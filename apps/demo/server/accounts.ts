import { type SqlRowSource, sqlRows } from 'rowan-grid/remote'
import type { Database } from '../../../tools/databases/database.ts'
import { draw, pick } from './made-up.ts'

const FIRST_WORDS = ['Alder', 'Birch', 'Cèdre', 'Elm', 'Fjørd', 'Hazel', 'Juniper', 'Larch', 'Maple', 'Rowan', 'Willow']
const TRADES = ['Bakeries', 'Builders', 'Foods', 'Freight', 'Gardens', 'Labs', 'Looms', 'Press', 'Tools']
const DIVISIONS = ['Retail', 'Wholesale', 'Export']
const TOWNS = ['Aarhus', 'Cork', 'Gdańsk', 'Lyon', 'Málaga', 'Nairobi', 'Osaka', 'Porto', 'São Paulo', 'Zürich']
const COUNTRIES = ['Brazil', 'Canada', 'France', 'Germany', 'India', 'Japan', 'Kenya', 'Türkiye']
const STATES = ['Active', 'Prospect', 'On hold', 'Closed']

const WRITABLE = ['name', 'country', 'status', 'opened', 'balance', 'verified']

/**
 * Fills the table `accounts` with made-up companies, the same ones each time, and gives an editable source for it. Of
 * each ten rows, the first is a company, the next three are its divisions, and the rest are their branches.
 */
export async function generateAccounts(database: Database, count: number): Promise<SqlRowSource<unknown>> {
  const statements = [
    `CREATE SEQUENCE account_ids START ${count + 1}`,
    `CREATE TABLE accounts (id bigint PRIMARY KEY DEFAULT nextval('account_ids'), "parentId" bigint, name varchar COLLATE en,
  country varchar, status varchar, opened date, balance decimal(12, 2), verified boolean)`,
    `INSERT INTO accounts SELECT
  id + 1,
  CASE WHEN place = 0 THEN NULL WHEN place <= 3 THEN id - place + 1 ELSE id - place + 2 + place % 3 END,
  CASE WHEN place = 0
    THEN concat_ws(' ', ${pick(FIRST_WORDS, draw(0, FIRST_WORDS.length))}, ${pick(TRADES, draw(1, TRADES.length))}, id // 10 + 1)
    WHEN place <= 3 THEN CAST(${pick(DIVISIONS, 'place - 1')} AS varchar)
    ELSE CAST(${pick(TOWNS, `(id // 10 + place) % ${TOWNS.length}`)} AS varchar) END,
  ${pick(COUNTRIES, `CAST(hash(id // 10) % ${COUNTRIES.length} AS integer)`)},
  ${pick(STATES, draw(2, STATES.length, 2.5))},
  DATE '2015-01-01' + ${draw(3, 4000)},
  CASE WHEN place > 3 THEN (${draw(4, 5_000_000, 3)} - 20000) / 100 END,
  ${draw(5, 4)} > 0
FROM (SELECT id, id % 10 AS place FROM range(${count}) AS ids(id))`,
  ]
  for (const sql of statements) await database.query(sql, [], { signal: new AbortController().signal })
  return sqlRows({
    ...database,
    table: 'accounts',
    parentId: 'parentId',
    writable: WRITABLE,
    allow: ['insert', 'remove', 'move'],
  })
}
