import { ARRANGE, ItemModel } from 'rowan-grid/model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Frame, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import { type Direction, directionOf, valueIn } from './cell-values.ts'

const FADE = { opacity: [1, 1, 0], offset: [0, 0.4, 1] }
const FADE_MS = 900
// If a cell reverses direction sooner than this after its last change, its flash shows no direction. Otherwise it would
// strobe in red and green.
const LEAST_TURN_MS = 400

interface Flash {
  mark: HTMLElement
  fade: Animation
}

/** What is known of a row on screen. Both maps go by column id. */
interface Watched {
  row: FrameRow
  values: Map<string, unknown>
  flashes: Map<string, Flash>
}

/**
 * Compares the values on screen after each render with those after the last, so it works with any model and costs
 * nothing for other rows. A flash is an element of its own that the browser fades, so that no render has to end it.
 */
export class Tools implements GridPlugin {
  readonly #grid: Grid
  #watched = new Map<string, Watched>()
  #last: { frame: Frame; source: unknown; revision: number } | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  commit(): void {
    const grid = this.#grid
    const { frame, props, source, element } = grid
    // A frame that is out of date is drawn again before anybody sees it.
    if (frame?.changes !== grid.changes || frame === this.#last?.frame) return
    const last = this.#last
    const revision = ItemModel.revisionOf(props.model[ARRANGE] ? source : props.model)
    const isOn = props.flashChanges && !props.headless && element?.animate
    this.#last = isOn ? { frame, source, revision } : undefined
    const before = this.#watched
    this.#watched = new Map()
    for (const row of isOn ? [...frame.rows, ...frame.stuck] : []) {
      const key = `${row.isStuck} ${row.key}`
      const known = source === last?.source ? before.get(key) : undefined
      const watched = known ?? { row, values: new Map(), flashes: new Map() }
      if (known) before.delete(key)
      this.#watched.set(key, watched)
      const isSame = known?.row === row && frame.window === last?.frame.window
      watched.row = row
      // A filter changes totals too, but only a change of the data should flash.
      if (!isSame) this.#compare(watched, frame.window.columns, revision !== last?.revision)
      if (watched.flashes.size > 0) this.#place(watched, frame.window.columns)
    }
    for (const { flashes } of before.values()) for (const { mark } of flashes.values()) mark.remove()
  }

  #compare(watched: Watched, columns: readonly ShownColumn[], isNews: boolean): void {
    const { row, values } = watched
    watched.values = new Map()
    for (const column of columns) {
      const { id } = column
      const value = valueIn(this.#grid, row, column)
      watched.values.set(id, value)
      // A total is blank until its rows have loaded.
      const hasLoaded = values.get(id) === undefined && (row.kind !== 'node' || row.expanded !== undefined)
      const direction = isNews && values.has(id) && !hasLoaded && directionOf(values.get(id), value)
      if (direction) this.#flash(watched, id, direction)
    }
  }

  #flash({ flashes }: Watched, column: string, direction: Direction): void {
    let flash = flashes.get(column)
    let shown = direction
    if (flash) {
      if (Number(flash.fade.currentTime) < LEAST_TURN_MS && flash.mark.dataset.direction !== direction) shown = 'other'
      flash.fade.currentTime = 0
    } else {
      const mark = (this.#grid.element as HTMLElement).ownerDocument.createElement('span')
      mark.className = 'rowan-flash'
      flash = { mark, fade: mark.animate(FADE, FADE_MS) }
      flash.fade.onfinish = () => {
        mark.remove()
        flashes.delete(column)
      }
      flashes.set(column, flash)
    }
    if (flash.mark.dataset.direction !== shown) flash.mark.dataset.direction = shown
  }

  /** Puts each mark in its row's cell, which may be another element than it was. */
  #place({ row, flashes }: Watched, columns: readonly ShownColumn[]): void {
    const { element, viewport } = this.#grid
    const parent = row.isStuck ? element?.querySelector(':scope > .rowan-stuck > div') : viewport.body
    const path = row.isStuck
      ? `[data-stuck="${row.index}"]`
      : `${row.fixed ? '.rowan-fixed > ' : ''}[data-row="${row.index}"]`
    for (const [id, { mark }] of flashes) {
      const selector = `[data-column="${columns.find((column) => column.id === id)?.place}"]`
      if (mark.parentElement?.matches(`${path} > ${selector}`)) continue
      const cell = parent?.querySelector(`:scope > ${path} > ${selector}`)
      // Styles depend on what a cell's last child is.
      if (cell) cell.insertBefore(mark, cell.lastElementChild)
      else mark.remove()
    }
  }
}
