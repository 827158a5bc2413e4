import { type Change, type Id, ItemModel, SortFilterModel, type SortKey } from 'rowan-grid/model'
import { createStore, type StoreApi } from 'zustand/vanilla'
import { asView, Checks, type IdChange, IdSet, idChangeIn, messageOf, VisibleRows } from '#model'
import { Columns } from '../columns/columns.ts'
import { EMPTY_VIEW } from '../columns/view.ts'
import { Gestures } from '../editing/gestures.ts'
import { Expansion } from '../expansion/expansion.ts'
import { FocusKeeper } from '../focus/focus-keeper.ts'
import { Loader } from '../loading/loader.ts'
import { Viewport } from '../scrolling/viewport.ts'
import { Checking } from '../selection/checking.ts'
import { Selection } from '../selection/selection.ts'
import { ToolLoader } from '../tools/tool-loader.ts'
import { Arranging } from './arranging.ts'
import { LABELS } from './labels.ts'
import type { GridNode, ModelGridProps } from './props.ts'
import { same } from './same.ts'
import type { GridState, Notice, RowRef } from './state.ts'

/** The props as the features read them: with the model that `data` became, and the locale settled. */
export interface GridProps extends ModelGridProps<GridNode> {
  locale: string
  /** `tree` has one column and no header. */
  kind: 'treegrid' | 'tree'
  /** Whether the markup is the user's, and so has no header. */
  bare: boolean
  /** Whether the model stands for `data`, so that a filter tests items. */
  plain: boolean
}

/** A part of the grid that reacts to its props or its model. */
export interface Feature {
  /** Adopts the props, first from the constructor. */
  sync?(previous: GridProps | undefined): void
  follow?(change: Change<GridNode>): void
  /** A row has another id. */
  changeId?(ids: IdChange): void
  /** Runs after each render, with the DOM in place. */
  commit?(): void
}

/** The props that change how rows are drawn. */
const LOOK = [
  'columns',
  'defaultColumn',
  'labels',
  'locale',
  'editable',
  'draggable',
  'checkable',
  'selectionMode',
  'flat',
] as const

/** One grid: its store, its models and the features that plug into them. Making one has no side effect. */
export class Grid {
  readonly store: StoreApi<GridState>
  props: GridProps
  labels: typeof LABELS
  /** The rows as sorted and filtered. */
  model!: SortFilterModel<GridNode>
  rows!: VisibleRows<GridNode>
  /** The scroller. */
  element: HTMLElement | null = null
  /** Goes up when every cell has to be drawn again. */
  epoch = 0
  /** What is wrong with the props, by the prop's name. */
  readonly problems = new Map<string, string>()

