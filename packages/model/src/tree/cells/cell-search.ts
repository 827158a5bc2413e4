import { containing } from '../../filtering/text-match.ts'
import { isFormula } from '../calculated/formula-cells.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import { canWrite, PLAIN } from '../columns/formats.ts'
import { itemOf, Node, type Slot } from '../nodes/node.ts'
import type { Aggregates } from './aggregates.ts'

type Display<T> = (slot: Slot<T>, column: ResolvedColumn<T>) => string

/** Reads the text of cells for a filter, and skips formatting where that cannot change the result. */
export class CellSearch<T> {
  readonly #aggregates: Aggregates<T>
  readonly #display: Display<T>

  constructor(aggregates: Aggregates<T>, display: Display<T>) {
    this.#aggregates = aggregates
    this.#display = display
  }

  /** Whether the format is sure not to write `query`, so that only a stray value such as `TBD` among dates can have it. */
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

  /** One loop over a row's fields, which makes no text for numbers and dates that cannot have the word. */
  wordTest(columns: readonly ResolvedColumn<T>[], word: string): (slot: Slot<T>) => boolean {
    const contains = containing(word)
    const isText = (column: ResolvedColumn<T>): boolean => column.format === PLAIN && !column.definition.aggregate
    const quick = columns.filter(
      (column) =>
        isPlainField(column) &&
        !column.definition.field?.includes('.') &&
        (isText(column) || this.#cannotContain(column, word)),
    )
    const fields = quick.map(({ definition }) => definition.field as string)
    const skipsTyped = quick.map((column) => !isText(column))
    const shows = (slot: Slot<T>, column: ResolvedColumn<T>): boolean => contains(this.#display(slot, column))
    const others = columns
      .filter((column) => !quick.includes(column))
      .map((column) => this.reader(column, word) ?? this.#untypedValueReader(column))
    return (slot) => {
      const item = (slot instanceof Node ? slot.own : slot) as Record<string, unknown>
      for (let index = 0; index < fields.length; index++) {
        const cell = item[fields[index] as string]
        if (typeof cell === 'string') {
          if (!skipsTyped[index]) {
            if (contains(cell)) return true
          } else if (!isDayLike(cell) && contains(cell) && shows(slot, quick[index] as ResolvedColumn<T>)) return true
        } else if (
          cell != null &&
          !(skipsTyped[index] && isTyped(cell)) &&
          shows(slot, quick[index] as ResolvedColumn<T>)
        )
          return true
      }
      for (const read of others) if (contains(read(slot))) return true
      return false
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
