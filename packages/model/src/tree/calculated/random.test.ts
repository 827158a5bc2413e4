import { test } from 'vitest'
import { sums } from '../formulas/sums.fixture.ts'
import { checkAsLargeTree, checkRandomEdits } from './random-edits.fixture.ts'

const RUNS = Number(process.env.RUNS ?? 60)

function forSeeds(check: (seed: number) => void): void {
  for (let seed = 1; seed <= RUNS; seed++) {
    try {
      check(seed)
    } catch (error) {
      throw Object.assign(error as Error, { message: `Seed ${seed}: ${(error as Error).message}` })
    }
  }
}

test('after random edits, moves, undo and received edits, cells are as a full recalculation gives them', () => {
  forSeeds((seed) => checkRandomEdits(seed, sums))
})

test('they are so in a tree too large to keep records of every row', () => {
  forSeeds((seed) => checkAsLargeTree(seed, sums))
})
