import { displayText, fold } from '#model'
import type { Grid } from '../contract/grid.ts'
import type { Row } from '../contract/rows.ts'

const PAUSE_MS = 700
/** A search gives up after this many rows, because it has to make a node for each. */
const MOST_SEARCHED = 100_000

const typed = new WeakMap<Grid, { text: string; at: number }>()

export function isTypingAhead(grid: Grid): boolean {
  return Date.now() - (typed.get(grid)?.at ?? 0) < PAUSE_MS
}

/** The next row whose text starts with what has been typed. The same letter again goes on to the next such row. */
export function typeAhead(grid: Grid, character: string, from: number): Row | undefined {
  const text = (isTypingAhead(grid) ? (typed.get(grid)?.text ?? '') : '') + fold(character)
  typed.set(grid, { text, at: Date.now() })
  const cycling = [...text].every((letter) => text.startsWith(letter))
  const prefix = cycling ? fold(character) : text
  const start = from + Number(cycling)
  const { rows, model } = grid
  for (const run of [rows.slice(start, start + MOST_SEARCHED), rows.slice(0, Math.min(start, MOST_SEARCHED))]) {
    for (const row of run)
      if (row.node !== undefined && fold(displayText(model, row.node, 0)).startsWith(prefix)) return row
  }
  return undefined
}
