import { counted } from '#model'
import { type Cell, Grid, type Source } from '../grid.ts'
import { checkLimit } from '../limits.ts'
import type { TableNote } from '../options.ts'
import type { Pace } from '../pace.ts'
import type { NumberReader } from './number-formats.ts'
import { type Attributes, RichText, readPart, unescaped } from './xml-part.ts'
import { damaged, type ZipEntry } from './zip.ts'

/** What a workbook's sheets share. */
export interface Shared {
  strings: string[]
  formats: (NumberReader | undefined)[]
}

export interface Sheet {
  grid: Grid
  merges: NonNullable<Source['workbook']>['merges']
  notes: TableNote[]
}

export async function readSheet(entry: ZipEntry, shared: Shared, pace: Pace): Promise<Sheet> {
  const sheet: Sheet = { grid: new Grid(), merges: [], notes: [] }
  const inline = new RichText()
  const uncomputed = { count: 0, first: '' }
  let cells: Cell[] = []
  let line = 0
  let column = -1
  let cell: Attributes = {}
  let stored: string | undefined
  let hasFormula = false

  function open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      cell = attributes
      column = cell.r ? columnIndex(cell.r) : column + 1
      stored = undefined
      hasFormula = false
      checkLimit('column', column + 1, line)
    } else if (name === 'row') {
      line = Number(attributes.r) || line + 1
      column = -1
      cells = []
    } else if (name === 'mergeCell') {
      const [from = '', to = from] = attributes.ref?.split(':') ?? []
      const merge = { column: columnIndex(from), firstLine: lineOf(from), lastLine: lineOf(to) }
      if (merge.lastLine > merge.firstLine) sheet.merges.push(merge)
    } else {
      inline.open(name)
    }
  }

  function close(name: string, text: string): void {
    if (name === 'v') stored = text
    else if (name === 'is') stored = inline.take()
    else if (name === 'f') hasFormula = true
    else if (name === 'row') sheet.grid.add(cells, line)
    else if (name !== 'c') inline.close(name, text)
    else if (stored) cells[column] = cellOf(stored, cell, shared)
    else if (hasFormula && (stored === undefined || cell.t !== 'str') && uncomputed.count++ === 0) {
      uncomputed.first = cell.r ?? `row ${line}`
    }
  }

  await readPart(entry, { open, close }, pace)
  if (uncomputed.count > 0) {
    const what = `${counted(uncomputed.count, 'formula')}, first in ${uncomputed.first}`
    const message = `No result was saved for ${what}. Open the workbook in a spreadsheet and save it to fill them in.`
    sheet.notes.push({ kind: 'skip', message })
  }
  return sheet
}

function cellOf(stored: string, { t: type = 'n', s: style, r: address }: Attributes, shared: Shared): Cell {
  if (type === 'b') return stored === '1' || stored === 'true'
  if (type === 'str') return unescaped(stored)
  if (type !== 'n' && type !== 's') return stored
  const value = type === 's' ? shared.strings[Number(stored)] : Number(stored)
  if (value === undefined) throw damaged(`the text of cell ${address} is missing`)
  if (typeof value === 'string') return value
  return Number.isFinite(value) ? (shared.formats[Number(style ?? 0)]?.(value) ?? value) : stored
}

/** 0 for `A7`, 27 for `AB7`. */
function columnIndex(address: string): number {
  let number = 0
  for (let at = 0; address.charCodeAt(at) > 64; at++) number = number * 26 + (address.charCodeAt(at) & 31)
  return number - 1
}

function lineOf(address: string): number {
  return Number(address.replace(/^\D+/, ''))
}
