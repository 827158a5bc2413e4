import { ReadError, type ReadOptions, type readTable, type TableNote } from 'rowan-grid/table'
import { SpecError } from '#database'
import type { TableData } from '#table'
import type { TableEngine } from '../source/table-engine.ts'

/** What there is to say about a table that stays in its worker. */
export interface TableSummary {
  /** The number of facts. */
  rowCount: number
  /** What the reader guessed or skipped. */
  notes: readonly TableNote[]
  /** All sheets of the workbook; empty for other files. */
  sheets: readonly string[]
  /** The sheet that was read. */
  sheet: string | undefined
}

export type FileInput = Parameters<typeof readTable>[0]

/** What a page may ask of its worker. */
export interface Calls extends Pick<TableEngine, 'fields' | 'members' | 'result' | 'facts'> {
  read(input: FileInput, options: ReadOptions): Promise<TableSummary>
  adopt(data: TableData): TableSummary
}

export interface Request {
  method: keyof Calls
  args: unknown[]
}

/** An error as data, because cloning one loses its class and its own properties. */
export type Failure = { name: string; message: string } & Record<string, unknown>

/** The worker gets one request at a time, so replies need no number. */
export type Reply = { progress: number } | { value: unknown } | { failure: Failure }

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) }
  const plain = Object.entries(error).filter(([, value]) => Object(value) !== value)
  return { ...Object.fromEntries(plain), name: error.name, message: error.message }
}

export function fromFailure(failure: Failure): Error {
  if (failure.name === 'SpecError') return new SpecError(failure.place as string, failure.reason as string)
  return Object.assign(failure.name === 'ReadError' ? new ReadError('') : new Error(), failure)
}
