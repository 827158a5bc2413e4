import type { Change, LoadState, Role } from 'rowan-grid/model'
import type { GuideItem } from '../guide/guide-item.ts'
import { GuideItemModel } from '../guide/guide-model.ts'
import { ITEM_STORE } from '../guide/item-store.ts'
import type { OwningCube } from '../guide/owners.ts'
import type { Amount } from '../guide/payload.ts'
import type { FormatOptions } from '../guide/tree-format.ts'
import { effectiveGuide } from '../query/levels.ts'
import { pathOf } from '../query/plan.ts'
import { assign } from './assign.ts'
import { CubeItems } from './cube-items.ts'
import { payloadOf } from './cube-payload.ts'
import type { CubeState, LoadBranch, Side } from './cube-state.ts'
import { fixedTotalsReason, hasFixedTotals } from './fixed-totals.ts'
import { mergeBranch } from './merge-branch.ts'

interface Parts {
  cube: OwningCube
  state: CubeState
  side: Side
  format: FormatOptions
  load?: LoadBranch
}

/** The guide of one of a cube's axes. */
export class CubeGuide extends GuideItemModel {
  readonly state: CubeState
  readonly #parts: Parts
  readonly #items: CubeItems
  readonly #loads = new Map<GuideItem, Promise<void> | Error | 'loaded'>()
  #isOpen: (item: GuideItem) => boolean = () => true

  constructor(parts: Parts) {
    const { state, side, format } = parts
    const titles = state.spec[`${side}s`].map(
      (guide) => guide.title ?? state.labels.guideTitle(effectiveGuide(guide, state.spec)),
    )
    super({ name: titles.join(' / '), format })
    this.state = state
    this.labels = state.labels
    this.#parts = parts
    this.#items = new CubeItems(this, state, side)
    this[ITEM_STORE] = this.#items
    state.guides[side] = this
  }

  override get cube(): OwningCube {
    return this.#parts.cube
  }

  notify(change: Change<GuideItem>): void {
    this.emit(change)
  }

  followOpenBranches(isOpen: (item: GuideItem) => boolean): void {
    this.#isOpen = isOpen
    if (this.state.spec.subtotals?.[`${this.#parts.side}s`] === false) this.emit({ type: 'columns' })
  }

  override canFetchMore(parent: GuideItem | null): boolean {
    if (!parent || !this.#parts.load || parent.model !== this || this.#loads.get(parent) === 'loaded') return false
    const axis = this.state.axes.row
    const { member } = payloadOf(parent)
    return member > 0 && axis.childCount(member) === 0 && axis.depth(member) < axis.levelCount
  }

  override loadState(parent: GuideItem | null): LoadState {
    const load = parent && this.#loads.get(parent)
    return load instanceof Promise ? 'loading' : load instanceof Error ? load : 'idle'
  }

  override async fetchMore(parent: GuideItem | null, signal?: AbortSignal): Promise<void> {
    if (!parent || !this.canFetchMore(parent)) return
    await this.#fetch(parent, signal)
    // A show-as that runs across parents needs the rows under the others too.
    const tried = new Set<number>()
    const missing = (): number | undefined =>
      this.state.shown.unloadedBeside(payloadOf(parent).member).find((member) => !tried.has(member))
    for (let member = missing(); member !== undefined && !signal?.aborted; member = missing()) {
      tried.add(member)
      await this.#fetch(this.searchHierarchy(pathOf(this.state.cells.aggregation.rows, member)) as GuideItem, signal)
    }
    if (tried.size > 0) this.state.announceAll()
  }

  async #fetch(parent: GuideItem, signal: AbortSignal | undefined): Promise<void> {
    if (!this.canFetchMore(parent)) return
    if (this.loadState(parent) !== 'loading') {
      this.#loads.set(parent, this.#load(parent, signal))
      this.emit({ type: 'data', nodes: [parent] })
    }
    await this.#loads.get(parent)
  }

  async #load(parent: GuideItem, signal: AbortSignal | undefined): Promise<void> {
    const { cells, axes } = this.state
    const outcome = await Promise.resolve()
      .then(() => (this.#parts.load as LoadBranch)(parent.getPath(), signal))
      .catch((error: unknown) => (error instanceof Error ? error : new Error(String(error))))
    if (signal?.aborted) this.#loads.delete(parent)
    else if (outcome instanceof Error) this.#loads.set(parent, outcome)
    else {
      cells.aggregation = mergeBranch(cells.aggregation, payloadOf(parent).member, outcome.aggregation, axes.column)
      axes.row.grow(cells.aggregation.rows)
      this.#loads.set(parent, 'loaded')
      const count = this.rowCount(parent)
      if (count > 0) this.emit({ type: 'insert', parent, row: 0, count })
    }
    this.emit({ type: 'data', nodes: [parent] })
  }

  protected override accepts(item: GuideItem, index: number): boolean {
    const place = payloadOf(item).placeOf(index)
    if (!place || this.state.measures[place.measure]?.spec.showAs || this.state.cells.style(place.measure).date)
      return false
    const { row, column } = this.state.axes
    // By depth, as a branch that has not loaded has no children yet.
    return row.depth(place.row) === row.levelCount && column.depth(place.column) === column.levelCount
  }

  override validate(item: GuideItem, column: number, value: unknown): string | undefined {
    const measure = payloadOf(item).placeOf(column - 1)?.measure
    const isFixed = measure !== undefined && hasFixedTotals(this.state, measure)
    return isFixed ? fixedTotalsReason(this.state, measure) : super.validate(item, column, value)
  }

  protected override enter(item: GuideItem, index: number, value: Amount): void {
    assign(item, index, value)
  }

  protected override visibleAmount(item: GuideItem, index: number): Amount {
    return this.#items.hidesSubtotal(item) && this.#isOpen(item) ? null : super.visibleAmount(item, index)
  }

  protected override headerRole(column: number, role: Role): unknown {
    const across = this.orthogonal as CubeGuide
    const item = across.itemAt(column - 1)
    if (!item) return super.headerRole(column, role)
    const isMeasure = item.measure() !== undefined
    const hidden = across.#items.hidesSubtotal(item.measure() === undefined ? item : (item.parent() ?? item))
    const hasMeasures = across.#parts.side === 'column' && this.state.measures.length > 1
    if (role === 'spanOnly') return hidden || (hasMeasures && !isMeasure)
    if (role === 'summary') return isMeasure || item.isTotal()
    if (role === 'display' && across.len() === 1 && across.#parts.side === 'column')
      return this.state.measures[0]?.title
    return super.headerRole(column, role)
  }
}
