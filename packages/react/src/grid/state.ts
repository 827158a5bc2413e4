import type { Id, ItemModel, SortKey } from 'rowan-grid/model'
import type { Checks, IdSet } from '#model'
import type { GridView } from '../columns/view.ts'
import type { Anchor } from '../popups/floating.ts'
import type { MenuItem } from '../popups/menu.tsx'
import type { GridNode } from './props.ts'

/** A row by its id, which outlives a reset, and its node, which saves looking for it. */
export interface RowRef {
  id: Id
  node: GridNode
  /** The model that `node` belongs to. */
  model: ItemModel<GridNode>
}

export interface Focus {
  /** `null` only for the status row of the root. */
  row: RowRef | null
  /** Whether it is the status row below `row` that has the focus. */
  status?: boolean
  /** `null` when the whole row has it. */
  column: string | null
  /** Whether Tab brought it here from an editor, and so goes on across. */
  tabbing?: boolean
  /** Whether the row has just been inserted, so that typing names it even where a whole row has the focus. */
  isNew?: boolean
}

export interface Corner {
  row: RowRef
  column: string
}

export interface Range {
  from: Corner
  to: Corner
  /** Whether whole rows were asked for, which then copy with their subtrees. */
  wholeRows?: boolean
}

/** Where the focus goes once a value is written. */
export type After = 'stay' | 'down' | 'up' | 'next' | 'previous'

export interface Editing extends Corner {
  draft: string
  /** The draft as it first was, which need not be written back. */
  original: string
  /** The character that opened the editor, if typing did. */
  typed: string | undefined
  /** Whether somebody has asked for a second line. */
  lines?: boolean
  error?: string
  /** For an editor of the user's: a value that slow storage refused, with which it starts again. */
  refused?: { value: unknown; text: string }
  /** For an editor of the user's: what its field last held. */
  ownDraft?: string
  /** For an editor of the user's: where its next `commit` goes on to. */
  after?: After
}

/** Where a drag would land. */
export interface DropTarget {
  parent: GridNode | null
  row: number
  /** The line between rows: before the row at this index, at this depth. Absent for a drop onto `parent`. */
  gap?: { index: number; depth: number }
}

export interface Notice {
  text: string
  /** `spoken` is for screen readers only. */
  tone: 'error' | 'info' | 'spoken'
}

/** What somebody typed for a row that has gone. */
export interface LostDraft {
  editing: Editing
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

/** A grid's view state. Rows are named by id. */
export interface GridState {
  /** A number opens that many levels, until somebody opens or closes a branch. */
  expanded: IdSet | number
  /** Under a filter, the branches that people have opened or closed since. */
  toggledInFilter: ReadonlyMap<Id, boolean>
  selected: IdSet
  checks: Checks
  sort: readonly SortKey[]
  view: GridView
  focus?: Focus
  /** The key of the header cell that has the focus instead. */
  header?: string
  renamingHeader?: boolean
  range?: Range
  editing?: Editing
  dragged?: ReadonlySet<GridNode>
  drop?: DropTarget
  resizing?: { column: string; width: number }
  /** While a header is dragged: the place among the shown columns before which it would land. */
  columnDrop?: number
  menu?: { anchor: Anchor; items: MenuItem[]; label: string; row?: RowRef }
  notice?: Notice
  lostDraft?: LostDraft
  question?: Question
  /** Goes up when something outside the store has changed what shows. */
  revision: number
}
