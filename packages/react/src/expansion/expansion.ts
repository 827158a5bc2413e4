import type { Change, Id } from 'rowan-grid/model'
import { ancestors, descendants, type IdChange, type IdList, IdSet, walkEntries, withIds } from '#model'
import { Controlled } from '../grid/controlled.ts'
import type { Feature, Grid, GridProps } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import type { Focus } from '../grid/state.ts'

/** Past this many branches that nobody named a node for, counting afresh beats finding each. */
const MOST_LOOKED_UP = 8
const MOST_RECOUNTED = 500

/** Which branches are open. A filter opens its own, and leaves this state as it was. */
export class Expansion implements Feature {
  readonly #grid: Grid
  readonly #expanded: Controlled<IdList, IdSet | number>
  /** The nodes of the last change, for when it comes back as ids. */
  #toggled = new Map<Id, GridNode>()
  #filter: unknown
  /** The focus when the filter last changed. */
  #focusBefore: Focus | undefined

  constructor(grid: Grid) {
    this.#grid = grid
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

  isOpen(id: Id | undefined, depth: number, loaded: boolean): boolean {
    const { state, props, model } = this.#grid
    if (props.flat) return false
    if (model.filter !== undefined) return state.toggledInFilter.get(id as Id) ?? loaded
    return typeof state.expanded === 'number' ? depth < state.expanded : state.expanded.has(id)
  }

  setOpen(nodes: readonly GridNode[], open: boolean): void {
    const grid = this.#grid
    const toggled = new Map(nodes.map((node) => [grid.source.id(node), node]))
    if (toggled.size === 0) return
    if (grid.arranging.filtered) {
      const toggledInFilter = new Map(grid.state.toggledInFilter)
      for (const id of toggled.keys()) toggledInFilter.set(id, open)
      grid.set({ toggledInFilter })
      this.#recount(nodes)
      return
    }
    this.#toggled = toggled
    this.settle()
    this.#expanded.change(this.#asSet(this.#expanded.latest).with(toggled.keys(), open))
  }

  setAll(open: boolean): void {
    const grid = this.#grid
    if (!grid.arranging.filtered) return void this.#expanded.change(open ? IdSet.all : IdSet.none)
    grid.set({
      toggledInFilter: new Map(open ? [] : this.#branchIds(Number.POSITIVE_INFINITY).map((id) => [id, false])),
    })
    this.#recount(undefined)
  }

  /** Opens the way to a node. */
  openTo(node: GridNode): void {
    if (this.#grid.rows.indexOf(node) < 0) this.setOpen(ancestors(this.#grid.source, node), true)
  }

  /** Opens the way to a node, and holds it in sight if the filter hides it, as it would a new, blank row. */
  bringOut(node: GridNode): void {
    if (this.#grid.model.row(node) < 0) this.#grid.model.hold(node)
    this.openTo(node)
  }

  /** Turns a depth into ids, so that a branch stays as it is when it moves to another level. */
  settle(): void {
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
    if (!previous) this.#filter = this.#filterKey()
    this.#expanded.sync()
  }

  changeId({ from, to }: IdChange): void {
    const { toggledInFilter } = this.#grid.state
    const toggled = toggledInFilter.get(from)
    if (toggled !== undefined) this.#grid.set({ toggledInFilter: new Map(toggledInFilter).set(to, toggled) })
    this.#expanded.rename((open) => (typeof open === 'number' ? undefined : open.renamed(from, to)))
  }

  follow(change: Change<GridNode>): void {
    if (change.type !== 'reset') return
    const grid = this.#grid
    const filter = this.#filterKey()
    if (filter === this.#filter) return
    this.#filter = filter
    grid.set({ toggledInFilter: new Map() })
    const { focus } = grid.state
    const moved = focus !== this.#focusBefore
    this.#focusBefore = focus
    if (filter !== undefined) return void grid.viewport.toTop()
    // A row that somebody went to under the filter stays in sight without it.
    const node = moved && focus?.row ? grid.resolve(focus.row) : undefined
    if (!focus || node === undefined) return
    this.openTo(node)
    grid.focus.to(focus, 'centre')
  }

  /** A predicate written inline is new on each render, which must not undo what people have toggled. */
  #filterKey(): unknown {
    const { filter } = this.#grid.model
    return typeof filter === 'function' ? true : filter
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
      ? ids.flatMap((id) => [this.#toggled.get(id) ?? source.find(id)]).filter((node) => node !== undefined)
      : undefined
    this.#toggled = new Map()
    this.#recount(nodes)
    if (!source.setOpen) return
    for (const node of nodes ?? descendants(source, null))
      if (source.hasChildren(node)) source.setOpen(node, next.has(source.id(node)))
  }

  #recount(nodes: readonly GridNode[] | undefined): void {
    this.#grid.rows.recount(nodes && nodes.length <= MOST_RECOUNTED ? nodes : undefined)
    this.#grid.viewport.rowsChanged()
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
