import { ItemModel } from '../contract/item-model.ts'
import { ownerOf } from '../contract/owner.ts'
import { visitChildren } from '../contract/ranges.ts'
import type { Id } from '../contract/roles.ts'
import { type RowHints, rowHints } from '../contract/row-hints.ts'
import type { Scan } from '../contract/scan.ts'

/** Whether a branch is open. `id` is `undefined` for a row that has none yet; `loaded` says that it has children to show. */
export type OpenTest = (id: Id | undefined, depth: number, loaded: boolean) => boolean

/**
 * Lists every id that the `OpenTest` may accept at this depth, or gives `undefined` when a rule decides. It is called
 * for each list of siblings, so it should not copy.
 */
export type OpenIds = (depth: number) => Iterable<Id> | undefined

/** Finding a row by its id is taken to cost as much as reading this many siblings. */
const ROWS_PER_LOOKUP = 1000
const MOST_HINTS = 50_000

/** Finds the open children of a parent, where possible without reading the closed ones. */
export class OpenBranches<N> {
  readonly model: ItemModel<N>
  readonly test: OpenTest
  /** Whether the test is sure to accept every loaded branch. */
  readonly areAll: (() => boolean) | undefined
  readonly #ids: OpenIds | undefined
  readonly #hints: RowHints<N>
  readonly #hasOwnFind: boolean
  readonly #needsHints: boolean

  constructor(model: ItemModel<N>, test: OpenTest, ids: OpenIds | undefined, areAll?: () => boolean) {
    const source = ownerOf(model)
    this.model = model
    this.test = test
    this.areAll = areAll
    this.#ids = ids
    this.#hints = (rowHints.get(source) ?? new Map()) as RowHints<N>
    rowHints.set(source, this.#hints)
    this.#hasOwnFind = source.find !== ItemModel.prototype.find
    this.#needsHints = !this.#hasOwnFind || source.row === ItemModel.prototype.row
  }

  has(node: N, depth: number): boolean {
    const { model } = this
    return model.hasChildren(node) && this.test(model.id(node), depth, model.rowCount(node) > 0)
  }

  /**
   * Remembers a node's row. A node that was not `toggled` is remembered only for a model with the default `row` or
   * `find`.
   */
  note(node: N | undefined, row: number, toggled?: boolean): void {
    if (this.#hints.size > MOST_HINTS) this.#hints.clear()
    if (node !== undefined && (toggled || this.#needsHints)) this.#hints.set(this.model.id(node), [node, row])
  }

  /**
   * Looks at `count` children from `start` on, and returns those that may be open, in order and with their rows.
   * Returns `undefined` if the scan can read them more cheaply, without making nodes.
   */
  childrenOf(scan: Scan, parent: N | null, depth: number, start: number, count: number): [N, number][] | undefined {
    const { model } = this
    let open = this.lookUp(scan, parent, depth, count)
    // A sorting model has to list all the siblings to give the entry of one.
    if (count < 2) open = count ? [[model.child(parent, start) as N, start]] : []
    else if (!open && scan.hasRows && !scan.origin) {
      const found: [N, number][] = []
      open = found
      visitChildren(model, parent, (node, row) => {
        if (!this.has(node, depth)) return
        found.push([node, row])
        if (this.#ids?.(depth)) this.note(node, row)
      })
    }
    return open?.filter(([node, row]) => node !== undefined && row >= start && row < start + count)
  }

  /** The children that the view lists as open. `undefined` when finding them would cost more than reading `count` rows. */
  lookUp(scan: Scan, parent: N | null, depth: number, count: number): [N, number][] | undefined {
    const { model } = this
    const ids = this.#ids?.(depth)
    if (!ids) return undefined
    const open: [N, number][] = []
    let cost = 0
    for (const id of ids) {
      cost += ROWS_PER_LOOKUP
      // A model that makes its nodes on demand has to search for a row that nobody has seen, as the default `find` does.
      if (cost > count || !(this.#hints.has(id) || (this.#hasOwnFind && scan.hasRows))) return undefined
      const node = model.find(id)
      if (node !== undefined && model.parent(node) === parent) open.push([node, model.row(node)])
    }
    return open.sort((a, b) => a[1] - b[1])
  }
}
