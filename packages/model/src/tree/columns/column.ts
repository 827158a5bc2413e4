import type { Choice, ColumnType, InputRules, Role } from '../../contract/roles.ts'
import { isBlank, truthOf } from '../../contract/values.ts'
import { type DateKind, dateKindOf, hasTimeOfDay, isDateOnly, timeAmong } from '../../values/dates.ts'
import { memoized } from '../../values/memoized.ts'
import { type NumberKind, numberKindOf, numberOf } from '../../values/numbers.ts'
import {
  AGGREGATE,
  DRAWN_ONLY,
  FORMATTER,
  type Formatter,
  HOLDS_DAYS,
  INCLUDES_OWN,
  noValue,
} from '../../values/roles.ts'
import { fieldReader } from '../items/fields.ts'
import type { ColumnDefinition } from '../items/options.ts'
import { hasKey, pathOf, valueAt } from '../items/paths.ts'
import { BOOLEAN, dateCode, dateFormat, type Format, numberCode, numberFormat, PLAIN, showsTime } from './formats.ts'

export function idOfColumn<T>(definition: ColumnDefinition<T>): string {
  return (definition.id ?? definition.field) as string
}

/** Returns the reader of a column's value. A literal key with a dot in it takes precedence over a path. */
export function readerOf<T>({ value, field = '' }: ColumnDefinition<T>): (item: T) => unknown {
  const path = pathOf(field)
  if (value || !path) return value ?? fieldReader(field)
  return (item) => (hasKey(item, field) ? item[field] : valueAt(item, path))
}

export function choiceValue(choice: Choice): string | number {
  return typeof choice === 'object' ? choice.value : choice
}

export function choiceLabel(choice: Choice): string {
  return typeof choice === 'object' ? choice.label : String(choice)
}

