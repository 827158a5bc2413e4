export type { ReadOptions, TableNote } from './reading/options.ts'
export type { Field, FieldType, Value } from './table/column.ts'
export { Table } from './table/table.ts'
