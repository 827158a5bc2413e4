export { type CodedColumn, type Column, type NumberColumn, valueAt } from './table/column.ts'
export { columnOf, objectsAt, type TableData, tableBuffers, tableData, tableFromData } from './table/table.ts'
