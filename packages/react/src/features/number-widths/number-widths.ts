import { displayText } from '#model'
import { footerText } from '../../core/cells/footer-text.ts'
import type { ColumnWindow, GridView, ShownColumn } from '../../core/contract/columns.ts'
import type { FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'

/** A bold digit of the widest common font, in ems. */
const DIGIT_WIDTH = 0.7
const PADDING = 21

/**
 * Estimates the width of numbers from the length of their text, since measuring each cell would force a layout on every
 * scroll. Columns only grow, so that they do not jitter. A width that somebody has dragged is left alone.
 */
export class NumberWidths implements GridPlugin {
  readonly #grid: Grid
  /** By column id: the most characters that a number has had. */
  readonly #longest = new Map<string, number>()
  readonly #seen = new WeakSet<FrameRow>()
  #window: ColumnWindow | undefined
  #fontSize: number | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  changeColumns(columns: ShownColumn[], view: GridView): void {
    for (const column of columns)
      if (!view.widths?.[column.id]) column.width = Math.max(column.width, this.#roomFor(column.id))
  }

  commit(): void {
    const grid = this.#grid
    const { rows = [], window } = grid.frame ?? {}
    const fresh = rows.filter((row) => window !== this.#window || !this.#seen.has(row))
    this.#window = window
    for (const row of fresh) this.#seen.add(row)
    for (const { id, number, type, width, options } of window?.columns ?? []) {
      if (type !== 'number' || number < 1) continue
      let longest = this.#longest.get(id) ?? 0
      const before = longest
      // A column's own `width` was chosen for its values, and not for their totals.
      for (const row of fresh)
        if (row.kind !== 'node' || !(options.width || options.render))
          longest = Math.max(longest, this.#textOf(row, number).length)
      if (longest === before) continue
      this.#longest.set(id, longest)
      if (longest > 6)
        this.#fontSize ??= grid.element ? Number.parseFloat(getComputedStyle(grid.element).fontSize) : undefined
      if (this.#roomFor(id) > width) grid.columns.changed()
    }
  }

  #roomFor(id: string): number {
    return Math.ceil(Math.min(this.#longest.get(id) ?? 0, 30) * DIGIT_WIDTH * (this.#fontSize || 13)) + PADDING
  }

  #textOf({ node, kind }: FrameRow, column: number): string {
    if (node === undefined) return kind === 'footer' ? footerText(this.#grid, column) : ''
    try {
      return displayText(this.#grid.model, node, column)
    } catch {
      // The cell itself shows what a formatter threw.
      return ''
    }
  }
}
