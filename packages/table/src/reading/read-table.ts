import { checkOptions } from '../table/check-options.ts'
import { quoted } from '../table/quoted.ts'
import type { ReadOptions } from '../table/read-options.ts'
import { type Table, tableFromData } from '../table/table.ts'
import { findLayout, type Layout } from './layout/layout.ts'
import { checkLimit } from './limits.ts'
import { openSource } from './open-source.ts'
import { progressReporter, stage } from './progress.ts'
import { ReadError } from './read-error.ts'
import { runSteps } from './steps.ts'
import { typeColumns } from './typing/type-columns.ts'

const FILE_NAME = /^[^\r\n,;|\t]{1,1000}\.(?:csv|tsv|xlsx|jsonl?)$/i

/**
 * Reads CSV, TSV, XLSX, JSON or JSON Lines. What it guesses or skips is in the table's `notes`. A broken file rejects
 * with a `ReadError`.
 */
export async function readTable(
  input: string | Uint8Array | ArrayBuffer | Blob,
  options: ReadOptions = {},
): Promise<Table> {
  checkOptions(options)
  const progress = progressReporter(options)
  try {
    await progress(0)
    const source = await openSource(await contentOf(input), options, stage(progress, 0, 0.7))
    const layout = await runSteps(findLayout(source, options, source.notes), progress, 0.7)
    checkTypedFields(layout, options)
    const columns = await typeColumns(layout, source, options, stage(progress, 0.7, 0.99))
    await progress(1)
    const { notes, workbook } = source
    return tableFromData({
      rowCount: layout.rows.length,
      columns,
      notes,
      sheets: workbook?.sheets,
      sheet: workbook?.sheet,
    })
  } catch (error) {
    throw error instanceof ReadError ? new ReadError(error.reason, { ...error, name: options.name }) : error
  }
}

async function contentOf(input: string | Uint8Array | ArrayBuffer | Blob): Promise<string | Uint8Array> {
  if (typeof input === 'string') {
    checkLimit('byte', input.length)
    if (FILE_NAME.test(input)) throw new TypeError(`readTable takes a file's content, but ${quoted(input)} is a name.`)
    return input
  }
  if (typeof input !== 'object' || input === null || !('size' in input || 'byteLength' in input)) {
    throw new TypeError('readTable takes text, bytes or a Blob. For objects, use Table.from.')
  }
  checkLimit('byte', 'size' in input ? input.size : input.byteLength)
  if (ArrayBuffer.isView(input)) return input
  return new Uint8Array('size' in input ? await input.arrayBuffer() : input)
}

function checkTypedFields({ columns }: Layout, { types }: ReadOptions): void {
  const names = columns.map(({ name }) => name)
  const unknown = typeof types === 'object' ? Object.keys(types).find((name) => !names.includes(name)) : undefined
  if (unknown === undefined) return
  const known = names.slice(0, 20).map(quoted).join(', ')
  throw new ReadError(`a type is given for ${quoted(unknown)}, but the fields are ${known}.`)
}
