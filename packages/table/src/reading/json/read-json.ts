import { parseJson } from '#model'
import { quoted } from '../../table/quoted.ts'
import type { TableNote } from '../../table/read-options.ts'
import { type Cell, Grid, type Source } from '../grid.ts'
import { type ReportProgress, stage } from '../progress.ts'
import { ReadError } from '../read-error.ts'
import { findRecords, isObject } from './records.ts'

const DEEPEST_NAME = 8
const STRING_OR_NAN = /"([^"\\]*(?:\\.[^"\\]*)*)"|(?<=[\s:,[])(NaN|-?Infinity)\b/g
const ROWS_PER_REPORT = 2_000

/** Reads JSON or JSON Lines. */
export async function readJson(text: string, progress: ReportProgress): Promise<Source> {
  const notes: TableNote[] = []
  if (isJsonLines(text)) return gridOf(linesOf(text, progress), 'line', notes)
  const records = findRecords(parse(text, 1), notes)
  await progress(0.4)
  return gridOf(itemsOf(records, stage(progress, 0.4, 1)), 'item', notes)
}

/** Rows come in batches, each row with its number. */
type Batches = AsyncIterable<[record: unknown, line: number][]>

function isJsonLines(text: string): boolean {
  const lineEnd = /[}\]][ \t]*[\r\n]\s*[{[]/.exec(text)
  // In one JSON value, a comma would have to stand between these brackets.
  return lineEnd !== null && !/[\r\n]/.test(text.slice(0, lineEnd.index).trimStart())
}

async function* linesOf(text: string, progress: ReportProgress): Batches {
  const lines = text.split(/\r\n?|\n/)
  for (let start = 0; start < lines.length; start += ROWS_PER_REPORT) {
    const batch: [unknown, number][] = []
    for (const [offset, content] of lines.slice(start, start + ROWS_PER_REPORT).entries()) {
      if (content.trim() !== '') batch.push([parse(content, start + offset + 1), start + offset + 1])
    }
    yield batch
    await progress(start / lines.length)
  }
}

async function* itemsOf(records: unknown[], progress: ReportProgress): Batches {
  for (let start = 0; start < records.length; start += ROWS_PER_REPORT) {
    yield records.slice(start, start + ROWS_PER_REPORT).map((record, offset) => [record, start + offset + 1])
    await progress(start / records.length)
  }
}

function parse(text: string, firstLine: number): unknown {
  try {
    return parseJson(text, undefined, firstLine)
  } catch (error) {
    // Python writes a missing number as a bare NaN. As text, it goes the way that it does in CSV.
    const mended = error instanceof SyntaxError ? text.replace(STRING_OR_NAN, '"$1$2"') : text
    if (mended !== text) return parse(mended, firstLine)
    const { reason, line, column } = error as ReadError
    throw new ReadError(reason ?? 'a text in this JSON is too long to read.', { line, column })
  }
}

/** Arrays are rows as a sheet has them, with a header to be found. Objects bring their own names. */
async function gridOf(batches: Batches, unit: Source['unit'], notes: TableNote[]): Promise<Source> {
  const grid = new Grid()
  const positions = new Map<string, number>()
  const names: string[] = []
  const put = (value: unknown, name: string, path: string, depth: number): void => {
    if (isObject(value) && depth < DEEPEST_NAME) {
      // The path keeps the key "a.b" apart from the "b" inside "a".
      for (const key in value)
        put(value[key], depth ? `${name}.${key}` : key, depth ? `${path}\0${key}` : key, depth + 1)
      return
    }
    if (!positions.has(path)) positions.set(path, names.push(name) - 1)
    const column = grid.column(positions.get(path) as number)
    if (value !== null && value !== '') column.set(grid.rowCount, cellOf(value))
  }
  let shape: string | undefined
  for await (const batch of batches) {
    for (const [record, line] of batch) {
      if (record === null) continue
      const own = Array.isArray(record) ? 'a list' : isObject(record) ? 'an object' : 'a single value'
      shape ??= own
      if (own !== shape) {
        const reason = `${unit} ${line} is ${own}, ${quoted(cellOf(record))}, but the first is ${shape}.`
        throw new ReadError(reason, { line: unit === 'line' ? line : undefined })
      }
      if (Array.isArray(record)) {
        grid.add(record.map(cellOf), line)
      } else {
        put(record, 'value', 'value', 0)
        grid.endRow(line)
      }
    }
  }
  return { grid, unit, notes, names: shape === 'a list' ? undefined : names }
}

function cellOf(value: unknown): Cell {
  if (typeof value !== 'object') return value as Cell
  try {
    return value === null ? '' : JSON.stringify(value)
  } catch {
    throw new ReadError('a value is nested too deeply to be a cell.')
  }
}
