import { type Change, type Id, ItemModel } from 'rowan-grid/model'
import { asView, type IdChange, idChangeIn, messageOf, REST_FOUND } from '#model'
import { same } from '../../ui/same.ts'
import type { CommandDefinitionOf } from './commands.ts'
import type { Frame } from './frame.ts'
import type { AllLabels } from './labels.ts'
import type { PluginOf } from './plugin.ts'
import type { GridProps } from './props.ts'
import type { NamedPlugins } from './registry.ts'
import type { GridNode, RowRef } from './rows.ts'
import type { GridState, Notice } from './state.ts'

export type GridPlugin = PluginOf<Grid>
export type CommandDefinition = CommandDefinitionOf<Grid>

type Hooks = Required<GridPlugin>
export type Hook = { [K in keyof Hooks]: Hooks[K] extends (...inputs: never) => unknown ? K : never }[keyof Hooks]
type Callable = Record<Hook, (...inputs: unknown[]) => never>

export interface Grid extends NamedPlugins {}

/** One grid: its props, state and models, and the plugins that do all the rest. Making one has no side effect. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: `install` assigns the members that the interface adds
export class Grid {
  declare props: GridProps
  /** The props before plugins have adapted them. */
  declare given: GridProps
  state = {} as GridState
  declare labels: AllLabels
  /** The rows, with their groups, before they are filtered and sorted. Writes go here. */
  declare source: ItemModel<GridNode>
  /** The rows as they show. Cells are read from here. */
  declare model: ItemModel<GridNode>
  /** The scroller. */
  element: HTMLElement | null = null
  /** What React last committed. */
  declare frame: Frame | undefined
  /** The highest priority first. */
  plugins: readonly GridPlugin[] = []
  readonly names = new Map<GridPlugin, string>()
  /** What is wrong with the props, by the prop's name. */
  readonly problems = new Map<string, string>()
  /** Goes up when every cell has to be drawn again. */
  epoch = 0
  /** Counts the changes that have asked for a render. */
  changes = 0

  /** In the order of `plugins`. */
  readonly #priorities: number[] = []
  #byHook: Partial<Record<keyof GridPlugin, GridPlugin[]>> = {}
  readonly #ownLabels: object[]
  #renderListener: (() => void) | undefined
  #revision = 0
  #isRenderDue = false
  #stops: ((() => void) | undefined)[] | undefined
  /** The model's revision when the grid stopped following it. */
  #leftAt: number | undefined
  /** Ids that were looked up and not found since the model last gained rows. */
  #missing = new Set<Id>()
  /** Maps a row's former id to its new one. */
  #newIds = new Map<Id, Id>()

  constructor(props: GridProps, labels: object[]) {
    this.props = this.given = props
    this.#ownLabels = labels
  }

  get isTree(): boolean {
    return this.props.kind === 'tree'
  }

  get rtl(): boolean {
    return this.element !== null && getComputedStyle(this.element).direction === 'rtl'
  }

  install(name: string, plugin: GridPlugin, priority = 0): void {
    const priorities = this.#priorities
    const at = priorities.findLastIndex((other) => other >= priority) + 1
    priorities.splice(at, 0, priority)
    this.plugins = this.plugins.toSpliced(at, 0, plugin)
    Object.assign(this, { [name]: plugin })
    this.names.set(plugin, name)
    this.#byHook = {}
    if (plugin.labels) this.#ownLabels.push(plugin.labels)
    if (plugin.labels || !this.labels) this.#mergeLabels()
  }

  /** The plugins that have a hook or a table. */
  having(key: keyof GridPlugin): readonly GridPlugin[] {
    this.#byHook[key] ??= this.plugins.filter((plugin) => plugin[key])
    return this.#byHook[key]
  }

  /** Calls every plugin that has the hook, and gives their answers. */
  all<K extends Hook>(hook: K, ...inputs: Parameters<Hooks[K]>): ReturnType<Hooks[K]>[] {
    return this.having(hook).map((plugin) => (plugin as Callable)[hook](...inputs))
  }

  /** The first truthy answer. */
  ask<K extends Hook>(hook: K, ...inputs: Parameters<Hooks[K]>): ReturnType<Hooks[K]> | undefined {
    for (const plugin of this.having(hook)) {
      const answer = (plugin as Callable)[hook](...inputs)
      if (answer) return answer
    }
    return undefined
  }

  /** The entries under one key in the plugins' tables, such as their handlers of one key press. */
  lookUp<K extends 'keys' | 'headerKeys' | 'parts' | 'commands' | 'rowKinds'>(
    table: K,
    key: string | undefined,
  ): NonNullable<Hooks[K][keyof Hooks[K]]>[] {
    return this.having(table).flatMap((plugin) =>
      Object.hasOwn(plugin[table] ?? {}, key ?? '') ? (plugin[table] as never)[key as never] : [],
    )
  }

  set(state: Partial<GridState>): void {
    if (Object.entries(state).every(([key, value]) => value === this.state[key as keyof GridState])) return
    this.state = { ...this.state, ...state }
    this.invalidate()
  }

  /** Asks for a render. React is notified only once, however many changes come before that render. */
  invalidate(): void {
    this.changes++
    if (this.#isRenderDue) return
    this.#isRenderDue = true
    this.#revision++
    this.#renderListener?.()
  }

  /** These two are for `useSyncExternalStore`. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#renderListener = listener
    return () => {
      this.#renderListener = undefined
    }
  }
  readonly revision = (): number => this.#revision

  /** React has committed this frame, so the next change needs another. */
  rendered(frame: Frame): void {
    this.frame = frame
    this.#isRenderDue = false
  }

  notify(text: string, tone: Notice['tone']): void {
    this.set({ notice: { text, tone } })
  }

  /** Runs `read`. If it throws, the grid shows the error as a problem with `prop` and keeps working. */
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

  /** Ends an open editor or drag. Returns false if the editor has to stay open. */
  finishInput(): boolean {
    return !this.all('finishInput').includes(false)
  }

  isGroup(node: GridNode): boolean {
    return typeof this.model.data(node, 0, 'group') === 'object'
  }

  /** Whether the node is still in the model, shown or filtered out. */
  exists(node: GridNode): boolean {
    return this.source.row(node) >= 0
  }

  refer(node: GridNode): RowRef {
    return { id: this.model.id(node), node, model: this.source }
  }

  /** The id that a row has now, given one that it had. */
  currentId(id: Id): Id {
    return this.#newIds.get(id) ?? id
  }

  /** The node that now has this row's id, if any. */
  resolve(ref: RowRef): GridNode | undefined {
    if (ref.model !== this.source || !this.exists(ref.node) || this.model.id(ref.node) !== ref.id) {
      ref.id = this.currentId(ref.id)
      const node = this.#missing.has(ref.id) ? undefined : this.source.find(ref.id)
      if (node === undefined) return void this.#missing.add(ref.id)
      ref.node = node
      ref.model = this.source
    }
    return ref.node
  }

  /** Follows the model until the returned function is called. */
  connect(): () => void {
    // Activity and Suspense disconnect a grid while they hide it, and its model may change meanwhile.
    if (this.#leftAt !== undefined && this.#leftAt !== ItemModel.revisionOf(this.model)) this.follow({ type: 'reset' })
    this.#leftAt = undefined
    this.#stops = [this.model.subscribe(asView((change) => this.follow(change))), ...this.all('connect')]
    return () => {
      this.#disconnect()
      this.#leftAt = ItemModel.revisionOf(this.model)
    }
  }

  /**
   * Brings the rows up to date for a call of the `ref`. It applies what has changed in the model since Activity or
   * Suspense hid the grid, and finishes a filter of which only the first rows show.
   */
  catchUp(): void {
    if (this.#leftAt !== undefined) this.connect()()
    this.all('showAllRows')
  }

  /** Replaces the props without telling the plugins, which is enough when only callbacks differ. */
  setProps(props: GridProps): GridProps {
    this.given = props
    this.props = this.plugins.reduce((adapted, plugin) => plugin.adaptProps?.(adapted) ?? adapted, props)
    return this.props
  }

  /** Adopts new props. Without any, it starts the grid once its plugins are installed. */
  sync(props?: GridProps): void {
    const previous = props && this.props
    const now = this.setProps(props ?? this.given)
    if (now.model !== previous?.model) this.openModel()
    if (previous && this.plugins.some(({ redrawOn }) => redrawOn?.some((key) => !same(now[key], previous[key])))) {
      this.#mergeLabels()
      this.epoch++
    }
    this.all('sync', previous)
    this.#invalidateByPaint()
  }

  /** Makes `source` and `model` from the props. The view keeps its state by id. */
  openModel(): void {
    const { model } = this.props
    if (!(model instanceof ItemModel))
      throw new TypeError('model must be an ItemModel. For plain objects, use the data prop.')
    const isFirst = !this.source
    const wasConnected = this.#stops
    this.#disconnect()
    Object.assign(this, this.ask('openModel', model) ?? { source: model, model })
    this.#newIds = new Map()
    if (wasConnected) this.connect()
    if (!isFirst) this.follow({ type: 'reset' })
  }

  follow(change: Change<GridNode>): void {
    const ids = idChangeIn(change)
    if (ids) this.#changeId(ids)
    const revisions = this.frame?.revisions
    if (change.type === 'data') {
      for (const node of change.nodes) {
        const count = revisions?.get(node)
        if (count !== undefined) revisions?.set(node, count + 1)
      }
    } else {
      if (this.#missing.size > 0 && change.type !== 'remove') this.#missing = new Set()
      if (change.type === 'columns' || (change.type === 'reset' && change !== REST_FOUND)) this.epoch++
    }
    this.all('follow', change)
    this.#invalidateByPaint(change)
  }

  #invalidateByPaint(change?: Change<GridNode>): void {
    if (!this.#isRenderDue && this.ask('postpones', change)) this.changes++
    else this.invalidate()
  }

  #changeId(ids: IdChange): void {
    this.#newIds.set(ids.from, ids.to).delete(ids.to)
    this.#missing = new Set()
    this.all('changeId', ids)
  }

  #mergeLabels(): void {
    this.labels = Object.assign({}, ...this.#ownLabels, this.props.labels)
  }

  #disconnect(): void {
    for (const stop of this.#stops ?? []) stop?.()
    this.#stops = undefined
  }
}
