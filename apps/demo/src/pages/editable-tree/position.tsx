import { type ReactElement, useEffect, useReducer } from 'react'
import type { Cell, TreeItem } from 'rowan-grid'
import type { Outline } from './outline.ts'

/** Where the current cell is. It follows the model, since a row can move while it keeps the focus. */
export function Position({ outline, cell }: { outline: Outline; cell?: Cell<TreeItem<object>> }): ReactElement {
  const [, redraw] = useReducer((count) => count + 1, 0)
  useEffect(() => outline.subscribe(redraw), [outline])

  if (!cell || outline.row(cell.node) < 0) return <span>No current row</span>
  const columnIds = Array.from({ length: outline.columnCount() }, (_, column) => outline.columnId(column))
  const parent = outline.parent(cell.node)
  return (
    <span>
      Row <b>{outline.row(cell.node) + 1}</b>, column <b>{columnIds.indexOf(cell.column) + 1}</b>, in{' '}
      <b>{parent ? outline.data(parent, 0, 'display') || 'an untitled row' : 'the top level'}</b>
    </span>
  )
}
