import type { Role } from 'rowan-grid/model'
import { type Key, keyText } from '../spec/keys.ts'
import { type Header, type HeaderOptions, headerOf, itemsOnPath } from './headers.ts'
import type { OwningGuide } from './owners.ts'
import {
  type Amount,
  amountAt,
  cellAt,
  isValueRole,
  PAYLOAD,
  type Payload,
  restored,
  toAmount,
  update,
  withBackup,
  withRole,
} from './payload.ts'
import { type Statistics, statisticsOf } from './statistics.ts'

/** What an item is, apart from its values. */
export interface Head {
  key: Key
  label: string
  parent: GuideItem | null
  row: number
  total: boolean
  /** The index of the measure that it stands for. */
  measure?: number
}

/** The key under which an item keeps its head, out of the public API. */
export const HEAD: unique symbol = Symbol('head')

/** One row of a guide: a head (a key and a label) and a payload, whose entry `i` is column `i + 1`. */
export class GuideItem {
  /** The guide that it belongs to. */
  readonly model: OwningGuide
  /** @internal */
  readonly [HEAD]: Head
  /** @internal */
  readonly [PAYLOAD]: Payload
  readonly #depth: number
  #statistics: { revision: number; byMeasure: (Statistics | null)[] } | undefined

  /** @internal */
  constructor(model: OwningGuide, head: Head, payloadOf: (item: GuideItem) => Payload) {
    this.model = model
    this[HEAD] = head
    this.#depth = head.parent ? head.parent.depth() + 1 : 0
    this[PAYLOAD] = payloadOf(this)
  }

  /** `//` for the total. */
  getKey(): Key {
    return this[HEAD].key
  }

  /** The text that people read. */
  getLabel(): string {
    return this[HEAD].label
  }

  /** The keys from the top down to this item, which identify it. The total is no part of a path. */
  getPath(): Key[] {
    return itemsOnPath(this).map((item) => item.getKey())
  }

  /** The path's keys joined with `-`. A `-` or `\` inside a key gets a `\` before it. */
  getFullKey(): string {
    return this.getPath()
      .map((key) => keyText(key).replace(/[-\\]/g, '\\$&'))
      .join('-')
  }

  /** The path's labels. */
  getFullDesc(): string[] {
    return itemsOnPath(this).map((item) => item.getLabel())
  }

  /** The item's header: by default its label. */
  getFullHeadInfo<const Options extends HeaderOptions = { format: 'simple' }>(options?: Options): Header<Options> {
    return headerOf(this, options ?? {}) as Header<Options>
  }

  /** An item whose children are still to be loaded is a branch. */
  type(): 'total' | 'branch' | 'leaf' {
    if (this[HEAD].total) return 'total'
    return this.model.hasChildren(this) ? 'branch' : 'leaf'
  }

  /** Whether it is the Grand Total. */
  isTotal(): boolean {
    return this[HEAD].total
  }

  /** Whether it has children and is not the total. */
  isBranch(): boolean {
    return this.type() === 'branch'
  }

  /** Whether it has no children and is not the total. */
  isLeaf(): boolean {
    return this.type() === 'leaf'
  }

  /** Whether its values are the finest there are: it is a leaf, and no measure of a subtotal. */
  isDetail(): boolean {
    const { measure, parent } = this[HEAD]
    if (measure === undefined) return this.isLeaf()
    return this.model.child(parent, 0)?.measure() !== undefined
  }

  /** In a cube with several measures, the index of the one that this item stands for. */
  measure(): number | undefined {
    return this[HEAD].measure
  }

  /** 0 for a top item. */
  depth(): number {
    return this.#depth
  }

  /** `null` for a top item. */
  parent(): GuideItem | null {
    return this[HEAD].parent
  }

  /** The number of loaded children. */
  rowCount(): number {
    return this.model.rowCount(this)
  }

  /** The child with this key, or with this label for the role `display`. */
  searchChildren(value: Key, role: 'key' | 'display' = 'key'): GuideItem | null {
    return this.model.searchChildren(this, value, role)
  }

