import type { Table } from 'rowan-grid/table'
import { tableData, tableFromData } from '#table'
import type { SourceField } from '../spec/source-field.ts'
import { typedByUse } from './typed-by-use.ts'

/** The fields to check a spec against. A field without any value is marked, and is accepted as any type. */
export function specFields(table: Table): SourceField[] {
  return tableData(table).columns.map((column) => {
    const { name, type } = column
    return column.type !== 'number' && column.dictionary.length === 1 ? { name, type, memberCount: 0 } : { name, type }
  })
}

/** An empty array cannot tell its fields, so it is taken to have any that the spec might name. */
export function tableFor(table: Table, spec: unknown): Table {
  if (table.rowCount > 0 || table.fields.length > 0) return typedByUse(table, spec)
  const names = new Set<string>()
  JSON.stringify(spec, (_, value) => {
    if (typeof value === 'string') names.add(value)
    return value
  })
  const empty = { type: 'text' as const, codes: new Int32Array(), dictionary: [null] }
  return tableFromData({ rowCount: 0, columns: Array.from(names, (name) => ({ name, ...empty })) })
}
