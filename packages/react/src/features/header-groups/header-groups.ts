import { idOfColumn } from '../../core/columns/layout.ts'
import type { GridView, HeaderCell, Heading, ShownColumn } from '../../core/contract/columns.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { ColumnLook } from '../../core/contract/props.ts'

function pathOf({ headerGroup }: Pick<ColumnLook, 'headerGroup'>): string[] {
  return [headerGroup || []].flat().map(String)
}

/** The names of the groups above a column, from the top down, as the view's `collapsed` stores them. */
function groupsOf({ options }: ShownColumn): string[] {
  return pathOf(options).map((_, level, path) => `headerGroup:${JSON.stringify(path.slice(0, level + 1))}`)
}

/** Returns the header group for which this column is the `summary`, if any. */
function summedBy(column: ShownColumn): string | undefined {
  return column.options.summary ? groupsOf(column).at(-1) : undefined
}

export class HeaderGroups implements GridPlugin {
  readonly #grid: Grid
  /** The groups that can collapse, and whether each is open. `changeColumns` fills it for `headerCells`. */
  #isOpen = new Map<string, boolean>()

  constructor(grid: Grid) {
    this.#grid = grid
  }

  headersAbove(id: string): string[] {
    const { columns, defaultColumn } = this.#grid.props
    return pathOf({ ...defaultColumn, ...columns?.find((column) => idOfColumn(column) === id) })
  }

  changeColumns(columns: ShownColumn[], { collapsed }: GridView): void {
    const summed = new Set(columns.map(summedBy))
    const isOpen = new Map<string, boolean>()
    this.#isOpen = isOpen
    if (this.#grid.source.columnTree) return
    for (const column of columns.splice(0)) {
      const own = summedBy(column)
      // The tree's own column cannot be hidden.
      const closable = column.number === 0 ? [] : groupsOf(column).filter((id) => id !== own && summed.has(id))
      for (const id of closable) isOpen.set(id, !collapsed?.includes(id))
      if (own) column.isTotalOf = (other) => summedBy(other) !== own && groupsOf(other).includes(own)
      if (closable.every((id) => isOpen.get(id))) columns.push(column)
    }
  }

  /** A group gets a cell for each unbroken run of its columns. */
  headerCells(columns: readonly ShownColumn[]): HeaderCell[] | undefined {
    if (this.#grid.source.columnTree || !columns.some(({ options }) => options.headerGroup)) return undefined
    const cells: HeaderCell[] = []
    const runs = new Map<string, HeaderCell[]>()
    for (const column of columns) {
      const { place, pinned } = column
      const path = pathOf(column.options)
      for (const [level, id] of groupsOf(column).entries()) {
        const spans = runs.get(id) ?? []
        const span = spans.at(-1)
        if (span?.last === place - 1 && columns[span.last]?.pinned === pinned) span.last = place
        else {
          const open = this.#isOpen.get(id)
          const heading = open === undefined ? undefined : ({ id, open } as Heading)
          const cell = {
            key: `${id} ${spans.length}`,
            label: path[level] as string,
            heading,
            first: place,
            last: place,
            level,
          }
          runs.set(id, [...spans, cell])
          cells.push(cell)
        }
      }
      cells.push({
        key: `column ${column.id}`,
        label: column.label,
        column,
        first: place,
        last: place,
        level: path.length,
      })
    }
    return cells
  }
}
