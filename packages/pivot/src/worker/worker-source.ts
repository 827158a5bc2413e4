import { type ReadOptions, readTable, Table } from 'rowan-grid/table'
import { forwardAbort } from '#database'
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
  // Bundlers find a worker by exactly this form. The compiler leaves the name alone, so it is the built file's.
  const worker = new Worker(new URL('./pivot-worker.js', import.meta.url), { type: 'module' })
  const channel = new Channel(worker, options.onProgress)
  const disposal = new AbortController()
  const stopForwarding = forwardAbort(options.signal, disposal)
  const ready = load(channel, input, { ...options, signal: disposal.signal })
  ready.then(stopForwarding, stopForwarding)
  ready.then(
    () => channel.open(),
    (reason) => channel.close(reason),
  )
  return {
    ready,
    dispose() {
      disposal.abort()
      channel.close(disposal.signal.reason)
    },
    fields: ({ signal } = {}) => channel.call('fields', [], signal),
    members: (field, { search, limit, signal } = {}) => channel.call('members', [field, { search, limit }], signal),
    pivot: async (spec, options = {}) =>
      cubeOf(await channel.call('result', [spec, { today: options.today }], options.signal), options),
    facts: (spec, rowPath, columnPath, { limit, today, signal } = {}) =>
      channel.call('facts', [spec, rowPath, columnPath, { limit, today }], signal),
  }
}

async function load(channel: Channel, input: FileInput | Table, options: ReadOptions): Promise<TableSummary> {
  const { signal, onProgress, ...readOptions } = options
  if (input instanceof Table) return channel.call('adopt', [tableData(input)], signal)
  try {
    return await channel.call('read', [input, readOptions], signal)
  } catch (error) {
    // Vite's development server gives an installed package's worker its CommonJS imports unconverted, so that the
    // workbook reader fails to link there. The page's copy is converted, and pauses often enough to read in its place.
    if ((error as Error)?.name !== 'SyntaxError') throw error
    return load(channel, await readTable(input, options), options)
  }
}
