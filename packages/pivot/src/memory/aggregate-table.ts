import type { Table } from 'rowan-grid/table'
import type { Aggregation, Query } from '../query/query.ts'
import { gather, packCells } from '../query/sparse.ts'
import type { AggregateSpec } from '../spec/spec.ts'
import { deviation, distinct, extreme, median, summed, weightedAverage } from './aggregates.ts'
import { codingOf, requireColumn, timeOf } from './coding.ts'
import { type GroupingSet, groupingSets } from './lattice.ts'
import { groupAxes, selected } from './members.ts'
import { scratchFloats, scratchInts, unclearedInts, withScratch } from './scratch.ts'
import { type Selection, selectFacts } from './select.ts'

/** Answers a query from a table: the facts go into the finest cells, and those into every subtotal. */
export function aggregateTable(table: Table, query: Query): Aggregation {
  return withScratch(() => aggregate(table, query))
}

function aggregate(table: Table, query: Query): Aggregation {
  const selection = selectFacts(table, query)
  const axes = groupAxes(table, query, selection)
  const { rows, columns } = axes
  const sets = groupingSets(axes)

  const cellCount = sets.reduce((count, set) => count + set.rows.length, 0)
  const cellRows = unclearedInts(cellCount)
  const cellColumns = unclearedInts(cellCount)
  const results = query.aggregates.map((spec) => compute(table, selection, sets, spec))
  const values = results.map(() => scratchFloats(cellCount))
  let at = 0
  for (const [index, set] of sets.entries()) {
    copyShifted(set.rows, set.rowTier.offset, cellRows, at)
    copyShifted(set.columns, set.columnTier.offset, cellColumns, at)
    for (const [measure, array] of values.entries()) array.set(results[measure]?.[index] as Float64Array, at)
    at += set.rows.length
  }
  return packCells({ rows: rows.members, columns: columns.members }, cellRows, cellColumns, values, scratchInts)
}

/** Whether a query has at most so many cells. */
export function hasFewerCells(table: Table, query: Query, most: number): boolean {
  const selection = selectFacts(table, query)
  const axes = groupAxes(table, query, selection)
  const { rows, columns } = axes
  // Every member has a cell, which settles the worst cases without the grouping sets.
  if (rows.members.keys.length + columns.members.keys.length - 2 > most) return false
  return groupingSets(axes).reduce((count, set) => count + set.rows.length, 0) <= most
}

function copyShifted(from: Int32Array, shift: number, to: Int32Array, at: number): void {
  for (let i = 0; i < from.length; i++) to[at + i] = (from[i] as number) + shift
}

function compute(table: Table, selection: Selection, sets: GroupingSet[], spec: AggregateSpec): Float64Array[] {
  const numbers = (field: string | undefined): Float64Array => numbersOf(table, field, selection)
  switch (spec.aggregate) {
    case 'sum':
    case 'avg':
    case 'count':
      return summed(sets, numbers(spec.field), spec.aggregate)
    case 'min':
    case 'max':
      return extreme(sets, numbers(spec.field), spec.aggregate === 'max' ? 1 : -1)
    case 'median':
      return median(sets, numbers(spec.field))
    case 'stdev':
      return deviation(sets, numbers(spec.field))
    case 'weightedAvg':
      return weightedAverage(sets, numbers(spec.field), numbers(spec.weight))
    case 'distinct':
      return distinct(sets, selected(codingOf(requireColumn(table, spec.field as string)), selection))
  }
}

/** A number for each selected fact: NaN for a blank, a date's time, and 0 for what can only be counted. */
function numbersOf(table: Table, field: string | undefined, selection: Selection): Float64Array {
  if (field === undefined) return new Float64Array(selection?.length ?? table.rowCount)
  const column = requireColumn(table, field)
  if (column.type === 'number') return selection ? gather(column.values, selection) : column.values
  const byCode =
    column.type === 'date' ? Float64Array.from(column.dictionary, timeOf) : new Float64Array(column.dictionary.length)
  byCode[0] = Number.NaN
  return gather(byCode, selected(column, selection).codes)
}
