import type { ReactNode } from 'react'
import type { GridView, HeaderCell, Heading, ShownColumn } from '../contract/columns.ts'
import type { Feature } from '../contract/feature.ts'
import type { Frame } from '../contract/frame.ts'
import type { Grid, GridPlugin } from '../contract/grid.ts'
import { Header } from './header.tsx'
import { headerCells } from './header-cells.ts'
import { HEADER_KEYS } from './header-keys.ts'
import { columnsUnder, readHeadings } from './header-tree.ts'

/** Gives a grid its header, which is nested if the model has a `columnTree`. A `TreeView` has no header. */
class HeaderPlugin implements GridPlugin {
  readonly headerKeys = HEADER_KEYS
  readonly #grid: Grid
  /** Read when the columns are laid out, for the header cells that follow. */
  #headings: (Heading | undefined)[] = []

  constructor(grid: Grid) {
    this.#grid = grid
  }

  columnNumbers(view: GridView): number[] | undefined {
    const { source } = this.#grid
    const headings = readHeadings(source, new Set(view.collapsed))
    this.#headings = headings
    if (!source.columnTree) return undefined
    const unheaded = Array.from(Array(source.columnCount()).keys()).filter((number) => !headings[number])
    return [...unheaded, ...columnsUnder(headings).filter((number) => number < source.columnCount())]
  }

  headerCells(columns: readonly ShownColumn[]): HeaderCell[] {
    return headerCells(columns, this.#headings, this.#grid.labels.total)
  }

  drawHeader({ layout, window, header }: Frame): ReactNode {
    const grid = this.#grid
    const state = [grid.plugins, ...grid.all('headerState').flat()]
    return !grid.isTree && <Header grid={grid} layout={layout} window={window} focused={header} state={state} />
  }
}

export const header: Feature = { name: 'header', priority: -9, plugin: HeaderPlugin }
