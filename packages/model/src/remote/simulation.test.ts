import { afterAll, beforeAll, test, vi } from 'vitest'
import { simulate } from './simulation.fixture.ts'

const { SEED, SEEDS = 150 } = process.env
const seeds = SEED ? [Number(SEED)] : Array.from({ length: Number(SEEDS) }, (_, at) => at + 1)

beforeAll(() => void vi.useFakeTimers({ toFake: ['setTimeout'] }))
afterAll(() => void vi.useRealTimers())

test.each(seeds)('two clients end with the rows of the server, seed %i', simulate)
