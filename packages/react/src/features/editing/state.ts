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
  /** The formula language's support for this edit, in a column that takes formulas. */
  drafting?: FormulaDrafting
  /** The part of a formula that `error` is about. */
  mistake?: TextSpan
  /** For a custom editor: a value whose asynchronous save failed. The editor opens again with it. */
  refused?: { value: unknown; text: string }
  /** For a custom editor: what its field last held. */
  ownDraft?: string
  /** For a custom editor: where the focus goes after its next `commit`. */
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

/** A confirmation that the user must give before an action runs. */
export interface Question {
  text: string
  /** The label of the button that goes ahead. */
  action: string
  confirm(): void
}

/** The text that is being typed over a grand total, which will be spread over the rows. */
export interface FooterDraft {
  column: string
  original: string
  text: string
  error?: string
}
