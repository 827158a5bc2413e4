import type { CSSProperties, ReactNode } from 'react'
import type { Column, Edit, Id, ItemModel, SortKey, TreeItem, TreeModelOptions } from 'rowan-grid/model'
import type { IdList } from '#model'
import type { GridView } from '../columns/view.ts'
import type { CommandName } from '../commands/command.ts'
import type { MenuItem } from '../popups/menu.tsx'
import type { GridLabels } from './labels.ts'

/** The user's own object behind a node, where the model has one; else the node. */
export type ItemOf<N> = N extends { readonly item: infer T } ? T : N

/** One cell, as renderers and callbacks get it. */
export interface Cell<N = unknown> {
  /** The row's id. */
  id: Id
  /** The row, as the model knows it. */
  node: N
  /** Your own object, where the model has one; else the node. */
  item: ItemOf<N>
  /** The column's id. */
  column: string
  /** The raw value. */
  value: unknown
  /** The value as it shows. */
  text: string
}

/** What a column's own editor gets. After a refusal, `value` and `text` are what was refused. */
export interface CellEditorProps<N = unknown> extends Cell<N> {
  /** The character that opened the editor, if typing did. */
  typed: string | undefined
  /** Writes the value and closes the editor, unless the model refuses it. */
  commit(value: unknown): void
  /** Closes the editor, and writes nothing. */
  cancel(): void
}

/** How the grid shows a column. */
export interface ColumnLook<N = unknown> {
  /** In pixels. With `flex`, the least width. */
  width?: number
  /** Its share of the room that is left over. The first column takes it all, unless it has a `width` or another has `flex`. */
  flex?: number
  /** Keeps the column in sight at one side. `true` is `'start'`. */
  pinned?: boolean | 'start' | 'end'
  /** Draws the cell's content. It may use hooks. */
  render?(cell: Cell<N>): ReactNode
  /** Replaces the built-in editor. It may use hooks. */
  editor?(cell: CellEditorProps<N>): ReactNode
}

/** A column of plain data: what it holds, and how it looks. */
export type GridColumn<T> = Column<T> & ColumnLook<TreeItem<T>>

/** The look of a model's column, named by its id. */
export type ModelColumn<N> = ColumnLook<N> & ({ id: string } | { field: string }) & { header?: string }

/** Where dragged rows would land. */
export interface Drop<N = unknown> {
  /** The rows being dragged. */
  nodes: readonly N[]
  /** `null` for the top. */
  parent: N | null
  /** Counts the parent's children before the move. */
  row: number
}

/** A rectangle of selected cells. */
export interface CellRange<N = unknown> {
  /** The ids of its columns, as shown. */
  columns: readonly string[]
  /** How many rows it spans. */
  rowCount: number
  /** Its rows, from the top down. */
  nodes(): N[]
}

/** What people can select: nothing, one row, any rows, or a rectangle of cells. */
export type SelectionMode = 'none' | 'single' | 'multiple' | 'cells'

