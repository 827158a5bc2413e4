import type { ItemModel, WriteResult } from './item-model.ts'
import type { RowCopy } from './row-copy.ts'

/** Runs writes in order until one is refused. It returns a promise only if one of them does. */
export function inTurn(writes: readonly (() => WriteResult)[], start = 0): WriteResult {
  for (let turn = start; turn < writes.length; turn++) {
    const result = (writes[turn] as () => WriteResult)()
    if (typeof result !== 'boolean') return result.then((done) => done && inTurn(writes, turn + 1))
    if (!result) return false
  }
  return true
}

export function batched<T>(model: ItemModel<unknown>, work: () => T): T {
  return model.history ? model.history.batch(work) : work()
}

/** The key of the method by which a model removes any nodes with one write. */
export const REMOVE_NODES: unique symbol = Symbol('remove nodes')

/** Removes nodes as one undo step, with one write for each run of neighbours. No node may be below another. */
export function removeNodes<N>(model: ItemModel<N>, nodes: readonly N[]): WriteResult {
  const atOnce = (model as { [REMOVE_NODES]?(nodes: readonly N[]): WriteResult | undefined })[REMOVE_NODES]?.(nodes)
  if (atOnce !== undefined) return atOnce
  const places = nodes.map((node) => ({ node, parent: model.parent(node), row: model.row(node), count: 1 }))
  const lastRun = new Map<N | null, (typeof places)[number]>()
  const runs = places
    .sort((a, b) => a.row - b.row)
    .filter((place) => {
      const run = lastRun.get(place.parent)
      const continues = run !== undefined && run.row + run.count === place.row
      if (continues) run.count++
      else lastRun.set(place.parent, place)
      return !continues
    })
  const writes = runs.reverse().map((run) => () => model.removeRows(run.parent, model.row(run.node), run.count))
  return batched(model, () => inTurn(writes))
}

/**
 * The key of the method that returns the id and item with which a row moves to another model, or `undefined` if it
 * cannot move.
 */
export const MOVED_ROW: unique symbol = Symbol('moved row')

export type MovedRow = Pick<RowCopy, 'id' | 'item'>
