// However a column holds its values, the grid's model, the pivot and the exports must give the same answers for them.
import fc from 'fast-check'
import { SortFilterModel, TreeModel } from 'rowan-grid/model'
import { pivot } from 'rowan-grid/pivot'
import { exportModel, readTable, Table } from 'rowan-grid/table'
import { afterEach, describe, expect, test, vi } from 'vitest'

afterEach(() => vi.unstubAllEnvs())

/** As the decimals and dates of libraries are. */
class Wrapped {
  constructor(readonly text) {}
  toJSON = () => this.text
  toString = () => this.text
}

class Entity {
  constructor(
    readonly id,
    readonly held,
  ) {}
  get value() {
    return this.held
  }
}

const local = (day) => new Date(`${day}T00:00`)
const KINDS = {
  number: {
    number: (value) => value,
    text: String,
    'padded text': (value) => value.toFixed(4),
    bigint: BigInt,
    object: (value) => new Wrapped(String(value)),
  },
  date: {
    text: String,
    'Date at midnight here': local,
    'Date at midnight in UTC': (day) => new Date(day),
    'milliseconds here': (day) => local(day).getTime(),
    'milliseconds in UTC': Date.parse,
    object: (day) => new Wrapped(day),
  },
}
const MEANINGS = {
  number: fc.integer({ min: -8_000_000, max: 8_000_000 }).map((quarters) => quarters / 4),
  date: fc.integer({ min: -9000, max: 30_000 }).map((days) => new Date(days * 86_400_000).toISOString().slice(0, 10)),
}
const TEXTS = {
  number: (value) => value.toLocaleString('en-US'),
  date: (day) => new Date(day).toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' }),
}
const ZONES = fc.constantFrom('UTC', 'America/Los_Angeles', 'Asia/Kolkata', 'Pacific/Auckland')
const STRAY = 'TBD'

const children = (model, parent = null) =>
  Array.from({ length: model.rowCount(parent) }, (_, row) => model.child(parent, row))
const ids = (model) => children(model).map(({ id }) => id)
const ascending = (a, b) => (a > b) - (a < b)

