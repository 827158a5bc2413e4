/** The key of the method by which an `ItemModel` sorts, filters and groups by itself. */
export const ARRANGE: unique symbol = Symbol('ARRANGE')

/** The key of the method by which an `ItemModel` loads rows that it has only counted. */
export const FETCH_RANGE: unique symbol = Symbol('FETCH_RANGE')

/** The key of the method by which an `ItemModel` with `[FETCH_RANGE]` loads one row by its id, and keeps it. */
export const FETCH_ROW: unique symbol = Symbol('FETCH_ROW')

/** The key of the method by which an `ItemModel` with `[FETCH_RANGE]` lists the rows that are loaded. */
export const LOADED_RANGES: unique symbol = Symbol('LOADED_RANGES')

/** The key of the method by which an `ItemModel` with `[ARRANGE]` lists a column's values, for its filter. */
export const COLUMN_VALUES: unique symbol = Symbol('COLUMN_VALUES')
