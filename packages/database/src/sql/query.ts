import { untilAborted } from '../calls/abortable.ts'
import type { Dialect } from './dialects.ts'
import { bind, type Row, type Run } from './statement.ts'

/**
 * Runs one statement, and resolves to its rows as objects. The parameters are all text, for the placeholders `$1`, `$2`…
 * (`?` on Trino). The signal aborts when nobody wants the answer any more.
 */
export type SqlQuery = (sql: string, params: string[], options: { signal: AbortSignal }) => Promise<readonly object[]>

export function runnerOf(query: SqlQuery, dialect: Dialect, signal: AbortSignal): Run {
  return async (marked) => {
    const { sql, params } = bind(marked, dialect)
    const rows = await untilAborted(signal, () => query(sql, params, { signal }))
    if (Array.isArray(rows)) return rows as Row[]
    throw new TypeError('"query" must resolve to a list of rows. Does it return the whole result instead?')
  }
}
