import type { Id } from '../contract/roles.ts'

/** A field of numbers and text may hold formulas or numerals, which show as numbers. Only its column could tell. */
// biome-ignore lint/suspicious/noExplicitAny: so that arithmetic on such a field compiles
type ShownValue<V> = number | string extends V ? any : NonNullable<V>

/** A row as a column's `compute` function reads it: a row of the data, a group, or the grand total. */
export interface ComputeRow<T> {
  /** The row's id. `undefined` for a group, for the grand total, and where the data has no ids. */
  readonly id: Id | undefined
  /** Your own object. `undefined` for a group and for the grand total. */
  readonly item: T | undefined
  /** The parent row, ignoring groups. For a top row or a group it is the grand total, which has no parent. */
  readonly parent: ComputeRow<T> | undefined
  /** The child rows, in the order of the data. For a group or the grand total, they are the top rows in it. */
  readonly children: readonly ComputeRow<T>[]
  /**
   * The value that this row's cell shows, totals and other computed columns included. A blank cell gives `undefined`,
   * whatever its type says, so arithmetic on it gives a blank too. A number column gives numbers, also for those that
   * it holds as text. It throws if that cell has failed.
   */
  get<K extends keyof T & string>(columnId: K): ShownValue<T[K]>
  // biome-ignore lint/suspicious/noExplicitAny: the type of another computed column cannot be inferred within the same list
  get(columnId: string): any
}
