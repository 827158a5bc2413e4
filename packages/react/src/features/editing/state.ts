import type { FormulaDrafting, TextSpan } from '#model'
import type { Corner } from '../selection/selection-state.ts'

/** Where the focus goes once a value is written. */
export type After = 'stay' | 'down' | 'up' | 'next' | 'previous'

export interface OpenEditor extends Corner {
  draft: string
  /** The draft as it first was, which need not be written back. */
  original: string
  /** The character that opened the editor, if typing did. */
  typed: string | undefined
  /** Whether somebody has asked for a second line. */
  lines?: boolean
  error?: string
  /** In a column that takes formulas: the language's help with this edit. */
  drafting?: FormulaDrafting
  /** The part of a formula that `error` is about. */
  mistake?: TextSpan
  /** For an editor of the user's: a value that slow storage refused, with which it starts again. */
  refused?: { value: unknown; text: string }
  /** For an editor of the user's: what its field last held. */
  ownDraft?: string
  /** For an editor of the user's: where its next `commit` goes on to. */
  after?: After
}

/** What somebody typed for a row that has gone. */
export interface LostDraft {
  editing: OpenEditor
  /** Why the row went, where that is known. */
  cause: string
  /** Whether its editor is to open again if the row comes back. */
  isOpen: boolean
}

/** Asks before a gesture is made. */
export interface Question {
  text: string
  /** The label of the button that goes ahead. */
  action: string
  confirm(): void
}

/** What is typed over a grand total, to be spread. */
export interface FooterDraft {
  column: string
  original: string
  text: string
  error?: string
}