/** `unitPrice`, `unit_price` and `unit-price` all give "Unit price". */
export function readable(field: string): string {
  const words = field
    .replace(/(\p{Ll})(\p{Lu}|\d)/gu, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .trim()
  const text = /\s/.test(field) ? field : words.replace(/ \p{Lu}(?=\p{Ll})/gu, (start) => start.toLowerCase())
  return text.replace(/^./u, (first) => first.toUpperCase()).replace(/\bid$/i, 'ID') || field
}

function guessType(values: readonly unknown[]): ColumnType | undefined {
  if (values.length === 0) return undefined
  if (values.every((value) => typeof value === 'number' || typeof value === 'bigint')) return 'number'
  if (values.every((value) => typeof value === 'boolean')) return 'boolean'
  return values.every((value) => value instanceof Date || (typeof value === 'string' && dateKindOf(value)))
    ? 'date'
    : 'text'
}

/** A column's definition, with its type, format and input rules resolved from the options and the data. */
export class ResolvedColumn<T> {
  /** Replaced by an equal one, with newer functions, on each `configure`. */
  definition: ColumnDefinition<T>
  readonly id: string
  readonly read: (item: T) => unknown
  readonly type: ColumnType
  /** Whether its field is a path, rather than a key with a dot in it. */
  readonly isNested: boolean
  /** Whether the data had no value to guess the type from, or no item to tell a path from a key. */
  readonly isUnknown: boolean
  /** Whether its type comes from the data rather than from its options. */
  readonly isGuessed: boolean
  readonly dateKind: DateKind
  /** Whether its `Date`s and milliseconds are calendar days, rather than moments in time. */
  readonly holdsDays: boolean
  /** How the data stores its numbers. It is `undefined` if the first rows had no number. */
  numberKind: NumberKind | undefined
  readonly input: InputRules
  readonly #locale: string
  #format: Format | undefined
  #countFormat: Format | undefined
  readonly #dayKey = memoized((day: string) => (dateKindOf(day) ? timeAmong(day, true) : day))

  constructor(definition: ColumnDefinition<T>, locale: string, sample: readonly T[]) {
    const { field = '', type, choices, min, max, step, aggregate } = definition
    this.definition = definition
    this.id = idOfColumn(definition)
    this.#locale = locale
    this.read = definition.value ? (item) => this.definition.value?.(item) : readerOf(definition)
    const values = type === 'text' || type === 'choice' ? [] : this.#valuesIn(sample)
    const stated = type ?? (choices && 'choice') ?? (aggregate === 'sum' || aggregate === 'avg' ? 'number' : undefined)
    this.type = stated ?? guessType(values) ?? (definition.isCalculated ? 'number' : 'text')
    this.isGuessed = !stated
    this.isNested = pathOf(field) !== undefined && !sample.some((item) => hasKey(item, field))
    this.isUnknown = values.length === 0 && (!stated || stated === 'date' || (this.isNested && sample.length === 0))
    this.dateKind = (this.type === 'date' && values.map(dateKindOf).find(Boolean)) || 'text'
    const options: Intl.DateTimeFormatOptions | undefined = this.#options
    this.holdsDays = this.type !== 'date' || !(showsTime(options) || options?.timeZone || values.some(hasTimeOfDay))
    this.numberKind = this.isNumeric ? values.map(numberKindOf).find(Boolean) : undefined
    const rules = this.type === 'rating' ? { min: min ?? 0, max: max ?? 5, step } : { min, max, step, choices }
    this.input = Object.fromEntries(Object.entries(rules).filter(([, rule]) => rule !== undefined))
  }

  get format(): Format {
    this.#format ??= this.#chooseFormat()
    return this.#format
  }

  get isNumeric(): boolean {
    return this.type === 'number' || this.type === 'rating'
  }

  get align(): 'start' | 'center' | 'end' {
    if (this.type === 'boolean') return 'center'
    return this.type === 'number' ? 'end' : 'start'
  }

  /** Formats a value. Without an `item`, a `format` function that needs one is skipped. */
  text(value: unknown, item?: T): string {
    if (isBlank(value) || (value instanceof Date && Number.isNaN(value.getTime()))) return ''
    const { format } = this.definition
    if (typeof format !== 'function' || (item === undefined && format.length > 1)) return this.format.text(value)
    return String(format(value as object, item as T) ?? '')
  }

  /** The text of a branch's aggregate. A count is a plain number, whatever it counts. */
  totalText(value: unknown, item?: T): string {
    if (this.definition.aggregate !== 'count' || isBlank(value)) return this.text(value, item)
    this.#countFormat ??= numberFormat(this.#locale, undefined)
    return this.#countFormat.text(value)
  }

  formatterOf(item?: T): Formatter {
    return {
      text: (value) => this.text(value, item),
      totalText: (value) => this.totalText(value, item),
      sortKey: (value) => this.sortKey(value),
      roles: this.definition.roles,
      item,
    }
  }

  sortKey(value: unknown): unknown {
    if (isBlank(value)) return value
    if (this.type === 'choice') return typeof this.input.choices?.[0] === 'object' ? this.format.text(value) : value
    if (this.type === 'boolean') return typeof value === 'string' ? (truthOf(value) ?? value) : value
    if (this.type === 'date' && isDateOnly(value)) return this.#dayKey(value)
    const size = this.type === 'date' ? timeAmong(value, this.holdsDays) : this.isNumeric ? numberOf(value) : Number.NaN
    return Number.isNaN(size) ? value : size
  }

  header(role: Role): unknown {
    if (role === 'display' || role === 'edit')
      return this.definition.header ?? readable(this.isNested ? this.id.replaceAll('.', '_') : this.id)
    if (role === 'type') return this.type
    if (role === 'input') return this.input
    if (role === HOLDS_DAYS) return this.holdsDays
    if (role === AGGREGATE || role === 'aggregate') return this.definition.aggregate
    if (role === INCLUDES_OWN) return this.definition.includeOwn
    if (role === DRAWN_ONLY) return this.definition.value === noValue
    if (role === FORMATTER) return this.formatterOf()
    if (role === 'align') {
      const align = this.definition.roles?.align
      return typeof align === 'string' ? align : this.align
    }
    if (role !== 'formatCode') return undefined
    if (this.type === 'date') return dateCode(this.#options)
    return this.type === 'number' && this.#options ? numberCode(this.#locale, this.#options) : undefined
  }

  get #options(): object | undefined {
    const { format } = this.definition
    return typeof format === 'object' ? format : undefined
  }

  #valuesIn(sample: readonly T[]): unknown[] {
    try {
      return sample
        .map(this.read)
        .filter((value) => !isBlank(value) && !(this.definition.allowFormulas && (value as string)[0] === '='))
    } catch {
      // A `value` function that throws is reported by the cell that it fails for.
      return []
    }
  }

  #chooseFormat(): Format {
    const { aggregate, isCalculated } = this.definition
    // Years, zip codes and ISO dates look best as they are, so a guessed type leaves them alone.
    const isPlain = this.isGuessed && !this.#options
    if (this.type === 'boolean') return BOOLEAN
    if (this.isNumeric) {
      if (isPlain && !aggregate && !isCalculated) return { text: String, words: () => 'e infinity' }
      return numberFormat(this.#locale, this.#options, aggregate === 'avg' ? 3 : undefined)
    }
    if (this.type === 'date')
      return isPlain && this.dateKind === 'text' ? PLAIN : dateFormat(this.#locale, this.#options, this.holdsDays)
    if (this.type !== 'choice') return PLAIN
    const labels = new Map<unknown, string>(this.input.choices?.map((one) => [choiceValue(one), choiceLabel(one)]))
    return { text: (value) => labels.get(value) ?? String(value) }
  }
}
