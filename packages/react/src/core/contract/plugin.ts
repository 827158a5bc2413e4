import type { KeyboardEvent, MouseEvent, PointerEvent, ReactNode } from 'react'
import type { Change, ItemModel, RowCopy } from 'rowan-grid/model'
import type { IdChange } from '#model'
import type { MenuItem } from '../../ui/menu-item.ts'
import type { Point } from '../../ui/track.ts'
import type { ColumnWindow, GridView, HeaderCell, ShownColumn } from './columns.ts'
import type { AnyCommandName, CommandDefinitionOf } from './commands.ts'
import type { ElementProps, Frame, FrameRow } from './frame.ts'
import type { Hit, Intent, PastedCell, Position } from './input.ts'
import type { GridProps } from './props.ts'
import type { FeatureLabels } from './registry.ts'
import type { AddedRow, GridNode, Row, RowKind } from './rows.ts'

/** How the rows of one kind are drawn and activated. `G` is `Grid`. */
export interface RowKindOf<G> {
  /** Draws the row's cells. */
  draw(grid: G, row: FrameRow, window: ColumnWindow): ReactNode
  /** Whether it has a cell in each column, which can take the focus. */
  hasCells?: boolean
  /** Whether its height is that of its content. */
  isMeasured?: boolean
  /** Enter, Space or a double-click. */
  activate?(grid: G, row: Row): void
}

/** Some menu items and their position. A separator is drawn wherever the whole part of `order` changes. */
export type MenuSection = readonly [order: number, items: readonly MenuItem[]]

/**
 * All that a feature can contribute to one grid. `grid.all(hook)` calls every plugin that has the hook, and
 * `grid.ask(hook)` stops at the first truthy answer. Both go by the features' `priority`. `G` is `Grid`.
 */
export interface PluginOf<G> {
  // Life cycle

  /** Gives the props as all plugins are to see them. */
  adaptProps?(props: GridProps): GridProps
  /** Adopts the props. The first call, without `previous`, must have no effect outside the grid. */
  sync?(previous: GridProps | undefined): void
  /** Subscribes to `grid.source` or its history, until the returned function is called. */
  connect?(): (() => void) | undefined
  /** Adds listeners to the scroller, until the returned function is called. */
  listen?(element: HTMLElement): () => void
  /** Called for each change of `grid.model`. */
  follow?(change: Change<GridNode>): void
  /**
   * Return true to delay the render for this change, or for new props if there is no change. The plugin must then ask
   * for the render itself before the next paint.
   */
  postpones?(change: Change<GridNode> | undefined): unknown
  /** Called when a row's id has changed. */
  changeId?(ids: IdChange): void
  /** Runs after each render, with the DOM in place. */
  commit?(): void
  /** The props whose change makes every cell draw again. */
  redrawOn?: readonly (keyof GridProps)[]
  /**
   * The JSON props that decide which rows show. `useTreeGrid` compares them by content, so an inline copy is not a
   * change.
   */
  stateProps?: readonly (keyof GridProps)[]
  /** Strings that only this plugin shows. Tools have theirs here, to keep them out of the first load. */
  labels?: Partial<FeatureLabels>
  /** Methods for the grid's `ref`. */
  handle?(): object

  // Rows and columns

