import type { AriaAttributes, CSSProperties, FocusEvent, ReactNode } from 'react'
import type { Id, ItemModel, TreeColumn, TreeItem } from 'rowan-grid/model'
import type { IdList } from '#model'
import type { DataProps, RenderedCell } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import type { TreeSelectLabels } from './labels.ts'

/** What the `ref` of a `TreeSelect` offers. */
export interface TreeSelectHandle {
  /** Focuses the input, and leaves the list closed. */
  focus(): void
}

/** `V` is the type of the ids. */
export interface SingleValueProps<V extends Id> {
  multiple?: false
  /** The picked row's id. */
  value?: V | null
  /** The value at first, and after a form's reset. */
  defaultValue?: NoInfer<V> | null
  /** A row was picked, or the field was cleared. */
  onChange?(value: NoInfer<V> | null): void
}

export interface MultipleValueProps<V extends Id> {
  /** Gives each row a tri-state checkbox, and shows the value as chips. */
  multiple: true
  /** With `multiple`: the picked rows. A branch's id picks its subtree. */
  value?: readonly V[] | null
  /** The value at first, and after a form's reset. */
  defaultValue?: readonly NoInfer<V>[] | null
  /** With `multiple`: reports the picked leaves, and the picked branches that are not loaded yet. */
  onChange?(value: NoInfer<V>[]): void
}

type AriaProp = `aria-${'label' | 'labelledby' | 'describedby' | 'invalid' | 'errormessage'}`

export interface CommonSelectProps<N, V extends Id> extends Pick<AriaAttributes, AriaProp> {
  /** Names a value whose row is not loaded. */
  valueLabel?(id: V): string | undefined
  /** Submits the value in a form under this name. */
  name?: string
  /** A form does not submit while the field is empty. */
  required?: boolean
  /** Disables the field, as on an `<input>`. */
  disabled?: boolean
  /** Shows while the field is empty. */
  placeholder?: string
  /** Whether a button, Backspace and Delete empty the field. Default true. */
  clearable?: boolean
  /** Says that `data` is on its way. */
  loading?: boolean
  /** How many chips show before the rest are counted, as in "+2 more". Default 3. */
  maxChips?: number
  /** The branches open at first, or how many levels are. Default: none. */
  defaultExpanded?: IdList | number
  /** Draws a row's label in the list. */
  render?(cell: RenderedCell<N>): ReactNode
  /** In pixels; `'auto'` measures each row, whose text then wraps. Default: `--rowan-row-height`, or else 32, and 44 for touch. */
  rowHeight?: number | 'auto'
  /** Replaces built-in strings. `TreeSelectLabels` lists them. */
  labels?: TreeSelectLabels
  /** Default: `en-US` until hydrated, then the browser's. */
  locale?: string
  /** For the input, so that a `<label>` can name it. */
  id?: string
  /** For the outer element. */
  className?: string
  /** For the outer element. */
  style?: CSSProperties
  /** Focuses the input when it mounts. */
  autoFocus?: boolean
  /** The input has taken the focus. */
  onFocus?(event: FocusEvent<HTMLInputElement>): void
  /** The focus has left the field. Using the list does not call it. */
  onBlur?(event: FocusEvent<HTMLInputElement>): void
}

type DataProp = 'model' | 'data' | 'childrenField' | 'idField' | 'parentId' | 'flags' | 'hasChildren' | 'loadChildren'

export interface DataSourceProps<T> extends Pick<DataProps<T>, DataProp> {
  /** The field that labels a row. Default: the first column that is inferred. */
  field?: keyof T & string
  /** In place of `field`. The first labels a row, and all are searched. */
  columns?: readonly TreeColumn<T>[]
}

export interface ModelSourceProps<N> {
  /** The rows, instead of `data`. The first column labels them. */
  model: ItemModel<N>
  data?: undefined
}

type ValueProps<V extends Id> = SingleValueProps<V> | MultipleValueProps<V>

/** A select on plain data, whose ids are `V`. */
export type DataSelectProps<T, V extends Id = Id> = DataSourceProps<T> &
  CommonSelectProps<TreeItem<T>, V> &
  ValueProps<V>

/** A select on any item model, whose ids are `V`. */
export type ModelSelectProps<N, V extends Id = Id> = ModelSourceProps<N> & CommonSelectProps<N, V> & ValueProps<V>

export type SelectValue = Id | readonly Id[] | null

/** The props as the component gets them. */
export interface AnySelectProps extends Omit<DataSourceProps<object>, 'model'>, CommonSelectProps<GridNode, Id> {
  model?: ItemModel<GridNode>
  multiple?: boolean
  value?: SelectValue
  defaultValue?: SelectValue
  onChange?(value: SelectValue): void
}
