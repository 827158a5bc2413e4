import type { DecimalMark } from '../text/number.ts'

/** What people call the columns and rows of a view. Names need not be unique. */
export interface FormulaNames {
  decimal: DecimalMark
  columns: readonly { id: string; label: string }[]
  /** `undefined` if there is no such row. */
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

/** A reference in a draft. It starts at `row` or the draft's own row, goes `up` by parents, and may then take a list. */
export interface DraftReference extends TextSpan {
  column: string
  row: string | undefined
  up: number
  relation: 'CHILDREN' | 'DESCENDANTS' | 'ANCESTORS' | undefined
}

/** Accepting it puts `text` in place of the span. */
export interface FormulaSuggestion extends TextSpan {
  label: string
  /** A function's parameters, in parentheses. */
  detail?: string
  summary?: string
  /** Gives the text. A row gets its name in the draft only now. */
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

/** The language's help with one edit of one cell. A draft has headers, row names and the locale's separators. */
export interface FormulaDrafting {
  /** Stored text as a draft, which `store` turns back into exactly that text. */
  show(stored: string): string
  store(draft: string): string | FormulaMistake
  /** The text that names a cell: in the draft's own row, without `row`. */
  referenceTo(column: string, row?: string): string
  references(draft: string): DraftReference[]
  /** Whether a value can start at the caret. */
  expectsValue(draft: string, caret: number): boolean
  /** What may complete the word at the caret. With `isAsked`, everything that may start there. */
  suggest(draft: string, caret: number, isAsked: boolean): FormulaSuggestion[]
  /** Of the function whose parentheses the caret is in. */
  signature(draft: string, caret: number): FormulaSignature | undefined
}
