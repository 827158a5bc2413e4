import { formulas } from 'rowan-grid/formulas'
import { test } from 'vitest'
import { checkAsLargeTree, checkRandomEdits } from './random-edits.fixture.ts'

const FIRST = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 60)

function forSeeds(check: (seed: number) => void): void {
  for (let seed = FIRST; seed < FIRST + RUNS; seed++) {
    try {
      check(seed)
    } catch (error) {
      throw Object.assign(error as Error, { message: `Seed ${seed}: ${(error as Error).message}` })
    }
  }
}

test('after random edits, moves, undo and received edits, cells are as a full recalculation gives them', () => {
  forSeeds((seed) => checkRandomEdits(seed, formulas))
})

test('they are so in a tree too large to keep records of every row', () => {
  forSeeds((seed) => checkAsLargeTree(seed, formulas))
})
