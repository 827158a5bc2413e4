import type { CSSProperties, ReactNode } from 'react'
import type { Id, ItemModel, TreeColumn, TreeItem, TreeModelOptions } from 'rowan-grid/model'
import type { FieldValue, IdList } from '#model'
import type { GridLabels } from './labels.ts'
import type {
  FeatureColumnOptions,
  FeatureDataProps,
  FeatureModelColumnOptions,
  FeatureModelProps,
  FeatureProps,
  Merged,
} from './registry.ts'
import type { GridNode } from './rows.ts'

/** The user's own object behind a node, where the model has one; else the node. */
export type ItemOf<N> = N extends { readonly item: infer T } ? T : N

/** One cell, as renderers and callbacks get it. */
export interface Cell<N = unknown, V = unknown> {
  /** The row's id. */
  id: Id
  /** The row, as the model knows it. */
  node: N
  /** Your own object, where the model has one; else the node. */
  item: ItemOf<N>
  /** The column's id. */
  column: string
  /** The raw value. */
  value: V
  /** The value as it shows. */
  text: string
}

/** One cell, as `render` gets it. */
export interface RenderedCell<N = unknown, V = unknown> extends Cell<N, V> {
  /** `text`, with the matches of a search highlighted. */
  content: ReactNode
}

/** A column's display options. */
export interface ColumnLook<N = unknown, V = unknown> extends FeatureColumnOptions<N, V> {
  /** In pixels. With `flex`, the least width. By default 220 for the first column, and from 96 to 160 for the others, by type. */
  width?: number
  /**
   * Its share of the room that is left over. By default the columns without a `width` share that room, unless the first
   * has a `width` or any has `flex`.
   */
  flex?: number
  /** Keeps the column visible at one side. `true` is `'start'`. */
  pinned?: boolean | 'start' | 'end'
  /** Draws the cell's content. It may use hooks. If it throws, only its cell is spoilt. */
  render?(cell: RenderedCell<N, V>): ReactNode
  /** The colour of the text for a value that is not blank, in rows, groups and the footer. The `foreground` role comes first. */
  valueColor?(value: NonNullable<V>): string | undefined
  /** Draws the header's label, given the column's id and the header's text. It may use hooks. */
  renderHeader?(header: { column: string; text: string }): ReactNode
}

/** A column of plain data: what it holds, and its display options. */
export type GridColumn<T> = TreeColumn<T> & ColumnLook<TreeItem<T>>

/** What a column holds when it only draws, as one of buttons does. It is never sorted, searched, copied or exported. */
interface NoValue {
  /** Names the column in `sort`, `view` and edits. By default its field. */
  id: string
  /** The header's text. By default it is the field or the id, made readable: `unitPrice` gives "Unit price". */
  header?: string
  field?: undefined
  value?: undefined
  render: unknown
}

type ValueOf<T, Field> = [Field] extends [string] ? FieldValue<T, Field> : unknown
/**
 * Lets `Field` be inferred without constraining the column. A plain `{ field: Field }` would keep `field` from
 * narrowing the column.
 */
type InferField<Field> = [Field] extends [never] ? { field?: Field } : unknown
type Typed<T, C> = C extends { field?: infer Field } ? C & ColumnLook<TreeItem<T>, ValueOf<T, Field>> : never

/** Any column that goes with `data`, for a list that is declared apart. Its `field` gives a cell's `value` its type. */
export type DataColumn<T> = Typed<T, TreeColumn<T>> | (NoValue & ColumnLook<TreeItem<T>>)

/**
 * Types each cell's `value` in columns that are written inline, by inferring their `Fields`. A union like `DataColumn`
 * would leave `render` without a parameter type wherever the field is a variable.
 */
export interface InlineColumns<T, Fields> {
  /** The columns. By default there is one for each plain field of the first items, with `name`, `title` or `label` first. */
  columns?: {
    readonly [At in keyof Fields]: (TreeColumn<T> | NoValue) &
      InferField<Fields[At]> &
      ColumnLook<TreeItem<T>, ValueOf<T, Fields[At]>>
  }
}

