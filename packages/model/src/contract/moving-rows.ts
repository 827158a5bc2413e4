import { ItemModel } from './item-model.ts'
import { ownerOf } from './owner.ts'
import { RangeLoader } from './range-loader.ts'
import { hasUnloadedRows, visitChildren } from './ranges.ts'
import type { Id } from './roles.ts'
import type { RowCopy } from './row-copy.ts'
import { scanOf, walkEntries } from './scan.ts'
import { FETCH_RANGE } from './symbols.ts'
import { descendants } from './walk.ts'
import { MOVED_ROW, type MovedRow } from './writes.ts'

function movedRow<N>(model: ItemModel<N>, node: N): MovedRow | undefined {
  const owner: ItemModel<N> & { [MOVED_ROW]?(node: N): MovedRow | undefined } = ownerOf(model)
  if (owner[MOVED_ROW]) return owner[MOVED_ROW](node)
  // By default an object's id is a counter, which means nothing in another model.
  return owner.id === ItemModel.prototype.id && Object(node) === node ? {} : { id: model.id(node) }
}

/** Whether these rows can move to another model without losing data, once their children are loaded. */
export function canLeaveModel<N>(model: ItemModel<N>, nodes: readonly N[]): boolean {
  return model.supports('removeRows') && nodes.every((node) => movedRow(model, node))
}

/** Whether all descendants of these nodes are loaded. */
export function isWhollyLoaded<N>(model: ItemModel<N>, nodes: readonly N[]): boolean {
  const isLoaded = (node: N): boolean => !model.canFetchMore(node) && !hasUnloadedRows(model, node)
  return nodes.every((top) => [top, ...descendants(model, top)].every(isLoaded))
}

/** Loads all descendants of these nodes, or rejects. They stay loaded until the returned function is called. */
export async function loadWholly<N>(model: ItemModel<N>, nodes: readonly N[], limit: number): Promise<() => void> {
  const ranges = new RangeLoader(model, { limit })
  const tooMany = `More than ${limit.toLocaleString('en')} rows would have to be loaded.`
  let fetched = 0
  try {
    const queue = [...nodes]
    for (const node of queue) {
      while (model.canFetchMore(node)) {
        const before = model.rowCount(node)
        await model.fetchMore(node)
        const state = model.loadState(node)
        if (state instanceof Error) throw state
        // An empty page counts as one row, so that a model which returns empty pages forever reaches the limit.
        fetched += Math.max(1, model.rowCount(node) - before)
        if (fetched > limit) throw new RangeError(tooMany)
      }
      if (model[FETCH_RANGE] && model.rowCount(node) > 0) await ranges.loadChildren([node])
      visitChildren(model, node, (child) => queue.push(child))
    }
    return ranges.release
  } catch (error) {
    ranges.release()
    throw error
  }
}

/** `copyRows` for a move to another model: each copy also has its row's `id` and `item`. */
export function copyRowsToMove<N>(model: ItemModel<N>, nodes: readonly N[]): RowCopy[] {
  const copies = model.copyRows(nodes)
  const queue = copies.map((copy, at) => ({ copy, node: nodes[at] as N }))
  for (const { copy, node } of queue) {
    // Having an `id` key marks a copy as moved, even if its value is `undefined`.
    Object.assign(copy, { id: undefined }, movedRow(model, node))
    // The copy's children may not match the node's: it may store its subtree in `content`, or leave out some rows.
    if (copy.children.length !== model.rowCount(node)) continue
    for (const [row, child] of copy.children.entries()) queue.push({ copy: child, node: model.child(node, row) as N })
  }
  return copies
}

/** Finds an id that occurs both in the copies, at any depth, and among the model's loaded rows. */
export function clashingId<N>(model: ItemModel<N>, copies: readonly RowCopy[]): Id | undefined {
  const ids = new Set<Id>()
  const queue = [...copies]
  for (const { id, children } of queue) {
    if (id !== undefined) ids.add(id)
    for (const child of children) queue.push(child)
  }
  if (model[FETCH_RANGE]) return [...ids].find((id) => model.find(id) !== undefined)
  const scan = scanOf(ownerOf(model))
  let clash: Id | undefined
  const visit = (entry: unknown): true => {
    const id = scan.id(entry)
    if (id !== undefined && ids.has(id)) clash = id
    return true
  }
  walkEntries(scan, scan.rows(null), true, visit, () => clash !== undefined || ids.size === 0)
  return clash
}
