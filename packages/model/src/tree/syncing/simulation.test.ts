import { test } from 'vitest'
import { simulate } from './simulation.fixture.ts'

const FIRST = Number(process.env.FIRST_SEED ?? 1)
const COUNT = Number(process.env.SEEDS ?? 300)

test('clients that edit beside a server end up with what it has', { timeout: 60_000 + COUNT * 100 }, async () => {
  for (let seed = FIRST; seed < FIRST + COUNT; seed++) await simulate(seed)
})
