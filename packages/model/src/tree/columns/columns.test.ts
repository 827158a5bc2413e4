import { afterEach, describe, expect, test, vi } from 'vitest'
import { scanOf } from '../../contract/scan.ts'
import { type Column, checkModel, TreeModel } from '../../index.ts'
import { type Item, nested, open } from '../tree.fixture.ts'

/** A model of one cell. */
function cell(value: unknown, column: object = {}, locale?: string) {
  const model = new TreeModel({ data: [{ id: 1, value }], columns: [{ field: 'value', ...column }], locale })
  const node = model.find(1) as never
  const write = (next: unknown) =>
    model.setData(node, 0, next) ? model.data(node, 0, 'edit') : model.validate(node, 0, next)
  return { model, node, write, text: model.data(node, 0, 'display') }
}

const headers = (model: TreeModel<Item>) => model.columns.map((_, column) => model.headerData(column, 'display'))

afterEach(() => vi.unstubAllEnvs())

test('columns and their types are inferred', () => {
  const data = [{ id: 1, up: null, unitPrice: 2024, name: 'a', due_on: '2024-01-31', done: true, extra: { x: 1 } }]
  const model = new TreeModel({ data: data.slice(1), parentId: 'up' })
  checkModel(model)
  model.update(data)
  const described = model.columns.map((_, column) => [
    model.headerData(column, 'display'),
    model.headerData(column, 'type'),
    model.data(model.find(1) as never, column, 'display'),
  ])
  expect(described.join(' ')).toBe(
    'Name,text,a ID,number,1 Unit price,number,2024 Due on,date,2024-01-31 Done,boolean,true',
  )
  expect(model.flags(model.find(1) as never, 1).editable).toBe(false)
})

test('fields and callbacks are typed', () => {
  const columns: (Column<Item> & { width?: number })[] = [
    {
      field: 'size',
      width: 80,
      format: (size, item) => size.toFixed(1) + item.id,
      validate: (size) => size?.toFixed(),
    },
    {
      id: 'loud',
      value: (item) => item.name,
      format: (name) => name.toUpperCase(),
      roles: { toolTip: (item) => item.id },
    },
    // @ts-expect-error a misspelt field
    { field: 'nmae' },
  ]
  const { model, node } = open('a=1', { columns })
  expect([0, 1, 2].map((column) => model.data(node('a'), column, 'display'))).toEqual(['1.0a', 'A', ''])
  expect(model.data(node('a'), 1, 'toolTip')).toBe('a')
})

describe('text', () => {
  test.each(['en-US', 'de-DE', 'fr-FR', 'es-ES', 'hi-IN', 'ar-EG', 'sv-SE'])(
    'numbers read as Intl writes them in %s',
    (locale) => {
      const intl = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 })
      for (const value of [0, 12, 999, 1234, -1234.5, 123456789.125, 0.1 + 0.2, 1e-7, 1e21, 0.000123])
        expect(cell(value, { type: 'number' }, locale).text).toBe(intl.format(value))
    },
  )

  test('Intl options give the text and a format code', () => {
    const { model, text } = cell(1234.5, { format: { style: 'currency', currency: 'USD' } })
    expect([text, model.headerData(0, 'formatCode'), model.headerData(0, 'align')]).toEqual([
      '$1,234.50',
      '"$"#,##0.00',
      'end',
    ])
  })

  test.each(['America/Los_Angeles', 'Pacific/Auckland'])('a day stays the same day in %s', (zone) => {
    vi.stubEnv('TZ', zone)
    const day = new Date(2024, 0, 31)
    for (const value of ['2024-01-31', day, day.getTime()])
      expect(cell(value, { type: 'date' }).text).toBe('Jan 31, 2024')
    expect(cell(new Date(0), { type: 'date' }).write('2024-01-31')).toEqual(day)
    expect(cell(0, { type: 'date' }).write('2024-01-31')).toBe(day.getTime())
    expect(cell('2020-01-01', { type: 'date' }).write(day)).toBe('2024-01-31')
  })

  test('a filter skips a column only if it cannot match', () => {
    const canMatch = (value: unknown, type: string, query: string) =>
      scanOf(cell(value, { type }).model).text(0, query) !== undefined
    expect(['sep 1', '31,', 'file'].map((query) => canMatch('2024-01-31', 'date', query))).toEqual([true, true, false])
    expect(['TRU', 'file'].map((query) => canMatch(true, 'boolean', query))).toEqual([true, false])
  })
})

