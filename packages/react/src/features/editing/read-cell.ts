import { fold, numberOrDigits, parseBoolean, parseDate, parseDigits, parseMonth, plainDigits } from '#model'
import type { CellKind } from '../../core/cells/cell-text.ts'
import { choiceOf, localeFormatsOf } from '../../core/cells/cell-text.ts'
import type { Grid } from '../../core/contract/grid.ts'

/** A `notice` is shown once the value has been written along with others. */
export type Reading = { value: unknown; notice?: string; error?: undefined } | { error: string }

/** The label of the first choice that starts with what was typed. */
export function choiceStarting({ choices }: CellKind, typed: string): string | undefined {
  return choices?.map(choiceOf).find(({ label }) => fold(label).startsWith(fold(typed)))?.label
}

/**
 * Converts typed digits to the cell's kind of number. Where numbers are stored as text, the result is text only if a
 * number would lose digits.
 */
export function readDigits({ labels }: Grid, digits: string, { numberKind }: CellKind): Reading {
  const value = Number(digits) + 0
  if (!Number.isFinite(value)) return { error: labels.notNumber }
  const exact = plainDigits(digits)
  if (numberKind === 'bigint') return exact.includes('.') ? { error: labels.notWhole } : { value: BigInt(exact) }
  if (numberKind === 'text') return { value: numberOrDigits(exact) }
  return exact.includes('.') || plainDigits(value) === exact ? { value } : { error: labels.tooManyDigits }
}

function readNumber(grid: Grid, typed: string, kind: CellKind): Reading {
  const { decimal } = localeFormatsOf(grid.props.locale)
  const text = kind.percent ? typed.replace(/[%％٪]/, '') : typed
  const digits = parseDigits(text, decimal) ?? parseDigits(text, decimal === '.' ? ',' : '.')
  if (digits === undefined) return { error: grid.labels.notNumber }
  return readDigits(grid, kind.percent === 'scaled' ? plainDigits(digits, -2) : digits, kind)
}

/** The value that typed or pasted text stands for in a cell of this kind. */
export function readCell(grid: Grid, text: string, kind: CellKind): Reading {
  const { labels, props } = grid
  const { type, choices } = kind
  if (type === 'text') return { value: text }
  const trimmed = text.trim()
  if (trimmed === '') return { value: null }
  const or = (value: unknown, error: string): Reading => (value === undefined ? { error } : { value })
  if (type === 'date')
    return or(parseDate(trimmed, localeFormatsOf(props.locale).order) ?? parseMonth(trimmed), labels.notDate)
  if (type === 'boolean') return or(parseBoolean(trimmed), labels.notBoolean)
  if (type !== 'choice') return readNumber(grid, trimmed, kind)
  if (!choices) return { value: text }
  const options = choices.map(choiceOf)
  const match =
    options.find(({ label }) => label === text) ??
    options.find(({ label, value }) => [label, String(value)].some((name) => fold(name) === fold(trimmed)))
  return or(match?.value, labels.notChoice)
}
