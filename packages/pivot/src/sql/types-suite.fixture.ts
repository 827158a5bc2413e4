import { type FilterSpec, type PivotSource, sqlSource, tableSource, type ValueSpec } from 'rowan-grid/pivot'
import { expect, test } from 'vitest'
import type { Database } from '../../../../tools/databases/database.ts'
import { createTable, expectSameCube, keysOf, loadAll, run } from './tables.fixture.ts'

/** The tests of what a table in memory cannot hold, and what drivers return each in its own way. */
export function readsItsTypes(database: () => Database): void {
  const column = async (type: string, values: string[], timeZone?: string): Promise<PivotSource> => {
    await createTable(
      database(),
      'typed',
      { x: type },
      values.map((x) => ({ x })),
    )
    return sqlSource({ ...database(), table: 'typed', timeZone })
  }
  const passing = async (source: PivotSource, filter: Omit<FilterSpec, 'field'>): Promise<unknown[]> => {
    const { rows } = await source.facts({ filters: [{ field: 'x', ...filter }] }, [], [])
    return rows.map(({ x }) => x).sort()
  }
  const total = async (source: PivotSource, aggregate: 'sum' | 'avg' | 'count' | 'distinct'): Promise<unknown> =>
    (await source.pivot({ values: [{ field: 'x', aggregate }] })).value([])

  test('big integers stay apart, and their sum does not overflow', async () => {
    const big = ['9007199254740992', '9007199254740993', '9223372036854775807']
    const source = await column('bigint', ['-5', ...big])
    expect(await keysOf(source, 'x')).toEqual([-5, ...big])
    expect((await source.pivot({ rows: ['x'] })).value(['9007199254740993'])).toBe(1)
    expect(await passing(source, { in: ['9007199254740993'] })).toEqual(['9007199254740993'])
    expect((await source.facts({ rows: ['x'] }, ['9007199254740992'], [])).total).toBe(1)
    expect(await total(source, 'sum')).toBe(Number(big.reduce((sum, x) => sum + BigInt(x), -5n)))
  })

  test('decimals are added exactly, and their average is not rounded', async () => {
    expect(await total(await column('decimal(2, 2)', ['0.10', '0.20', '-0.30']), 'sum')).toBe(0)
    const small = await column('decimal(2, 2)', ['0.01', '0.00', '-0.50', '0.50'])
    expect([await total(small, 'avg'), await keysOf(small, 'x')]).toEqual([0.0025, [-0.5, 0, 0.01, 0.5]])
    const long = await column('decimal(38, 20)', ['0.0000001', '1.00000000000000000001', '100'])
    expect(await keysOf(long, 'x')).toEqual([1e-7, '1.00000000000000000001', 100])
    expect(await passing(long, { in: [1e-7] })).toEqual([1e-7])
  })

  test('a real keeps its digits, and NaN and infinity are blank', async () => {
    const source = await column('real', ['0.1', 'NaN', 'Infinity'])
    expect(await keysOf(source, 'x')).toEqual([0.1, null])
    expect([await passing(source, { min: 0.1 }), await total(source, 'sum')]).toEqual([[0.1], 0.1])
  })

  test('an instant is read in the given time zone, summer time included', async () => {
    const instants = ['2024-01-01 03:30:00+00:00', '2024-07-01 12:00:00+09:00']
    const utc = await column('timestamp with time zone', instants)
    expect(await keysOf(utc, 'x')).toEqual(['2024-01-01T03:30:00', '2024-07-01T03:00:00'])
    const york = await column('timestamp with time zone', instants, 'America/New_York')
    expect(await keysOf(york, 'x')).toEqual(['2023-12-31T22:30:00', '2024-06-30T23:00:00'])
    const years = await york.pivot({ rows: [{ field: 'x', by: 'year' }] })
    expect([years.value([2023]), years.value([2024])]).toEqual([1, 1])
    expect(await passing(york, { min: '2023-12-31T22:30', max: '2023-12-31' })).toEqual(['2023-12-31T22:30:00'])
  })

  test.for([
    ['CET', '13:00', '14:00'],
    ['eet', '14:00', '15:00'],
    ['PST', '04:00', '05:00'],
    ['+02:00', '14:00', '14:00'],
    ['-0330', '08:30', '08:30'],
    ['UTC+2', '14:00', '14:00'],
    ['Etc/GMT+2', '10:00', '10:00'],
  ])('noon UTC in the zone %s, in winter and in summer', async ([zone, winter, summer]) => {
    const noons = ['2024-01-01 12:00:00+00:00', '2024-07-01 12:00:00+00:00']
    const source = await column('timestamp with time zone', noons, zone)
    const keys = [`2024-01-01T${winter}:00`, `2024-07-01T${summer}:00`]
    expect([await keysOf(source, 'x'), await passing(source, { min: keys[0], max: keys[1] })]).toEqual([keys, keys])
  })

  test('a zone that stands for several places is refused', async () => {
    await expect((await column('timestamp with time zone', [], 'BST')).fields()).rejects.toThrow('several places')
  })

  test('members are searched as the grid searches', async () => {
    const names = ['Łódź', 'Straße', 'TROMSØ', 'Œuvre', 'ΟΔΟΣ', 'Iğdır', 'ガス', 'a\u00a0b', 'Plain']
    const source = await column('varchar', names)
    const memory = tableSource(names.map((x) => ({ x })))
    for (const [at, search] of ['lodz', 'STRASSE', 'tromso', 'oeu', 'οδος', 'igdir', 'カス', 'a b'].entries())
      expect([await keysOf(source, 'x', search), await keysOf(memory, 'x', search)]).toEqual([[names[at]], [names[at]]])
  })

  test.for(['double precision', 'real', 'decimal(2, 2)'])(
    'nothing is divided by %s weights that cancel',
    async (type) => {
      const facts = [0.1, 0.2, -0.3].map((w, x) => ({ x, w }))
      await createTable(database(), 'typed', { x: 'integer', w: type }, facts)
      const [x, w] = [{ field: 'x', aggregate: 'sum' } as const, { field: 'w', aggregate: 'sum' } as const]
      const values: ValueSpec[] = [
        { field: 'x', aggregate: 'weightedAvg', weight: 'w' },
        { aggregate: 'ratio', numerator: x, denominator: w },
        w,
      ]
      for (const source of [sqlSource({ ...database(), table: 'typed' }), tableSource(facts)]) {
        const cube = await source.pivot({ rows: ['x'], values })
        expect([0, 1, 2].map((measure) => cube.value([], [], measure))).toEqual([null, null, 0])
        expect(cube.value([2], [], 2)).toBe(-0.3)
      }
    },
  )

  test('a list of any length finds odd texts', async () => {
    const odd = ['a"b', 'c\\d', '{e,f}', 'NULL', " g'"]
    const source = await column('varchar', [...odd, 'other'])
    for (const more of [0, 50, 300]) {
      const list = [...odd, ...Array.from({ length: more }, (_, n) => `v${n}`)]
      expect([await passing(source, { in: list }), await passing(source, { notIn: list })]).toEqual([
        odd.toSorted(),
        ['other'],
      ])
    }
  })

  test('microseconds are cut off, never rounded into the next year', async () => {
    const times = ['1969-12-31 23:59:59.5', '2023-12-31 23:59:59.999600', '2023-12-31 23:59:59.999900']
    const source = await column('timestamp(6)', times)
    expect(await keysOf(source, 'x')).toEqual(['1969-12-31T23:59:59.500', '2023-12-31T23:59:59.999'])
    expect(await passing(source, { max: '2023-12-31T23:59:59.999' })).toHaveLength(3)
  })

  test('padded text and UUIDs are text', async () => {
    expect(await keysOf(await column('char(5)', ['ab', '']), 'x')).toEqual(['ab', null])
    const id = '123e4567-e89b-12d3-a456-426614174000'
    const source = await column('uuid', [id])
    for (const spelling of [id, id.toUpperCase(), id.replaceAll('-', '')]) {
      expect(await passing(source, { in: [spelling, 'no uuid'] })).toEqual([id])
      expect(await passing(source, { notIn: [spelling] })).toEqual([])
    }
  })

  test('a view serves as a table, without its lists', async () => {
    await run(database(), 'CREATE OR REPLACE VIEW listed AS SELECT 1 AS x, ARRAY[1] AS list')
    const source = sqlSource({ ...database(), table: ['listed'] })
    expect([await source.fields(), await total(source, 'sum')]).toEqual([[{ name: 'x', type: 'number' }], 1])
  })
}