test.each([
  [{ type: 'number' }, ' 1.5 ', 1.5],
  [{ type: 'number' }, '', null],
  [{ type: 'number' }, '0x10', 'Enter a number.'],
  [{ type: 'number' }, Number.NaN, 'Enter a number.'],
  [{ min: 1000 }, 3, 'Must be at least 1000.'],
  [{ type: 'rating' }, 6, 'Must be at most 5.'],
  [{ type: 'boolean' }, 'No', false],
  [{ type: 'date' }, '2023-02-29', 'Enter a date, such as 2025-03-31.'],
  [{ choices: [{ value: 2, label: 'High' }] }, 'high', 2],
  [{ choices: ['a', 'b'] }, 'c', 'Choose one of: a, b.'],
  [{ validate: (value: unknown) => (value === null ? 'Needed.' : undefined) }, null, 'Needed.'],
  [{ editable: () => false }, 2, 'This cell is read-only.'],
])('in the column %j, writing %j gives %j', (column, value, expected) => {
  expect(cell(1, column).write(value)).toBe(expected)
})

describe('aggregates', () => {
  const over = (aggregate: unknown, text: string, extra = {}) =>
    open(text, { columns: [{ field: 'name' }, { field: 'size', aggregate, ...extra } as never] })

  test.each([
    ['sum', '8'],
    ['count', '4'],
    ['avg', '2'],
    ['min', '1'],
    ['max', '5'],
    [(values: number[]) => values.join('+'), '1+1+1+5'],
  ])('%s is taken over the leaves that are not blank', (aggregate, text) => {
    const { model, node } = over(aggregate, 'a=100(b(c=1 d=1 e=1) f=5 g)')
    expect(model.data(node('a'), 1, 'display')).toBe(text)
  })

  test('sums are compensated, never minus zero, and blank over blanks', () => {
    const { model, node } = over('sum', 'a(b=0.1 c=0.2 d=-0.3) e(f=1e16 g=1 h=-1e16) i(j)', {
      format: { minimumFractionDigits: 2 },
    })
    expect(['a', 'e', 'i'].map((id) => model.data(node(id), 1, 'display'))).toEqual(['0.00', '1.00', ''])
  })

  test('an aggregate is read-only, follows edits and stays out of the data', () => {
    const { model, node, changes } = over('sum', 'a(b(c=1) d=2)')
    expect([model.data(node('a'), 1, 'sort'), model.setData(node('a'), 1, 9)]).toEqual([3, false])
    model.setData(node('c'), 1, 5)
    expect(changes).toEqual([{ type: 'data', nodes: ['c', 'b', 'a'].map(node), columns: [1] }])
    expect(model.data(node('a'), 1, 'edit')).toBe(7)
    expect(model.toData()).toEqual(nested('a(b(c=5) d=2)'))
  })
})

describe('configure', () => {
  test('takes the newest functions, and sends a change only if they give other results', () => {
    const options = (unit: string, header = 'Size') => ({
      columns: [
        {
          id: 'x',
          header,
          value: (item: Item) => item.size,
          aggregate: 'sum' as const,
          format: (size: number) => size + unit,
        },
      ],
    })
    const { model, node, changes } = open('a(b=1 c=2)', options('g'))
    expect(model.data(node('a'), 0, 'display')).toBe('3g')
    model.configure(options('g'))
    expect(changes).toEqual([])
    model.configure(options('kg'))
    expect([model.data(node('a'), 0, 'display'), changes.splice(0)]).toEqual(['3kg', [{ type: 'columns' }]])
    model.configure(options('kg', 'Mass'))
    expect(changes).toEqual([{ type: 'columns' }])
  })

  test('keeps what people did to the columns, also when it is handed back', () => {
    const { model, node, changes } = open('a=1')
    model.insertColumns(1, 1)
    model.removeColumns(2, 1)
    model.setHeaderData(0, 'Part')
    model.setData(node('a'), 1, 'x')
    expect(model.toData()).toEqual([{ id: 'a', name: 'a', size: 1, column3: 'x' }])
    changes.length = 0
    model.configure({ columns: [{ field: 'name' }, { field: 'size', type: 'number' }] })
    model.configure({ columns: model.columns })
    expect([headers(model), changes]).toEqual([['Part', 'Column 3'], []])
    const saved = model.columns
    while (model.history.undo());
    model.configure({ columns: saved })
    expect(headers(model)).toEqual(['Name', 'Size'])
  })
})