  /** A copy of the values. */
  getPayload(): Amount[] {
    return Array.from({ length: this.lenPayload() }, (_, index) => amountAt(this[PAYLOAD], index))
  }

  /** The number of values, blank ones included. */
  lenPayload(): number {
    return this[PAYLOAD].length
  }

  /** A shorter list changes only its own entries, and a longer one grows the payload. Sends one change. */
  setPayload(list: readonly (Amount | undefined)[]): void {
    const payload = this[PAYLOAD]
    const amounts = Array.from(list, toAmount)
    const changed = [...amounts.keys()].filter((index) => amounts[index] !== amountAt(payload, index))
    if (amounts.length > payload.length) payload.length = amounts.length
    for (const index of changed) update(payload, index, (cell) => ({ ...cell, value: amounts[index] as Amount }))
    payload.announce(changed)
  }

  /** `null` past the end. */
  getPayloadItem(index: number): Amount {
    return amountAt(this[PAYLOAD], index)
  }

  /** Writing past the end grows the payload. */
  setPayloadItem(index: number, value: Amount): void {
    update(this[PAYLOAD], index, (cell) => withRole(cell, value, undefined))
    this[PAYLOAD].announce([index])
  }

  /** The cell's handle; `null` for column 0 or past the end. */
  getColumn(column: number): GuideCell | null {
    return Number.isInteger(column) && column >= 1 && column <= this.lenPayload() ? new GuideCell(this, column) : null
  }

  /** Replaces a cell, dropping its other roles and its backup. `null` for column 0. */
  setColumn(column: number, value: unknown, role?: Role): GuideCell | null {
    if (column < 1) return null
    update(this[PAYLOAD], column - 1, ({ carried }) => withRole({ value: null, backup: null, carried }, value, role))
    this[PAYLOAD].announce([column - 1])
    return this.getColumn(column)
  }

  /** Updates one role of a cell (the value by default), making the cell if needed. `null` for column 0. */
  setUpdateColumn(column: number, value: unknown, role?: Role): GuideCell | null {
    if (column < 1) return null
    update(this[PAYLOAD], column - 1, (cell) => withRole(cell, value, role))
    this[PAYLOAD].announce([column - 1])
    return this.getColumn(column)
  }

  /** One role of a payload entry; the raw value by default. `null` where there is none. */
  getColumnData(index: number): Amount
  getColumnData(index: number, role: Role): unknown
  getColumnData(index: number, role?: Role): unknown {
    if (isValueRole(role)) return this.getPayloadItem(index)
    return (index < 0 ? null : this.model.data(this, index + 1, role as Role)) ?? null
  }

  /** The handles of all the row's cells. */
  *rowTraverse(): Generator<GuideCell> {
    for (let column = 1; column <= this.lenPayload(); column++) yield new GuideCell(this, column)
  }

  /** Whether an entry of a cube's guide differs from what the facts give. */
  isChanged(index: number): boolean {
    return this[PAYLOAD].replaced(index) !== undefined
  }

  /** The entries that are not `null`, and their indexes. */
  simplify(): [values: number[], indexes: number[]] {
    const filled = this[PAYLOAD].filled?.()
    if (filled) return filled
    const values: number[] = []
    const indexes: number[] = []
    for (let index = 0, length = this.lenPayload(); index < length; index++) {
      const value = this.getPayloadItem(index)
      if (value === null) continue
      values.push(value)
      indexes.push(index)
    }
    return [values, indexes]
  }

  /** For the indexes of `simplify`, the values of each ancestor from the top down, and last this row's. */
  simplifyHierarchical(): [lists: Amount[][], indexes: number[]] {
    const [, indexes] = this.simplify()
    const lists: Amount[][] = []
    for (let item: GuideItem | null = this; item; item = item.parent())
      lists.push(indexes.map(item.getPayloadItem, item))
    return [lists.reverse(), indexes]
  }

