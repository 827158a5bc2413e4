import { expect, test } from 'vitest'
import { descendants } from '../contract/walk.ts'
import { checkModel, SortFilterModel, TreeModel } from '../index.ts'
import { dice } from '../tree/tree.fixture.ts'
import { matchRanges } from './text-match.ts'

const names = (model) => [...descendants(model, null)].map((node) => node.item.name).join()

function finds(value, column, filter, locale?) {
  const source = new TreeModel({ data: [{ value }], columns: [{ field: 'value', ...column }], locale })
  return new SortFilterModel(source, { filter }).rowCount(null) === 1
}

test.each([
  { type: 'date' },
  { type: 'number' },
  { type: 'boolean' },
  { type: 'rating' },
  { aggregate: 'sum' },
  { type: 'date', field: undefined, id: 'due', value: (item) => item.value },
])('a stray word is found in the column %j', (column) => {
  expect([finds('TBD', column, 'tbd'), finds('TBD', column, 'tbc')]).toEqual([true, false])
})

test('what a date is held as is not searched', () => {
  expect(['z', 'mar'].map((text) => finds('2024-03-04T12:00Z', { type: 'date' }, text))).toEqual([false, true])
})

test.each(['en-US', 'de-DE', 'fr-FR', 'sv-SE', 'en-IN'])('a number is found without its separators in %s', (locale) => {
  const money = { format: { style: 'currency', currency: 'EUR' } }
  for (const [value, column] of [
    [1_000_000, { type: 'number' }],
    [12_345, { type: 'number' }],
    [-12_345, money],
    ['12345', { type: 'number' }],
  ])
    expect(finds(value, column, String(value), locale), String(value)).toBe(true)
  expect(finds(12.345, { type: 'number' }, '12345', locale)).toBe(false)
  expect(finds(1234.567, { type: 'number' }, '4567', locale)).toBe(false)
})

test('a number is found without Swiss apostrophes', () => {
  expect(finds(1_000_000, { type: 'number' }, '1000000', 'de-CH')).toBe(true)
})

test('a number is found with separators that it does not show', () => {
  expect([
    finds(1_000_000, {}, '1,000,000'),
    finds(1234.5, { type: 'number' }, '1234.5'),
    finds(1234, {}, '1.234'),
  ]).toEqual([true, true, false])
})

const PLACES = [
  { name: 'Colorado', children: [{ name: 'Boulder', children: [{ name: 'Pearl Street' }] }, { name: 'Denver' }] },
  { name: 'Montana', children: [{ name: 'Boulder' }] },
  { name: 'Bouldering', note: 'in Colorado' },
]

test.each([
  ['boulder colorado', 'Colorado,Boulder,Bouldering'],
  ['COLORADO  pearl boulder', 'Colorado,Boulder,Pearl Street'],
  ['denver montana', ''],
  ['"in colorado" boulder', 'Bouldering'],
  ['"street pearl"', ''],
])('the words of %j are found across cells and ancestors', (filter, shown) => {
  expect(names(new SortFilterModel(new TreeModel({ data: PLACES }), { filter }))).toBe(shown)
})

test('a filter of several words agrees with asking each row', () => {
  const roll = dice(3)
  const word = () => ['ash', 'elm', 'fir', 'oak', 'yew'][roll(5)]
  let id = 0
  const rows = (depth) =>
    Array.from({ length: depth && roll(4) }, () => ({
      id: ++id,
      name: word(),
      note: word(),
      children: rows(depth - 1),
    }))
  for (let turn = 0; turn < 300; turn++) {
    const [data, words, keepDescendants] = [rows(4), [word(), word(), word()], roll(2) > 0]
    const shown = (items, above) =>
      items.flatMap((item) => {
        const own = [item.name, item.note]
        const matches = words.some((one) => own.includes(one)) && words.every((one) => [...above, ...own].includes(one))
        const all = (list) => list.flatMap((each) => [each.id, ...all(each.children)])
        const below = matches && keepDescendants ? all(item.children) : shown(item.children, [...above, ...own])
        return matches || below.length > 0 ? [item.id, ...below] : []
      })
    const view = new SortFilterModel(new TreeModel({ data }), { filter: words.join(' '), keepDescendants })
    expect([...descendants(view, null)].map((node) => node.id)).toEqual(shown(data, []))
  }
})

