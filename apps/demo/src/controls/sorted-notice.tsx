import type { ReactElement } from 'react'
import { type ItemModel, SortFilterModel, type SortKey } from 'rowan-grid'

/** Moves the model's own rows into the sorted order, as one step for undo. */
function keepOrder<N>(model: ItemModel<N>, sort: readonly SortKey[]): void {
  const sorted = new SortFilterModel(model, { sort })
  const moves: { parent: N | null; children: N[] }[] = []
  const parents: (N | null)[] = [null]
  for (const parent of parents) {
    const children = Array.from({ length: sorted.rowCount(parent) }, (_, row) => sorted.child(parent, row) as N)
    if (children.some((child, row) => model.row(child) !== row)) moves.push({ parent, children })
    for (const child of children) parents.push(child)
  }
  sorted.dispose()
  model.history?.batch(() => {
    for (const { parent, children } of moves) {
      for (const [row, child] of children.entries()) if (model.row(child) !== row) model.moveRows([child], parent, row)
    }
  })
}

/** Whether to go on with saving a file, whose rows would not be in the order that shows. */
export function confirmUnsortedSave(sort: readonly SortKey[]): boolean {
  return (
    sort.length === 0 ||
    confirm(
      'The file will have the rows in their own order, not sorted as they show. To save them sorted, cancel and press “Keep this order”.\n\nSave in their own order?',
    )
  )
}

interface SortedNoticeProps<N> {
  model: ItemModel<N>
  sort: readonly SortKey[]
  /** The rows are now in that order, so the sort can go. */
  onKept(): void
}

/** Says that a sort is only a way to look at the rows, and offers to make it their order. */
export function SortedNotice<N>({ model, sort, onKept }: SortedNoticeProps<N>): ReactElement | null {
  if (sort.length === 0) return null
  function keep(): void {
    keepOrder(model, sort)
    onKept()
  }
  return (
    <span>
      Sorted on screen only.{' '}
      <button type="button" className="demo-link" onClick={keep}>
        Keep this order
      </button>
    </span>
  )
}
