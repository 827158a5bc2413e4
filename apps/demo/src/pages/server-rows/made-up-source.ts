import {
  ConflictError,
  type Edit,
  type RowGroup,
  type RowSource,
  type RowsRequest,
  type RowTotals,
  SortFilterModel,
  TreeModel,
} from 'rowan-grid/model'
import { compare, fieldOf, patternOf, SaleList } from './sale-list.ts'
import { PATTERNS, type Pattern, type Sale } from './sales.ts'

type Entered = Pick<Sale, 'refund' | 'note'>

const patternModel = new TreeModel({
  data: PATTERNS,
  id: 'place',
  columns: [{ field: 'product' }, { field: 'country' }, { field: 'channel' }, { field: 'units' }, { field: 'amount' }],
})

function passing({ filter, columnFilters }: Pick<RowsRequest, 'filter' | 'columnFilters'>): Pattern[] {
  const shown = new SortFilterModel(patternModel, { filter, columnFilters })
  const patterns = Array.from({ length: shown.rowCount(null) }, (_, row) => shown.child(null, row)?.item as Pattern)
  shown.dispose()
  return patterns
}

/** The patterns that a request's totals count. */
function totalled({ aggregateOver, filter, columnFilters }: RowsRequest): Pattern[] {
  return aggregateOver === 'all' ? PATTERNS : passing({ filter: aggregateOver ? filter : '', columnFilters })
}

function groupFields({ groupBy }: RowsRequest): string[] {
  return groupBy.map((level) => {
    if (typeof level === 'string') return level
    if (level.by || level.bins) throw new Error('The made-up source groups only by whole values.')
    return level.column
  })
}

function inGroup(patterns: Pattern[], request: RowsRequest, keys = request.groupKeys): Pattern[] {
  const fields = groupFields(request)
  return patterns.filter((pattern) => keys.every((key, level) => fieldOf(pattern, fields[level] as string) === key))
}

function valuesOf(patterns: Pattern[], field: string): [value: string | number, patterns: number][] {
  const counts = new Map<string | number, number>()
  for (const value of patterns.map((pattern) => fieldOf(pattern, field)))
    counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort(([first], [second]) => compare(first, second))
}

const folded = (text: unknown): string => String(text).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/**
 * A source of sales that repeat a thousand patterns, so that every answer is exact and takes only a look at each pattern.
 * Refunds and notes can be edited, and are all that it stores.
 */
export function madeUpSales(repeats: number): Required<RowSource<Sale>> {
  const entered = new Map<number, Entered>()

  function saleOf(id: number): Sale {
    const { place: _, ...values } = patternOf(id)
    return { id, ...values, refund: null, note: null, ...entered.get(id) }
  }

  function totalsOf(patterns: Pattern[]): RowTotals {
    const sum = (numbers: number[], times: number): number | null =>
      numbers.length > 0 ? (numbers.reduce((cents, each) => cents + Math.round(each * 100), 0) * times) / 100 : null
    const all = (field: 'units' | 'amount'): number[] => patterns.map((pattern) => pattern[field])
    const refunds = [...entered].flatMap(([id, { refund }]) => (patterns.includes(patternOf(id)) ? (refund ?? []) : []))
    return { units: sum(all('units'), repeats), amount: sum(all('amount'), repeats), refund: sum(refunds, 1) }
  }

  function groupsOf(request: RowsRequest, keys = request.groupKeys): RowGroup[] {
    const field = groupFields(request)[keys.length] as string
    const counted = totalled(request)
    const groups = valuesOf(inGroup(passing(request), request, keys), field).map(([key, patterns]) => ({
      key,
      count: patterns * repeats,
      totals: totalsOf(inGroup(counted, request, [...keys, key])),
    }))
    // Sorting is stable, so the last key goes first.
    for (const { column, descending } of [...request.sort].reverse()) {
      const rank = (group: RowGroup): unknown => group.totals[column] ?? (column === field ? group.key : 0)
      groups.sort((first, second) => compare(rank(first), rank(second)) * (descending ? -1 : 1))
    }
    return groups
  }

  const listOf = (request: RowsRequest, keys = request.groupKeys): SaleList =>
    new SaleList(inGroup(passing(request), request, keys), repeats, request.sort)

  function store(edits: Edit<Sale>[]): void {
    const changed = new Map<number, Entered>()
    for (const edit of edits) {
      if (edit.type !== 'set' || (edit.column !== 'refund' && edit.column !== 'note'))
        throw new Error('Only refunds and notes can be changed.')
      const id = Number(edit.id)
      const sale = { ...saleOf(id), ...changed.get(id) }
      const current = sale[edit.column]
      if (current !== (edit.previous ?? null)) throw new ConflictError({ id, field: edit.column, current })
      const { refund, note }: Sale = { ...sale, [edit.column]: edit.value ?? null }
      if ((refund ?? 0) > sale.amount) throw new Error('A refund cannot be more than the sale’s amount.')
      changed.set(id, { refund, note })
    }
    for (const [id, values] of changed) entered.set(id, values)
  }

  return {
    abilities: { writable: ['refund', 'note'], allow: [] },
    async rows(request) {
      const list = listOf(request)
      const length = Math.min(request.count, list.length - request.start)
      return { items: Array.from({ length }, (_, at) => saleOf(list.idAt(request.start + at))), total: list.length }
    },
    async groups(request) {
      const groups = groupsOf(request)
      return { groups: groups.slice(request.start, request.start + request.count), total: groups.length }
    },
    totals: async (request) => ({ totals: totalsOf(totalled(request)), count: passing(request).length * repeats }),
    async values(field, { filter, columnFilters, search = '', start, count }) {
      const patterns = passing({ filter, columnFilters: columnFilters.filter(({ column }) => column !== field) })
      const values = valuesOf(patterns, field)
        .filter(([value]) => folded(value).includes(folded(search)))
        .map(([value, patterns]) => ({ value, count: patterns * repeats }))
      return { values: values.slice(start, start + count), total: values.length }
    },
    async path(id, request) {
      if (typeof id !== 'number' || !Number.isInteger(id) || id < 1 || id > PATTERNS.length * repeats) return null
      const keys = groupFields(request).map((field) => fieldOf(patternOf(id), field))
      const index = listOf(request, keys).indexOf(id)
      if (index < 0) return null
      const groups = keys.map((key, level) => ({
        key,
        index: groupsOf(request, keys.slice(0, level)).findIndex((group) => group.key === key),
      }))
      return { groups, rows: [{ id, index }] }
    },
    save: async (edits) => store(edits),
  }
}
