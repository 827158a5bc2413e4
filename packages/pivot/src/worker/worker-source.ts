import { type ReadOptions, Table } from 'rowan-grid/table'
import { tableData } from '#table'
import { cubeOf } from '../cube/cube.ts'
import type { PivotSource } from '../source/source.ts'
import { Channel } from './channel.ts'
import type { FileInput, TableSummary } from './protocol.ts'

/** A source whose table lives in a Web Worker. Its calls wait until the file has been read. */
export interface WorkerSource extends PivotSource {
  /** Settles once the file has been read. If that fails, every other call rejects with the same error. */
  readonly ready: Promise<TableSummary>
  /** Ends the worker at once and frees the table. Calls that are still open reject with an `AbortError`. */
  dispose(): void
}

/**
 * Reads a file, or copies a table, into a worker and pivots it there. The options are `readTable`'s; aborting their
 * signal while the file is being read ends the worker.
 */
export function workerSource(input: FileInput | Table, options: ReadOptions = {}): WorkerSource {
  if (typeof Worker === 'undefined')
    throw new Error('There are no Web Workers here. Use tableSource(await readTable(input)) instead.')
  const { signal, onProgress, ...readOptions } = options
  // Bundlers find a worker by exactly this form.
  const worker = new Worker(new URL('./pivot-worker.ts', import.meta.url), { type: 'module' })
  const channel = new Channel(worker, onProgress)
  const ready =
    input instanceof Table
      ? channel.call('adopt', [tableData(input)], signal)
      : channel.call('read', [input, readOptions], signal)
  ready.catch((reason) => channel.close(reason))
  return {
    ready,
    dispose: () => channel.close(new DOMException('The source was disposed of.', 'AbortError')),
    fields: ({ signal } = {}) => channel.call('fields', [], signal),
    members: (field, { search, limit, signal } = {}) => channel.call('members', [field, { search, limit }], signal),
    pivot: async (spec, options = {}) =>
      cubeOf(await channel.call('result', [spec, { today: options.today }], options.signal), options),
    facts: (spec, rowPath, columnPath, { limit, today, signal } = {}) =>
      channel.call('facts', [spec, rowPath, columnPath, { limit, today }], signal),
  }
}
