import type { TableNote } from '../../table/read-options.ts'
import { type Cell, Grid, type Source } from '../grid.ts'
import { checkLimit } from '../limits.ts'
import type { ReportProgress } from '../progress.ts'
import { Formulas } from './formulas.ts'
import { isoCell, type NumberFormat } from './number-formats.ts'
import { type Attributes, PLAIN_TEXT, RichText, readPart, unescaped } from './xml-part.ts'
import { damaged, type ZipEntry } from './zip.ts'

/** What a workbook's sheets share. */
export interface Shared {
  strings: string[]
  formats: (NumberFormat | undefined)[]
  /** Whether the workbook asks to be calculated on opening. */
  isStale: boolean
}

export interface Sheet {
  grid: Grid
  merges: NonNullable<Source['workbook']>['merges']
  notes: TableNote[]
}

/** Cells that came out of row order, by line and then by column. */
type Corrections = Map<number, Cell[]>

// A cell with any other reference follows the one before it.
const ADDRESS = /^\$?([A-Z]{1,7})\$?(\d*)$/i
const OTHER_ATTRIBUTES = '(?: (?!r=)[a-zA-Z][\\w:]*="[\\w :.$-]*")*'
const PLAIN_ROW = new RegExp(`[ \\t\\r\\n]*<row r="(\\d+)"${OTHER_ATTRIBUTES}>`, 'y')
const PLAIN_FORMULA = `<f${OTHER_ATTRIBUTES}(?:/>|>${PLAIN_TEXT}</f>)`
const PLAIN_CONTENT = `(${PLAIN_FORMULA})?<v>(${PLAIN_TEXT})</v>|<is><t(?: xml:space="preserve")?>(${PLAIN_TEXT})</t></is>`
const PLAIN_CELL = new RegExp(
  `<c r="([A-Z]{1,3}\\d+)"(?: s="(\\d+)")?(?: t="(\\w+)")?(?:/>|>(?:${PLAIN_CONTENT})</c>)`,
  'y',
)

export async function readSheet(entry: ZipEntry, shared: Shared, progress: ReportProgress): Promise<Sheet> {
  const sheet: Omit<Sheet, 'notes'> = { grid: new Grid(), merges: [] }
  const inline = new RichText()
  const formulas = new Formulas()
  const corrections: Corrections = new Map()
  let cells: Cell[] = []
  let line = 0
  let isLineGiven = false
  let cellLine = 0
  let column = -1
  let cell: Attributes = {}
  let stored: string | undefined
  let hasFormula = false

  function open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      cell = attributes
      const [, letters, digits] = ADDRESS.exec(cell.r ?? '') ?? []
      column = letters ? columnIndex(letters) : column + 1
      cellLine = Number(digits) || line
      if (!isLineGiven) line = cellLine
      isLineGiven = true
      stored = undefined
      hasFormula = false
      checkLimit('column', column + 1, line)
    } else if (name === 'row') {
      line = Number(attributes.r) || line + 1
      isLineGiven = attributes.r !== undefined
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

  function closeCell(): void {
    if (hasFormula) {
      const result = stored || (cell.t === 'str' ? stored : undefined)
      formulas.add(result, cellLine, column, cell.r ?? `row ${line}`)
    }
    if (!stored) return
    const isInOrder = cellLine === line && line > (sheet.grid.lines.at(-1) ?? 0)
    if (isInOrder) cells[column] = cellOf(stored, cell, shared)
    else correct(corrections, cellLine, column, cellOf(stored, cell, shared))
  }

  function close(name: string, text: string): void {
    if (name === 'v') stored = text
    else if (name === 'is') stored = inline.take()
    else if (name === 'f') hasFormula = true
    else if (name === 'row') sheet.grid.add(cells, line)
    else if (name === 'c') closeCell()
    else inline.close(name, text)
  }

  function readPlainRow(xml: string, start: number): number {
    PLAIN_ROW.lastIndex = start
    const r = PLAIN_ROW.exec(xml)?.[1]
    if (r === undefined) return -1
    const found: RegExpExecArray[] = []
    PLAIN_CELL.lastIndex = PLAIN_ROW.lastIndex
    while (!xml.startsWith('</row>', PLAIN_CELL.lastIndex)) {
      const match = PLAIN_CELL.exec(xml)
      if (!match) return -1
      found.push(match)
    }
    open('row', { r })
    for (const match of found) {
      const address = match[1] as string
      cell = { r: address, s: match[2], t: match[3] }
      column = columnIndex(address)
      cellLine = lineOf(address) || line
      checkLimit('column', column + 1, line)
      hasFormula = match[4] !== undefined
      stored = match[6] === undefined ? match[5] : unescaped(match[6])
      closeCell()
    }
    close('row', '')
    return PLAIN_CELL.lastIndex + '</row>'.length
  }

  await readPart(entry, { open, close, shortcut: { element: 'row', read: readPlainRow } }, progress)
  const { placeholders, notes } = formulas.finish(shared.isStale)
  for (const [row, place] of placeholders) correct(corrections, row, place, '')
  return { grid: corrections.size > 0 ? corrected(sheet.grid, corrections) : sheet.grid, merges: sheet.merges, notes }
}

function correct(corrections: Corrections, line: number, column: number, cell: Cell): void {
  const cells = corrections.get(line) ?? []
  cells[column] = cell
  corrections.set(line, cells)
}

/** A row may come twice, or late. As in a spreadsheet, each cell goes to its address, and the last one there stays. */
function corrected(grid: Grid, corrections: Corrections): Grid {
  const result = new Grid()
  for (const line of [...new Set([...grid.lines, ...corrections.keys()])].sort((a, b) => a - b)) {
    const row = grid.rowAt(line)
    const cells = grid.lines[row] === line ? Array.from(grid.columns, (column) => column?.cell(row)) : []
    result.add(Object.assign(cells, corrections.get(line)), line)
  }
  return result
}

function cellOf(stored: string, { t: type = 'n', s: style, r: address }: Attributes, shared: Shared): Cell {
  if (type === 'b') return stored === '1' || stored === 'true'
  if (type === 'str') return unescaped(stored)
  if (type === 'd') return isoCell(stored.trim(), shared.formats[Number(style ?? 0)])
  if (type !== 'n' && type !== 's') return stored
  const value = type === 's' ? shared.strings[Number(stored)] : Number(stored)
  if (value === undefined) throw damaged(`the text of cell ${address} is missing`)
  if (typeof value === 'string') return value
  return Number.isFinite(value) ? (shared.formats[Number(style ?? 0)]?.read(value) ?? value) : stored
}

/** 0 for `A7`, 27 for `AB7`. */
function columnIndex(address: string): number {
  let number = 0
  for (let at = 0; address.charCodeAt(at) > 64; at++) number = number * 26 + (address.charCodeAt(at) & 31)
  return number - 1
}

function lineOf(address: string): number {
  let at = 0
  while (address.charCodeAt(at) > 57 || address.charCodeAt(at) < 48) at++
  return Number(address.slice(at))
}
