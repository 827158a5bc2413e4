import type { DecimalMark } from '../text/number.ts'

/** The names under which a view shows its columns and rows. Names need not be unique. */
export interface FormulaNames {
  decimal: DecimalMark
  columns: readonly { id: string; label: string }[]
  /** Returns `undefined` if there is no such row. */
  rowName(id: string): string | undefined
  rows(): Iterable<{ id: string; name: string }>
}

export interface TextSpan {
  start: number
  end: number
}

export interface FormulaMistake extends TextSpan {
  message: string
}

/**
 * A reference in a formula being typed. It starts at `row` (by default the formula's own), climbs `up` parents, and may
 * then select the rows in `relation`.
 */
export interface DraftReference extends TextSpan {
  column: string
  row: string | undefined
  up: number
  relation: 'CHILDREN' | 'DESCENDANTS' | 'ANCESTORS' | undefined
}

/** A completion. Accepting it replaces the span with `text`. */
export interface FormulaSuggestion extends TextSpan {
  label: string
  /** A function's parameters, in parentheses. */
  detail?: string
  summary?: string
  /** Returns the text to insert. It is a function because a row is given its name in the draft only when accepted. */
  text(): string
}

export interface FormulaSignature {
  name: string
  parameters: readonly string[]
  separator: string
  /** The parameter that the caret is in. */
  current: number
  summary: string
}

/**
 * Helps an editor with one formula. A draft is the text that the user types, with column headers, row names and the
 * locale's separators.
 */
export interface FormulaDrafting {
  /** Turns stored text into a draft, which `store` turns back into exactly that text. */
  show(stored: string): string
  store(draft: string): string | FormulaMistake
  /** Returns the text that refers to a cell. Without `row`, the cell is in the formula's own row. */
  referenceTo(column: string, row?: string): string
  references(draft: string): DraftReference[]
  /** Whether a value can start at the caret. */
  expectsValue(draft: string, caret: number): boolean
  /** Lists completions for the word at the caret. With `isAsked`, it lists everything that may start there. */
  suggest(draft: string, caret: number, isAsked: boolean): FormulaSuggestion[]
  /** Returns the signature of the function whose parentheses contain the caret. */
  signature(draft: string, caret: number): FormulaSignature | undefined
}
