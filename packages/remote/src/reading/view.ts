import { expectField } from '#database'
import { type CheckedRequest, checkRequest } from '../requests/check-request.ts'
import type { RowTable } from '../table/row-table.ts'
import { columnTests, wordTests } from './filters.ts'
import { type Level, levelsOf } from './levels.ts'
import { type Total, totalsOf } from './totals.ts'

/** A request, checked against a table and turned into pieces of SQL. */
export interface View {
  table: RowTable
  request: CheckedRequest
  columnTests: string[]
  /** For each word of the search, whether a row has it. */
  wordTests: string[]
  isFiltered: boolean
  levels: Level[]
  totals: Total[]
}

/** `except` names a field whose column filters are left out. */
export function viewOf(table: RowTable, input: unknown, except?: string): View {
  const request = checkRequest(input, (name, place) => expectField(name, place, table.fields))
  const byColumn = columnTests(
    table,
    request.columnFilters.filter(({ column }) => column !== except),
    request.today,
  )
  const byWord = wordTests(table, request.filter)
  return {
    table,
    request,
    columnTests: byColumn,
    wordTests: byWord,
    isFiltered: byColumn.length + byWord.length > 0,
    levels: levelsOf(table, request.groupBy),
    totals: totalsOf(table, request.aggregates ?? {}),
  }
}
