import type { CSSProperties } from 'react'
import type { ColumnType } from 'rowan-grid/model'
import type { ColumnLook } from './props.ts'
import type { GridNode } from './rows.ts'

/** What people have done to a grid's columns, as JSON to store. Columns are named by id; unknown ids are kept and ignored. */
export interface GridView {
  /** The version of this format. Later releases open version 1. */
  version: 1
  /** In pixels. */
  widths?: Record<string, number>
  /** Column ids, from the start. */
  order?: string[]
  /** `false` unpins a column that its definition pins. */
  pinned?: Record<string, 'start' | 'end' | false>
  /** The ids of the hidden columns. */
  hidden?: string[]
  /** The nested headers that are closed. */
  collapsed?: string[]
}

export const EMPTY_VIEW: GridView = { version: 1 }

/** A column that is not hidden. */
export interface ShownColumn {
  id: string
  /** Its number in the model. */
  number: number
  /** Its place among the shown columns. */
  place: number
  label: string
  /** Its distance from the first column's start, before any `flex`. */
  offset: number
  width: number
  flex: number
  pinned: 'start' | 'end' | undefined
  align: string | undefined
  type: ColumnType | undefined
  options: ColumnLook<GridNode>
  /** It has only `id` and `render`. Its cells are blank in the model, and it is not sorted, filtered, copied or exported. */
  isDrawnOnly: boolean
  /** On a column that totals other columns, this says whether `other` is one of them. */
  isTotalOf?(other: ShownColumn): boolean
}

/** The heading of one model column in a `columnTree`. */
export interface Heading {
  /** Its name in the view's `collapsed`, if that is not its column's id. */
  id?: string
  column: number
  node: unknown
  label: string
  summary: boolean
  above: Heading | undefined
  /** `undefined` where there is nothing to open or close. */
  open: boolean | undefined
  /** Whether the heading is visible. `ownColumn` says whether it also shows a column of its own. */
  reachable: boolean
  ownColumn: boolean
}

export interface HeaderCell {
  key: string
  label: string
  /** The column that it heads; absent when it only spans others. */
  column?: ShownColumn
  /** Present when it opens and closes. */
  heading?: Heading
  /** The places of the first and last columns below it. */
  first: number
  last: number
  level: number
}

export interface Layout {
  columns: ShownColumn[]
  byId: Map<string, ShownColumn>
  width: number
  /** The widths of the columns pinned at each side. */
  pinned: { start: number; end: number }
  /** In reading order: a spanning cell comes before those below it. */
  header: HeaderCell[]
  levels: number
}

/** The columns that are in the DOM, and the CSS grid that holds them. A run of absent columns is one empty track. */
export interface ColumnWindow {
  columns: ShownColumn[]
  template: string
  /** By place. */
  tracks: Map<number, { track: number; style: CSSProperties }>
}
