import { CellError, type FormulaRow } from '#model'
import type { Reference } from '../syntax/expression.ts'
import { fromCell, type Operand } from '../values/value.ts'

const REMOVED = new CellError('#REF!', 'The formula refers to a row that has been removed.')

/** The rows that a reference names. There are none above the grand total, and `undefined` is for a missing row. */
export function rowsOf({ row: id, up, relation }: Reference, own: FormulaRow): readonly FormulaRow[] | undefined {
  let row = id === undefined ? own : own.rowById(id)
  if (!row) return undefined
  for (let step = 0; step < up; step++) row = row?.parentRow()
  if (!row) return []
  if (!relation) return [row]
  return relation === 'CHILDREN'
    ? row.childRows()
    : relation === 'ANCESTORS'
      ? row.ancestorRows()
      : row.descendantRows()
}

/** `undefined` for a cell above the grand total. */
export function readReference(reference: Reference, own: FormulaRow): Operand | undefined {
  const { column, row, up, relation } = reference
  if (row === undefined && up === 0 && !relation) return fromCell(own.value(column))
  const rows = rowsOf(reference, own)
  if (!rows) return REMOVED
  return relation ? rows.map((each) => fromCell(each.value(column))) : rows[0] && fromCell(rows[0].value(column))
}
