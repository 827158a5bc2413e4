import type { SqlDialect, SqlRowsOptions } from 'rowan-grid/remote'
import type { Database } from '../../../../tools/databases/database.ts'
import { createTable } from '../../../pivot/src/sql/tables.fixture.ts'

export type Account = Record<string, string | number | boolean | null>

export const TIME_ZONE = 'America/New_York'
export const TODAY = '2024-03-11'

export interface Random {
  below(count: number): number
  pick<T>(list: readonly T[]): T
  /** Up to `most` different entries. */
  some<T>(list: readonly T[], most: number): T[]
}

export function seeded(seed: number): Random {
  let state = seed * 7919 + 1
  const below = (count: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  const pick = <T>(list: readonly T[]): T => list[below(list.length)] as T
  return { below, pick, some: (list, most) => [...new Set(Array.from({ length: below(most + 1) }, () => pick(list)))] }
}

/** Few values for each field, so that every order has ties and blanks. */
export const VALUES = {
  name: [
    'Éclair',
    'eclair shop',
    'Zoë',
    'Ångström',
    'Straße',
    'Łódź mill',
    "O'Neil",
    '50%_off',
    'Яблоко',
    'zebra',
    '',
    null,
  ],
  city: ['Bern', 'Cairo', 'Lima', 'Oslo', '', null],
  amount: [-12.5, 0, 0.1, 0.2, 19.99, 1234.56, null],
  units: [-3, 0, 1, 2, 10, null],
  ratio: [-0.25, 0.1, 1e-7, 1e21, null],
  opened: ['2019-12-30', '2020-02-29', '2021-01-03', '2024-03-10', '2024-03-11', null],
  // Either side of midnight in New York, and of its change to summer time.
  seen: [
    '2023-12-31T23:30:00.250Z',
    '2024-01-01T04:59:59.999Z',
    '2024-01-01T05:00:00Z',
    '2024-03-10T06:59:00Z',
    '2024-03-10T07:00:00Z',
    '2024-07-01T03:30:00Z',
    null,
  ],
  active: [true, false, null],
}

function clockInZone(instant: string): string {
  const options = { timeZone: TIME_ZONE, dateStyle: 'short', timeStyle: 'medium' } as const
  const clock = new Date(instant).toLocaleString('sv-SE', options).replace(' ', 'T')
  return `${clock}${/\.\d+/.exec(instant)?.[0] ?? ''}`.replace('T00:00:00', '')
}

/** Ids that a double holds, and neighbours that it cannot tell apart. */
function idOf(index: number): string | number {
  return index % 3 === 0 ? index : String(2n ** 62n + BigInt(index))
}

function generate(count: number): Account[] {
  const random = seeded(1)
  const depths: number[] = []
  return Array.from({ length: count }, (_, index) => {
    const above = index < 25 ? -1 : random.below(index)
    const parent = (depths[above] ?? 0) < 4 ? above : -1
    depths.push((depths[parent] ?? -1) + 1)
    const values = Object.entries(VALUES).map(([field, list]) => [field, random.pick<unknown>(list)])
    return { id: idOf(index), parent_id: parent < 0 ? null : idOf(parent), ...Object.fromEntries(values) }
  })
}

const stored = generate(90)

/** The rows as a source must give them, in the order of their ids. */
export const accounts: Account[] = stored
  .map(
    (row): Account => ({
      ...row,
      name: row.name || null,
      city: row.city || null,
      seen: row.seen ? clockInZone(String(row.seen)) : null,
    }),
  )
  .sort((a, b) => Number(BigInt(a.id as string) - BigInt(b.id as string)))

const NAME_TYPES: Record<SqlDialect, string> = {
  postgres: 'text COLLATE "en-x-icu"',
  duckdb: 'varchar COLLATE en',
  trino: 'varchar',
}

/** Makes the table, with a second tenant's rows at the top and below each of ours. No answer may show a trace of those. */
export async function createAccounts(database: Database): Promise<void> {
  const types = {
    id: 'bigint',
    parent_id: 'bigint',
    tenant: 'varchar',
    name: NAME_TYPES[database.dialect],
    city: 'varchar(20)',
    amount: 'decimal(12, 2)',
    units: 'integer',
    ratio: 'double precision',
    opened: 'date',
    seen: database.dialect === 'trino' ? 'timestamp(3) with time zone' : 'timestamp with time zone',
    active: 'boolean',
  }
  const ours = stored.map(
    (row): Account => ({
      ...row,
      tenant: 'ours',
      seen: row.seen ? String(row.seen).replace('T', ' ').replace('Z', '+00:00') : null,
    }),
  )
  const theirs = ours.map((row, index) => ({
    ...row,
    id: 1000 + index,
    parent_id: index % 9 ? row.id : null,
    tenant: 'theirs',
    city: 'Secret',
  }))
  await createTable(database, 'accounts', types, [...theirs, ...ours].reverse())
}

export function accountOptions(database: Database, isTree: boolean): SqlRowsOptions {
  return {
    ...database,
    table: 'accounts',
    parentId: isTree ? 'parent_id' : undefined,
    fields: ['parent_id', ...Object.keys(VALUES)],
    filters: [{ field: 'tenant', in: ['ours'] }],
    timeZone: TIME_ZONE,
  }
}
