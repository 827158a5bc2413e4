import type { History } from '../history/history.ts'
import { visitChildren } from './ranges.ts'
import type { ReadableModel } from './readable-model.ts'
import type { Flags, Id } from './roles.ts'
import { columnIds, editValue } from './values.ts'

/** A copy of a row that is independent of its model, as the clipboard holds it. */
export interface RowCopy {
  /** Raw values by column id. */
  cells: Record<string, unknown>
  /** Copies of its loaded children. */
  children: RowCopy[]
  /** Whatever else the model needs to make the row again. Other models ignore it. */
  content?: unknown
  /** Only for a row that is dragged in from another model: the id that it should keep. */
  id?: Id
  /**
   * Only for a row that is dragged in from a `TreeModel` or a `RemoteModel`: the app's object, without its children.
   */
  item?: unknown
}

export function copyCells<N>(model: ReadableModel<N>, nodes: readonly N[]): RowCopy[] {
  const ids = columnIds(model)
  const copies: RowCopy[] = []
  const queue = nodes.map((node) => ({ node, into: copies }))
  for (const { node, into } of queue) {
    const children: RowCopy[] = []
    into.push({ cells: Object.fromEntries(ids.map((id, column) => [id, editValue(model, node, column)])), children })
    visitChildren(model, node, (child) => queue.push({ node: child, into: children }))
  }
  return copies
}

/** Call this when children could not be inserted. A paste may drop them, but a move would lose them, so it throws. */
export function assertNoneMoved(children: readonly (RowCopy | undefined)[]): void {
  if (children.some((copy) => copy && 'id' in copy)) throw new RangeError('Rows here cannot have those children.')
}

interface WritableModel<N> extends ReadableModel<N> {
  history?: History
  flags(node: N, column: number): Flags
  insertRows(parent: N | null, row: number, count: number): boolean | Promise<boolean>
  setData(node: N, column: number, value: unknown): boolean | Promise<boolean>
}

/**
 * Inserts copies through `insertRows` and `setData`. It stays synchronous for as long as they do, so that one
 * `History.batch` covers everything.
 */
export function insertCells<N>(
  model: WritableModel<N>,
  parent: N | null,
  row: number,
  copies: readonly RowCopy[],
): boolean | Promise<boolean> {
  const ids = columnIds(model)
  function* writes(): Generator<boolean | Promise<boolean>, boolean, boolean> {
    const queue = [{ parent, row, copies }]
    for (const [turn, task] of queue.entries()) {
      if (!(yield model.insertRows(task.parent, task.row, task.copies.length))) {
        if (turn === 0) return false
        assertNoneMoved(task.copies)
        continue
      }
      for (const [offset, { cells, children }] of task.copies.entries()) {
        const node = model.child(task.parent, task.row + offset) as N
        for (const [column, id] of ids.entries()) {
          if (Object.hasOwn(cells, id) && model.flags(node, column).editable)
            yield model.setData(node, column, cells[id])
        }
        if (children.length > 0) queue.push({ parent: node, row: 0, copies: children })
      }
    }
    return true
  }
  const steps = writes()
  const resume = (done: boolean): boolean | Promise<boolean> => {
    let step = steps.next(done)
    while (!step.done && typeof step.value === 'boolean') step = steps.next(step.value)
    return typeof step.value === 'boolean' ? step.value : step.value.then(resume)
  }
  return model.history ? model.history.batch(() => resume(true)) : resume(true)
}
