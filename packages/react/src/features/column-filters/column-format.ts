import type { ColumnType } from 'rowan-grid/model'
import { FORMATTER, type Formatter, type PlainValue, parseDate, parseDigits, plainDigits, readIso } from '#model'
import { type CellKind, kindOf, localeFormatsOf, numberText } from '../../core/cells/cell-text.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { BoundFormat, FilterField } from '../../ui/filter/range-inputs.tsx'
import { panelLabels } from './labels.ts'

/** Formats a column's values, and parses the bounds that people type, in the grid's locale. */
export interface ColumnFormat {
  type: ColumnType
  /** Made on demand, since a page's first `Intl.DateTimeFormat` is slow, and a chip or a list needs none. */
  field(): FilterField
  text(value: NonNullable<PlainValue>): string
}

const DATE_PATTERNS: Record<string, string> = { day: 'dd', month: 'mm', year: 'yyyy' }

/** Returns a column's kind. If the model declares no type for it, the first row's cell decides. */
function columnKind(grid: Grid, column: number): CellKind {
  const { source } = grid
  let node = source.child(null, 0)
  while (node !== undefined && grid.isGroup(node)) node = source.child(node, 0)
  const declared = source.headerData(column, 'type')
  const kind = node === undefined ? undefined : kindOf(source, node, column)
  return { ...kind, type: declared ?? kind?.type ?? 'text' }
}

function numberBounds(locale: string, kind: CellKind): BoundFormat {
  const { decimal } = localeFormatsOf(locale)
  return {
    text: (bound) => (typeof bound === 'string' ? bound : numberText(bound, locale, kind)),
    read(typed) {
      const text = kind.percent ? typed.replace(/[%％٪]/, '') : typed
      const digits = parseDigits(text, decimal) ?? parseDigits(text, decimal === '.' ? ',' : '.')
      const number = Number(digits && kind.percent === 'scaled' ? plainDigits(digits, -2) : digits)
      return Number.isFinite(number) ? number + 0 : Number.NaN
    },
    placeholder: kind.percent && '%',
  }
}

function dateBounds(locale: string): BoundFormat {
  const digits = { day: '2-digit', month: '2-digit', year: 'numeric' } as const
  const days = new Intl.DateTimeFormat(locale, {
    ...digits,
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  })
  const withoutMarks = (text: string): string => text.replace(/[\u200e\u200f]/g, '')
  const pattern = days.formatToParts(0).map(({ type, value }) => DATE_PATTERNS[type] ?? value)
  return {
    text(bound) {
      const iso = String(bound)
      const clock = readIso(iso)?.clock
      return clock === undefined ? iso : withoutMarks(`${days.format(clock)} ${iso.slice(11, 19)}`).trim()
    },
    // Some locales end a date with a word for "year".
    read: (text) => parseDate(text.replace(/\s*г\.?/, ''), localeFormatsOf(locale).order) ?? Number.NaN,
    placeholder: withoutMarks(pattern.join('')),
  }
}

export function columnFormat(grid: Grid, column: number): ColumnFormat {
  const { locale } = grid.props
  const labels = panelLabels(grid)
  const kind = columnKind(grid, column)
  const { type } = kind
  const formatter = grid.source.headerData(column, FORMATTER) as Formatter | undefined
  const dates = new Map<boolean, Intl.DateTimeFormat>()
  function dateText(iso: string): string {
    const clock = readIso(iso)?.clock
    const hasTime = iso.length > 10
    const options = { dateStyle: 'medium', timeStyle: hasTime ? 'short' : undefined, timeZone: 'UTC' } as const
    if (!dates.has(hasTime)) dates.set(hasTime, new Intl.DateTimeFormat(locale, options))
    return clock === undefined ? iso : (dates.get(hasTime) as Intl.DateTimeFormat).format(clock)
  }
  return {
    type,
    field: () => ({
      type: type === 'rating' ? 'number' : type,
      format: type === 'date' ? dateBounds(locale) : numberBounds(locale, kind),
    }),
    text(value) {
      if (typeof value === 'boolean') return value ? labels.yes : labels.no
      if (type === 'date') return dateText(String(value))
      return formatter?.text(value) || value.toLocaleString(locale, { maximumFractionDigits: 20 })
    },
  }
}
