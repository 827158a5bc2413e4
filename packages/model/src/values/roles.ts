import type { Role } from '../contract/roles.ts'

// Roles that only the kit asks for, so that editors and exports read a value as its column does. Proxies pass them on.
export const NUMBER_KIND = 'rowan:numberKind' as Role
export const HOLDS_DAYS = 'rowan:holdsDays' as Role
/** Of a header: the aggregate that the model itself shows in its branches. */
export const AGGREGATE = 'rowan:aggregate' as Role
/** Gives a `Formatter`. A cell's formatter also has the row's item, and a header's does not. */
export const FORMATTER = 'rowan:formatter' as Role

/** Shows and sorts a column's value that belongs to no item, such as a group's key or the footer's total. */
export interface Formatter {
  text(value: unknown): string
  /** The text of an aggregate. A count is a plain number, whatever it counts. */
  totalText(value: unknown): string
  sortKey(value: unknown): unknown
  /** For a cell's formatter: the column's `roles`, and the item to call them with. */
  roles?: Partial<Record<Role, unknown>>
  item?: unknown
}

/** Of a cell: a `ReadOnlyReason`, or `undefined` if it can be edited. */
export const READ_ONLY_REASON = 'rowan:readOnlyReason' as Role

/** `id` is for a row's id or its parent's, and `locked` for what `flags` or `editable` forbid. */
export type ReadOnlyReason = 'computed' | 'total' | 'id' | 'locked'

/** Of a header: true for a column that a view only draws in. Exports leave it out. */
export const DRAWN_ONLY = 'rowan:drawnOnly' as Role

/** The `value` of such a column. */
export const noValue = (): undefined => undefined

/** Of a header: the model's `Formulas`, if people may type formulas in the column. */
export const FORMULAS = 'rowan:formulas' as Role

/** Of any header: the model's `Formulas`, if it has them. */
export const FORMULA_LANGUAGE = 'rowan:formulaLanguage' as Role

/** Of a header: true if the column's totals count the own values of branches too. */
export const INCLUDES_OWN = 'rowan:includesOwn' as Role

/** Of a header: true if editing one of the column's totals spreads it over the leaves. */
export const SPREADS = 'rowan:spreads' as Role
