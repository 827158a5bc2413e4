import type { ComputeRow } from '../../calculation/compute-row.ts'
import type { Formulas } from '../../calculation/formula-language.ts'
import type { AggregateName, ColumnType, Flags, Id, InputRules, Role, Roles } from '../../contract/roles.ts'

/** A node of a `TreeModel`. It stays the same through edits, moves, undo and `update`. */
export interface TreeItem<T> {
  /** The item's own id, or one made for it. */
  readonly id: Id
  /** Your own object, or the copy of it that holds the edits. */
  readonly item: T
}

interface ColumnOptions<T, V> extends InputRules {
  /** The header's text. By default it is the field or the id, made readable: `unitPrice` gives "Unit price". */
  header?: string
  /**
   * What the column holds: `text`, `number`, `date`, `boolean`, `choice` or `rating`. By default it is guessed from the
   * first rows, and numbers and ISO text are shown as they are, so that 2024 does not become 2,024.
   */
  type?: ColumnType
  /** Makes the text of a value that is not blank: a function, or options for `Intl.NumberFormat` or `Intl.DateTimeFormat`. */
  format?: ((value: NonNullable<V>, item: T) => string) | Intl.NumberFormatOptions | Intl.DateTimeFormatOptions
  /**
   * Whether the cell can be edited. True by default for a `field`. The fields that hold the id and the parent's id are
   * always read-only.
   */
  editable?: boolean | ((item: T) => boolean)
  /** Says why a new value is refused, or gives `undefined`. A cleared cell's value is `null`. */
  validate?: (value: V | null, item: T) => string | undefined
  /** Further roles of the cells, such as `icon` or `toolTip`: each a constant, or a function of the item and of the value that the cell shows. */
  roles?: {
    [R in Role]?: ((item: T, value?: V) => Roles[R] | undefined) | (unknown extends Roles[R] ? never : Roles[R])
  }
  /**
   * The total that a branch shows in place of its own value: `sum`, `count`, `avg`, `min`, `max`, or a function of the
   * values of the leaves that are not blank.
   */
  aggregate?: AggregateName | ((values: NonNullable<V>[]) => unknown)
  /** A branch's own value counts in its total too, and stays editable. */
  includeOwn?: boolean
}

interface FieldColumn<T, K, V> extends ColumnOptions<T, V> {
  /** The property of each item that the column shows and writes, or a path to one such as `customer.name`. */
  field: K
  /** Names the column in `sort`, `view` and edits. By default its field. */
  id?: string
  value?: undefined
  /** With `aggregate: 'sum'`: editing a total shares it out over the leaves, in multiples of `step`. */
  spread?: boolean
  /** A cell whose text starts with `=` is a formula. In any other column that is just text. Needs the `formulas` option. */
  allowFormulas?: boolean
}

// biome-ignore lint/suspicious/noExplicitAny: an element of an array literal cannot have a type parameter of its own
interface ValueColumn<T> extends ColumnOptions<T, any> {
  field?: undefined
  /** Names the column in `sort`, `view` and edits. By default its field. */
  id: string
  /** In place of `field`: works out the cell from the item. It is read-only. */
  value: (item: T) => unknown
}

// biome-ignore lint/suspicious/noExplicitAny: as for `ValueColumn`
interface CalculatedColumn<T> extends ColumnOptions<T, any> {
  field?: undefined
  /** Names the column in `sort`, `view` and edits. By default its field. */
  id: string
  value?: undefined
}

interface ComputeColumn<T> extends CalculatedColumn<T> {
  /**
   * In place of `field`: works out the cell from other cells, on every row, group and the footer. With `aggregate`, on
   * leaves only.
   */
  compute: (row: ComputeRow<T>) => unknown
}

interface FormulaColumn<T> extends CalculatedColumn<T> {
  /**
   * In place of `field`: one formula for every row, group and the footer. With `aggregate` it runs on leaves only.
   * Needs the `formulas` option.
   */
  formula: string
}

type KeysOfAny<T> = T extends unknown ? keyof T & string : never
type KeysOfSome<T> = Exclude<KeysOfAny<T>, keyof T>
type ValueAt<T, K> = T extends unknown ? (K extends keyof T ? T[K] : undefined) : never

/** A column of a `TreeModel`: a field of each item, or a value computed from it. */
export type Column<T> =
  | { [K in keyof T & string]: FieldColumn<T, K, T[K]> }[keyof T & string]
  // In a union such as `Folder | File`, a field that only some members have.
  | { [K in KeysOfSome<T>]: FieldColumn<T, K, ValueAt<T, K>> }[KeysOfSome<T>]
  | ValueColumn<T>

/** The types that a dotted field cannot reach into. */
type Opaque =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | PromiseLike<unknown>
  | { addEventListener: unknown }
  | ((...values: never[]) => unknown)