/** The display options of a model's column, named by its id. */
export type ModelColumn<N> = ColumnLook<N> &
  FeatureModelColumnOptions &
  ({ id: string } | { field: string }) & { header?: string }

/** The props that every grid has, whatever its features and wherever its rows come from. */
export interface CoreProps<N> {
  /** The open branches: `'all'`, a list of ids, or `{ all: true, except: ids }`. */
  expanded?: IdList
  /** The branches open at first, or how many levels are. Default: none. */
  defaultExpanded?: IdList | number
  /** A branch opened or closed. */
  onExpandedChange?(expanded: IdList): void
  /** The current cell changed. For a focused row, it is the row's first cell. */
  onFocusChange?(cell: Cell<N> | undefined): void
  /** A double-click or Enter on a cell. Where this is given, F2 and typing still edit. */
  onActivate?(cell: Cell<N>): void
  /**
   * Loads a list's next page when its end scrolls into view, in place of a "Load more" button. By default only a model
   * that loads by range, such as a `RemoteModel`, does.
   */
  autoLoadMore?: boolean
  /** Keeps up to five ancestors of the top row visible. */
  stickyAncestors?: boolean
  /** Shows only what lies below this node. While no loaded row has this id, nothing shows. */
  rootId?: Id | null
  /** Shows one level as a list, in which nothing opens. */
  flat?: boolean
  /**
   * In pixels; `'auto'` measures each row, whose text then wraps. Past 1,000 rows of differing heights the scrollbar is
   * an estimate. Default: `--rowan-row-height`, which is 28.
   */
  rowHeight?: number | 'auto' | ((node: N) => number)
  /** A class for the row's element. */
  rowClassName?(node: N): string | undefined
  /** The display options of every column, under what `columns` says. */
  defaultColumn?: ColumnLook<N>
  /** For formats and the sort order. Default: `en-US` until hydrated, then the browser's. */
  locale?: string
  /** Replaces built-in strings. `GridLabels` lists them. */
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

/** The props that give a grid plain data. */
export interface DataProps<T> extends Omit<TreeModelOptions<T>, 'data' | 'columns' | 'children' | 'id' | 'locale'> {
  model?: undefined
  /**
   * Nested objects, or flat rows with `parentId`. They are never changed. A new array is compared by id, and only the
   * differences are applied. Optional with `loadChildren`.
   */
  data?: readonly T[]
  /** The columns. By default there is one for each plain field of the first items, with `name`, `title` or `label` first. */
  columns?: readonly ((TreeColumn<T> | NoValue) & ColumnLook<TreeItem<T>>)[]
  /** The field that holds an item's children, or a function that reads them. Default `'children'`. */
  childrenField?: TreeModelOptions<T>['children']
  /** The field that holds an item's id, or a function that reads it. Ids are unique in the whole tree. Default `'id'`. */
  idField?: TreeModelOptions<T>['id']
}

/** The props that give a grid any item model. */
export interface ModelProps<N> {
  /** Any `ItemModel`, instead of `data`. With another model, the view keeps its state by id. */
  model: ItemModel<N>
  data?: undefined
  /** With `model`: display options for its columns, by id. */
  columns?: readonly ModelColumn<N>[]
}

interface CommonProps
  extends CoreProps<GridNode>,
    Merged<FeatureProps<GridNode>>,
    Merged<FeatureModelProps<GridNode>>,
    Pick<ModelProps<GridNode>, 'columns'> {}

/** The props as a component gets them. */
export type AnyGridProps = CommonProps & Omit<DataProps<object>, 'model' | 'columns'> & { model?: ItemModel<GridNode> }

/** The props as plugins read them: with the model that `data` became, and the locale settled. */
export interface GridProps extends CommonProps, Omit<Merged<FeatureDataProps<object>>, keyof CommonProps> {
  model: ItemModel<GridNode>
  locale: string
  /** `tree` has one column and no header. */
  kind: 'treegrid' | 'tree'
  /** Whether the markup is the user's, and so has no header, editor or menu. */
  headless: boolean
  /** Whether the model stands for `data`. */
  fromData: boolean
}
