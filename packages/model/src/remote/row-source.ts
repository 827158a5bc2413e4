import type { Arrangement } from '../contract/arrangement.ts'
import type { PlainValue } from '../contract/column-filter.ts'
import type { AggregateName, Id } from '../contract/roles.ts'
import type { Edit } from '../history/edit.ts'

/**
 * Asks for a part of one list: the top rows, a row's children, or what is in a group. It is plain JSON, and each
 * `column` in it is a field of the items.
 *
 * A row *matches* if its own values pass all `columnFilters`, and each word of `filter` is in it or in an ancestor, with
 * at least one in the row itself. A row *shows* if it matches, or a row below it does. Lists hold the rows that show, so
 * a search in a tree is walked from the top, one list at a time, like the tree itself.
 */
export interface RowsRequest extends Arrangement {
  /** The row whose children are wanted. `null` is the top, and a source reads a missing one as `null` too. */
  parentId: Id | null
  /**
   * The keys of the group that the list is in, outermost first, as `groups` gave them. `rows` gets one for each level of
   * `groupBy`, and `groups` fewer. Only top rows are grouped, so with a `parentId` they are ignored.
   */
  groupKeys: readonly PlainValue[]
  /** The position of the first entry wanted, from 0. */
  start: number
  /** How many are wanted. An answer has fewer only where the list ends. 0 asks for `total` alone. */
  count: number
  /** The totals that are wanted, by field. */
  aggregates?: Readonly<Record<string, AggregateName>>
  /** The user's date, as `YYYY-MM-DD`, from which relative dates are counted. */
  today?: string
  /**
   * The `next` of the page that ends at `start`, or the `previous` of the page that starts at `start + count`, from the
   * same list under the same arrangement. A source may go on from that page's edge in place of counting `start` rows.
   */
  cursor?: string
}

/** Totals by field. In a tree they count only rows without children. A total of nothing but blanks is `null`, and such a count is 0. */
export type RowTotals = Record<string, PlainValue>

/** The answer of `rows`. Only `items` is needed. */
export interface RowsPage<T> {
  /** In the order of `sort`, with blanks last in either direction. Ties must fall the same way in every request. */
  items: T[]
  /**
   * How many rows the whole list has. It applies until another page of the list states a total. Without any, the list
   * grows until a page has fewer rows than were asked for.
   */
  total?: number
  /** Says that `total` is left out only to be quick. The caller then asks for it with `count: 0`, once for each list and arrangement. */
  countable?: boolean
  /** For each item, whether any of its children show. It overrides the model's `hasChildren`, which cannot know the filters. */
  hasChildren?: boolean[]
  /** For each item, the `aggregates` of the rows below it; `null` for an item without children. Without this, a branch shows its own values. */
  totals?: (RowTotals | null)[]
  /** The `cursor` for the rows after these. */
  next?: string
  /** The `cursor` for the rows before these. */
  previous?: string
}

/** A group of top rows. */
export interface RowGroup {
  /** What its rows have in common: their value, their date's part, or their bin's lower bound. `null` for blanks. */
  key: PlainValue
  /** How many top rows show in it, without the rows below those. */
  count: number
  /** One for each of the request's `aggregates`. */
  totals: RowTotals
}

/** The answer of `groups`: those of the level `groupBy[groupKeys.length]` in which a row shows. */
export interface GroupsPage {
  /**
   * A key of `sort` orders them by their total if its field is among `aggregates`, else by their key if it is the level's
   * own field, and else not at all. Ties are in the order of their keys, with blank last.
   */
  groups: RowGroup[]
  /** How many groups the whole list has. */
  total?: number
}

/** The answer of `totals`, for all rows at every depth. The request's `parentId`, `groupKeys`, `start` and `count` are ignored. */
export interface GrandTotals {
  /** One for each of the request's `aggregates`. */
  totals: RowTotals
  /** How many rows show, at every depth: what "Select all" selects. */
  count?: number
}