/** The dotted paths into `T`, with one dot for each element of `Dots` at most. */
type DottedPath<T, Dots = [0, 0, 0]> = Dots extends [0, ...infer Fewer]
  ? T extends unknown
    ? string extends keyof T
      ? never
      : { [K in keyof T & string]: `${K}.${PathInside<T[K], Fewer>}` }[keyof T & string]
    : never
  : never

type MethodName<V> = {
  [K in keyof V]-?: unknown extends V[K] ? never : V[K] extends (...values: never[]) => unknown ? K : never
}[keyof V]

/** A library's instances link to so many others that all their paths would take seconds to compile. */
type DotsInside<V, Dots> = Dots extends [0, 0] ? ([MethodName<V>] extends [never] ? Dots : [0]) : Dots

type PathInside<V, Dots> = unknown extends V
  ? string
  : V extends Opaque
    ? never
    : (keyof V & string) | DottedPath<V, DotsInside<V, Dots>>

/** What a column's `field` may be: a key of the item, or a path of up to four keys such as `customer.name`. */
export type FieldPath<T> = KeysOfAny<T> | DottedPath<T>

/** The type of the value at a plain or dotted field. It includes `undefined` where an object on the way may be missing. */
export type FieldValue<T, K> = unknown extends T
  ? T
  : T extends unknown
    ? K extends keyof T
      ? T[K]
      : K extends `${infer Head extends keyof T & string}.${infer Rest}`
        ? FieldValue<T[Head], Rest>
        : undefined
    : never

type NestedColumn<T, K> = K extends unknown ? FieldColumn<T, K, FieldValue<T, K>> : never

/** A `Column`, or one with a dotted `field` that reads and writes a nested value, or one with `compute` or `formula`. */
export type TreeColumn<T> = Column<T> | NestedColumn<T, DottedPath<T>> | ComputeColumn<T> | FormulaColumn<T>

/** Any column, as the model itself reads it. */
export interface ColumnDefinition<T> extends ColumnOptions<T, unknown> {
  field?: string
  id?: string
  value?: (item: T) => unknown
  compute?: (row: ComputeRow<T>) => unknown
  formula?: string
  allowFormulas?: boolean
  spread?: boolean
  /** `withCalculatedColumns` sets this and `probe`. */
  isCalculated?: boolean
  probe?: (item: T) => unknown
}

/** Children, with the cursor that leads to the next ones when there are more. */
export type Page<T> = readonly T[] | { children: readonly T[]; cursor?: unknown }

/** A field of `T`, or of any member of a union. Where `T` names no fields, as `object` does, any text. */
type FieldName<T> = (keyof T & string) | ([KeysOfAny<T>] extends [never] ? string : KeysOfAny<T>)

/** The data of a `TreeModel`, and how to read it. */
export interface TreeModelOptions<T> {
  /** The top items of nested data, or all the rows of flat data. Never changed. May be left out with `loadChildren`. */
  data?: readonly T[]
  /** The columns. By default there is one for each plain field of the first items, with `name`, `title` or `label` first. */
  columns?: readonly TreeColumn<NoInfer<T>>[]
  /** The field that holds an item's children, or a function that reads them. `'children'` by default. */
  children?: NoInfer<FieldName<T>> | ((item: T) => readonly NoInfer<T>[] | null | undefined)
  /**
   * The field that holds an item's id, or a function that reads it. `'id'` by default. An item with none gets one that
   * lasts as long as the model.
   */
  id?: NoInfer<FieldName<T>> | ((item: T) => Id | null | undefined)
  /** The field that holds the id of a row's parent. With it, `data` is flat rows in any order. */
  parentId?: NoInfer<FieldName<T>>
  /**
   * Turns off any of `enabled`, `selectable`, `editable`, `checkable`, `draggable` and `droppable` for a row. All are
   * true by default.
   */
  flags?: (item: T) => Partial<Flags> | undefined
  /** Whether an item that came without children has some to load. By default, whether it lacks a list of them. */
  hasChildren?: (item: T) => boolean | undefined
  /**
   * Loads an item's children, or the top rows (`null`) when `data` is empty. It gives an array, or `{ children, cursor
   * }` while there are more pages. A grid shows a loading row, Load more, and a failure with Retry.
   */
  // biome-ignore lint/suspicious/noExplicitAny: the cursor is whatever this same function returned before
  loadChildren?: (item: T | null, request: { cursor: any; signal: AbortSignal }) => Promise<Page<T>> | Page<T>
  /** Makes the item for a new row, and the id for a pasted one. By default a blank item with a fresh id. */
  createItem?: (parent: T | null) => NoInfer<T>
  /** The locale of numbers and dates. `'en-US'` by default. */
  locale?: string
  /** The formula language, from `rowan-grid/formulas`, for columns with `formula` or `allowFormulas`. */
  formulas?: Formulas
}

export type Settings<T> = Omit<TreeModelOptions<T>, 'data'>
