import { type Flags, type Id, ItemModel, type Role, type Roles } from 'rowan-grid/model'
import { descendants } from '#model'
import { isOthers, type Key, type Path } from '../spec/keys.ts'
import { cellRole, type GuideLabels, LABELS, styleRole } from './cell-roles.ts'
import { type GuideItem, HEAD } from './guide-item.ts'
import { HandBuilt, type NewRow } from './hand-built.ts'
import { type Header, type HeaderListOptions, headerList } from './headers.ts'
import { ITEM_STORE, type ItemStore } from './item-store.ts'
import type { OwningCube } from './owners.ts'
import { type Amount, PAYLOAD } from './payload.ts'
import { type FormatOptions, TreeFormat } from './tree-format.ts'

/** For a guide that is built by hand. */
export interface GuideOptions {
  /** Heads column 0. */
  name?: string
  /** How its numbers are written and marked. */
  format?: FormatOptions
}

declare module './owners.ts' {
  interface OwningGuide extends GuideItemModel {}
}

type Test = (item: GuideItem) => boolean

/**
 * One axis of a pivot, as a tree. Column 0 is the head; column `i + 1` belongs to the orthogonal guide's `i`-th item.
 */
export class GuideItemModel extends ItemModel<GuideItem> {
  /** Heads column 0. */
  name: string;
  /** @internal */
  [ITEM_STORE]: ItemStore = new HandBuilt(this, (change) => this.emit(change))
  /** @internal */
  protected labels: GuideLabels = LABELS
  #format: TreeFormat
  #orthogonal: GuideItemModel | null = null
  #unfollow: (() => void) | undefined
  #order: { items: GuideItem[]; indexes?: Map<GuideItem, number> } = { items: [] }
  readonly #byLabel = new Map<GuideItem | null, { count: number; items: Map<Key, GuideItem> }>()

  constructor({ name = '', format }: GuideOptions = {}) {
    super()
    this.name = name
    this.#format = format instanceof TreeFormat ? format : new TreeFormat(format)
  }

  /** The cube that it belongs to; `null` for a guide built by hand. */
  get cube(): OwningCube | null {
    return null
  }

  /** How its numbers read. Assign a format, or call `setFormat`, for views to follow. */
  get format(): TreeFormat {
    return this.#format
  }

  set format(format: FormatOptions) {
    this.#format = format instanceof TreeFormat ? format : new TreeFormat(format)
    this.emit({ type: 'columns' })
  }

