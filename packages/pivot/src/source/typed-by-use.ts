import type { Table } from 'rowan-grid/table'
import { type Column, retyped, tableData, tableFromData } from '#table'

/** The least and the greatest can be asked of either. */
type Use = 'number' | 'date' | 'either'

const NUMERIC = ['sum', 'avg', 'median', 'stdev', 'weightedAvg']

const known = { number: new WeakMap<Column, Column>(), date: new WeakMap<Column, Column>() }

/**
 * The table with its text fields read as the numbers or dates that a spec uses them as, just as `aggregate: 'sum'` makes
 * a grid's column one of numbers. Database drivers give decimals as text, and a `TBD` makes a field of dates text.
 */
export function typedByUse(table: Table, spec: unknown): Table {
  const data = tableData(table)
  if (!data.isFromObjects) return table
  const uses = usesIn(spec)
  const columns = data.columns.map((column) => {
    const use = column.type === 'text' && column.dictionary.length > 1 ? uses.get(column.name) : undefined
    if (use === undefined) return column
    const asNumbers = use === 'date' ? column : readAs(column, 'number')
    return use === 'number' || asNumbers !== column ? asNumbers : readAs(column, 'date')
  })
  return columns.some((column, index) => column !== data.columns[index]) ? tableFromData({ ...data, columns }) : table
}

/** The column itself where that would drop what may be meant, such as `1,234` or `3/4/2024`, or leave nothing. */
function readAs(column: Column, type: 'number' | 'date'): Column {
  if (!known[type].has(column)) {
    const { column: typed, strays } = retyped(column, type)
    const hasValues =
      typed.type === 'number' ? typed.values.some((value) => !Number.isNaN(value)) : typed.dictionary.length > 1
    known[type].set(column, hasValues && !strays.some((stray) => /\d/.test(String(stray))) ? typed : column)
  }
  return known[type].get(column) as Column
}

/** By field. The spec has not been checked yet. */
function usesIn(spec: unknown): Map<string, Use> {
  const uses = new Map<string, Use>()
  const use = (field: unknown, type: Use): void => {
    if (typeof field === 'string' && (type !== 'either' || !uses.has(field))) uses.set(field, type)
  }
  const visit = (part: unknown, depth: number): void => {
    if (typeof part !== 'object' || part === null || depth > 2) return
    const { field, weight, aggregate, bins, by, relative, min, max, below, numerator, denominator } = part as Record<
      string,
      unknown
    >
    const bound = min ?? max ?? below
    use(weight, 'number')
    if (NUMERIC.includes(aggregate as string) || bins || typeof bound === 'number') use(field, 'number')
    else if (by || relative || typeof bound === 'string') use(field, 'date')
    else if (aggregate === 'min' || aggregate === 'max') use(field, 'either')
    for (const inner of [numerator, denominator]) visit(inner, depth + 1)
  }
  for (const list of Object.values(spec ?? {})) if (Array.isArray(list)) for (const part of list) visit(part, 1)
  return uses
}
