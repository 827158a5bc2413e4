import type { SqlDialect, SqlQuery } from 'rowan-grid/pivot'
import type { SqlTransaction } from 'rowan-grid/remote'

/** An open database, as `sqlSource` and `sqlRows` need it. */
export interface Database {
  dialect: SqlDialect
  query: SqlQuery
  transaction?: SqlTransaction
  close(): Promise<void>
}

/** Runs `work`, and calls `cancel` if the signal aborts before it ends. */
export async function cancellable<T>(signal: AbortSignal, cancel: () => unknown, work: () => Promise<T>): Promise<T> {
  signal.throwIfAborted()
  let timer: NodeJS.Timeout | undefined
  let isRunning = true
  // A database ignores a cancel that overtakes its statement, so it is repeated.
  const insist = async (): Promise<void> => {
    try {
      await cancel()
    } catch (error) {
      console.warn(`A statement could not be cancelled: ${(error as Error).message}`)
    }
    if (isRunning) timer = setTimeout(insist, 250)
  }
  signal.addEventListener('abort', insist)
  try {
    return await work()
  } finally {
    isRunning = false
    clearTimeout(timer)
    signal.removeEventListener('abort', insist)
  }
}
