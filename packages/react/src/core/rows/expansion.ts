import type { Id } from 'rowan-grid/model'
import { ancestors, descendants, type IdChange, type IdList, IdSet, walkEntries, withIds } from '#model'
import type { Grid, GridPlugin } from '../contract/grid.ts'
import type { GridProps } from '../contract/props.ts'
import type { GridNode, Row } from '../contract/rows.ts'
import { Controlled } from '../state/controlled.ts'

/** If more changed branches than this would have to be looked up by id, it is cheaper to count all the rows again. */
const MOST_LOOKED_UP = 8
const MOST_RECOUNTED = 500

/** Which branches are open. */
export class Expansion implements GridPlugin {
  readonly stateProps = ['expanded'] as const
  readonly #grid: Grid
  readonly #expanded: Controlled<IdList, IdSet | number>
  /** The nodes that were last toggled. A controlled `expanded` comes back as ids, and this saves looking them up. */
  #toggled = new Map<Id, GridNode>()
  /** While `expanded` is suspended: the branches that people have opened or closed since. */
  #overrides: Map<Id, boolean> | undefined
  #opensUnloaded = false

  constructor(grid: Grid) {
    this.#grid = grid
    grid.set({ expanded: IdSet.none })
    this.#expanded = new Controlled<IdList, IdSet | number>({
      prop: () => grid.props.expanded,
      onChange: () => grid.props.onExpandedChange,
      parse: (list) => IdSet.from(list, 'expanded'),
      format: (open) => this.#asSet(open).toList(),
      equal: (a, b) => a === b || (a instanceof IdSet && b instanceof IdSet && a.equals(b)),
      get: () => grid.state.expanded,
      set: (open) => this.#apply(open as IdSet),
    })
  }

  /** The ids of the open branches at a depth, unless a rule such as "all" decides. */
  openIds(depth: number): Iterable<Id> | undefined {
    const { expanded } = this.#grid.state
    if (this.#overrides) return undefined
    if (typeof expanded === 'number') return depth < expanded ? undefined : []
    return expanded.all ? undefined : expanded.exceptions
  }

  /** Whether every loaded branch is sure to be open. */
  get isAllOpen(): boolean {
    const { state, props } = this.#grid
    if (props.flat) return false
    if (this.#overrides) return this.#overrides.size === 0
    return typeof state.expanded === 'number'
      ? state.expanded === Number.POSITIVE_INFINITY
      : state.expanded.equals(IdSet.all)
  }

  isOpen(id: Id | undefined, depth: number, loaded: boolean): boolean {
    const { state, props } = this.#grid
    if (props.flat && !String(id).startsWith('group:')) return false
    if (this.#overrides) return this.#overrides.get(id as Id) ?? (loaded || this.#opensUnloaded)
    return typeof state.expanded === 'number' ? depth < state.expanded : state.expanded.has(id)
  }

  /** While suspended, as during a search, every loaded branch is open and `expanded` is left unchanged. */
  suspend(isSuspended: boolean, opensUnloaded = false): void {
    this.#opensUnloaded = opensUnloaded
    this.#overrides = isSuspended ? new Map() : undefined
    this.#recount(undefined)
  }

  setOpen(nodes: readonly GridNode[], open: boolean): void {
    const toggled = new Map(nodes.map((node) => [this.#grid.model.id(node), node]))
    if (toggled.size === 0) return
    if (this.#overrides) {
      for (const id of toggled.keys()) this.#overrides.set(id, open)
      return void this.#recount(nodes)
    }
    this.#toggled = toggled
    this.convertDepthToIds()
    this.#expanded.change(this.#asSet(this.#expanded.latest).with(toggled.keys(), open))
  }

  toggle({ node, depth }: Row): void {
    const { rows } = this.#grid
    if (rows.isExpandable(node)) this.setOpen([node], !rows.isOpen(node, depth))
  }

  setAll(open: boolean): void {
    if (!this.#overrides) return void this.#expanded.change(open ? IdSet.all : IdSet.none)
    this.#overrides = new Map(open ? [] : this.#branchIds(Number.POSITIVE_INFINITY).map((id) => [id, false]))
    this.#recount(undefined)
  }

  /** Opens a node's ancestors. */
  openTo(node: GridNode): void {
    const { rows, model } = this.#grid
    if (rows.indexOf(node) < 0) this.setOpen(ancestors(model, node), true)
  }

  /**
   * Turns "open to this depth" into a list of ids, so that a branch stays open or closed when it moves to another
   * level.
   */
  convertDepthToIds(): void {
    const grid = this.#grid
    if (typeof grid.state.expanded === 'number') grid.set({ expanded: this.#asSet(grid.state.expanded) })
  }

  sync(previous: GridProps | undefined): void {
    const grid = this.#grid
    const { defaultExpanded, expanded, model, flat } = grid.props
    const stored =
      model !== previous?.model && expanded === undefined && defaultExpanded === undefined && model.openBranches?.()
    const initial = stored || (previous ? undefined : defaultExpanded)
    if (initial !== undefined)
      grid.set({ expanded: typeof initial === 'number' ? initial : IdSet.from(initial, 'defaultExpanded') })
    if (initial !== undefined || flat !== previous?.flat) this.#recount(undefined)
    this.#expanded.sync()
  }

  changeId({ from, to }: IdChange): void {
    const toggled = this.#overrides?.get(from)
    if (toggled !== undefined) this.#overrides?.set(to, toggled)
    this.#expanded.rename((open) => (typeof open === 'number' ? undefined : open.renamed(from, to)))
  }

  #apply(next: IdSet): void {
    const grid = this.#grid
    const { source } = grid
    const before = grid.state.expanded
    grid.set({ expanded: next })
    const ids = typeof before === 'number' ? undefined : next.difference(before)
    const known =
      ids && ids.length <= MOST_RECOUNTED && ids.filter((id) => !this.#toggled.has(id)).length <= MOST_LOOKED_UP
    const nodes = known
      ? ids.map((id) => this.#toggled.get(id) ?? source.find(id)).filter((node) => node !== undefined)
      : undefined
    this.#toggled = new Map()
    this.#recount(nodes)
    if (!source.setOpen) return
    for (const node of nodes ?? descendants(source, null))
      if (!grid.isGroup(node) && source.hasChildren(node)) source.setOpen(node, next.has(source.id(node)))
  }

  #recount(nodes: readonly GridNode[] | undefined): void {
    this.#grid.rows.recount(nodes && nodes.length <= MOST_RECOUNTED ? nodes : undefined)
  }

  #asSet(open: IdSet | number): IdSet {
    if (typeof open !== 'number') return open
    return open === Number.POSITIVE_INFINITY ? IdSet.all : IdSet.from(this.#branchIds(open))
  }

  #branchIds(levels: number): Id[] {
    const { source, rows } = this.#grid
    return withIds(source, (scan, idOf) => {
      const ids: Id[] = []
      if (levels < 1) return ids
      walkEntries(scan, scan.rows(rows.root), 1, (entry, level, children) => {
        if (children || scan.more?.(entry)) ids.push(idOf(entry))
        return level < levels ? level + 1 : undefined
      })
      return ids
    })
  }
}