describe.each(
  Object.entries(KINDS).flatMap(([type, kinds]) => [...Object.keys(kinds), 'mixed'].map((kind) => [type, kind])),
)('a %s held as %s', (type, kind) => {
  const all = Object.entries(KINDS[type]).filter(([name]) => name !== 'bigint')
  const hold = (meaning, row) => (KINDS[type][kind] ?? all[row % all.length][1])(meaning)
  const meaning = kind === 'bigint' ? MEANINGS.number.map((value) => Math.trunc(value) + 0) : MEANINGS[type]
  const cell = fc.oneof({ arbitrary: meaning, weight: 5 }, fc.constantFrom(null, STRAY))

  /** Runs a check on seeded columns, in four time zones, with rows that are plain and that are instances. */
  function always(check) {
    const cases = fc.tuple(meaning, fc.array(cell, { maxLength: 12 }), ZONES, fc.boolean())
    const property = fc.asyncProperty(cases, async ([first, rest, zone, isInstance]) => {
      vi.stubEnv('TZ', zone)
      const meant = [...rest, first]
      const isValue = (one) => one !== null && one !== STRAY
      const held = meant.map((one, row) => (isValue(one) ? hold(one, row) : one))
      const data = held.map((value, id) => (isInstance ? new Entity(id, value) : { id, value }))
      const model = (aggregate?) =>
        new TreeModel({
          data: aggregate ? [{ id: -1, children: data }] : data,
          columns: [{ field: 'value', type, aggregate }],
        })
      const text = (one) => (isValue(one) ? TEXTS[type](one) : (one ?? ''))
      await check({ meant, values: meant.filter(isValue), held, data, model, text, first })
    })
    return fc.assert(property, { seed: 7, numRuns: 25 })
  }

  test('shows', () =>
    always(({ meant, model, text }) => {
      const source = model()
      expect(children(source).map((node) => source.data(node, 0, 'display'))).toEqual(meant.map(text))
    }))

  test('sorts by value, then words, then blanks', () =>
    always(({ meant, values, model }) => {
      const sorted = ids(new SortFilterModel(model(), { sort: [{ column: 'value' }] })).map((id) => meant[id])
      expect(sorted).toEqual([
        ...values.toSorted(ascending),
        ...meant.filter((one) => one === STRAY),
        ...meant.filter((one) => one === null),
      ])
    }))

  test('is found by its text', () =>
    always(({ meant, model, text, first }) => {
      const found = (filter) => ids(new SortFilterModel(model(), { filter }))
      expect(found('tbd')).toEqual([...meant.keys()].filter((id) => meant[id] === STRAY))
      for (const query of type === 'number' ? [text(first), String(first)] : [text(first)])
        expect(found(query)).toContain(meant.length - 1)
    }))

  test('has the same totals in the grid and the pivot', () =>
    always(({ values, data, model, text }) => {
      const sorted = values.toSorted(ascending)
      const expected = { min: sorted[0], max: sorted.at(-1) }
      if (type === 'number') expected.sum = values.reduce((a, b) => a + b)
      // Only a stated type can tell milliseconds from other numbers.
      const stated = Table.from(data, { types: { value: type } })
      for (const [aggregate, total] of Object.entries(expected)) {
        const source = model(aggregate)
        expect(source.data(source.find(-1), 0, 'display')).toBe(text(total))
        for (const facts of type === 'date' && /milli|mixed/.test(kind) ? [stated] : [stated, data])
          expect(pivot(facts, { values: [{ field: 'value', aggregate }] }).value([])).toBe(
            type === 'date' ? Date.parse(total) : total,
          )
      }
    }))

  test('is in the same order among the members of a pivot', () =>
    always(({ values, data }) => {
      const { rows } = pivot(Table.from(data, { types: { value: type } }), { rows: ['value'] })
      const keys = children(rows, rows.child(null, 0)).map((item) => item.getKey())
      expect(keys.filter((key) => key !== null)).toEqual([...new Set(values)].sort(ascending))
    }))

  test('is edited without changing its kind', () =>
    always(({ held, text, first }) => {
      const source = new TreeModel({
        data: held.map((value, id) => ({ id, value })),
        columns: [{ field: 'value', type }],
      })
      const kindOf = (value) => (value instanceof Wrapped ? 'string' : typeof value)
      for (const node of children(source)) {
        const before = node.item.value
        expect(source.setData(node, 0, String(first))).toBe(true)
        expect(source.data(node, 0, 'display')).toBe(text(first))
        const isEmpty = before === null || before === STRAY
        if (!isEmpty || kind !== 'mixed') expect(kindOf(node.item.value)).toBe(kindOf(isEmpty ? held.at(-1) : before))
      }
    }))

  test('is exported as its value', () =>
    always(async ({ meant, model }) => {
      const file = JSON.parse(new TextDecoder().decode(await exportModel(model(), { format: 'json' })))
      expect(file.data.map(({ value }) => value)).toEqual(meant)
      const table = await readTable(await exportModel(model(), { format: 'csv' }), {
        types: type,
        headerRow: 1,
        totalRows: 'keep',
      })
      const present = (list) => list.filter((one) => one !== null && one !== STRAY)
      expect(present(table.toObjects().map(({ Value }) => Value))).toEqual(present(meant))
    }))
})