  /** Changes some of the format's settings. */
  setFormat(changes: FormatOptions): void {
    this.format = { ...this.#format, ...changes }
  }

  /** Turns row statistics, and so the outliers, on or off. */
  setStats(on: boolean): void {
    this.setFormat({ stats: on })
  }

  /** The other axis, which is also the `columnTree`. */
  get orthogonal(): GuideItemModel | null {
    return this.#orthogonal
  }

  set orthogonal(guide: GuideItemModel | null) {
    const follow = (): void => {
      if (this[ITEM_STORE] instanceof HandBuilt) this[ITEM_STORE].revision++
      this.emit({ type: 'columns' })
    }
    this.#unfollow?.()
    this.#orthogonal = guide
    this.columnTree = guide ?? undefined
    this.#unfollow = guide?.subscribe(({ type }) => type === 'insert' && follow())
    follow()
  }

  /** Adds an item as the last child of `parent` (`null` for the top), and returns it. Not for a cube's guides. */
  appendRow(parent: GuideItem | null, row: NewRow): GuideItem {
    const store = this[ITEM_STORE]
    if (!(store instanceof HandBuilt)) throw new Error("A cube's guide takes its items from the facts.")
    return store.append(parent, row)
  }

  /** The loaded items in pre-order. A given `base` comes first, and only its subtree follows. */
  *traverse(base: GuideItem | null = null): Generator<GuideItem> {
    if (base) yield base
    yield* descendants(this, base)
  }

  /** The item at this pre-order position, to which the orthogonal guide's payload entry `index` belongs. */
  itemAt(index: number): GuideItem | undefined {
    return this.#items()[index]
  }

  /** The inverse of `itemAt`; -1 for another guide's item. */
  indexOf(item: GuideItem): number {
    const items = this.#items()
    this.#order.indexes ??= new Map(items.map((each, index) => [each, index]))
    return this.#order.indexes.get(item) ?? -1
  }

  /** The number of items at all levels, optionally of one type. */
  numRecords(type?: 'total' | 'branch' | 'leaf'): number {
    return type ? this.#items().filter((item) => item.type() === type).length : this[ITEM_STORE].size
  }

  /** The number of items at all levels. */
  len(): number {
    return this.numRecords()
  }

  /** The number of items, or of leaves, in the orthogonal guide. Without one, the length of the longest payload. */
  lenPayload(leafOnly = false): number {
    if (this.#orthogonal) return this.#orthogonal.numRecords(leafOnly ? 'leaf' : undefined)
    return this[ITEM_STORE] instanceof HandBuilt ? this[ITEM_STORE].width : 0
  }

  /** The child of `parent` with this key, or the first with this label for the role `display`. */
  searchChildren(parent: GuideItem | null, value: Key, role: 'key' | 'display' = 'key'): GuideItem | null {
    if (role === 'key') return this[ITEM_STORE].childByKey(parent, value) ?? null
    const known = this.#byLabel.get(parent) ?? { count: 0, items: new Map<Key, GuideItem>() }
    this.#byLabel.set(parent, known)
    for (; known.count < this.rowCount(parent); known.count++) {
      const child = this.child(parent, known.count) as GuideItem
      if (!known.items.has(child.getLabel())) known.items.set(child.getLabel(), child)
    }
    return known.items.get(value) ?? null
  }

  /** The item at a path of keys, or of labels for the role `display`. `[]` is the total. */
  searchHierarchy(path: Path, role: 'key' | 'display' = 'key'): GuideItem | null {
    const first = this.child(null, 0)
    let item = first?.isTotal() ? first : null
    for (const [depth, value] of path.entries()) {
      const besideTotal = depth === 0 && this.rowCount(null) > 1 ? this.searchChildren(null, value, role) : null
      item = this.searchChildren(item, value, role) ?? (besideTotal?.isTotal() ? null : besideTotal)
      if (!item) return null
    }
    return item
  }

  /** Each item and its pre-order position, by full key. Throws if two full keys collide, as `1` and `"1"` do. */
  asDict(): Map<string, { idx: number; objid: GuideItem }> {
    return new Map(
      Array.from(
        this.asDictFilter(() => true),
        ([key, { idx, objid }]) => [key, { idx, objid }],
      ),
    )
  }

  /** `asDict` for the items that pass: `idx` counts those, and `oidx` is the position among all. */
  asDictFilter(test: Test): Map<string, { idx: number; oidx: number; objid: GuideItem }> {
    const entries = new Map<string, { idx: number; oidx: number; objid: GuideItem }>()
    for (const [oidx, objid] of this.#items().entries()) {
      if (!test(objid)) continue
      const key = objid.getFullKey()
      const rival = entries.get(key)?.objid
      if (rival) throw new Error(`The paths ${this.id(rival)} and ${this.id(objid)} share the full key "${key}".`)
      entries.set(key, { idx: entries.size, oidx, objid })
    }
    return entries
  }

  /** One header for each item, in pre-order. */
  asHdr<const Options extends HeaderListOptions = { format: 'simple' }>(options?: Options): Header<Options>[] {
    return this.asHdrFilter(() => true, options)
  }

  /** One header for each item that passes. */
  asHdrFilter<const Options extends HeaderListOptions = { format: 'simple' }>(
    test: Test,
    options?: Options,
  ): Header<Options>[] {
    return headerList(
      this.#items().filter((item) => test(item)),
      options ?? {},
    ) as Header<Options>[]
  }

  rowCount(parent: GuideItem | null): number {
    return this[ITEM_STORE].rowCount(parent)
  }

  child(parent: GuideItem | null, row: number): GuideItem | undefined {
    return this[ITEM_STORE].child(parent, row)
  }

  parent(item: GuideItem): GuideItem | null {
    return item.parent()
  }

  override row(item: GuideItem): number {
    return item.model === this ? item[HEAD].row : -1
  }

  /** The JSON of the item's path, which outlives the cube. */
  override id(item: GuideItem): string {
    return JSON.stringify(item.getPath())
  }

  override find(id: Id): GuideItem | undefined {
    let path: unknown
    try {
      path = JSON.parse(String(id))
    } catch {
      return undefined
    }
    return (Array.isArray(path) && this.searchHierarchy(path)) || undefined
  }

  override columnCount(): number {
    return this.lenPayload() + 1
  }

  /** `head` for column 0, and for the others the id of their item in the orthogonal guide. */
  override columnId(column: number): string {
    const item = this.#orthogonal?.itemAt(column - 1)
    return item ? item.model.id(item) : column === 0 ? 'head' : String(column)
  }

  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    if (!(column >= 0 && column < this.columnCount())) return undefined
    return this.headerRole(column, role) as Roles[R] | undefined
  }

  data<R extends Role>(item: GuideItem, column: number, role: R): Roles[R] | undefined {
    if (column === 0) return this.#headRole(item, role) as Roles[R] | undefined
    if (!(column > 0 && column <= Math.max(item.lenPayload(), this.lenPayload()))) return undefined
    return this.#cellRole(item, column - 1, role) as Roles[R] | undefined
  }

  override flags(item: GuideItem, column: number): Flags {
    const fixed = super.flags(item, column)
    const editable = column > 0 && column < this.columnCount() && this.accepts(item, column - 1)
    return editable ? { ...fixed, editable } : fixed
  }

  override validate(_item: GuideItem, _column: number, value: unknown): string | undefined {
    return value === null || value === '' || Number.isFinite(value) ? undefined : 'Enter a number.'
  }

  override setData(item: GuideItem, column: number, value: unknown, role: Role = 'edit'): boolean {
    if (role !== 'edit' || !this.flags(item, column).editable || this.validate(item, column, value)) return false
    this.enter(item, column - 1, value === '' ? null : (value as Amount))
    return true
  }

  /** @internal Whether people may type into this entry. */
  protected accepts(_item: GuideItem, _index: number): boolean {
    return true
  }

  /** @internal Takes what they typed. */
  protected enter(item: GuideItem, index: number, value: Amount): void {
    item.setPayloadItem(index, value)
  }

  /** @internal What the entry shows in a view. */
  protected visibleAmount(item: GuideItem, index: number): Amount {
    return item[PAYLOAD].shown(index)
  }

  /** @internal */
  protected headerRole(column: number, role: Role): unknown {
    if (role === 'align') return column === 0 ? 'start' : 'end'
    if (column === 0) return role === 'display' ? this.name : role === 'type' ? 'text' : undefined
    if (role === 'display') return this.#orthogonal?.itemAt(column - 1)?.getLabel() ?? String(column)
    const style = this[ITEM_STORE].columnStyle(column - 1)
    return style && styleRole(this.#format, style, role)
  }

  #headRole(item: GuideItem, role: Role): unknown {
    switch (role) {
      case 'display':
      case 'edit':
        return item.getLabel()
      case 'key':
        return item.getKey()
      case 'sort':
        return this[ITEM_STORE].sortValue(item)
      case 'sortGroup':
        return item.measure() !== undefined ? 2 : isOthers(item.getKey()) ? 1 : 0
      case 'align':
        return 'start'
      case 'font':
        return item.isLeaf() ? undefined : { bold: true }
      default:
        return undefined
    }
  }

  #cellRole(item: GuideItem, index: number, role: Role): unknown {
    const given = item[PAYLOAD].written(index)?.roles
    if (given?.has(role)) return given.get(role)
    if (role === 'align') return 'end'
    if (role !== 'font') return cellRole(item, index, this.visibleAmount(item, index), role, this.labels)
    const across = this.#orthogonal?.itemAt(index)
    const bold = !item.isLeaf() || (across?.isDetail() === false && this.lenPayload() > 1)
    const italic = item.isChanged(index)
    return bold || italic ? { bold, italic } : undefined
  }

  #items(): GuideItem[] {
    // Items are only ever added, so the count tells whether the list is current.
    if (this.#order.items.length !== this[ITEM_STORE].size) this.#order = { items: [...this.traverse()] }
    return this.#order.items
  }
}
