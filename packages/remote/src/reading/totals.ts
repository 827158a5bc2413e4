import type { RowsRequest, RowTotals } from 'rowan-grid/model'
import {
  type Codec,
  type Column,
  cast,
  DOUBLE,
  doubleCodec,
  exactCodec,
  expectType,
  type Row,
  readValue,
} from '#database'
import type { RowTable } from '../table/row-table.ts'
import { enumRank } from './levels.ts'

/** One aggregate of one field. */
export interface Total {
  column: Column
  /** A row's value, as it is aggregated. */
  value: string
  /** The name of that value among the facts of `factsSql`. */
  input: string
  /** The name of the aggregate in a statement's output. */
  output: string
  /** The aggregate of `input`. */
  sql: string
  codec: Codec
  /** Whether it can be compared with a single value of the field. */
  isLikeValue: boolean
}

export function totalsOf(table: RowTable, aggregates: NonNullable<RowsRequest['aggregates']>): Total[] {
  const { dialect } = table
  return Object.entries(aggregates).map(([field, aggregate], index): Total => {
    const column = table.column(field)
    const input = `value${index}`
    const isLikeValue = column.type === 'number' || aggregate !== 'count'
    const total = (sql: string, codec: Codec): Total => ({
      column,
      value: column.sql,
      input,
      output: `total${index}`,
      sql,
      codec,
      isLikeValue,
    })
    if (aggregate === 'min' || aggregate === 'max') {
      const extreme = total(`${aggregate}(${input})`, column.codec)
      const { labels } = column.catalog
      if (!labels?.length) return extreme
      const codec = { ...doubleCodec, read: (rank: unknown) => labels[Number(rank)] ?? null }
      return { ...extreme, value: enumRank(column.sql, column, dialect), codec }
    }
    const count = cast(`count(${input})`, DOUBLE)
    if (aggregate === 'count') return total(count, doubleCodec)
    expectType(column, `aggregates.${field}`, `"${aggregate}"`, 'number')
    const isFloat = column.codec.type === DOUBLE
    // Only Trino keeps a sum of bigints in a bigint, which can overflow.
    const addend = dialect.name === 'trino' && column.codec.type === 'bigint' ? cast(input, 'decimal(19, 0)') : input
    const sum = `${isFloat ? dialect.floatSum : 'sum'}(${addend})`
    // Trino's avg would round a decimal's average to the column's scale.
    if (aggregate === 'avg') return total(`${cast(sum, DOUBLE)} / NULLIF(${count}, 0)`, doubleCodec)
    return total(sum, isFloat ? doubleCodec : exactCodec(dialect, 'numeric'))
  })
}

export function selectTotals(totals: readonly Total[]): string[] {
  return totals.map(({ sql, codec, output }) => `${codec.select(sql)} AS ${output}`)
}

export function readTotals(totals: readonly Total[], row: Row | undefined): RowTotals {
  return Object.fromEntries(totals.map(({ column, codec, output }) => [column.name, readValue(codec, row?.[output])]))
}
