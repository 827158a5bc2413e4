import { containing } from '../../filtering/text-match.ts'
import { isFormula } from '../calculated/formula-cells.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import { canWrite, PLAIN } from '../columns/formats.ts'
import { itemOf, Node, type Slot } from '../nodes/node.ts'
import type { Aggregates } from './aggregates.ts'

type Display<T> = (slot: Slot<T>, column: ResolvedColumn<T>) => string

type Fields = Record<string, unknown>

/**
 * How many fields of each kind are read by unrolled code. A line that always reads the same field is several times as
 * quick as a loop.
 */
const UNROLLED = 5

/** Reads the text of cells for a filter, and skips formatting where that cannot change the result. */
export class CellSearch<T> {
  readonly #aggregates: Aggregates<T>
  readonly #display: Display<T>

  constructor(aggregates: Aggregates<T>, display: Display<T>) {
    this.#aggregates = aggregates
    this.#display = display
  }

  /**
   * Whether the column's format can never produce `query`. Then only a stray value, such as `TBD` among dates, can
   * match.
   */
  #cannotContain({ definition, format }: ResolvedColumn<T>, query: string): boolean {
    const { roles, aggregate } = definition
    if (roles?.display !== undefined || typeof definition.format === 'function' || typeof aggregate === 'function')
      return false
    return !canWrite(format, query) && (aggregate !== 'count' || /\p{L}/u.test(query))
  }

  reader(column: ResolvedColumn<T> | undefined, query: string): ((slot: Slot<T>) => string) | undefined {
    if (!column || this.#cannotContain(column, query)) return undefined
    const slow = (slot: Slot<T>): string => this.#display(slot, column)
    if (!isPlainField(column)) return slow
    const { read, format } = column
    const keepsText = column.type === 'text'
    const hasTotals = column.definition.aggregate !== undefined
    return (slot) => {
      if (hasTotals && this.#aggregates.covers(slot, column)) return slow(slot)
      const item = slot instanceof Node ? slot.own : slot
      const cell = read(item)
      if (typeof cell === 'string') return keepsText || cell === '' ? cell : format.text(cell)
      return column.text(cell, item)
    }
  }

  /** Reads a row's fields directly, and makes no text for numbers and dates that cannot have the word. */
  wordTest(columns: readonly ResolvedColumn<T>[], word: string): (slot: Slot<T>) => boolean {
    const contains = containing(word)
    const isText = (column: ResolvedColumn<T>): boolean => column.format === PLAIN && !column.definition.aggregate
    const quick = columns.filter(
      (column) =>
        isPlainField(column) &&
        !column.definition.field?.includes('.') &&
        (isText(column) || this.#cannotContain(column, word)),
    )
    const [textColumns, typedColumns] = [quick.filter(isText), quick.filter((column) => !isText(column))]
    const fieldOf = ({ definition }: ResolvedColumn<T>): string => definition.field as string
    const [textFields, typedFields] = [textColumns.map(fieldOf), typedColumns.map(fieldOf)]
    const [texts, typed] = [textFields.length, typedFields.length]
    const others = columns
      .filter((column) => !quick.includes(column))
      .map((column) => this.reader(column, word) ?? this.#untypedValueReader(column))
    const shows = (slot: Slot<T>, column: ResolvedColumn<T> | undefined): boolean =>
      contains(this.#display(slot, column as ResolvedColumn<T>))
    const textHas = (slot: Slot<T>, cell: unknown, index: number): boolean =>
      typeof cell === 'string' ? contains(cell) : cell != null && shows(slot, textColumns[index])
    const mayHave = (cell: unknown): boolean =>
      typeof cell === 'string' ? !isDayLike(cell) && contains(cell) : cell != null && !isTyped(cell)
    const strayHas = (slot: Slot<T>, cell: unknown, index: number): boolean =>
      typeof cell !== 'number' && mayHave(cell) && shows(slot, typedColumns[index])
    const restHas = (slot: Slot<T>, item: Fields): boolean => {
      for (let at = UNROLLED; at < texts; at++) if (textHas(slot, item[textFields[at] as string], at)) return true
      for (let at = UNROLLED; at < typed; at++) if (strayHas(slot, item[typedFields[at] as string], at)) return true
      for (const read of others) if (contains(read(slot))) return true
      return false
    }
    const hasRest = texts > UNROLLED || typed > UNROLLED || others.length > 0
    return (slot) => {
      const item = (slot instanceof Node ? slot.own : slot) as Fields
      return (
        (texts > 0 && textHas(slot, item[textFields[0] as string], 0)) ||
        (texts > 1 && textHas(slot, item[textFields[1] as string], 1)) ||
        (texts > 2 && textHas(slot, item[textFields[2] as string], 2)) ||
        (texts > 3 && textHas(slot, item[textFields[3] as string], 3)) ||
        (texts > 4 && textHas(slot, item[textFields[4] as string], 4)) ||
        (typed > 0 && strayHas(slot, item[typedFields[0] as string], 0)) ||
        (typed > 1 && strayHas(slot, item[typedFields[1] as string], 1)) ||
        (typed > 2 && strayHas(slot, item[typedFields[2] as string], 2)) ||
        (typed > 3 && strayHas(slot, item[typedFields[3] as string], 3)) ||
        (typed > 4 && strayHas(slot, item[typedFields[4] as string], 4)) ||
        (hasRest && restHas(slot, item))
      )
    }
  }

  #untypedValueReader(column: ResolvedColumn<T>): (slot: Slot<T>) => string {
    const { isCalculated, allowFormulas } = column.definition
    // Working out every number or date, only to find that it has no letters, would take ten times as long.
    if (isCalculated && !allowFormulas) return column.isUnknown ? (slot) => this.#display(slot, column) : () => ''
    return (slot) => {
      const cell = column.read(itemOf(slot))
      return isTyped(cell) || (allowFormulas && isFormula(cell)) ? '' : this.#display(slot, column)
    }
  }
}

/** Whether the column's text follows from one ordinary field alone. */
function isPlainField<T>({ definition: { field, value, roles, format, isCalculated } }: ResolvedColumn<T>): boolean {
  return (
    field !== undefined &&
    !value &&
    !isCalculated &&
    !(field in Object.prototype) &&
    roles?.display === undefined &&
    typeof format !== 'function'
  )
}

function isTyped(cell: unknown): boolean {
  return typeof cell === 'number' || typeof cell === 'boolean' || cell instanceof Date
}

function isDayLike(text: string): boolean {
  return text.length === 10 && text[4] === '-' && text[7] === '-' && text.charCodeAt(0) < 58
}