test.each([
  ['Boulder, Colorado', 'colo bould', '[Bould]er, [Colo]rado'],
  ['Ann Arbor', 'ann arbor', '[Ann Arbor]'],
  ['$1,000,000.00', '1000000', '$[1,000,000].00'],
  ['1\u202f234', '1234', '[1\u202f234]'],
  ['Łódź', 'lodz odz', '[Łódź]'],
])('in %j, %j marks %j', (text, query, marked) => {
  const mark = (whole, [start, end]) => `${whole.slice(0, start)}[${whole.slice(start, end)}]${whole.slice(end)}`
  expect(matchRanges(text, query).reduceRight(mark, text)).toBe(marked)
})

test('a filter of several words follows edits, inserts and removals', () => {
  const roll = dice(4)
  const word = () => ['ash', 'elm', 'fir'][roll(3)]
  let id = 0
  const rows = (depth) =>
    Array.from({ length: depth && 1 + roll(2) }, () => ({ id: ++id, name: word(), children: rows(depth - 1) }))
  for (let turn = 0; turn < 100; turn++) {
    const source = new TreeModel({ data: rows(3), columns: [{ field: 'name' }] })
    const options = { filter: 'ash elm', keepDescendants: roll(2) > 0 }
    const view = new SortFilterModel(source, options)
    for (let step = 0; step < 10 && source.rowCount(null) > 0; step++) {
      const nodes = [...descendants(source, null)]
      const [node, action] = [nodes[roll(nodes.length)], roll(5)]
      if (action === 0) source.removeRows(source.parent(node), source.row(node), 1)
      else if (action < 3) source.insert(node, 0, rows(action))
      else source.setData(node, 0, word())
      expect(names(view)).toBe(
        names(new SortFilterModel(new TreeModel({ data: source.toData(), columns: [{ field: 'name' }] }), options)),
      )
    }
  }
})

test('a word and a number follow batches of updates to the totals above a row', () => {
  const roll = dice(5)
  const columns = [{ field: 'name' }, { field: 'size', aggregate: 'sum' }] as const
  const word = () => ['ash', 'elm', 'fir'][roll(3)]
  const ids = (model) => [...descendants(model, null)].map((node) => node.id)
  for (let turn = 0; turn < 100; turn++) {
    let id = 0
    const rows = (depth) =>
      Array.from({ length: depth && 1 + roll(3) }, () => ({
        id: id++,
        name: word(),
        size: roll(20),
        children: rows(depth - 1),
      }))
    const source = new TreeModel({ data: rows(4), columns })
    const options = {
      filter: ['ash 7', 'ash elm 1'][roll(2)],
      sort: [[], [{ column: 'size' }]][roll(2)],
      columnFilters: [[], [{ column: 'name', notIn: ['fir'] }]][roll(2)],
    }
    const view = new SortFilterModel(source, options)
    checkModel(view)
    const update = () =>
      roll(3)
        ? { type: 'set', id: roll(id), column: 'size', value: roll(20) }
        : { type: 'set', id: roll(id), column: 'name', value: word() }
    for (let step = 0; step < 10; step++) {
      source.receive(Array.from({ length: 1 + roll(4) }, update))
      expect(ids(view)).toEqual(ids(new SortFilterModel(new TreeModel({ data: source.toData(), columns }), options)))
    }
  }
})

test('a branch that gains a word has only its own rows tested again', () => {
  let reads = 0
  const leaves = (branch) => Array.from({ length: 100 }, (_, row) => ({ id: `${branch}.${row}`, name: 'ash' }))
  const source = new TreeModel({
    data: Array.from({ length: 100 }, (_, id) => ({ id, name: 'fir', children: leaves(id) })),
    columns: [{ field: 'name', format: (name) => ++reads && name }],
  })
  const view = new SortFilterModel(source, { filter: 'ash elm' })
  expect(view.rowCount(null)).toBe(0)
  reads = 0
  source.receive([{ type: 'set', id: 50, column: 'name', value: 'elm' }])
  expect([view.rowCount(null), view.rowCount(source.find(50))]).toEqual([1, 100])
  expect(reads).toBeLessThan(300)
})
