import { describe, expect, test } from 'vitest'
import { Paths, RangedPaths } from '#testing/path-models'
import { FETCH_RANGE, formatOutline, SortFilterModel } from '../index.ts'
import { Checks, descendants, loadAllRanges } from '../internal.ts'

const BILLION = 1_000_000_000

function partlyLoaded() {
  const model = new RangedPaths(BILLION, BILLION)
  model.load(null, 900_000_000, 900_000_002)
  model.load('900000000', 7, 9)
  return model
}

describe('with a billion counted rows', () => {
  test('walks, copies, row and find read only the loaded ones', () => {
    const model = partlyLoaded()
    expect([...descendants(model, null)]).toEqual(['900000000', '900000000/7', '900000000/8', '900000001'])
    expect(formatOutline(model).split('\n')).toHaveLength(5)
    expect(model.copyRows(['900000000'])[0].children).toHaveLength(2)
    expect([model.row('900000001'), model.row('5')]).toEqual([900_000_001, -1])
    expect([model.find('900000000/8'), model.find('5')]).toEqual(['900000000/8', undefined])
    expect(model.childCalls).toBeLessThan(50)
  })

  test('a branch is checked only if its unloaded rows are, and their ids are kept', () => {
    const model = partlyLoaded()
    const leaves = Checks.from(['900000000/7', '900000000/8', '12'])
    expect(leaves.state(model, '900000000')).toBe('mixed')
    expect(leaves.ids(model)).toEqual(['900000000/7', '900000000/8', '12'])
    const branch = leaves.toggled(model, model, '900000000', false)
    expect(branch.state(model, '900000000')).toBe(true)
    expect(branch.ids(model)).toContain('900000000')
    model.load('900000000', 50, 51)
    expect(branch.state(model, '900000000/50')).toBe(true)
  })

  test.each(['9', () => true])('SortFilterModel refuses to filter the loaded ones: %o', (filter) => {
    expect(() => new SortFilterModel(partlyLoaded(), { filter })).toThrow('[ARRANGE]')
  })
})

test('SortFilterModel refuses to sort a model that loads by range', () => {
  const sort = [{ column: '0' }]
  expect(() => new SortFilterModel(new RangedPaths(100), { sort }).child(null, 0)).toThrow('[ARRANGE]')
})

describe('loadAllRanges', () => {
  const size = (model) => [...descendants(model, null)].length

  test('loads every level, and keeps the rows until it is told to let go', async () => {
    const model = new RangedPaths(3, 2500)
    const evict = model.load(null, 0, 3)
    const release = await loadAllRanges(model, null, { enter: (node) => node !== '1' })
    evict()
    expect(size(model)).toBe(5003)
    expect(Math.max(...model.requests.map(([, start, end]) => end - start))).toBe(1000)
    release()
    expect(size(model)).toBe(0)
  })

  test('refuses more than the limit before it fetches them', async () => {
    const model = new RangedPaths(3, BILLION)
    await expect(loadAllRanges(model, null, { limit: 5000 })).rejects.toThrow('more than 5,000 rows')
    expect(model.requests).toEqual([[null, 0, 3]])
    expect(size(model)).toBe(0)
  })

  test('stops at a failure or an abort', async () => {
    const model = Object.assign(new RangedPaths(100_000), { failingRow: 1500 })
    await expect(loadAllRanges(model, null)).rejects.toThrow('The server is down.')
    expect(model.requests.length).toBeLessThan(20)
    const controller = new AbortController()
    const loading = loadAllRanges(new RangedPaths(100_000), null, { signal: controller.signal })
    controller.abort(new Error('Cancelled.'))
    await expect(loading).rejects.toThrow('Cancelled.')
  })

  test('follows a count that grows meanwhile', async () => {
    const model = new RangedPaths(10)
    model.subscribe(() => {
      model.widths[0] = Math.min(100, model.widths[0] + 10)
    })
    await loadAllRanges(model, null)
    expect(size(model)).toBe(100)
  })

  test('rejects if the model resolves without the rows, and does nothing for a model without ranges', async () => {
    const model = Object.assign(new RangedPaths(10), { [FETCH_RANGE]: async () => {} })
    await expect(loadAllRanges(model, null)).rejects.toThrow('row 0 is still not loaded')
    const plain = new Paths(BILLION)
    await loadAllRanges(plain, null)
    expect(plain.childCalls).toBe(0)
  })
})
