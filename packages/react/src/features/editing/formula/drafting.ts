import type { ItemModel } from 'rowan-grid/model'
import { columnIds, displayText, FORMULAS, type FormulaDrafting, type Formulas, LANGUAGE, scanOf } from '#model'
import { localeFormatsOf } from '../../../core/cells/cell-text.ts'
import type { Grid } from '../../../core/contract/grid.ts'
import type { GridNode } from '../../../core/contract/rows.ts'
import type { OpenEditor } from '../state.ts'

/** Finds the row that a formula names. A formula holds every id as text, even a numeric one. */
export function nodeWithId(grid: Grid, id: string): GridNode | undefined {
  const find = (given: string | number): GridNode | undefined => grid.source.find(grid.currentId(given))
  return find(id) ?? (String(Number(id)) === id ? find(Number(id)) : undefined)
}

/** Headers that several columns have are told apart by the headers above them. */
function labelledColumns(grid: Grid): { id: string; label: string }[] {
  const headers = columnIds(grid.source).map((id, number) => ({
    id,
    label: grid.columns.layout.byId.get(id)?.label ?? String(grid.source.headerData(number, 'display') ?? ''),
  }))
  const counts = new Map<string, number>()
  for (const { label } of headers) counts.set(label, (counts.get(label) ?? 0) + 1)
  return headers.map(({ id, label }) => ({
    id,
    label: counts.get(label) === 1 ? label : [...(grid.ask('headersAbove', id) ?? []), label].join(' '),
  }))
}

/** Lists the rows level by level, without making a node for each. Rows that have no id of their own are left out. */
function* namedRows(model: ItemModel<GridNode>): Generator<{ id: string; name: string }> {
  const scan = scanOf(model)
  const nameOf = scan.text(0, '')
  const lists = new Set([scan.rows(null)])
  for (const list of lists)
    for (const entry of list) {
      const id = entry === undefined ? undefined : scan.id(entry)
      if (id === undefined) continue
      yield { id: String(id), name: nameOf?.(entry) ?? '' }
      const below = scan.below(entry)
      if (below) lists.add(below)
    }
}

function formulasOf(grid: Grid, column: number): Formulas | undefined {
  return grid.source.headerData(column, FORMULAS) as Formulas | undefined
}

export function takesFormulas(grid: Grid, column: number): boolean {
  return formulasOf(grid, column) !== undefined
}

/** Starts the formula language's support for one edit, in a column that takes formulas. */
export function startDrafting(grid: Grid, column: number): FormulaDrafting | undefined {
  return formulasOf(grid, column)?.[LANGUAGE].draft({
    decimal: localeFormatsOf(grid.props.locale).decimal,
    columns: labelledColumns(grid),
    rowName(id) {
      const node = nodeWithId(grid, id)
      return node === undefined ? undefined : displayText(grid.source, node, 0)
    },
    rows: () => namedRows(grid.props.model as ItemModel<GridNode>),
  })
}

export function isFormula(editing: OpenEditor): editing is OpenEditor & { drafting: FormulaDrafting } {
  return editing.drafting !== undefined && editing.draft.startsWith('=')
}

/** A row that the draft names may have been given its real id meanwhile. */
export function withCurrentIds(grid: Grid, column: number, stored: string): string {
  const currentId = (id: string): string | undefined => {
    const node = nodeWithId(grid, id)
    return node === undefined ? undefined : String(grid.source.id(node))
  }
  return formulasOf(grid, column)?.[LANGUAGE].replaceRowIds(stored, currentId) ?? stored
}
