import type { GuideItem } from '../guide/guide-item.ts'
import type { GuideItemModel } from '../guide/guide-model.ts'
import { type Amount, type NumberStyle, PAYLOAD, type Payload, type Written } from '../guide/payload.ts'
import type { Place } from './cells.ts'
import type { CubeState } from './cube-state.ts'

/** An item's view of its cube's cells. It holds no values, but for those written past the end. */
export class CubePayload implements Payload {
  /** The item's member on its axis. */
  readonly member: number
  readonly #state: CubeState
  readonly #item: GuideItem
  #backup: { length: number; restores: number } | undefined
  #grown = 0
  #writtenPastEnd: Map<number, Written> | undefined

  constructor(state: CubeState, item: GuideItem, member: number) {
    this.#state = state
    this.#item = item
    this.member = member
  }

  get length(): number {
    return Math.max(this.#grown, this.#item.model.lenPayload())
  }

  set length(length: number) {
    this.#grown = length
  }

  // Restoring the whole cube invalidates every row's backup, without visiting the rows.
  get backedUp(): number | undefined {
    return this.#backup?.restores === this.#state.restores ? this.#backup.length : undefined
  }

  set backedUp(length: number | undefined) {
    this.#backup = length === undefined ? undefined : { length, restores: this.#state.restores }
  }

  get revision(): number {
    return this.#state.cells.revision
  }

  placeOf(index: number): Place | undefined {
    const across = this.#across(index)
    if (!across) return undefined
    const other = payloadOf(across).member
    const measure = this.#item.measure() ?? across.measure() ?? 0
    const isRow = this.#item.model === this.#state.guides.row
    return isRow ? { row: this.member, column: other, measure } : { row: other, column: this.member, measure }
  }

  base(index: number): Amount {
    const place = this.placeOf(index)
    return place ? this.#state.cells.original(place) : null
  }

  written(index: number): Written | undefined {
    const place = this.placeOf(index)
    return place ? this.#state.cells.written(place) : this.#writtenPastEnd?.get(index)
  }

  write(index: number, cell: Written): void {
    const place = this.placeOf(index)
    if (place) this.#state.cells.write(place, cell)
    else this.#writtenPastEnd = (this.#writtenPastEnd ?? new Map()).set(index, cell)
  }

  filled(): [values: number[], indexes: number[]] | undefined {
    const { cells, guides } = this.#state
    if (this.#item.model !== guides.row || this.#writtenPastEnd || cells.hasWritten(this.member)) return undefined
    const { starts, cellColumns } = cells.aggregation
    const { entriesOf, byIndex } = columnLayout(guides.column)
    const found: number[] = []
    for (let cell = starts[this.member] as number; cell < (starts[this.member + 1] as number); cell++) {
      for (const { index, measure } of entriesOf[cellColumns[cell] as number] ?? []) {
        byIndex[index] = cells.valuesOf(measure)[cell] as number
        if (!Number.isNaN(byIndex[index])) found.push(index)
      }
    }
    const order = new Int32Array(found).sort()
    const indexes = found.map((_, at) => order[at] as number)
    return [indexes.map((index) => byIndex[index] as number), indexes]
  }

  covered(index: number): boolean {
    return this.backedUp !== undefined || this.#across(index)?.[PAYLOAD].backedUp !== undefined
  }

  shown(index: number): Amount {
    const place = this.placeOf(index)
    return place ? this.#state.shown.at(place) : (this.written(index)?.value ?? null)
  }

  series(index: number): number {
    return this.#across(index)?.isDetail() ? (this.placeOf(index) as Place).measure : -1
  }

  style(index: number): NumberStyle {
    const { cells } = this.#state
    const measure = this.placeOf(index)?.measure ?? 0
    const style = cells.style(measure)
    // A fraction written among whole numbers is shown with decimals.
    const isFraction = (this.written(index)?.value ?? 0) % 1 !== 0 && !cells.measures[measure]?.showAs
    return isFraction ? { ...style, decimals: cells.measures[measure]?.format?.decimals } : style
  }

  replaced(index: number): { value: Amount } | undefined {
    const written = this.written(index)
    return written && written.value !== this.base(index) ? { value: this.base(index) } : undefined
  }

  announce(indexes: readonly number[]): void {
    this.#state.announce(
      this.#item,
      indexes.flatMap((index) => this.#across(index) ?? []),
    )
  }

  #across(index: number): GuideItem | undefined {
    return this.#item.model.orthogonal?.itemAt(index)
  }
}

export function payloadOf(item: GuideItem): CubePayload {
  return item[PAYLOAD] as CubePayload
}

interface ColumnLayout {
  /** For each member, the payload entries that show it: its own, and those of its measures. */
  entriesOf: { index: number; measure: number }[][]
  /** Scratch space for one row. */
  byIndex: Float64Array
}

const layouts = new WeakMap<GuideItemModel, ColumnLayout>()

function columnLayout(columns: GuideItemModel): ColumnLayout {
  let layout = layouts.get(columns)
  if (!layout) {
    layout = { entriesOf: [], byIndex: new Float64Array(columns.len()) }
    for (let index = 0; index < columns.len(); index++) {
      const item = columns.itemAt(index) as GuideItem
      const { member } = payloadOf(item)
      layout.entriesOf[member] = [...(layout.entriesOf[member] ?? []), { index, measure: item.measure() ?? 0 }]
    }
    layouts.set(columns, layout)
  }
  return layout
}
