import { TreeModel } from 'rowan-grid/model'
import { exportModel, readTable } from 'rowan-grid/table'
import { FIELDS } from '../xlsx-cases/cases.mjs'

const TYPES = { day: 'date', units: 'number', amount: 'number' }
const columns = FIELDS.map((field) => ({ field, header: field, type: TYPES[field] ?? 'text' }))

export const write = (data, signal) => exportModel(new TreeModel({ data, columns }), { format: 'xlsx', signal })

export async function read(file) {
  const table = await readTable(file)
  return () => table.toObjects()
}