describe.each([
  ['BigInt', BigInt],
  ['text', String],
])('integers past 2^53, held as %s', (_, hold) => {
  const LONG = ['9007199254740993', '-9007199254740993', '5', '9007199254740992', '-9007199254740992']
  const SORTED = LONG.toSorted((a, b) => ascending(BigInt(a), BigInt(b)))
  const data = LONG.map((digits, id) => ({ id, value: hold(digits) }))
  const open = (rows, aggregate?) =>
    new TreeModel({ data: rows, columns: [{ field: 'value', type: 'number', aggregate }] })

  test('sort, add up, and export exactly', async () => {
    expect(ids(new SortFilterModel(open(data), { sort: [{ column: 'value' }] })).map((id) => LONG[id])).toEqual(SORTED)
    const total = (rows, aggregate) => {
      const model = open([{ id: -1, children: rows }], aggregate)
      return model.data(model.find(-1), 0, 'display')
    }
    expect([total(data.slice(0, 4), 'sum'), total(data, 'sum'), total(data.toReversed(), 'max')]).toEqual([
      '9,007,199,254,740,997',
      '5',
      '9,007,199,254,740,993',
    ])
    expect(
      new TextDecoder()
        .decode(await exportModel(open(data), { format: 'csv' }))
        .trim()
        .split('\r\n')
        .slice(1),
    ).toEqual(LONG)
  })

  test('are edited exactly', () => {
    const model = open(data)
    model.setData(model.find(2), 0, '12345678901234567891')
    expect(model.find(2).item.value).toBe(hold('12345678901234567891'))
  })
})

test('a pivot orders BigInts, and times in several zones, by value', () => {
  const order = (values) => {
    const { rows } = pivot(
      values.map((value) => ({ value })),
      { rows: ['value'] },
    )
    return children(rows, rows.child(null, 0)).map((item) => item.getKey())
  }
  expect(order([2n ** 60n, 5n, -(2n ** 60n)])).toEqual([String(-(2n ** 60n)), 5, String(2n ** 60n)])
  expect(order(['2024-03-04T09:00-08:00', '2024-03-04 12:00:00+01'])).toEqual([
    '2024-03-04 12:00:00+01',
    '2024-03-04T09:00-08:00',
  ])
})

test('a cell refuses what it would hold rounded', () => {
  const refusal = (value, next) => {
    const model = new TreeModel({ data: [{ id: 1, value }], columns: [{ field: 'value' }] })
    return model.validate(model.find(1), 0, next)
  }
  expect([refusal(1n, '1.5'), refusal(1, '9007199254740993'), refusal(1, '1e21')]).toEqual([
    'Enter a whole number.',
    'This number has more digits than the column can hold.',
    undefined,
  ])
})

test('text that may be a number of some locale is never dropped from a sum in silence', () => {
  const spec = { values: [{ field: 'value', aggregate: 'sum' }] }
  const data = [{ value: '1.5' }, { value: '1,234' }]
  expect(() => pivot(data, spec)).toThrow('needs a number field')
  expect(Table.from(data, { types: { value: 'number' } }).notes[0].message).toContain('1 value, first "1,234"')
})

test('among moments, midnight in UTC is a moment too', async () => {
  vi.stubEnv('TZ', 'America/Los_Angeles')
  const data = ['2024-03-04T23:00Z', '2024-03-05T00:00Z'].map((text) => ({ at: new Date(text) }))
  const model = new TreeModel({ data })
  expect(children(model).map((node) => model.data(node, 0, 'display'))).toEqual(['Mar 4, 2024', 'Mar 4, 2024'])
  expect((await readTable(await exportModel(model, { format: 'csv' }))).toObjects().map(({ At }) => At)).toEqual(
    Table.from(data)
      .toObjects()
      .map(({ at }) => at),
  )
})

test('a boolean column reads what databases give', () => {
  const data = ['true', 'f', 1, '0', STRAY].map((value, id) => ({ id, value }))
  const model = new TreeModel({ data, columns: [{ field: 'value', type: 'boolean' }] })
  expect(children(model).map((node) => model.data(node, 0, 'checked'))).toEqual([true, false, true, false, undefined])
  expect(ids(new SortFilterModel(model, { sort: [{ column: 'value' }] }))).toEqual([1, 3, 0, 2, 4])
  expect(
    Table.from(data, { types: { value: 'boolean' } })
      .toObjects()
      .map(({ value }) => value),
  ).toEqual([true, false, true, false, null])
})
