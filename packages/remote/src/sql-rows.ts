import type {
  Edit,
  GrandTotals,
  GroupsPage,
  Id,
  RowPath,
  RowSource,
  RowsPage,
  RowsRequest,
  SaveResult,
  ValuesPage,
  ValuesRequest,
} from 'rowan-grid/model'
import { ConflictError } from 'rowan-grid/model'
import {
  type DescribedTable,
  describeTable,
  dialectNamed,
  expectField,
  fromClause,
  runnerOf,
  SourceError,
  SpecError,
} from '#database'
import type { RowCallOptions } from '#model'
import { readGrandTotals, readGroups, readValues } from './reading/read-groups.ts'
import { readPath } from './reading/read-path.ts'
import { readRows } from './reading/read-rows.ts'
import { viewOf } from './reading/view.ts'
import { checkEdits } from './requests/check-edits.ts'
import { expectId } from './requests/check-request.ts'
import { Gesture } from './saving/gesture.ts'
import { oneAtATime } from './saving/one-at-a-time.ts'
import { expectAllowed, permissionsOf, pinnedValues } from './saving/permissions.ts'
import type { SqlRowsOptions } from './table/options.ts'
import { layoutOf, RowTable, tableParts } from './table/row-table.ts'

/** A `RowSource` that has every read. For calls on the server, the parts of a request that are not in use can be left out. */
export interface SqlRowSource<T> extends RowSource<T> {
  rows(request: Partial<RowsRequest> & { count: number }, options?: Partial<RowCallOptions>): Promise<RowsPage<T>>
  groups(request: Partial<RowsRequest> & { count: number }, options?: Partial<RowCallOptions>): Promise<GroupsPage>
  totals(request: Partial<RowsRequest>, options?: Partial<RowCallOptions>): Promise<GrandTotals>
  values(
    field: string,
    request: Partial<ValuesRequest> & { count: number },
    options?: Partial<RowCallOptions>,
  ): Promise<ValuesPage>
  path(id: Id, request: Partial<RowsRequest>, options?: Partial<RowCallOptions>): Promise<RowPath | null>
  save?(edits: Edit<T>[]): Promise<SaveResult>
}

/** The source for the rows of a table or view. The database sorts, filters, groups and totals them. */
export function sqlRows<T = Record<string, string | number | boolean | null>>(
  options: SqlRowsOptions,
): SqlRowSource<T> {
  const { query, transaction, timeZone = 'UTC' } = options
  const dialect = dialectNamed(options.dialect)
  const parts = tableParts(options)
  // Refuses a bad name now, and not at the first call.
  fromClause(parts)
  const abilities = permissionsOf(options)
  let known: DescribedTable | undefined

  async function withTable<R>(
    signal: AbortSignal | undefined,
    work: (table: RowTable, described: DescribedTable) => Promise<R>,
  ): Promise<R> {
    const run = runnerOf(query, dialect, signal ?? new AbortController().signal)
    try {
      const described = known ?? (await describeTable(parts, { dialect, timeZone, run }))
      known = described
      return await work(new RowTable(layoutOf(described, options, dialect), options, dialect, run), described)
    } catch (error) {
      // The table may have been altered, so the next call reads its columns again.
      const isRefusal = [SourceError, SpecError, ConflictError].some((type) => error instanceof type)
      if (!signal?.aborted && !isRefusal) known = undefined
      throw error
    }
  }

  const source: SqlRowSource<T> = {
    abilities,
    rows: (request, call) =>
      withTable(call?.signal, (table) => readRows(viewOf(table, request)) as Promise<RowsPage<T>>),
    groups: (request, call) => withTable(call?.signal, (table) => readGroups(viewOf(table, request))),
    totals: (request, call) => withTable(call?.signal, (table) => readGrandTotals(viewOf(table, request))),
    values: (field, request, call) =>
      withTable(call?.signal, (table) =>
        readValues(viewOf(table, request, field), expectField(field, 'field', table.fields).name),
      ),
    path: (id, request, call) =>
      withTable(call?.signal, (table) => readPath(viewOf(table, request), expectId(id, 'id'))),
  }
  if (!transaction || abilities.writable.length + abilities.allow.length === 0) return source

  source.save = async (input) => {
    const edits = checkEdits(input)
    expectAllowed(edits, abilities)
    return withTable(undefined, ({ layout }, { columns }) => {
      const save = (): Promise<SaveResult> =>
        transaction((inside) => {
          const table = new RowTable(layout, options, dialect, runnerOf(inside, dialect, new AbortController().signal))
          return new Gesture(table, pinnedValues(options, columns)).save(edits)
        })
      // DuckDB has no locks, but only one process can write to a database, so its saves can take turns here.
      return dialect.name === 'duckdb' ? oneAtATime(String(parts.at(-1)).toLowerCase(), save) : save()
    })
  }
  return source
}
