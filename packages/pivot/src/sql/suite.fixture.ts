import { readFileSync } from 'node:fs'
import { checkModel } from 'rowan-grid/model'
import {
  OTHERS,
  type Path,
  type PivotSource,
  pivot,
  type SqlSourceOptions,
  sqlSource,
  tableSource,
} from 'rowan-grid/pivot'
import { readTable, type Table } from 'rowan-grid/table'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { hasSharedData, sharedFile } from '#testing/shared-data'
import type { Database } from '../../../../tools/databases/database.ts'
import { NESTED_TOPS, ODD, ORDER_TYPES, orderRows, orders, SPECS, TODAY } from './orders.fixture.ts'
import { createTable, expectSameCube, keysOf, loadAll } from './tables.fixture.ts'

const TABLE = `order's "book"`
const SQL_TYPES = { text: 'varchar', number: 'double precision', date: 'date', boolean: 'boolean' }

/** The tests in which a database must agree with memory. */
export function agreesWithMemory(database: () => Database): void {
  const open = (options: Partial<SqlSourceOptions> = {}): PivotSource =>
    sqlSource({ ...database(), table: TABLE, ...options })
  const memory = tableSource(orders)
  let source: PivotSource

  beforeAll(async () => {
    await createTable(database(), TABLE, ORDER_TYPES, orderRows)
    source = open()
  }, 120_000)

  test('the fields and their types are found', async () => {
    expect(await source.fields()).toEqual((await memory.fields()).map(({ name, type }) => ({ name, type })))
  })

  test.for(Object.entries(SPECS))('%s', async ([, spec]) => {
    expectSameCube(await source.pivot(spec, { today: TODAY }), pivot(orders, spec, { today: TODAY }))
  })

  test.for([ODD, 'city', 'paid', 'amount', 'at'])('the members of %s', async (field) => {
    expect(await source.members(field)).toEqual(await memory.members(field))
  })

  test('members are searched without case or accents, and limited', async () => {
    const searches = { city: 'ZUR', [ODD]: "'", code: 'e1', row0: '.5', day: '2022-01', at: '01T0' }
    for (const [field, search] of Object.entries(searches)) {
      const expected = await keysOf(memory, field, search)
      expect(expected).not.toEqual([])
      expect(await keysOf(source, field, search)).toEqual(expected)
    }
    expect(await source.members('city', { limit: 3 })).toEqual(await memory.members('city', { limit: 3 }))
  })

  const cells: [string, Path, Path][] = [
    ['blanks at every level, beside subtotals', [null, 'Vigo'], [true]],
    ['a top N at several levels of both guides', [OTHERS, null, OTHERS], [OTHERS]],
    ['names and values with quotes', ["'); DROP TABLE orders; --"], []],
    ['ISO weeks', [2020, 53, 5, '2021-01-01'], []],
    ['bins', [237.5], [0.7]],
    ['categories', ['Rest', 'Early'], ['Far']],
  ]
  test.for(cells)('drill-through: %s', async ([name, rowPath, columnPath]) => {
    const facts = async (from: PivotSource): Promise<unknown[]> => {
      const { rows, total } = await from.facts(SPECS[name] ?? {}, rowPath, columnPath)
      expect(total).toBeGreaterThan(0)
      return [total, rows.sort((a, b) => Number(a.id) - Number(b.id))]
    }
    expect(await facts(source)).toEqual(await facts(memory))
  })

  test('a limited drill-through still gives the total', async () => {
    const { rows, total } = await source.facts({}, [], [], { limit: 2 })
    expect([rows.length, total]).toEqual([2, orders.length])
  })

  test('levels past the limit load as they are opened', async () => {
    const spec = { ...NESTED_TOPS, rows: NESTED_TOPS.rows?.slice(0, 2), columns: ['tenant'] }
    const cube = await open({ maxCells: 60 }).pivot(spec)
    onTestFinished(checkModel(cube.rows))
    expect(cube.rows.len()).toBe(5)
    await loadAll(cube)
    expectSameCube(cube, pivot(orders, spec))
  })

  test('a fixed filter on a hidden field holds for every call', async () => {
    const own = open({ fields: ['id', 'city'], filters: [{ field: 'tenant', in: ['a'] }] })
    const facts = orders.filter(({ tenant }) => tenant === 'a').map(({ id, city }) => ({ id, city }))
    const spec = { rows: [{ field: 'city', top: { count: 2 } }], filters: [{ field: 'id', notIn: [null] }] }
    expectSameCube(await own.pivot(spec), pivot(facts, spec))
    expect(await own.members('id')).toEqual(await tableSource(facts).members('id'))
    const { rows } = await own.facts({}, [], [])
    expect(rows.sort((a, b) => Number(a.id) - Number(b.id))).toEqual(facts)
    expect((await own.facts({}, [], [], { limit: 0 })).total).toBe(facts.length)
  })

  test.skipIf(!hasSharedData)('every reference cell of the public files', { timeout: 300_000 }, async () => {
    const references = JSON.parse(readFileSync(sharedFile('pivots.json'), 'utf8'))
    const tables = new Map<string, Table>()
    expect(references).toHaveLength(6)
    for (const { file, rows, columns, field, aggregate, cells } of references) {
      const table = tables.get(file) ?? (await readTable(readFileSync(sharedFile(file))))
      const name = file.replace(/\W/g, '_')
      const types = Object.fromEntries(table.fields.map(({ name, type }) => [name, SQL_TYPES[type]]))
      if (!tables.has(file)) await createTable(database(), name, types, table.toObjects())
      tables.set(file, table)

      const spec = { rows, columns, values: [{ field, aggregate }] }
      const lower = (_: string, value: unknown): unknown =>
        typeof value === 'string' && value in types && database().dialect === 'trino' ? value.toLowerCase() : value
      const cube = await open({ table: name }).pivot(JSON.parse(JSON.stringify(spec), lower))
      for (const { row, column, value } of cells) {
        const got = cube.value(row, column)
        expect(got === null).toBe(value === null)
        expect(Math.abs((got ?? 0) - value), `${file} ${row} ${column}`).toBeLessThanOrEqual(1e-9 * Math.abs(value))
      }
      expectSameCube(cube, pivot(table, spec))
    }
  })
}
