import {
  assign,
  type Cube,
  type GuideItem,
  type GuideRange,
  mergeColumns,
  restore,
  seed,
  simulate,
  transfer,
  type UserFunction,
  userFunctions,
} from 'rowan-grid/pivot'
import { outermost } from '#model'
import { inBatch } from '#pivot'
import { columnIndex } from '../shared/shown.ts'
import { type Loading, loadRow, loadRows, unloadedRows } from '../source/load-rows.ts'
import type { WhatIf } from '../state/state.ts'

/** These take a branch for all that is under it, so a step need not list that. */
const BUILT_IN: unknown[] = [simulate, seed, transfer, mergeColumns, restore]

export function stepOf({ id, run }: UserFunction, { guide, rows = [], columns }: GuideRange, values: number[]): WhatIf {
  return {
    run: id,
    values,
    rows: (BUILT_IN.includes(run) ? outermost(guide, rows) : rows).map((row) => guide.id(row)),
    ...(columns && { columns: columns.map((index) => guide.columnId(index + 1)) }),
  }
}

const rowIdsOf = (step: WhatIf): readonly string[] => ('cells' in step ? step.cells.map(({ row }) => row) : step.rows)

/** The deepest row on the way to this id that the guide has. */
function nearestRow(cube: Cube, id: string): GuideItem | undefined {
  const found = cube.rows.find(id)
  if (found) return found
  try {
    const path: unknown[] = JSON.parse(id)
    return path.length > 0 ? nearestRow(cube, JSON.stringify(path.slice(0, -1))) : undefined
  } catch {
    return undefined
  }
}

/** The rows of a step, or the branches that they are waiting under. Restoring touches only what has loaded. */
function rowsToLoad(cube: Cube, step: WhatIf): GuideItem[] {
  return rowIdsOf(step).flatMap((id) => {
    const row = nearestRow(cube, id)
    if (!row) return []
    if (cube.rows.id(row) !== id) return cube.rows.canFetchMore(row) ? [row] : []
    return 'run' in step && step.run === 'restore' ? [] : unloadedRows(cube.rows, [row])
  })
}

export function needsLoading(cube: Cube, steps: readonly WhatIf[]): boolean {
  return steps.some((step) => rowsToLoad(cube, step).length > 0)
}

export async function loadFor(cube: Cube, steps: readonly WhatIf[], loading: Loading): Promise<void> {
  const { rows } = cube
  for (const step of steps) {
    for (const id of rowIdsOf(step)) {
      for (let row = nearestRow(cube, id); row && !rows.find(id) && rows.canFetchMore(row); row = nearestRow(cube, id))
        await loadRow(row, loading.signal)
    }
    await loadRows(rows, rowsToLoad(cube, step), loading)
  }
}

/** Throws, in words for the user, if the step does not fit the cube. */
export function applyStep({ rows: guide }: Cube, step: WhatIf): void {
  const rowOf = (id: string): GuideItem => {
    const row = guide.find(id)
    if (!row) throw new Error(`There is no row ${id}.`)
    return row
  }
  const indexOf = (id: string): number => {
    const index = columnIndex(guide, id)
    if (index < 0) throw new Error(`There is no column ${id}.`)
    return index
  }
  if ('cells' in step) {
    const cells = step.cells.map(({ row, column, value }) => ({ item: rowOf(row), index: indexOf(column), value }))
    for (const { item, index, value } of cells) {
      const reason = item.isLeaf() ? guide.validate(item, index + 1, value) : `"${item.getLabel()}" is a subtotal.`
      if (reason) throw new Error(reason)
    }
    inBatch(guide, () => {
      for (const { item, index, value } of cells) assign(item, index, value)
    })
    return
  }
  const userFunction = userFunctions().find(({ id }) => id === step.run)
  if (!userFunction) throw new Error(`There is no function "${step.run}".`)
  const range = { guide, rows: step.rows.map(rowOf), columns: step.columns?.map(indexOf) }
  inBatch(guide, () => userFunction.run(range, ...step.values))
}