  readonly arranging = new Arranging(this)
  readonly expansion = new Expansion(this)
  readonly columns = new Columns(this)
  readonly selection = new Selection(this)
  readonly checking = new Checking(this)
  readonly focus = new FocusKeeper(this)
  readonly viewport = new Viewport(this)
  readonly loader = new Loader(this)
  readonly gestures = new Gestures(this)
  readonly tools = new ToolLoader(this)
  readonly #features: Feature[] = [
    this.arranging,
    this.expansion,
    this.columns,
    this.selection,
    this.checking,
    this.viewport,
    this.focus,
    this.loader,
    this.gestures,
  ]

  /** The nodes on screen, each with a count of its changes. */
  shown = new Map<GridNode, number>()
  commits = 0
  readonly #commitListeners = new Set<() => void>()
  #stale = false
  #disconnect: (() => void) | undefined
  /** Ids that were looked for in vain since the model last gained rows. */
  #missing = new Set<Id>()
  /** The ids that rows have had, with those that they have now. */
  #newIds = new Map<Id, Id>()

  constructor(props: GridProps) {
    this.props = props
    this.labels = { ...LABELS, ...props.labels }
    this.store = createStore<GridState>(() => ({
      expanded: IdSet.none,
      toggledInFilter: new Map(),
      selected: IdSet.none,
      checks: Checks.from([]),
      sort: [] as SortKey[],
      view: EMPTY_VIEW,
      revision: 0,
    }))
    this.#attach()
    for (const feature of this.#features) feature.sync?.(undefined)
  }

  get state(): GridState {
    return this.store.getState()
  }

  get source(): ItemModel<GridNode> {
    return this.props.model
  }

  get isTree(): boolean {
    return this.props.kind === 'tree'
  }

  get rtl(): boolean {
    return this.element !== null && getComputedStyle(this.element).direction === 'rtl'
  }

  set(state: Partial<GridState>): void {
    if (Object.entries(state).some(([key, value]) => value !== this.state[key as keyof GridState]))
      this.store.setState(state)
  }

  /** Asks for a render. However many changes come before it, the store hears of one. */
  invalidate(): void {
    if (this.#stale) return
    this.#stale = true
    this.store.setState({ revision: this.state.revision + 1 })
  }

  /** A render is reading the grid, so the next change needs another. */
  markRead(): void {
    this.#stale = false
  }

  notify(text: string, tone: Notice['tone']): void {
    this.set({ notice: { text, tone } })
  }

  /** Runs `read`, and shows what it throws as the problem with a prop, while the grid goes on without it. */
  guard<T>(prop: string, read: () => T): T | undefined {
    const before = this.problems.get(prop)
    try {
      const value = read()
      this.problems.delete(prop)
      return value
    } catch (error) {
      this.problems.set(prop, messageOf(error))
      return undefined
    } finally {
      if (this.problems.get(prop) !== before) this.invalidate()
    }
  }

  refer(node: GridNode): RowRef {
    return { id: this.source.id(node), node, model: this.source }
  }

  /** The id that a row has now, given one that it had. */
  currentId(id: Id): Id {
    return this.#newIds.get(id) ?? id
  }

  /** The node that now has this row's id, if any. */
  resolve(ref: RowRef): GridNode | undefined {
    const { source } = this
    if (ref.model !== source || source.row(ref.node) < 0 || source.id(ref.node) !== ref.id) {
      ref.id = this.currentId(ref.id)
      const node = this.#missing.has(ref.id) ? undefined : source.find(ref.id)
      if (node === undefined) return void this.#missing.add(ref.id)
      ref.node = node
      ref.model = source
    }
    return ref.node
  }

  /** The row's index on screen, or -1. */
  indexOf(ref: RowRef): number {
    const node = this.resolve(ref)
    return node === undefined ? -1 : this.rows.indexOf(node)
  }

  /** Follows the model until the returned function is called. */
  connect(): () => void {
    this.#listen()
    return () => {
      this.#disconnect?.()
      this.#disconnect = undefined
    }
  }

  /** Adopts new props. */
  sync(props: GridProps): void {
    const previous = this.props
    this.props = props
    if (props.model !== previous.model) {
      this.#attach()
      if (this.#disconnect) this.#listen()
      this.follow({ type: 'reset' })
    } else if (props.rootId !== previous.rootId) {
      this.#plant()
      this.follow({ type: 'reset' })
    }
    if (LOOK.some((key) => !same(props[key], previous[key]))) {
      this.labels = { ...LABELS, ...props.labels }
      this.epoch++
    }
    for (const feature of this.#features) feature.sync?.(previous)
    this.invalidate()
  }

  commit(): void {
    if (this.props.editable || this.props.draggable) this.tools.load()
    for (const feature of this.#features) feature.commit?.()
    this.commits++
    for (const listener of this.#commitListeners) listener()
  }

  /** Calls `listener` after each render, until the returned function is called. */
  onCommit(listener: () => void): () => void {
    this.#commitListeners.add(listener)
    return () => this.#commitListeners.delete(listener)
  }

  follow(change: Change<GridNode>): void {
    const ids = idChangeIn(change)
    if (ids) this.#changeId(ids)
    if (change.type === 'data') {
      for (const node of change.nodes) {
        const count = this.shown.get(node)
        if (count !== undefined) this.shown.set(node, count + 1)
      }
    } else {
      if (this.#missing.size > 0 && change.type !== 'remove') this.#missing = new Set()
      if (change.type === 'reset' || change.type === 'columns') this.epoch++
      if (this.props.rootId !== undefined && (change.type === 'reset' || this.rows.root === null)) this.#replant()
    }
    this.rows.follow(change)
    for (const feature of this.#features) feature.follow?.(change)
    this.invalidate()
  }

  #changeId(ids: IdChange): void {
    const { focus, editing } = this.state
    this.#newIds.set(ids.from, ids.to).delete(ids.to)
    this.#missing = new Set()
    for (const ref of [focus?.row, editing?.row]) if (ref?.id === ids.from) ref.id = ids.to
    for (const feature of this.#features) feature.changeId?.(ids)
  }

  #attach(): void {
    const { source } = this
    if (!(source instanceof ItemModel))
      throw new TypeError('model must be an ItemModel. For plain objects, use the data prop.')
    this.model = new SortFilterModel(source, { detached: true })
    this.shown = new Map()
    this.#missing = new Set()
    this.#newIds = new Map()
    this.#plant()
  }

  #root(): GridNode | null {
    const { rootId } = this.props
    return rootId === undefined || rootId === null ? null : (this.source.find(this.currentId(rootId)) ?? null)
  }

  #plant(): void {
    this.rows = new VisibleRows(
      this.model,
      (id, depth, loaded) => this.expansion.isOpen(id, depth, loaded),
      this.#root(),
    )
  }

  #replant(): void {
    if (this.#root() !== this.rows.root) this.#plant()
  }

  #listen(): void {
    this.#disconnect?.()
    const { model } = this
    const stops = [
      model.subscribe(asView((change) => this.follow(change))),
      model.columnTree?.subscribe((change) => change.type !== 'data' && this.columns.forget()),
      model.history?.subscribe((event) => this.gestures.hear(event)),
    ]
    model.connect()
    this.#disconnect = () => {
      model.dispose()
      for (const stop of stops) stop?.()
    }
  }
}