  /** Gives `grid.source` and `grid.model` for the model in the props. It may be called while rendering. */
  openModel?(model: ItemModel<GridNode>): { source: ItemModel<GridNode>; model: ItemModel<GridNode> }
  /** Puts a model between the one in the props and the filters, as grouping does. */
  wrapSource?(source: ItemModel<GridNode>): ItemModel<GridNode>
  /** Keeps a row visible and in its place, whatever its values become, until another is held, or none. */
  hold?(node: GridNode | undefined): void
  /** Stops following the model during a bulk write, until the returned function is called. */
  pause?(): (() => void) | undefined
  /** A long filter may show only its first rows for a moment. Call this before acting on all the rows that show. */
  showAllRows?(): void
  /** Whether this feature would draw something wrong, or lose state, if only the first rows of a filter showed. */
  needsAllRows?(): unknown
  /** Call `grid.rows.changed()` when the answer changes. */
  addedRows?(): readonly AddedRow[]
  rowKinds?: Partial<Record<RowKind, RowKindOf<G>>>
  /** Returns the state of the columns. It must return the same object until that state changes. */
  columnView?(): GridView
  /** The model's numbers of the columns to lay out, in order, in place of all. */
  columnNumbers?(view: GridView): number[] | undefined
  /** Adds, drops or reorders columns before they are placed. Call `grid.columns.changed()` when the result changes. */
  changeColumns?(columns: ShownColumn[], view: GridView): void
  headerCells?(columns: readonly ShownColumn[], view: GridView): HeaderCell[] | undefined
  /** The headers above a column, hidden or not, from the top down. */
  headersAbove?(column: string): readonly string[] | undefined

  // Questions that the core and other features ask

  /** Whether cells can be edited in this grid, and whether this one can. */
  isEditable?(): unknown
  canEdit?(node: GridNode, column: number): unknown
  /** Whether people can change the model in any way. */
  isWritable?(): unknown
  /** Whether people can move rows. */
  movesRows?(): unknown
  /** Whether a cell's editor is open. */
  isEditing?(): unknown
  isDragging?(): unknown
  /** Whether Escape on a row or a cell would end something, and so must not close a dialog around the grid. */
  wantsEscape?(): unknown
  /** Whether a menu or a question has the DOM's focus, and will give it back. */
  hasPopup?(): unknown
  /** Whether a draft is being kept in case its removed row comes back. */
  awaitsRow?(): unknown
  /** Whether a click selects, and whether several rows or cells can be selected. */
  isSelectable?(): unknown
  isMultiSelectable?(): unknown
  /** Whether rows have checkboxes, which Space then toggles. */
  isCheckable?(): unknown
  /** Whether only cells take the focus, never whole rows. */
  focusesCellsOnly?(): unknown
  isSorted?(): unknown
  isFiltered?(): unknown
  /** The options of the search in the `filter` prop, while there is one. */
  activeSearch?(): { keepDescendants: boolean } | undefined
  /** Whether a row shows only because of a match above or below it. */
  isBesideMatch?(node: GridNode): unknown
  /** Whether the rows are about to be replaced. */
  isBusy?(): unknown
  /** Whether this feature's tools should be fetched at once, rather than when the pointer or the focus comes. */
  wantsTools?(): unknown
  /** The row to make the tab stop before any has had the focus, given the index of the first on screen. */
  firstTabStop?(first: number): Row | undefined

  // Commands and keys

  commands?: Partial<Record<AnyCommandName, CommandDefinitionOf<G>>>
  /** Keys on a row or a cell, ahead of the core's. One that gives `false` passes the key on. */
  keys?: Record<string, (grid: G, current: Position) => unknown>
  headerKeys?: Record<string, (grid: G, cell: HeaderCell) => unknown>
  /** Handles a key before `keys`, `headerKeys` and shortcuts get it. A keyboard drag uses this. */
  captureKey?(key: string, event: KeyboardEvent): unknown
  /** Looks a key up among the `commands`. */
  runShortcut?(key: string): unknown
  /**
   * Handles a typed character that is no shortcut, before type-ahead gets it. It is `''` when an input method starts.
   */
  type?(character: string, current: Position): unknown
  /** Handles a key that was queued while the tools loaded, if an earlier queued key has opened an editor for it. */
  replayKey?(event: KeyboardEvent): unknown
  /** Takes over a move of the focus by keyboard, which `moveFocus` makes. */
  move?(to: Position, intent: Intent, moveFocus: () => void): unknown
  /** Where a move with Shift starts, if not at the focus. */
  extendFrom?(current: Position): Position | undefined
  /** Enter or a double-click on a node that the app does not take with `onActivate`. */
  activate?(node: GridNode, column: number): unknown
  /** Ends an open editor or drag before other input is taken. `false` means that it has to stay. */
  finishInput?(): boolean | undefined
  /** If these rows cannot be copied whole for pasting, shows a notice and returns true. */
  refusesCopy?(nodes: readonly GridNode[]): unknown
  /** Clears the selected cells, for Cut; and writes what is pasted. `pasteRows` is false if rows cannot go there. */
  clearCells?(): void
  pasteCells?(table: readonly (readonly PastedCell[])[]): void
  pasteRows?(rows: readonly RowCopy[]): unknown

