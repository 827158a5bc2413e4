import type { Id } from 'rowan-grid/model'
import type { Grid } from '../contract/grid.ts'
import type { GridNode, RowRef } from '../contract/rows.ts'

/** Finds the nodes for a list of ids in the props, and remembers them so that each is looked for once. */
export class IdRefs {
  readonly #grid: Grid
  #refs = new Map<Id, RowRef>()

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** Saves looking for a node whose id is about to be listed. */
  add(node: GridNode): void {
    const ref = this.#grid.refer(node)
    this.#refs.set(ref.id, ref)
  }

  /** The node for each id, or `undefined` for a group and for an id that no loaded row has. */
  nodesOf(ids: readonly Id[]): (GridNode | undefined)[] {
    const grid = this.#grid
    const refs = ids.map((id) => this.#refs.get(id) ?? { id, node: {}, model: undefined as never })
    this.#refs = new Map(refs.map((ref, at) => [ids[at] as Id, ref]))
    return refs
      .map((ref) => grid.resolve(ref))
      .map((node) => (node === undefined || grid.isGroup(node) ? undefined : node))
  }
}

/** Throws unless the prop is a list. */
export function checkIds(ids: readonly Id[], prop: string): readonly Id[] {
  if (!Array.isArray(ids)) throw new TypeError(`${prop} must be an array of row ids.`)
  return ids
}
