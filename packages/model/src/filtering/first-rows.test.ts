import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { ArrangedModel } from '../arranging/arranged-model.ts'
import { TreeModel } from '../index.ts'
import { VisibleRows } from '../internal.ts'
import { dice } from '../tree/tree.fixture.ts'

// With a slice below zero, a pass reads about 2,000 rows in each task, and the test runs the tasks one at a time.
beforeEach(() => {
  vi.stubGlobal('MessageChannel', undefined)
  vi.useFakeTimers({ toFake: ['setTimeout'] })
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

function open(roll, columns = [{ field: 'name' }]) {
  let id = 0
  const word = () => Array.from({ length: 4 }, () => 'abcdef'[roll(6)]).join('')
  const items = (depth) =>
    Array.from({ length: 5 + roll(12) }, () => ({
      id: ++id,
      name: word(),
      children: depth > 0 && roll(5) ? items(depth - 1) : undefined,
    }))
  const source = new TreeModel({ data: [{ id: 0, name: 'top', children: items(3) }], columns })
  const model = new ArrangedModel(source)
  const allOpen = () => true
  const rows = new VisibleRows(model, allOpen, null, undefined, allOpen)
  model.subscribe((change) => rows.follow(change))
  model.connect()
  return { source, model, word, shown: () => Array.from(rows.slice(0), ({ node }) => node.id).join(' ') }
}

function naive(list, text, keepsBelow, isKept = false) {
  return list.flatMap(({ id, name, children = [] }) => {
    const isMatch = isKept || name.includes(text)
    const below = naive(children, text, keepsBelow, keepsBelow && isMatch)
    return isMatch || below.length > 0 ? [id, ...below] : []
  })
}

test('the rows that show early are the start of the result, and the result is whole after any change', () => {
  let early = 0
  for (let seed = 1; seed <= 12; seed++) {
    const roll = dice(seed)
    const { source, model, word, shown } = open(roll)
    const keepsBelow = seed % 3 === 0
    let text = ''
    for (let turn = 0; turn < 6; turn++) {
      text = (text.length < 3 ? text : '') + 'abcdef'[roll(6)]
      const wanted = () => naive(source.toData(), text, keepsBelow).join(' ')
      const before = shown()
      model.setFilters({ filter: text, keepDescendants: keepsBelow }, -1, () => 20)
      vi.advanceTimersToNextTimer()
      if (model.filtering && model.filter === text) {
        early++
        expect(wanted().startsWith(`${shown()} `) || shown() === wanted(), `seed ${seed}`).toBe(true)
      } else expect(shown()).toBe(model.filtering ? before : wanted())
      const step = roll(5)
      // The next letter comes before this pass has ended.
      if (step === 0) continue
      if (step === 1) source.setData(source.find(1 + roll(500)), 0, word())
      if (step === 2) source.update(source.toData().map((item) => ({ ...item, children: item.children.slice(0, -1) })))
      if (step === 3) model.showAllRows()
      vi.runAllTimers()
      expect([model.filtering, shown()], `seed ${seed}, turn ${turn}`).toEqual([false, wanted()])
    }
  }
  expect(early).toBeGreaterThan(30)
})

test('a pass without slices gives the whole result at once, however long it is', () => {
  const data = Array.from({ length: 40_000 }, (_, id) => ({ id, name: 'a' }))
  const model = new ArrangedModel(new TreeModel({ data }))
  model.setFilters({ filter: 'a' }, Infinity, () => 20)
  expect([model.filtering, model.rowCount(null)]).toEqual([false, 40_000])
})

test('a sort ends the wait for the other rows, and under a sort none show early', () => {
  const { model, shown } = open(dice(1))
  model.setFilters({ filter: 'a' }, -1, () => 20)
  vi.advanceTimersToNextTimer()
  expect([model.filter, model.filtering]).toEqual(['a', true])
  model.setSort([{ column: 'name' }])
  expect(model.filtering).toBe(false)
  const before = shown()
  model.setFilters({ filter: 'b' }, -1, () => 20)
  vi.advanceTimersToNextTimer()
  expect([model.filter, shown()]).toEqual(['a', before])
})

test('when a pass throws after its first rows have shown, the last whole result comes back', () => {
  const { model, shown } = open(dice(1))
  const before = shown()
  let calls = 0
  const filter = () => ++calls < 3000 || JSON.parse('{')
  model.setFilters({ filter }, -1, () => 20)
  vi.advanceTimersToNextTimer()
  expect(model.filter).toBe(filter)
  expect(() => vi.runAllTimers()).toThrow(SyntaxError)
  expect([model.filter, model.filtering, shown()]).toEqual([undefined, false, before])
})
