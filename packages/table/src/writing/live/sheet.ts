import { CellError, type CellErrorCode, type FormulaRow, isoToSerial, type SheetRange } from '#model'
import { type ExportCell, exportCell } from '../cell.ts'
import type { Outline } from '../outline.ts'
import { lettersOf } from '../workbook/xml.ts'

/** A cell as a spreadsheet reads it. A date is its serial number, and `null` is an empty cell. */
export type SheetValue = number | string | boolean | null | CellError

/** Thrown by a read of something that the sheet does not hold. */
export const NOT_IN_SHEET: unique symbol = Symbol('not in the sheet')

const EXCEL_ERROR = /^#(?:DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!)$/

function errorIn(text: string): CellError | undefined {
  return EXCEL_ERROR.test(text) ? new CellError(text as CellErrorCode, '') : undefined
}

function sheetValue({ type, value }: ExportCell): SheetValue {
  return type === 'date' ? (isoToSerial(value) ?? value) : value === '' ? null : value
}

/** Numbers may differ by what another order of adding, or a date's milliseconds, round away. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a instanceof CellError && b instanceof CellError) return a.code === b.code
  if (typeof a !== 'number' || typeof b !== 'number') return a === b
  return Math.abs(a - b) <= 1e-12 * Math.max(1, Math.abs(a), Math.abs(b))
}

/** The rows of an outline as a tree, with the values that their cells get. */
export class Sheet<N> {
  readonly outline: Outline<N>
  readonly rows: SheetRow<N>[] = []
  /** The grand total, below all the rows. */
  readonly total: SheetRow<N>
  /** By a column's place, then by a row's index. */
  readonly values: SheetValue[][]
  readonly hasTotal: boolean
  readonly #places: Map<string, number>
  readonly #headerHeight: number
  #byId: Map<string, SheetRow<N>> | undefined

  constructor(outline: Outline<N>, headerHeight: number, grandTotals: readonly ExportCell[] | undefined) {
    const { columns, rows } = outline
    this.outline = outline
    this.#headerHeight = headerHeight
    this.#places = new Map(columns.map(({ id }, place) => [id, place]))
    this.hasTotal = grandTotals !== undefined
    this.total = new SheetRow(this, rows.length, undefined, undefined)
    const path = [this.total]
    for (const [index, { node, depth }] of rows.entries()) {
      const row = new SheetRow(this, index, node, path[depth])
      path[depth]?.below.push(row)
      path[depth + 1] = row
      this.rows.push(row)
    }
    for (const row of [this.total, ...this.rows].reverse()) row.last = row.below.at(-1)?.last ?? row.index
    this.values = columns.map(({ index }) => rows.map(({ node }) => this.#valueOf(node, index)))
    for (const [place, cell] of grandTotals?.entries() ?? [])
      this.values[place]?.push((cell.type === 'text' && errorIn(cell.value)) || sheetValue(cell))
  }

  placeOf(columnId: string): number {
    const place = this.#places.get(columnId)
    if (place === undefined) throw NOT_IN_SHEET
    return place
  }

  find(id: string): SheetRow<N> | undefined {
    this.#byId ??= new Map(this.rows.map((row) => [String(this.outline.model.id(row.node as N)), row]))
    return this.#byId.get(id)
  }

  address(place: number, first: number, last: number = first): string {
    const cell = (index: number): string => lettersOf(place) + (this.#headerHeight + index + 1)
    return first === last ? cell(first) : `${cell(first)}:${cell(last)}`
  }

  ranges(rows: readonly SheetRow<N>[], place: number): SheetRange[] {
    const runs: { first: number; length: number }[] = []
    for (const row of rows) {
      if (row === this.total && !this.hasTotal) throw NOT_IN_SHEET
      const run = runs.at(-1)
      if (run && run.first + run.length === row.index) run.length++
      else runs.push({ first: row.index, length: 1 })
    }
    return runs.map(({ first, length }) => ({ address: this.address(place, first, first + length - 1), length }))
  }

  #valueOf(node: N, column: number): SheetValue {
    const { model } = this.outline
    const cell = exportCell(model, node, column)
    if (cell.type !== 'text') return sheetValue(cell)
    const result = model.data(node, column, 'edit')
    if (result === undefined) return (model.data(node, column, 'error') && errorIn(cell.value)) || sheetValue(cell)
    // A formula in a column of text may give a number, and one that gives empty text leaves no empty cell.
    const isResult = /string|number|boolean/.test(typeof result) && model.data(node, column, 'formula') !== undefined
    return isResult ? (result as SheetValue) : sheetValue(cell)
  }
}

/** A row as formulas read it, from the sheet alone. */
export class SheetRow<N> implements FormulaRow {
  /** Among the sheet's rows below the header. */
  readonly index: number
  /** `undefined` for the grand total. */
  readonly node: N | undefined
  readonly isGroup: boolean
  /** The rows one level deeper, groups included. */
  readonly below: SheetRow<N>[] = []
  /** The index of the last row that belongs to it. */
  last = 0
  readonly #sheet: Sheet<N>
  readonly #above: SheetRow<N> | undefined

  constructor(sheet: Sheet<N>, index: number, node: N | undefined, above: SheetRow<N> | undefined) {
    this.#sheet = sheet
    this.index = index
    this.node = node
    this.#above = above
    this.isGroup = node !== undefined && typeof sheet.outline.model.data(node, 0, 'group') === 'object'
  }

  /** The index of the first row that belongs to it, other than itself. */
  get first(): number {
    return this.node === undefined ? 0 : this.index + 1
  }

  value(columnId: string): SheetValue {
    return this.#sheet.values[this.#sheet.placeOf(columnId)]?.[this.index] ?? null
  }

  parentRow(): SheetRow<N> | undefined {
    return this.#above?.isGroup ? this.#sheet.total : this.#above
  }

  ancestorRows(): SheetRow<N>[] {
    const rows: SheetRow<N>[] = []
    for (let row = this.parentRow(); row?.node !== undefined; row = row.parentRow()) rows.push(row)
    return rows
  }

  childRows(): SheetRow<N>[] {
    this.#requireChildren()
    return this.below.flatMap((row) => (row.isGroup ? row.childRows() : row))
  }

  descendantRows(): SheetRow<N>[] {
    const rows = this.#sheet.rows.slice(this.first, this.last + 1)
    for (const row of [this, ...rows]) row.#requireChildren()
    return rows.filter((row) => !row.isGroup)
  }

  rowById(id: string): SheetRow<N> | undefined {
    return this.#sheet.find(id)
  }

  #requireChildren(): void {
    const { node, below } = this
    if (below.length === 0 && node !== undefined && this.#sheet.outline.model.hasChildren(node)) throw NOT_IN_SHEET
  }
}