  // The pointer and the focus

  /** What a click on an element with this `data-part` does. Such a press starts no drag and selects nothing. */
  parts?: Record<string, (grid: G, hit: Hit, event: MouseEvent) => void>
  onPointerDown?(hit: Hit, event: PointerEvent): unknown
  /** `'keepFocus'` leaves the focus where it is. */
  onMouseDown?(hit: Hit, event: MouseEvent, wasEditing: boolean): 'keepFocus' | boolean
  onClick?(hit: Hit, event: MouseEvent): void
  onContextMenu?(event: MouseEvent): void
  /** The DOM's focus has left the grid. */
  onBlur?(): void
  /** A click or Enter on a header cell; `add` with Shift. */
  pressHeader?(cell: HeaderCell, add: boolean): unknown
  /** Any mouse event of a header cell, with the `data-part` that it hit. A truthy answer ends it. */
  onHeaderEvent?(event: MouseEvent, cell: HeaderCell, part: string | undefined): unknown
  /**
   * Returns true if a dragged header is over this feature's drop zone, so the column must not be reordered. Without a
   * `point`, the drag was cancelled.
   */
  dragColumn?(column: ShownColumn, point: Point | undefined, isDropped: boolean): unknown
  headerMenu?(column: ShownColumn): readonly MenuSection[]

  // Drawing. These run while rendering, and change nothing but their argument.

  /** Gives a function that adds this feature's state to each row of one frame. */
  describeRows?(window: ColumnWindow): ((row: FrameRow) => void) | undefined
  /** Add attributes. They may depend only on the row. A cell's `children` replace its content. */
  decorateRow?(attributes: ElementProps, row: FrameRow): void
  decorateCell?(attributes: ElementProps, row: FrameRow, column: ShownColumn): void
  decorateGrid?(attributes: ElementProps): void
  /** In the tree's cell: before the indent, and between the chevron and the text. See `FrameRow.controlsKey`. */
  drawRowStart?(row: FrameRow): ReactNode
  drawRowControl?(row: FrameRow): ReactNode
  /** Draws a cell's text, as a search does to highlight it. */
  drawText?(text: string): ReactNode
  /** The header draws again only when one of these values changes. */
  headerState?(): readonly unknown[]
  decorateHeader?(attributes: ElementProps, cell: HeaderCell): void
  /** In a header cell: before its text, after it, and over the cell. */
  drawBeforeLabel?(cell: HeaderCell): ReactNode
  drawAfterLabel?(cell: HeaderCell): ReactNode
  drawHeaderControls?(cell: HeaderCell, isCurrent: boolean): ReactNode
  /** From the top down: above the scroller, as its header, among the rows, below it, as a notice, and over everything. */
  drawAbove?(frame: Frame): ReactNode
  drawHeader?(frame: Frame): ReactNode
  drawInBody?(frame: Frame): ReactNode
  drawBelow?(frame: Frame): ReactNode
  drawNotice?(): ReactNode
  drawOverlay?(frame: Frame): ReactNode
  /** What fills a grid that has no rows, in place of `labels.noRows`. */
  emptyText?(): ReactNode
}
