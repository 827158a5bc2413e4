import { readTable, type Table } from 'rowan-grid/table'
import { tableFromData } from '#table'
import type { PivotResult } from '../query/query.ts'
import { TableEngine } from '../source/table-engine.ts'
import { type Calls, type Reply, type Request, type TableSummary, toFailure } from './protocol.ts'

let engine: TableEngine

function reply(message: Reply, transfer: ArrayBuffer[] = []): void {
  self.postMessage(message, { transfer })
}

function hold(table: Table): TableSummary {
  engine = new TableEngine(table)
  return { rowCount: table.rowCount, notes: table.notes, sheets: table.sheets, sheet: table.sheet }
}

function buffersOf({ aggregation: { starts, cellColumns, values } }: PivotResult): ArrayBuffer[] {
  return [starts, cellColumns, ...values].map(({ buffer }) => buffer as ArrayBuffer)
}

const calls: Calls = {
  read: async (input, options) =>
    hold(await readTable(input, { ...options, onProgress: (progress) => reply({ progress }) })),
  adopt: (data) => hold(tableFromData(data)),
  fields: () => engine.fields(),
  members: (...args) => engine.members(...args),
  result: (...args) => engine.result(...args),
  facts: (...args) => engine.facts(...args),
}

self.addEventListener('message', async ({ data: { method, args } }: MessageEvent<Request>) => {
  try {
    const value = await (calls[method] as (...args: unknown[]) => unknown)(...args)
    reply({ value }, method === 'result' ? buffersOf(value as PivotResult) : [])
  } catch (error) {
    reply({ failure: toFailure(error) })
  }
})
