import { checkModel, LOADED_RANGES } from 'rowan-grid/model'
import { expect, test } from 'vitest'
import { RangedPaths } from '#testing/path-models'
import { answer, failure } from './query.fixture.ts'

test('a query fetches the counted rows that it reaches, and lets them go', async () => {
  const focus = new RangedPaths(3, 250)
  const stop = checkModel(focus)
  expect(await answer('count(//*), /*[3]/*[last()]/@*/string()', { focus })).toBe('753|2/249')
  expect(focus[LOADED_RANGES](null)).toEqual([])
  stop()
})

test('one that needs only the first of a billion rows fetches few', async () => {
  const focus = new RangedPaths(1_000_000_000)
  expect(await answer('/*[3]/@*/string()', { focus })).toBe('2')
  expect(focus.requests).toEqual([[null, 0, 100]])
})

test('rows that a view had loaded are asked for too, since it may let them go', async () => {
  const focus = new RangedPaths(150)
  const evict = focus.load(null, 0, 120)
  const counting = answer('count(/*)', { focus })
  evict()
  expect(await counting).toBe('150')
})

test('a failed range fails the query', async () => {
  const focus = Object.assign(new RangedPaths(500), { failingRow: 499 })
  expect((await failure('count(/*)', { focus })).message).toContain('Cannot load the top rows: The server is down.')
})