/** The props that do not depend on where the rows come from. */
export interface GridViewProps<N = unknown> {
  /** The open branches. */
  expanded?: IdList
  /** The branches open at first, or how many levels are. Default: none. */
  defaultExpanded?: IdList | number
  /** A branch opened or closed. */
  onExpandedChange?(expanded: IdList): void
  /** Default `'single'`. */
  selectionMode?: SelectionMode
  /** The selected rows. */
  selected?: IdList
  /** The rows selected at first. */
  defaultSelected?: IdList
  /** Other rows are selected. */
  onSelectedChange?(selected: IdList): void
  /** With `selectionMode="cells"`: the selected rectangle changed. */
  onRangeChange?(range: CellRange<N> | undefined): void
  /** The current cell changed. For a focused row, it is the row's first cell. */
  onFocusChange?(cell: Cell<N> | undefined): void
  /** Gives each row a tri-state checkbox. */
  checkable?: boolean
  /** The checked rows. A branch's id checks its subtree. */
  checked?: readonly Id[]
  /** The rows checked at first, and after a form's reset. */
  defaultChecked?: readonly Id[]
  /** Reports the checked leaves, and the checked branches that are not loaded yet. */
  onCheckedChange?(checked: Id[]): void
  /** Submits the checked ids in a form under this name. */
  name?: string
  /** The columns to sort by. Each later one breaks the ties of those before it. */
  sort?: readonly SortKey[]
  /** The sort at first. Default: the model's own order. */
  defaultSort?: readonly SortKey[]
  /** Somebody sorted by a header. */
  onSortChange?(sort: SortKey[]): void
  /** Column widths, order, pinning, hiding and collapsed headers, as versioned JSON that can be stored. */
  view?: GridView
  /** The view at first, such as one that was stored. */
  defaultView?: GridView
  /** A column was resized, moved, pinned or hidden, or a header opened or closed. */
  onViewChange?(view: GridView): void
  /** Whether all below a match of `filter` shows too. Default false. */
  keepDescendants?: boolean
  /** Lets people edit cells and change the structure, as far as the model allows. */
  editable?: boolean
  /**
   * Called once for each gesture, undo included. While a returned promise is open the edits show as pending; a
   * rejection takes them back and shows its message.
   */
  onEdit?(edits: Edit<ItemOf<N>>[]): unknown
  /** Calls `onEdit` for a gesture only once the earlier ones have settled, with its rows and ids as they are then. */
  saveInOrder?: boolean
  /** Lets people move rows by mouse, touch and keyboard. */
  draggable?: boolean
  /** Refuses drops that the model would accept. */
  canDrop?(drop: Drop<N>): boolean
  /** `'into'` drops only onto rows, never between them, as a sorted grid does. Default `'anywhere'`. */
  dropMode?: 'anywhere' | 'into'
  /** Turns a command off (`false`) or replaces what it does, for its shortcut, menu item and toolbar button alike. */
  commands?: Partial<Record<CommandName, false | ((nodes: N[]) => void)>>
  /** A double-click or Enter on a cell. Where this is given, F2 and typing still edit. */
  onActivate?(cell: Cell<N>): void
  /** The items of a cell's context menu. `defaults` are the commands on offer. */
  contextMenu?(cell: Cell<N>, defaults: MenuItem[]): MenuItem[]
  /** Keeps the ancestors of the top row in sight. */
  stickyAncestors?: boolean
  /** Shows only what lies below this node. */
  rootId?: Id | null
  /** Shows one level as a list, in which nothing opens. */
  flat?: boolean
  /** In pixels; `'auto'` measures each row, whose text then wraps. Default 28. */
  rowHeight?: number | 'auto' | ((node: N) => number)
  /** A class for the row's element. */
  rowClassName?(node: N): string | undefined
  /** The look of every column, under what `columns` says. */
  defaultColumn?: ColumnLook<N>
  /** Default: `en-US` until hydrated, then the browser's. */
  locale?: string
  /** Replaces built-in strings. */
  labels?: GridLabels
  /** For the grid's element. */
  id?: string
  /** For the outer element. */
  className?: string
  /** For the outer element. */
  style?: CSSProperties
  /** Names the grid. Give this or `aria-labelledby`. */
  'aria-label'?: string
  /** The id of an element that names the grid. */
  'aria-labelledby'?: string
  /** The id of an element that describes the grid. */
  'aria-describedby'?: string
}

/** How plain data is read. */
export interface DataOptions<T> extends Omit<TreeModelOptions<T>, 'data' | 'columns' | 'children' | 'id' | 'locale'> {
  /** Nested objects, or flat rows with `parentId`. They are never changed. Optional with `loadChildren`. */
  data?: readonly T[]
  /** Gets the whole data after each edit, and after news. Without it the grid keeps edits itself. */
  onDataChange?(data: T[]): void
  /** Where an item's children are. Default `'children'`. */
  childrenField?: TreeModelOptions<T>['children']
  /** Where an item's id is. Default `'id'`. */
  idField?: TreeModelOptions<T>['id']
}

/** A grid on plain data. */
export interface DataGridProps<T> extends DataOptions<T>, GridViewProps<TreeItem<T>> {
  model?: undefined
  /** Inferred from the data when left out. */
  columns?: readonly GridColumn<T>[]
  /** Text to find in any column, ignoring case and accents, or a test. Matches show with their ancestors, opened. */
  filter?: string | ((item: T) => boolean)
}

/** A grid on any item model. */
export interface ModelGridProps<N> extends GridViewProps<N> {
  /** The rows to show, instead of `data`. With another model, the view keeps its state by id. */
  model: ItemModel<N>
  data?: undefined
  /** Decorates the model's columns by id. */
  columns?: readonly ModelColumn<N>[]
  /** Text to find in any column, ignoring case and accents, or a test. Matches show with their ancestors, opened. */
  filter?: string | ((node: N) => boolean)
}

/** Inside the grid a node is anything but `null`, the root, and `undefined`, no node. */
export type GridNode = NonNullable<unknown>

export type AnyGridProps =
  | ModelGridProps<GridNode>
  | (Omit<ModelGridProps<GridNode>, 'model' | 'data'> & DataOptions<object> & { model?: undefined })
