import { CellError, type FormulaRow, LANGUAGE } from '#model'
import { formulas } from './index.ts'

export const language = formulas[LANGUAGE]

export interface Item {
  id: string
  children?: Item[]
  [column: string]: unknown
}

/** The rows of plain items by id, with `top` as the grand total. */
export function rowsOf(top: Item): Map<string, FormulaRow> {
  const rows = new Map<string, FormulaRow>()
  const add = (item: Item, above: FormulaRow[]): FormulaRow => {
    const row: FormulaRow = {
      value: (column) => item[column] ?? null,
      parentRow: () => above[0],
      ancestorRows: () => above.slice(0, -1),
      childRows: () => children,
      descendantRows: () => children.flatMap((child) => [child, ...child.descendantRows()]),
      rowById: (id) => rows.get(id),
    }
    const children = (item.children ?? []).map((child) => add(child, [row, ...above]))
    rows.set(item.id, row)
    return row
  }
  add(top, [])
  return rows
}

/** A formula's result, with an error as its code. */
export function resultOf(text: string, row: FormulaRow): unknown {
  const run = language.compile(text)
  const result = run instanceof CellError ? run : run(row)
  return result instanceof CellError ? result.code : result
}
