import { CellError } from '../../calculation/cell-error.ts'
import type { FormulaRow, Formulas } from '../../calculation/formula-language.ts'
import { createFormulas } from './create-formulas.ts'

const TERM =
  /^(?:(\d+)|\[(\w+)\](?:@"([^"]*)")?|PARENT\(\[(\w+)\]\)|SUM\((CHILDREN|DESCENDANTS|ANCESTORS)\(\[(\w+)\]\)\))$/

function valuesOf(term: RegExpExecArray, row: FormulaRow): unknown[] {
  const [, number, column, id, parentColumn, family, familyColumn = ''] = term
  if (number) return [Number(number)]
  if (parentColumn) return [row.parentRow()?.value(parentColumn)]
  if (column) {
    const other = id === undefined ? row : row.rowById(id)
    return [other ? other.value(column) : new CellError('#REF!', 'No such row.')]
  }
  const rows =
    family === 'CHILDREN' ? row.childRows() : family === 'ANCESTORS' ? row.ancestorRows() : row.descendantRows()
  return rows.map((other) => other.value(familyColumn))
}

/** The part of the formula language that adds up references, so that the model's tests need no other package. */
export const sums: Formulas = createFormulas({
  compile(text: string) {
    const terms = text
      .slice(1)
      .split('+')
      .map((term) => TERM.exec(term.trim()))
    if (terms.includes(null)) return new CellError('#NAME?', 'This is no sum.')
    return (row: FormulaRow) => {
      const values = terms.flatMap((term) => valuesOf(term as RegExpExecArray, row))
      return (
        values.find((value) => value instanceof CellError) ??
        values.reduce((sum: number, value) => sum + Number(value ?? 0), 0)
      )
    }
  },
  replaceRowIds: (text: string, replace: (id: string) => string | undefined) =>
    text.replace(/@"([^"]*)"/g, (_, id: string) => `@"${replace(id) ?? id}"`),
} as never)