/** Asks for a part of the list of a field's values, by `start` and `count`. `parentId`, `groupKeys` and `sort` are ignored. */
export interface ValuesRequest extends RowsRequest {
  /** Lists only the values that contain this text, ignoring case and accents. */
  search?: string
}

/** The answer of `values`: those of the rows that match, at every depth. Column filters on the field itself are ignored. */
export interface ValuesPage {
  /** In ascending order with blank (`null`) last, each as `in` takes it, and with how many rows have it. Dates are days: `YYYY-MM-DD`. */
  values: { value: PlainValue; count?: number }[]
  /** How many values the whole list has. */
  total?: number
}

/** Where a row shows under a request's sort, filters and groups. Each `index` is a position in its list, as `start` counts. */
export interface RowPath {
  /** One for each level of `groupBy`, outermost first. */
  groups?: { key: PlainValue; index: number }[]
  /** From its top row down to the row itself. Under groups, the first is counted within the innermost group. */
  rows: { id: Id; index: number }[]
}

/** What `save` may resolve to. */
export interface SaveResult {
  /** The id that the server gave each new row, where that is not the one it was sent with. */
  ids?: [draft: Id, real: Id][]
}

/** Which edits a source's `save` takes. A list that is missing allows everything. */
export interface RowAbilities {
  /** The fields that may be set. */
  writable?: readonly string[]
  /** The edits, other than `set`, that may be made. */
  allow?: readonly ('insert' | 'remove' | 'move')[]
}

/** The last argument of a source's reads. */
export interface RowCallOptions {
  /** Aborts when nobody wants the answer any more. */
  signal: AbortSignal
}

/**
 * Rows that are somewhere else. Only `rows` is needed, and the grid offers what the other methods make possible. A call
 * that fails rejects with an error whose message can be shown as it is.
 */
export interface RowSource<T> {
  /** A page of rows. A parent or a group that does not exist has none. */
  rows(request: RowsRequest, options: RowCallOptions): Promise<RowsPage<T>>
  /** A page of groups. */
  groups?(request: RowsRequest, options: RowCallOptions): Promise<GroupsPage>
  /** The grand totals, which the footer shows. */
  totals?(request: RowsRequest, options: RowCallOptions): Promise<GrandTotals>
  /** A page of a field's distinct values, for a column filter's list. */
  values?(field: string, request: ValuesRequest, options: RowCallOptions): Promise<ValuesPage>
  /** Finds a row, or gives `null` if there is none or it does not show. The request's `parentId`, `groupKeys`, `start` and `count` are ignored. */
  path?(id: Id, request: RowsRequest, options: RowCallOptions): Promise<RowPath | null>
  /**
   * Stores one user action: all of its edits, in order, or none.
   *
   * - A `set`'s `column` is a field. Its `previous` is the value as the source gave it, or as it was last saved. It is
   *   `undefined` where the item had no such field, as a new row lacks its defaults, and then nothing is to be compared. Over
   *   HTTP, values travel as JSON: blank is `null`, a date is ISO text, and a number too long for a double is its digits.
   * - An `insert`'s items are siblings without nested children, each with a draft id, which later edits of the action
   *   may name. Children follow in inserts of their own. Putting back a removed row is an insert too.
   * - A `remove` or a `move` takes the rows below along. A source that keeps no order of its own ignores `row`.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: so that a function without a result fits
  save?(edits: Edit<T>[]): Promise<SaveResult | void>
  /**
   * Narrows what `save` takes: `writable` lists the fields that may be set, and `allow` the other edits.
   * `null` says that the source does not know yet what it can do, as with `httpRows` before
   * its first answer: it has every method then, and they may be called, but nothing should be offered for them. By the
   * time that any call resolves, this is set and the methods that the server lacks are gone. So read this, and look for
   * the methods, again after each answer.
   */
  readonly abilities?: RowAbilities | null
}