  /** Keeps the row's values. The first backup wins until it is restored. */
  setBackup(): void {
    const payload = this[PAYLOAD]
    payload.backedUp ??= payload.length
    for (const index of this.#writtenIndexes()) {
      if (payload.written(index)?.backup === null) update(payload, index, (cell) => ({ ...cell, backup: undefined }))
    }
  }

  /** Brings back every kept value of the row. */
  restoreBackup(): void {
    const payload = this[PAYLOAD]
    const indexes = this.#writtenIndexes().filter((index) => payload.written(index)?.backup)
    for (const index of indexes) update(payload, index, restored)
    payload.length = payload.backedUp ?? payload.length
    payload.backedUp = undefined
    if (indexes.length > 0) payload.announce(indexes)
  }

  /** Computes the statistics now. `getStatistics` does so when it has to. */
  setStatistics(): void {
    this.#statistics = undefined
    this.getStatistics()
  }

  /** Of what the row shows in its detail columns, for one measure; `null` with fewer than two values. */
  getStatistics(measure: number = this.measure() ?? 0): Statistics | null {
    const payload = this[PAYLOAD]
    if (this.#statistics?.revision !== payload.revision)
      this.#statistics = { revision: payload.revision, byMeasure: [] }
    const { byMeasure } = this.#statistics
    if (byMeasure[measure] === undefined) {
      const indexes = this.simplify()[1].filter((index) => payload.series(index) === measure)
      byMeasure[measure] = statisticsOf(indexes.map((index) => payload.shown(index)).filter((value) => value !== null))
    }
    return byMeasure[measure]
  }

  /** The key, the label (`value`) or a payload entry. */
  get(field: 'key'): Key
  get(field: 'value'): string
  get(field: number): Amount
  get(field: 'key' | 'value' | number): Key {
    if (typeof field === 'number') return this.getPayloadItem(field)
    if (field === 'key' || field === 'value') return field === 'key' ? this.getKey() : this.getLabel()
    throw new RangeError(`An item has "key", "value" and payload indexes, but no "${field}".`)
  }

  /** The same as `getPayloadItem`. */
  gpi(index: number): Amount {
    return this.getPayloadItem(index)
  }

  /** The same as `setPayloadItem`. */
  spi(index: number, value: Amount): void {
    this.setPayloadItem(index, value)
  }

  /** The same as `depth`. */
  getLevel(): number {
    return this.depth()
  }

  /** The same as `getFullHeadInfo`. */
  getHeader<const Options extends HeaderOptions = { format: 'simple' }>(options?: Options): Header<Options> {
    return this.getFullHeadInfo(options)
  }

  /** The same as `rowCount`. */
  childCount(): number {
    return this.rowCount()
  }

  #writtenIndexes(): number[] {
    const indexes: number[] = []
    for (let index = 0; index < this.lenPayload(); index++) if (this[PAYLOAD].written(index)) indexes.push(index)
    return indexes
  }
}

/** A handle on one payload entry. It always reads the entry as it is now. */
export class GuideCell {
  /** The item whose row it is in. */
  readonly item: GuideItem
  /** Its column, which is its payload index plus one. */
  readonly column: number

  /** @internal */
  constructor(item: GuideItem, column: number) {
    this.item = item
    this.column = column
  }

  /** One of its roles; the raw value by default. */
  data(): Amount
  data(role: Role): unknown
  data(role?: Role): unknown {
    return this.item.getColumnData(this.column - 1, role as Role)
  }

  /** The value that `restoreBackup` would bring back; `null` without a backup. */
  get originalValue(): Amount {
    return cellAt(this.item[PAYLOAD], this.column - 1).backup?.value ?? null
  }

  /** Keeps the value. The first backup wins until it is restored. */
  setBackup(): void {
    update(this.item[PAYLOAD], this.column - 1, withBackup)
  }

  /** Brings back the kept value, if there is one. */
  restoreBackup(): void {
    const payload = this.item[PAYLOAD]
    if (!cellAt(payload, this.column - 1).backup) return
    update(payload, this.column - 1, restored)
    payload.announce([this.column - 1])
  }
}