/** For the table `moods`, whose `x` is an enum of sad, "it's ok" and happy, each with a `y` of 1 and of 2. */
export async function expectEnumOrder(database: Database): Promise<void> {
  const order = ['sad', "it's ok", 'happy']
  const source = sqlSource({ ...database, table: 'moods' })
  expect(await keysOf(source, 'x')).toEqual(order)
  expect((await source.members('x', { limit: 2 })).map(({ key }) => key)).toEqual(order.slice(0, 2))
  expect((await source.pivot({ columns: ['x'] })).columns.asHdr()).toEqual(['Grand Total', ...order])
  const lazy = await sqlSource({ ...database, table: 'moods', maxCells: 5 }).pivot({
    rows: ['y', { field: 'x', sort: { by: 'label', descending: true } }],
  })
  expect(lazy.rows.len()).toBe(3)
  await loadAll(lazy)
  expect(lazy.rows.asHdr().slice(2, 5)).toEqual(order.toReversed())
}

/** For the table `names`, whose `x` ignores case and holds Ann, ann, ANN and Bob, and whose `y` tells them apart. */
export async function expectSpellingsApart(database: Database): Promise<void> {
  const facts = ['Ann', 'ann', 'ANN', 'Bob'].map((x, y) => ({ x, y }))
  const source = sqlSource({ ...database, table: 'names' })
  for (const filter of [{}, { in: ['ann'] }, { notIn: ['ann'] }, { contains: 'N' }]) {
    const spec = { rows: [{ field: 'x', top: { count: 2 } }, 'y'], filters: [{ field: 'x', ...filter }] }
    expectSameCube(await source.pivot(spec), await tableSource(facts).pivot(spec))
  }
  expect(await keysOf(source, 'x', 'an')).toHaveLength(3)
  expect((await source.facts({ rows: ['x'] }, ['ANN'], [])).total).toBe(1)
  const guarded = sqlSource({ ...database, table: 'names', filters: [{ field: 'x', notIn: ['ann'] }] })
  expect(await keysOf(guarded, 'x')).toEqual(['Bob'])
}

/** Aborting stops the statement in the database: the driver's promise ends long before the statement would. */
export function cancels(database: () => Database, endless: string): void {
  test('an abort cancels the statement', async () => {
    await run(database(), `CREATE OR REPLACE VIEW endless AS ${endless}`)
    const controller = new AbortController()
    let statement: Promise<unknown> | undefined
    const source = sqlSource({
      dialect: database().dialect,
      table: 'endless',
      query(sql, params, options) {
        const rows = database().query(sql, params, options)
        if (!sql.includes('GROUPING SETS')) return rows
        statement = rows
        setTimeout(() => controller.abort(), 100)
        return rows
      },
    })
    const spec = { values: [{ field: 'x', aggregate: 'max' as const }] }
    await expect(source.pivot(spec, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' })
    await expect(statement).rejects.toThrow(/cancel|interrupt|abort/i)
  })
}
