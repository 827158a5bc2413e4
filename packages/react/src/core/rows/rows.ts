import type { Change, ItemModel } from 'rowan-grid/model'
import { ancestors, VisibleRows } from '#model'
import type { Grid, GridPlugin } from '../contract/grid.ts'
import type { GridProps } from '../contract/props.ts'
import type { GridNode, Row, RowIdentity, RowKind, RowRef } from '../contract/rows.ts'
import type { RowRun } from './row-runs.ts'
import { layOutRuns, rowsOfRuns } from './row-runs.ts'

/** The grid's rows by index: the model's visible ones, with those that features add or fix at an edge. */
export class Rows implements GridPlugin {
  readonly redrawOn = ['flat'] as const
  readonly stateProps = ['rootId'] as const
  /** Whether `rootId` names no loaded row. */
  isRootMissing = false
  readonly #grid: Grid
  #model: ItemModel<GridNode> | undefined
  #root: RowRef | undefined
  #tree!: VisibleRows<GridNode>
  #runs: { list: RowRun[] | undefined } | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  get root(): GridNode | null {
    return this.#tree.root
  }

  get count(): number {
    const last = this.#layOut()?.at(-1)
    return last ? last.index + last.count : this.#runs?.list ? 0 : this.#tree.count
  }

  /** The rows that stay at the top and at the bottom. */
  get fixed(): Row[] {
    return this.#layOut()?.flatMap(({ added }) => (added?.fixed ? added : [])) ?? []
  }

  kindOf({ kind, node }: RowIdentity): RowKind {
    return kind ?? (node === undefined ? 'status' : this.#grid.isGroup(node) ? 'group' : 'node')
  }

  /** Whether the row has a cell in each column. */
  hasCells({ kind, node }: RowIdentity): boolean {
    return node !== undefined || Boolean(this.#grid.lookUp('rowKinds', kind)[0]?.hasCells)
  }

  isOpen(node: GridNode, depth: number): boolean {
    return this.#tree.isOpen(node, depth)
  }

  isExpandable(node: GridNode | undefined): node is GridNode {
    const grid = this.#grid
    return node !== undefined && (!grid.props.flat || grid.isGroup(node)) && grid.model.hasChildren(node)
  }

  at(index: number): Row | undefined {
    if (!this.#layOut()) return this.#tree.at(index)
    return index < 0 ? undefined : this.slice(index, index + 1).next().value
  }

  slice(start: number, end: number = this.count): Generator<Row> {
    const runs = this.#layOut()
    return runs ? rowsOfRuns(runs, this.#tree, start, end) : this.#tree.slice(start, end)
  }

  /** -1 for a node that is removed, filtered out or inside a closed branch. */
  indexOf(node: GridNode): number {
    return this.indexOfRow({ node, parent: null })
  }

  indexOfRef(ref: RowRef): number {
    const node = this.#grid.resolve(ref)
    return node === undefined ? -1 : this.indexOf(node)
  }

  indexOfRow({ node, parent, kind }: RowIdentity): number {
    const runs = this.#layOut()
    const own = runs?.find(
      ({ added }) => added && added.kind === kind && added.node === node && (!kind || added.parent === parent),
    )
    if (own || kind) return own?.index ?? -1
    const at = node === undefined ? this.#tree.statusIndexOf(parent) : this.#tree.indexOf(node)
    if (!runs) return at
    const run = runs.find(({ added, from, count }) => !added && at >= from && at < from + count)
    return run ? run.index + at - run.from : -1
  }

  /** Call it when branches have opened or closed. Naming them saves counting everything again. */
  recount(nodes?: readonly GridNode[]): void {
    this.#tree.recount(nodes)
    this.changed()
  }

  /** Call it when a plugin's `addedRows` has another answer. */
  changed(): void {
    this.#runs = undefined
    this.#grid.viewport.rowsChanged()
  }

  sync(previous: GridProps | undefined): void {
    if (!previous) this.#findRoot()
    else if (this.#grid.props.rootId !== previous.rootId) this.#grid.follow({ type: 'reset' })
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'header') return
    this.#runs = undefined
    if (change.type === 'data' || !this.#findRoot()) this.#tree.follow(change)
  }

  /** True if the rows were indexed afresh, for another model or another root. */
  #findRoot(): boolean {
    const grid = this.#grid
    const { model, props, expansion } = grid
    const id = props.rootId ?? undefined
    if (id === undefined) this.#root = undefined
    else if (this.#root?.id !== grid.currentId(id)) this.#root = { id, node: {}, model: undefined as never }
    const root = (this.#root && grid.resolve(this.#root)) ?? null
    this.isRootMissing = id !== undefined && root === null
    if (model === this.#model && root === this.root) return false
    this.#model = model
    this.#tree = new VisibleRows(
      model,
      (id, depth, loaded) => expansion.isOpen(id, depth, loaded),
      root,
      (depth) => expansion.openIds(depth),
      () => expansion.isAllOpen,
    )
    return true
  }

  /** `undefined` while the rows are just the model's. */
  #layOut(): RowRun[] | undefined {
    if (this.#runs) return this.#runs.list
    const grid = this.#grid
    const added = grid.all('addedRows').flat()
    const depthOf = (node: GridNode): number => {
      const path = ancestors(grid.model, node)
      return path.length - path.indexOf(this.root as GridNode) - 1
    }
    // An empty model keeps its status row, which loads the rows among which the root may be.
    const isHidden = this.isRootMissing && grid.source.rowCount(null) > 0
    this.#runs = {
      list: isHidden ? [] : added.length > 0 ? layOutRuns(this.#tree, grid.model, added, depthOf) : undefined,
    }
    return this.#runs.list
  }
}
