import type { Cube, PivotSource } from 'rowan-grid/pivot'
import { expect } from 'vitest'
import { bind, DIALECTS, type Dialect, listQuery, quoteName } from '#database'
import type { Database } from '../../../../tools/databases/database.ts'

export function run(database: Database, sql: string, params: string[] = []): Promise<readonly object[]> {
  return database.query(sql, params, { signal: new AbortController().signal })
}

const BATCH = 2000

/** Makes a table of these objects, with an SQL type for each property. */
export async function createTable(
  database: Database,
  name: string,
  types: Record<string, string>,
  facts: Record<string, unknown>[],
): Promise<void> {
  const dialect = DIALECTS.find(({ name }) => name === database.dialect) as Dialect
  const columns = Object.entries(types).map(([column, type]) => `${quoteName(column)} ${type}`)
  await run(database, `DROP TABLE IF EXISTS ${quoteName(name)}`)
  await run(database, `CREATE TABLE ${quoteName(name)} (${columns.join(', ')})`)
  const rows = facts.map((fact) => Object.keys(types).map((column) => fact[column]?.toString() ?? null))
  for (let start = 0; start < rows.length; start += BATCH) {
    const select = listQuery(
      rows.slice(start, start + BATCH) as string[][],
      Object.values(types).map((type) => type.replace(/ COLLATE .*/, '')),
      dialect,
    )
    const { sql, params } = bind(`INSERT INTO ${quoteName(name)} ${select}`, dialect)
    await run(database, sql, params)
  }
}

/** Opens every branch that has yet to load. */
export async function loadAll({ rows }: Cube): Promise<void> {
  const queue = [...rows.traverse()]
  for (const item of queue) {
    if (!rows.canFetchMore(item)) continue
    await rows.fetchMore(item)
    expect(rows.loadState(item)).toBe('idle')
    for (const below of rows.traverse(item)) queue.push(below)
  }
}

/** Both guides have the same items in the same order, and every cell agrees but for rounding. */
export function expectSameCube(actual: Cube, expected: Cube): void {
  for (const side of ['rows', 'columns'] as const) {
    const items = (cube: Cube): string[] =>
      Array.from(cube[side].traverse(), (item) => `${cube[side].id(item)} ${item.getLabel()}`)
    expect(items(actual), side).toEqual(items(expected))
  }
  const wanted = [...expected.rows.traverse()]
  const differences = [...actual.rows.traverse()].flatMap((item, row) => {
    const payload = wanted[row]?.getPayload() ?? []
    return item.getPayload().flatMap((value, column) => {
      const other = payload[column]
      const isClose =
        typeof value === 'number' && typeof other === 'number'
          ? Math.abs(value - other) <= 1e-9 + 1e-12 * Math.abs(other)
          : value === other
      return isClose ? [] : `${actual.rows.id(item)} × ${column}: ${value}, not ${other}`
    })
  })
  expect(differences).toEqual([])
}

export async function keysOf(source: PivotSource, field: string, search?: string): Promise<unknown[]> {
  return (await source.members(field, { search })).map(({ key }) => key)
}
