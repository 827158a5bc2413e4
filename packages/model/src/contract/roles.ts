import type { GroupInfo } from './group-info.ts'

export type { Id } from '../base/id.ts'

/** What a column holds, which decides how it is drawn, edited and exported. */
export type ColumnType = 'text' | 'number' | 'date' | 'boolean' | 'choice' | 'rating'

/** One option of a `choice` column: a plain value, or a value with the label that shows it. */
export type Choice = string | number | { value: string | number; label: string }

/** The bounds and options that a cell's editor offers. */
export interface InputRules {
  /** The least value allowed. */
  min?: number
  /** The greatest value allowed. For a rating, the number of stars (5 by default). */
  max?: number
  /** What an arrow key adds to a number in its editor. Other values are not refused. */
  step?: number
  /** The values allowed, each by itself or as `{ value, label }`. */
  choices?: readonly Choice[]
}

/**
 * The name of a built-in icon (`folder`, `file`, `text`, `code`, `image`, `audio`, `video`, `archive`, `table`, `link`,
 * `bookmark`, `tag`), an emoji, an image by its URL, or a stroked SVG path on a 16 × 16 canvas.
 */
export type Icon = string | { src: string } | { path: string; color?: string }

export type AggregateName = 'sum' | 'count' | 'avg' | 'min' | 'max'

/** The aspects of a cell that a model can be asked for. Augment this interface to add your own. */
export interface Roles {
  /** The text that people read. */
  display: string
  /** The raw value. Views fall back to `display`. */
  edit: unknown
  /** A stable key, where that differs from the label. */
  key: unknown
  /** The value to sort by. Views fall back to `edit`, then `display`. */
  sort: unknown
  /** Drawn before the text. */
  icon: Icon
  /** Shown while the pointer rests on the cell. */
  toolTip: string
  /** Where the text stands in its cell. */
  align: 'start' | 'center' | 'end'
  /** The style of the text. */
  font: { bold?: boolean; italic?: boolean; monospace?: boolean; strike?: boolean }
  /** A CSS colour. */
  foreground: string
  /** A CSS background: a colour or a gradient. */
  background: string
  /** The state of a boolean cell. */
  checked: boolean
  /** Usually given by the header; a cell may override it. */
  type: ColumnType
  /** Usually given by the header; a cell may override it. */
  input: InputRules
  /** A spreadsheet format code such as `#,##0.00`, for exports. Given by the header or a cell. */
  formatCode: string
  /** What is wrong with this cell, shown beside its text. */
  error: string
  /** The stored text of the formula whose result the cell holds. Of a header: the formula of the whole column. */
  formula: string
  /** True in column 0 for a row that is drawn as a rule. */
  separator: boolean
  /** In column 0: rows of a lower group come first whichever way they are sorted, as folders do. */
  sortGroup: number
  /** Of a header with others below it: it only spans them, and its own column shows just while it is collapsed. */
  spanOnly: boolean
  /**
   * Of a header: its column stays visible when the header above it is collapsed. With `spanOnly`, it shows only then.
   */
  summary: boolean
  /** Describes a group of rows, in its column 0. Other nodes do not have it. */
  group: GroupInfo
  /** Of a header: how the column is totalled. A function gets the values of the leaves that are not blank. */
  aggregate: AggregateName | ((values: never[]) => unknown)
  /** Of a header: the column's grand total. Of a branch or a group: its total. */
  total: unknown
  /** The text of `total`. */
  totalText: string
  /** Of a header, in a model with `[ARRANGE]`: `false` where it cannot sort, filter or group by the column. */
  sortable: boolean
  filterable: boolean
  groupable: boolean
  /** Of any header: how many rows show at every depth, loaded or not, where the model knows that. */
  totalRowCount: number
  /** In column 0: the node's element name in a query. */
  element: string
  /** In column 0: the node's attributes in a query, instead of its columns. */
  attributes: Record<string, string | number | boolean>
}

/** The name of one of the `Roles`. */
export type Role = keyof Roles

/** What people may do with a cell. The row's own flags are those of column 0. */
export interface Flags {
  /** A disabled row is dimmed, and cannot be selected, checked or edited. */
  enabled: boolean
  /** Whether the row can be selected. */
  selectable: boolean
  /** Whether the cell takes `setData`. */
  editable: boolean
  /** Whether people may change the row's checkbox, in a `checkable` view. */
  checkable: boolean
  /** Whether the row can be moved. */
  draggable: boolean
  /** Whether the node can take children. */
  droppable: boolean
}
