import { GuideItem, type Head } from '../guide/guide-item.ts'
import type { GuideItemModel } from '../guide/guide-model.ts'
import { TOTAL_KEY } from '../guide/hand-built.ts'
import type { ItemStore } from '../guide/item-store.ts'
import type { NumberStyle } from '../guide/payload.ts'
import { isMeasureKey, type Key } from '../spec/keys.ts'
import type { Axis } from './axis.ts'
import { CubePayload, payloadOf } from './cube-payload.ts'
import type { CubeState, Side } from './cube-state.ts'

/**
 * Makes a guide's items from its axis, each when it is first asked for. Several measures follow the children of each
 * column member, so that a subtotal has them too.
 */
export class CubeItems implements ItemStore {
  readonly #model: GuideItemModel
  readonly #state: CubeState
  readonly #side: Side
  readonly #axis: Axis
  readonly #hasTotal: boolean
  readonly #subtotals: boolean
  readonly #measureCount: number
  readonly #made = new Map<GuideItem | null, GuideItem[]>()

  constructor(model: GuideItemModel, state: CubeState, side: Side) {
    this.#model = model
    this.#state = state
    this.#side = side
    this.#axis = state.axes[side]
    this.#measureCount = side === 'column' && state.measures.length > 1 ? state.measures.length : 0
    // A guide without levels needs something to hold its values: the measures, or else the total.
    const needsTotal = this.#axis.levelCount === 0 && this.#measureCount === 0
    this.#hasTotal = needsTotal || state.spec.totals?.[`${side}s`] !== false
    this.#subtotals = state.spec.subtotals?.[`${side}s`] !== false
  }

  get size(): number {
    const members = this.#axis.size - (this.#hasTotal ? 0 : 1)
    const withMeasures = this.#hasTotal || this.#axis.levelCount === 0 ? this.#axis.size : members
    return members + withMeasures * this.#measureCount
  }

  /** Whether the item is a branch whose own values are not to be shown while it is open. */
  hidesSubtotal(item: GuideItem): boolean {
    return !this.#subtotals && !item.isTotal() && this.#axis.childCount(payloadOf(item).member) > 0
  }

  rowCount(parent: GuideItem | null): number {
    if (parent === null && this.#hasTotal) return 1
    if (parent && (parent.model !== this.#model || parent.measure() !== undefined)) return 0
    const measures = parent || this.#axis.levelCount === 0 ? this.#measureCount : 0
    return this.#axis.childCount(memberOf(parent)) + measures
  }

  child(parent: GuideItem | null, row: number): GuideItem | undefined {
    if (!Number.isInteger(row) || row < 0 || row >= this.rowCount(parent)) return undefined
    const made = this.#made.get(parent) ?? []
    this.#made.set(parent, made)
    made[row] ??= this.#make(parent, row)
    return made[row]
  }

  childByKey(parent: GuideItem | null, key: Key): GuideItem | undefined {
    if (parent === null && this.#hasTotal) return key === TOTAL_KEY ? this.child(null, 0) : undefined
    if (isMeasureKey(key)) {
      const measure = this.#state.measures.findIndex(({ id }) => id === key.measure)
      return measure < 0 ? undefined : this.child(parent, this.#axis.childCount(memberOf(parent)) + measure)
    }
    const member = this.#axis.childByKey(memberOf(parent), key)
    return member === undefined ? undefined : this.child(parent, this.#axis.position(member))
  }

  sortValue(item: GuideItem): unknown {
    return item.measure() ?? this.#axis.rank(memberOf(item))
  }

  columnStyle(index: number): NumberStyle | undefined {
    if (this.#measureCount > 0) return undefined
    return this.#state.cells.style(this.#side === 'row' ? (this.#model.orthogonal?.itemAt(index)?.measure() ?? 0) : 0)
  }

  #make(parent: GuideItem | null, row: number): GuideItem {
    const axis = this.#axis
    const item = (member: number, head: Pick<Head, 'key' | 'label'> & Partial<Head>): GuideItem =>
      new GuideItem(
        this.#model,
        { parent, row, total: false, ...head },
        (of) => new CubePayload(this.#state, of, member),
      )
    if (parent === null && this.#hasTotal) return item(0, { key: TOTAL_KEY, label: axis.label(0), total: true })
    const members = axis.children(memberOf(parent))
    const member = members[row]
    if (member !== undefined) return item(member, { key: axis.key(member), label: axis.label(member) })
    const measure = row - members.length
    const { id = '', title = '' } = this.#state.measures[measure] ?? {}
    return item(memberOf(parent), { key: { measure: id }, label: title, measure })
  }
}

function memberOf(item: GuideItem | null): number {
  return item ? payloadOf(item).member : 0
}
