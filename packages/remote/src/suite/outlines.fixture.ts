// An outline is all that a request shows, as plain data, so that one from a database can be compared with one from memory.
import {
  GroupModel,
  type Id,
  type RowPath,
  type RowSource,
  type RowsPage,
  type RowsRequest,
  type RowTotals,
  SortFilterModel,
  TreeModel,
} from 'rowan-grid/model'
import { expect } from 'vitest'
import { columnValues, type PlainValue } from '#model'
import { type Account, accounts } from './accounts.fixture.ts'

export interface Line {
  item?: Account
  key?: PlainValue
  count?: number
  totals?: RowTotals
  below: Line[]
}

export const call = { signal: new AbortController().signal }

const TYPES = {
  name: 'text',
  city: 'text',
  amount: 'number',
  units: 'number',
  ratio: 'number',
  opened: 'date',
  seen: 'date',
  active: 'boolean',
} as const
// Groups sort by their key in the first column, whatever it holds. Only text is searched, as no word has a digit.
const COLUMNS = [
  { field: 'label', type: 'text' as const },
  ...Object.entries(TYPES).map(([field, type]) => ({ field, type, format: type === 'text' ? undefined : () => '' })),
]

/** Sums of doubles differ in their last bits. */
export function roundTotals(totals: RowTotals): RowTotals {
  const round = (value: PlainValue): PlainValue => (typeof value === 'number' ? Number(value.toFixed(9)) + 0 : value)
  return Object.fromEntries(Object.entries(totals).map(([field, value]) => [field, round(value)]))
}

export interface Reference {
  lines: Line[]
  totals: RowTotals
  values(field: string): Promise<{ value: PlainValue; count: number }[]>
}

/** `levels` is how many levels of rows to give. */
export function inMemory(request: RowsRequest, isTree: boolean, levels: number): Reference {
  const { sort, filter, columnFilters, groupBy, aggregates = {}, aggregateOver } = request
  const tree = new TreeModel<Account>({ data: accounts, columns: COLUMNS, parentId: isTree ? 'parent_id' : undefined })
  const grouped = new GroupModel(tree, { groupBy, locale: 'en' })
  const model = new SortFilterModel(grouped, { sort, filter, columnFilters, aggregates, aggregateOver, locale: 'en' })
  type Node = NonNullable<ReturnType<typeof model.child>>
  const totalsBy = (read: (column: number) => unknown): RowTotals =>
    roundTotals(
      Object.fromEntries(
        Object.keys(aggregates).map((name) => [
          name,
          (read(COLUMNS.findIndex(({ field }) => field === name)) ?? null) as PlainValue,
        ]),
      ),
    )
  const linesOf = (parent: Node | null, left: number): Line[] =>
    Array.from({ length: left > 0 ? model.rowCount(parent) : 0 }, (_, row): Line => {
      const node = model.child(parent, row) as Node
      const group = model.data(node, 0, 'group')
      const totals = (): RowTotals => totalsBy((column) => model.data(node, column, 'total'))
      if (group) return { key: group.key, count: group.count, totals: totals(), below: linesOf(node, left) }
      const hasTotals = grouped.hasChildren(node) && Object.keys(aggregates).length > 0
      return { item: node.item, totals: hasTotals ? totals() : undefined, below: linesOf(node, left - 1) }
    })
  return {
    lines: linesOf(null, levels),
    totals: totalsBy((column) => model.headerData(column, 'total')),
    values: async (field) =>
      (await columnValues(tree, field, { columnFilters, filter, locale: 'en' })).map(({ value, count }) => ({
        value,
        count,
      })),
  }
}

/** Reads every list that shows, a page at a time by its cursor, as a grid that is scrolled to the end does. */
export async function fromSource(source: RowSource<Account>, request: RowsRequest, levels: number): Promise<Line[]> {
  const lines: Line[] = []
  const { groupKeys, groupBy, count, parentId } = request
  if (levels === 0) return lines
  if (parentId === null && groupKeys.length < groupBy.length) {
    for (let total = 1; lines.length < total; ) {
      const page = await source.groups?.({ ...request, start: lines.length }, call)
      total = page?.total ?? 0
      for (const { key, count, totals } of page?.groups ?? []) {
        const below = await fromSource(source, { ...request, groupKeys: [...groupKeys, key] }, levels)
        lines.push({ key, count, totals: roundTotals(totals), below })
      }
    }
    return lines
  }
  for (let page: RowsPage<Account> | undefined; !page || page.items.length === count; ) {
    page = await source.rows({ ...request, start: lines.length, cursor: page?.next }, call)
    for (const [index, item] of page.items.entries()) {
      const hasChildren = page.hasChildren?.[index]
      const below = hasChildren ? await fromSource(source, { ...request, parentId: item.id as Id }, levels - 1) : []
      if (hasChildren && levels > 1) expect(below, `the children of ${item.id}`).not.toEqual([])
      const totals = page.totals?.[index]
      lines.push({ item, totals: totals ? roundTotals(totals) : undefined, below })
    }
    if (page.total !== undefined) expect(page.total).toBe(lines.length)
  }
  return lines
}

/** The path of each row that shows, by its id. */
export function pathsIn(
  lines: readonly Line[],
  above: Required<RowPath> = { groups: [], rows: [] },
): [Id, Required<RowPath>][] {
  return lines.flatMap(({ item, key = null, below }, index): [Id, Required<RowPath>][] => {
    if (!item) return pathsIn(below, { ...above, groups: [...above.groups, { key, index }] })
    const path = { ...above, rows: [...above.rows, { id: item.id as Id, index }] }
    return [[item.id as Id, path], ...pathsIn(below, path)]
  })
}
