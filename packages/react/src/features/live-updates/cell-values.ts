import { numberOf } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { FrameRow } from '../../core/contract/frame.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { same } from '../../ui/same.ts'

export type Direction = 'up' | 'down' | 'other'

function read({ model, rows }: Grid, { node, kind }: FrameRow, column: number): unknown {
  try {
    if (node !== undefined)
      return model.data(node, column, 'edit') ?? (model.data(node, column, 'display') || undefined)
    if (kind !== 'footer') return undefined
    return rows.root === null ? model.headerData(column, 'total') : model.data(rows.root, column, 'total')
  } catch {
    // The cell itself shows what was thrown.
    return undefined
  }
}

/** What a cell shows, before it is formatted. A number that a server sent as text is a number. */
export function valueIn(grid: Grid, row: FrameRow, { number, type }: ShownColumn): unknown {
  const value = read(grid, row, number)
  return type === 'number' && typeof value === 'string' && !Number.isNaN(numberOf(value)) ? numberOf(value) : value
}

function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

/** `undefined` if the value is the same. */
export function directionOf(before: unknown, now: unknown): Direction | undefined {
  if (isNumber(before) && isNumber(now)) return now > before ? 'up' : now < before ? 'down' : undefined
  if (before instanceof Date && now instanceof Date) return Object.is(+before, +now) ? undefined : 'other'
  return same(before, now) ? undefined : 'other'
}
