import fc from 'fast-check'
import { checkSpec, type FilterSpec, pivot, repairSpec, SpecError } from 'rowan-grid/pivot'
import { Table } from 'rowan-grid/table'
import { expect, test } from 'vitest'
import { cubeFor, sales, sum } from '../cube/sales.fixture.ts'
import { SPEC_V1 } from './spec-v1.fixture.ts'

const table = Table.from(sales)
const { fields } = table

test('a stored spec of version 1 opens', () => {
  const spec = JSON.parse(SPEC_V1)
  expect(checkSpec(spec, fields)).toEqual(spec)
  const cube = cubeFor(spec, sales, { today: '2024-12-31' })
  expect([cube.value(['ES', 5], [2025, 'Coast']), cube.value([]), cube.value(['ES'], [], 1)]).toEqual([30, 205, 24])
})

test.each<[unknown, string]>([
  [{ rows: ['city', 'contry'] }, 'rows[1]: There is no field "contry". Did you mean "country"?'],
  [{ rows: ['CITY '] }, 'Did you mean "city"?'],
  [{ rows: ['zzz'] }, 'Choose from "country", "name", "city", "date", "amount", "units".'],
  [{ colums: [] }, 'spec: There is no option "colums". Did you mean "columns"?'],
  [{ rows: 'city' }, 'rows: Expected a list, but found "city".'],
  [{ rows: [{ field: 'city', by: 'year' }] }, 'rows[0].by: Grouping by date needs a date field, but "city" is text.'],
  [{ rows: [{ field: 'date', by: 'quater' }] }, 'Did you mean "quarter"?'],
  [{ rows: [{ field: 'amount', bins: { size: 0 } }] }, 'rows[0].bins.size: Expected a number above 0, but found 0.'],
  [{ rows: [{ field: 'city', top: { count: 1, measure: 3 } }] }, 'rows[0].top.measure'],
  [{ values: [{ field: 'city', aggregate: 'sum' }] }, 'values[0]: "sum" needs a number field, but "city" is text.'],
  [{ values: [{ field: 'amount', aggregate: 'weightedAvg' }] }, "values[0].weight: Expected a field's name"],
  [{ filters: [{ field: 'units', in: ['1'] }] }, 'filters[0].in[0]: Expected a number for "units", but found "1".'],
  [{ filters: [{ field: 'date', min: '2024-02-30' }] }, 'Expected a date such as'],
  [{ version: 2 }, 'reads version 1 of a spec, not 2'],
  [null, 'spec: Expected an object, but found null.'],
])('%j is refused', (spec, message) => {
  expect(() => pivot(table, spec as never)).toThrow(message)
})

test('repairing drops what has gone, says so, and keeps the rest', () => {
  const { spec, problems } = repairSpec(
    {
      rows: [
        'gone',
        { field: 'country', labelField: 'lost', top: { count: 2, measure: 1 }, sort: { by: 'value', measure: 0 } },
      ],
      values: [{ field: 'profit', aggregate: 'sum' }, sum],
      filters: [
        { field: 'gone', in: ['x'] },
        { field: 'units', min: 2 },
      ],
    },
    fields,
  )
  expect(spec).toEqual({
    version: 1,
    rows: [{ field: 'country', top: { count: 2, measure: 0 } }],
    columns: [],
    values: [sum],
    filters: [{ field: 'units', min: 2 }],
  })
  expect(problems.map(({ place }) => place)).toEqual([
    'values[0]',
    'rows[0]',
    'rows[1].labelField',
    'rows[1].sort.measure',
    'filters[0]',
  ])
})

test('whatever is put anywhere in a spec, it is refused clearly or repaired into one that pivots', () => {
  const damage = fc.tuple(
    fc.nat(70),
    fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('date', 'city', 'units', 1)),
  )
  const property = fc.property(damage, ([place, value]) => {
    let seen = 0
    const spec = JSON.parse(SPEC_V1, (_, original) => (seen++ === place ? value : original))
    const repaired = repairSpec(spec, fields)
    if (repaired.problems.length > 0) expect(() => checkSpec(spec, fields)).toThrow(SpecError)
    expect(pivot(table, repaired.spec).rows.asHdr().length).toBeGreaterThan(0)
  })
  fc.assert(property, { seed: 7, numRuns: 600 })
})

test.each<[Omit<FilterSpec, 'field'>, number]>([
  [{}, 7],
  [{ in: ['Alba', null] }, 3],
  [{ notIn: ['Alba'] }, 5],
  [{ notIn: ['Alba', ''] }, 4],
  [{ contains: 'I' }, 3],
  [{ startsWith: 'n', endsWith: 'E' }, 2],
])('the filter %j passes %i facts', (filter, count) => {
  expect(cubeFor({ values: [], filters: [{ field: 'city', ...filter }] }, [...sales, {}]).value([])).toBe(count)
})
