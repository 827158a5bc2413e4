import type { HeaderCell, ShownColumn } from '../../core/contract/columns.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { MenuSection } from '../../core/contract/plugin.ts'
import type { Point } from '../../ui/track.ts'
import { track } from '../../ui/track.ts'
import { addLevel, canGroupBy, columnItem, levelItems, moveLevel, regroup } from './group-menus.ts'
import { levelOf } from './levels.ts'
import { GROUP_MENU_LABELS } from './menu-labels.ts'

/** Groups by the focused header's column, or stops. */
function toggleGrouping(grid: Grid, { column }: HeaderCell): boolean {
  if (!column || !canGroupBy(grid, column)) return false
  const { latest } = grid.grouping
  const others = latest.filter((level) => levelOf(level).column !== column.id)
  if (others.length < latest.length) regroup(grid, others)
  else addLevel(grid, column.id, latest.length)
  return true
}

export class Tools implements GridPlugin {
  readonly labels = GROUP_MENU_LABELS
  readonly headerKeys = { 'Alt+Shift+G': toggleGrouping }
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  headerMenu(column: ShownColumn): MenuSection[] {
    const grid = this.#grid
    return canGroupBy(grid, column) ? [[3, [columnItem(grid, column.id, grid.labels.groupByColumn)]]] : []
  }

  dragColumn(column: ShownColumn, point: Point | undefined, isDropped: boolean): boolean {
    const grid = this.#grid
    const at = point && canGroupBy(grid, column) ? this.#levelAt(point) : undefined
    grid.set({ groupDrop: isDropped ? undefined : at })
    if (isDropped && at !== undefined) addLevel(grid, column.id, at)
    return at !== undefined
  }

  dragLevel(down: PointerEvent, from: number): void {
    const grid = this.#grid
    const level = grid.grouping.latest[from]
    if (level === undefined || down.button !== 0) return
    track(down, {
      hold: true,
      move: (point) => grid.set({ groupDrop: this.#levelAt(point) }),
      end: (point) => {
        const at = point && this.#levelAt(point)
        grid.set({ groupDrop: undefined })
        if (at !== undefined) moveLevel(grid, level, at)
      },
    })
  }

  removeLevel(at: number): void {
    // The button that was pressed may be removed with its level, so the focus moves to the Add button first.
    this.#bar?.querySelector<HTMLElement>(':scope > button')?.focus()
    regroup(this.#grid, this.#grid.grouping.latest.toSpliced(at, 1))
  }

  openLevelMenu(at: number, anchor: Element): void {
    const grid = this.#grid
    grid.set({ menu: { anchor, label: anchor.textContent ?? '', items: levelItems(grid, at) } })
  }

  openAddMenu(anchor: Element): void {
    const grid = this.#grid
    const columns = grid.columns.layout.columns.filter((column) => canGroupBy(grid, column))
    const items = columns.map(({ id, label }) => columnItem(grid, id, label))
    grid.set({ menu: { anchor, label: grid.labels.addGroup, items } })
  }

  get #bar(): Element | null | undefined {
    return this.#grid.element?.parentElement?.querySelector(':scope > .rowan-group-bar')
  }

  /** The place among the levels for a point on the bar; `undefined` elsewhere. */
  #levelAt({ clientX, clientY }: Point): number | undefined {
    const bar = this.#bar
    const box = bar?.getBoundingClientRect()
    if (!bar || !box || clientX < box.left || clientX > box.right || clientY < box.top || clientY > box.bottom)
      return undefined
    const levels = [...bar.querySelectorAll('.rowan-group-level')].map((level) => level.getBoundingClientRect())
    const isPassed = ({ left, width, top, bottom }: DOMRect): boolean =>
      clientY > bottom + 4 || (clientY > top - 8 && clientX > left + width / 2 !== this.#grid.rtl)
    return levels.filter(isPassed).length
  }
}
