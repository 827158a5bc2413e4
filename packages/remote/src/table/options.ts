import type { FieldFilter, SqlDialect, SqlQuery } from '#database'

/** Runs `work` in one transaction, with a query on that transaction's connection. If `work` rejects, it rolls back and rejects too. */
export type SqlTransaction = <Result>(work: (query: SqlQuery) => Promise<Result>) => Promise<Result>

/** Where a database's rows are, which of them may be seen, and how they may be changed. */
export interface SqlRowsOptions {
  /** `'postgres'` (13 or later, in UTF-8), `'duckdb'` or `'trino'`. Trino is read-only. */
  dialect: SqlDialect
  /**
   * A table or view, such as `'accounts'` or `'shop.accounts'`, or its parts as a list if one has a dot. Each is
   * quoted, so case counts. For a join, make a view.
   */
  table: string | readonly string[]
  /**
   * Runs a statement through your driver, and resolves to its rows as objects. The parameters are text, for `$1`, `$2`…
   * (`?` on Trino).
   */
  query: SqlQuery
  /** The column that tells rows apart: unique, and never NULL. `'id'` by default. */
  id?: string
  /** The column with the id of a row's parent, which is NULL at the top. Without it the rows are a flat list. */
  parentId?: string
  /** The columns to expose. All by default. Those of `id` and `parentId` are always exposed. */
  fields?: readonly string[]
  /** The exposed fields in which a search looks. By default all but booleans, `id` and `parentId`. */
  search?: readonly string[]
  /** Filters that hold for every read, and before and after every write. They may name columns that are not exposed. */
  filters?: readonly FieldFilter[]
  /** The IANA zone, or the offset such as `+02:00`, in which timestamps with a time zone are read and written. `UTC` by default. */
  timeZone?: string
  /** `false` never counts a list's rows, so that the list grows as it is scrolled. */
  count?: boolean
  /**
   * Calls `work` with a query on one connection, and commits, or rolls back if `work` rejects. Without it the source is
   * read-only. It is an error on Trino.
   */
  transaction?: SqlTransaction
  /** The fields that may be set, and that a new row may bring. None by default. With `id` among them, new rows keep their own ids. */
  writable?: readonly string[]
  /** The edits, other than setting a field, that may be made. None by default. */
  allow?: readonly ('insert' | 'remove' | 'move')[]
}
