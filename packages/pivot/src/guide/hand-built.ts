import type { Change } from 'rowan-grid/model'
import { isOthers, type Key, keyText, keyToken } from '../spec/keys.ts'
import { LABELS } from './cell-roles.ts'
import { GuideItem } from './guide-item.ts'
import type { ItemStore } from './item-store.ts'
import type { OwningGuide } from './owners.ts'
import { type Amount, amountAt, type NumberStyle, type Payload, toAmount, type Written } from './payload.ts'

/** A new item of a guide that is built by hand. */
export interface NewRow {
  /** Unique among its siblings. A first top item with the key `//` is the total. */
  key: Key
  /** The key's text by default. */
  label?: string
  /** Its values, from column 1 on. */
  payload?: readonly (Amount | undefined)[]
}

export const TOTAL_KEY = '//'

interface Siblings {
  items: GuideItem[]
  byKey: Map<unknown, GuideItem>
}

/** The items of a guide that is built by `appendRow`. */
export class HandBuilt implements ItemStore {
  size = 0
  /** The length of the longest payload. */
  width = 0
  revision = 0
  readonly model: OwningGuide
  readonly #emit: (change: Change<GuideItem>) => void
  readonly #childrenByParent = new Map<GuideItem | null, Siblings>()
  #whole = true
  #columnsChanged = false

  constructor(model: OwningGuide, emit: (change: Change<GuideItem>) => void) {
    this.model = model
    this.#emit = emit
  }

  rowCount(parent: GuideItem | null): number {
    return this.#childrenByParent.get(parent)?.items.length ?? 0
  }

  child(parent: GuideItem | null, row: number): GuideItem | undefined {
    return this.#childrenByParent.get(parent)?.items[row]
  }

  childByKey(parent: GuideItem | null, key: Key): GuideItem | undefined {
    return this.#childrenByParent.get(parent)?.byKey.get(keyToken(key))
  }

  sortValue(item: GuideItem): unknown {
    return item.getKey() === null ? null : item.getLabel()
  }

  columnStyle(): NumberStyle {
    return this.#whole ? { decimals: 0 } : {}
  }

  append(parent: GuideItem | null, { key = null, label, payload = [] }: NewRow): GuideItem {
    if (parent && parent.model !== this.model) throw new Error(`"${parent.getLabel()}" belongs to another guide.`)
    // The total's children have the same paths as top items would.
    const total = this.child(null, 0)?.isTotal() ? this.child(null, 0) : undefined
    const rivals = total && (parent === null || parent === total) ? [null, total] : [parent]
    if (rivals.some((rival) => this.childByKey(rival, key)))
      throw new Error(`The key ${JSON.stringify(key)} is already taken under ${parent?.getLabel() ?? 'the top'}.`)

    const amounts = Array.from(payload, toAmount)
    this.note(amounts, amounts.length)
    if (this.#takeColumnsChanged()) this.#emit({ type: 'columns' })

    const siblings: Siblings = this.#childrenByParent.get(parent) ?? { items: [], byKey: new Map() }
    const row = siblings.items.length
    const isTotal = parent === null && row === 0 && key === TOTAL_KEY
    const fallback = isTotal ? LABELS.total : key === null ? LABELS.blank : isOthers(key) ? LABELS.others : keyText(key)
    const head = { key, label: label ?? fallback, parent, row, total: isTotal }
    const item = new GuideItem(this.model, head, (owner) => new OwnPayload(this, owner, amounts))
    siblings.items.push(item)
    siblings.byKey.set(keyToken(key), item)
    this.#childrenByParent.set(parent, siblings)
    this.size++
    this.#emit({ type: 'insert', parent, row, count: 1 })
    return item
  }

  /** A longer payload adds columns, and the first fraction gives every number its decimals. */
  note(amounts: readonly Amount[], length: number): void {
    const whole = this.#whole && amounts.every((amount) => amount === null || Number.isInteger(amount))
    this.#columnsChanged ||= whole !== this.#whole || (length > this.width && !this.model.orthogonal)
    this.#whole = whole
    this.width = Math.max(this.width, length)
    this.revision++
  }

  announce(item: GuideItem): void {
    this.#emit(this.#takeColumnsChanged() ? { type: 'columns' } : { type: 'data', nodes: [item] })
  }

  #takeColumnsChanged(): boolean {
    const changed = this.#columnsChanged
    this.#columnsChanged = false
    return changed
  }
}

class OwnPayload implements Payload {
  length: number
  backedUp: number | undefined
  readonly #guide: HandBuilt
  readonly #item: GuideItem
  readonly #amounts: Amount[]
  #written: Map<number, Written> | undefined

  constructor(guide: HandBuilt, item: GuideItem, amounts: Amount[]) {
    this.#guide = guide
    this.#item = item
    this.#amounts = amounts
    this.length = amounts.length
  }

  get revision(): number {
    return this.#guide.revision
  }

  base(index: number): Amount {
    return this.#amounts[index] ?? null
  }

  written(index: number): Written | undefined {
    return this.#written?.get(index)
  }

  write(index: number, cell: Written): void {
    this.#written ??= new Map()
    this.#written.set(index, cell)
    this.#guide.note([cell.value], this.length)
  }

  covered(): boolean {
    return this.backedUp !== undefined
  }

  shown(index: number): Amount {
    return amountAt(this, index)
  }

  series(index: number): number {
    return this.#guide.model.orthogonal?.itemAt(index)?.isDetail() === false ? -1 : 0
  }

  style(): NumberStyle {
    return this.#guide.columnStyle()
  }

  replaced(): undefined {
    return undefined
  }

  announce(): void {
    this.#guide.note([], this.length)
    this.#guide.announce(this.#item)
  }
}
