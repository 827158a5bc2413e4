import type { DraftReference } from '#model'
import type { ShownColumn } from '../../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../../core/contract/grid.ts'
import type { GridNode } from '../../../core/contract/rows.ts'
import { nodeWithId } from './drafting.ts'

/** The number of reference colours that `styles.ts` defines. */
const COLOURS = 5

export interface ColouredReference extends DraftReference {
  colour: number
}

function cellsOf({ column, row, up, relation }: DraftReference): string {
  return JSON.stringify([column, row, up, relation])
}

/** References to the same cells share a colour. */
export function coloured(references: readonly DraftReference[]): ColouredReference[] {
  const colours = new Map<string, number>()
  return references.map((reference) => {
    const key = cellsOf(reference)
    const colour = colours.get(key) ?? colours.size % COLOURS
    colours.set(key, colour)
    return { ...reference, colour }
  })
}

/** Returns a row's parent as formulas see it: groups do not count, and `null` is the grand total. */
export function parentOf(grid: Grid, node: GridNode): GridNode | null {
  const parent = grid.source.parent(node)
  return parent !== null && grid.isGroup(parent) ? null : parent
}

function isBelow(grid: Grid, node: GridNode | null, top: GridNode | null): boolean {
  for (let above = node; above !== null; ) {
    above = parentOf(grid, above)
    if (above === top) return true
  }
  return false
}

function rowTest(grid: Grid, own: GridNode, { row, up, relation }: DraftReference): (node: GridNode | null) => boolean {
  let reached: GridNode | null | undefined = row === undefined ? own : nodeWithId(grid, row)
  for (let step = 0; step < up; step++) reached = reached == null ? undefined : parentOf(grid, reached)
  const start = reached
  if (start === undefined) return () => false
  if (relation === 'CHILDREN') return (node) => node !== null && parentOf(grid, node) === start
  if (relation === 'DESCENDANTS') return (node) => isBelow(grid, node, start)
  return relation ? (node) => node !== null && isBelow(grid, start, node) : (node) => node === start
}

/** Outlines the cells that the open formula reads. It joins a grid when the first formula is edited there. */
export class Outlines implements GridPlugin {
  readonly #grid: Grid
  #references: readonly ColouredReference[] = []

  static of(grid: Grid): Outlines {
    const known = grid.plugins.find((plugin) => plugin instanceof Outlines)
    const outlines = known ?? new Outlines(grid)
    if (!known) grid.install('formulaOutlines', outlines)
    return outlines
  }

  constructor(grid: Grid) {
    this.#grid = grid
  }

  show(references: readonly ColouredReference[]): void {
    const before = this.#references
    this.#references = references
    if (references.map(cellsOf).join() !== before.map(cellsOf).join()) this.#grid.invalidate()
  }

  describeRows(): ((row: FrameRow) => void) | undefined {
    const grid = this.#grid
    const { editing } = grid.state
    const own = editing && this.#references.length > 0 ? grid.resolve(editing.row) : undefined
    if (own === undefined) return undefined
    const tests = this.#references.map((reference) => ({ ...reference, has: rowTest(grid, own, reference) }))
    return (row) => {
      const node = row.kind === 'footer' ? grid.rows.root : row.kind === 'node' ? row.node : undefined
      const found = node === undefined ? [] : tests.filter(({ has }) => has(node))
      if (found.length > 0) row.outlines = JSON.stringify(found.map(({ column, colour }) => [column, colour]))
    }
  }

  decorateCell(attributes: ElementProps, { outlines }: FrameRow, { id }: ShownColumn): void {
    if (outlines) attributes['data-reference'] = new Map<string, number>(JSON.parse(outlines)).get(id)
  }
}
