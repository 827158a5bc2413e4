import { editValue, isBlank, numberOf, READ_ONLY_REASON } from '#model'
import type { Heading, ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { readHeadings } from '../../core/header/header-tree.ts'
import type { Rectangle } from '../selection/selection-state.ts'

const CELLS_BETWEEN_YIELDS = 500

/** The figures of a range of cells. */
export class RangeFigures {
  /** The cells that are not blank, and those among them that hold numbers. */
  count = 0
  numbers = 0
  min = Number.POSITIVE_INFINITY
  max = Number.NEGATIVE_INFINITY
  /** The model's columns that had numbers. */
  readonly columns = new Set<number>()
  #sum = 0
  /** What rounding has taken from `#sum`, as in Neumaier's summation. */
  #lost = 0

  get sum(): number {
    const sum = this.#sum + this.#lost
    // Treat a tiny remainder as zero, such as the rounding error that 0.1 + 0.2 - 0.3 leaves.
    return Math.abs(sum) < Math.max(-this.min, this.max) * 1e-15
      ? 0
      : Number(sum.toPrecision(Number.isInteger(sum) ? 17 : 15))
  }

  add({ model }: Grid, node: GridNode, column: ShownColumn): void {
    const value = editValue(model, node, column.number)
    if (isBlank(value)) return
    this.count++
    const type = model.data(node, column.number, 'type') ?? column.type
    const isNumeric =
      type === 'number' || type === 'rating' || (type !== 'date' && type !== 'choice' && typeof value === 'number')
    const number = isNumeric ? Number(numberOf(value)) : Number.NaN
    if (!Number.isFinite(number)) return
    const sum = this.#sum + number
    this.#lost += Math.abs(this.#sum) >= Math.abs(number) ? this.#sum - sum + number : number - sum + this.#sum
    this.#sum = sum
    this.numbers++
    this.min = Math.min(this.min, number)
    this.max = Math.max(this.max, number)
    this.columns.add(column.number)
  }
}

/** Leaves out the columns that total other columns in the list: a `summary`, or a nested header's own column. */
function withoutTotals({ source }: Grid, columns: readonly ShownColumn[]): ShownColumn[] {
  const headings = readHeadings(source, new Set())
  /** The headings that have one of these columns below them. `undefined` stands for the top level. */
  const withParts = new Set<Heading | undefined>()
  for (const { number } of columns) {
    const heading = headings[number]
    if (!heading || (heading.summary && !heading.above)) continue
    let above = heading.summary ? heading.above?.above : heading.above
    for (; above; above = above.above) withParts.add(above)
    if (!(heading.summary && heading.above?.summary)) withParts.add(undefined)
  }
  return columns.filter(({ number, isTotalOf }) => {
    const heading = headings[number]
    if (!heading) return !(isTotalOf && columns.some(isTotalOf))
    return !withParts.has(heading.summary ? (heading.above?.summary ? undefined : heading.above) : heading)
  })
}

function isTotal(grid: Grid, node: GridNode, column: number): boolean {
  const { model, source } = grid
  return Boolean(
    grid.isGroup(node) ||
      source.columnTree ||
      model.headerData(column, 'aggregate') ||
      model.data(node, column, READ_ONLY_REASON) === 'total' ||
      model.data(node, column, 'total') !== undefined,
  )
}

/**
 * Works out a range's figures. A total counts only if none of its parts is in the range. Returns `undefined` if some
 * rows are not loaded.
 */
export function* sumRange(
  grid: Grid,
  { top, bottom, start, end }: Rectangle,
): Generator<void, RangeFigures | undefined> {
  const { model, rows, loader } = grid
  const columns = withoutTotals(grid, grid.columns.layout.columns.slice(start, end + 1))
  const rowsBetweenYields = Math.ceil(CELLS_BETWEEN_YIELDS / columns.length)
  const figures = new RangeFigures()
  // Branches are added last, since a pinned row may come before or after its descendants.
  const branches: GridNode[] = []
  const withParts = new Set<GridNode>()
  let visited = 0
  for (const row of rows.slice(top, bottom + 1)) {
    const { node, parent } = row
    if (node === undefined && !row.kind && loader.isPlaceholder(row)) return undefined
    if (node === undefined) continue
    for (let above = parent; above !== null && !withParts.has(above); above = model.parent(above)) withParts.add(above)
    if (model.hasChildren(node)) branches.push(node)
    else for (const column of columns) figures.add(grid, node, column)
    if (++visited % rowsBetweenYields === 0) yield
  }
  for (const node of branches) {
    for (const column of columns)
      if (!withParts.has(node) || !isTotal(grid, node, column.number)) figures.add(grid, node, column)
    if (++visited % rowsBetweenYields === 0) yield
  }
  return figures
}
