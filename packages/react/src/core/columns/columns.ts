import type { Change } from 'rowan-grid/model'
import { columnIds } from '#model'
import { memoizeLast, same } from '../../ui/same.ts'
import type { GridView, Layout, ShownColumn } from '../contract/columns.ts'
import { EMPTY_VIEW } from '../contract/columns.ts'
import type { Grid, GridPlugin } from '../contract/grid.ts'
import type { GridNode } from '../contract/rows.ts'
import { layOut } from './layout.ts'
import { columnWindow } from './window.ts'

const NARROW = 600
const HEADER_ROLES = ['display', 'type', 'align', 'toolTip', 'summary', 'spanOnly'] as const

/** The columns as they are laid out. */
export class Columns implements GridPlugin {
  readonly redrawOn = ['columns', 'defaultColumn', 'labels', 'locale'] as const
  /** The columns to render. It returns the same object until they change, so that rows are not drawn again. */
  readonly window = memoizeLast(columnWindow)
  readonly #grid: Grid
  #generation = 0
  /** Each column's `HEADER_ROLES` as they were at its last `header` change. */
  readonly #headers = new Map<number, unknown[]>()
  readonly #layOut = memoizeLast((_generation: number, view: GridView, pinLimit: number) =>
    layOut(this.#grid, view, pinLimit),
  )

  constructor(grid: Grid) {
    this.#grid = grid
  }

  get layout(): Layout {
    const grid = this.#grid
    const { width } = grid.viewport
    const pinLimit = width < NARROW ? Math.round(width / 2) : Number.POSITIVE_INFINITY
    return this.#layOut(this.#generation + grid.epoch, grid.ask('columnView') ?? EMPTY_VIEW, pinLimit)
  }

  /** The column that has the indents and chevrons. */
  get tree(): ShownColumn | undefined {
    return this.layout.columns.find(({ number }) => number === 0)
  }

  /** A column's number in the model, hidden or not; -1 when there is none. */
  numberOf(id: string): number {
    return columnIds(this.#grid.source).indexOf(id)
  }

  /** Marks the layout as outdated, and asks for a render. */
  changed(): void {
    this.#generation++
    this.#grid.invalidate()
  }

  connect(): (() => void) | undefined {
    return this.#grid.source.columnTree?.subscribe((change) => change.type !== 'data' && this.changed())
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'columns' || change.type === 'reset') this.#headers.clear()
    if (change.type !== 'header') return
    // A total changes with each edit, and a new layout would draw every cell again.
    const { model } = this.#grid
    const { column } = change
    const seen = this.#headers.get(column)
    const now = HEADER_ROLES.map((role) => model.headerData(column, role))
    this.#headers.set(column, now)
    if (!same(seen, now)) this.#generation++
  }
}
