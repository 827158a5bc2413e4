import { describe, expect, test } from 'vitest'
import { Paths, RangedPaths } from '#testing/path-models'
import { FETCH_RANGE, ItemModel, LOADED_RANGES, ProxyModel, SortFilterModel, TreeModel } from '../index.ts'
import { asView, VisibleRows } from '../internal.ts'
import { dice } from '../tree/tree.fixture.ts'

const BILLION = 1_000_000_000

/** With `openAll`, `toggled` holds the closed branches and a rule decides. */
function view(model, { toggled = new Set(), openAll = false } = {}) {
  const isOpen = (id) => toggled.has(id) !== openAll
  const rows = new VisibleRows(model, isOpen, null, () => (openAll ? undefined : toggled))
  model.subscribe(asView((change) => rows.follow(change)))
  const toggle = (node) => {
    if (!toggled.delete(model.id(node))) toggled.add(model.id(node))
    rows.recount([node])
  }
  const screen = (start, length = 30) => Array.from(rows.slice(start, start + length), (row) => row.node)
  return { rows, toggle, screen, isOpen }
}

describe.each([
  ['alone', (model) => model],
  ['in wrappers', (model) => new SortFilterModel(new ProxyModel(model))],
])('a model of four methods, %s', (_name, wrap) => {
  test('three million closed rows mount with a screenful of calls', () => {
    const source = new Paths(3_000_000)
    const { rows, screen } = view(wrap(source))
    expect(rows.count).toBe(3_000_000)
    expect(screen(0).at(-1)).toBe('29')
    expect(source.childCalls).toBe(30)
  })

  test('a far row opens, is found, survives a reset and closes, all without a pass', () => {
    const source = new Paths(3_000_000, 2)
    const model = wrap(source)
    const { rows, screen, toggle } = view(model)
    toggle(screen(2_999_990)[0])
    expect(screen(2_999_990, 4)).toEqual(['2999990', '2999990/0', '2999990/1', '2999991'])
    expect(rows.indexOf(model.find('2999991'))).toBe(2_999_993)
    source.send({ type: 'reset' })
    expect(rows.count).toBe(3_000_002)
    toggle(model.find('2999990'))
    expect(rows.count).toBe(3_000_000)
    expect(source.childCalls).toBeLessThan(300)
  })

  test('counts and offsets are right beyond 2^32', () => {
    const source = new Paths(5 * BILLION, BILLION)
    const { rows, screen, toggle } = view(wrap(source))
    for (const index of [5 * BILLION - 2, 3 * BILLION, 7]) toggle(rows.at(index).node)
    expect(rows.count).toBe(8 * BILLION)
    expect(screen(8 * BILLION - 2)).toEqual(['4999999998/999999999', '4999999999'])
    expect(rows.indexOf(rows.at(4 * BILLION + 5).node)).toBe(4 * BILLION + 5)
    expect(rows.at(4 * BILLION + 5)).toMatchObject({ node: '3000000000/4', depth: 1 })
    expect(source.childCalls).toBeLessThan(300)
  })
})

test('branches that start open cost nothing for their closed children', () => {
  const source = new Paths(3, BILLION)
  const { rows } = view(source, { toggled: new Set(['0', '2']) })
  expect(rows.count).toBe(2 * BILLION + 3)
  expect(source.childCalls).toBeLessThan(30)
})

test("an open id that nobody has seen is looked up with the model's own find", () => {
  const source = Object.assign(new Paths(BILLION, 2), { find: (id) => id, row: (id) => Number(id.split('/').at(-1)) })
  const { screen } = view(source, { toggled: new Set(['900000000']) })
  expect(screen(900_000_000, 2)).toEqual(['900000000', '900000000/0'])
  expect(source.childCalls).toBeLessThan(10)
})

test('a depth rule can list no ids for the levels that it leaves closed', () => {
  const source = new Paths(2, BILLION, 2)
  const rows = new VisibleRows(
    source,
    (_id, depth) => depth < 1,
    null,
    (depth) => (depth < 1 ? undefined : []),
  )
  expect(rows.count).toBe(2 * BILLION + 2)
})

test("a TreeModel's closed lists are not read", () => {
  let reads = 0
  const list = (prefix) =>
    Array.from({ length: 20_000 }, (_, row) => ({
      id: prefix + row,
      get children() {
        reads++
        return this.id === 'top5' ? inner : undefined
      },
    }))
  const inner = list('inner')
  const model = new TreeModel({ data: list('top'), columns: [{ field: 'id' }] })
  const { rows, toggle } = view(model)
  reads = 0
  toggle(rows.at(5).node)
  expect(rows.at(6).node.id).toBe('inner0')
  expect(rows.count).toBe(40_000)
  expect(reads).toBeLessThan(100)
})

describe('rows that are counted but not loaded', () => {
  test('have no node, and a row below the count', () => {
    const model = new RangedPaths(BILLION)
    const { rows, screen } = view(model)
    expect(rows.at(500)).toEqual({ index: 500, node: undefined, parent: null, row: 500, depth: 0 })
    model.load(null, 500, 502)
    expect(screen(499, 4)).toEqual([undefined, '500', '501', undefined])
    expect(model.requests).toEqual([])
  })

  test('cost nothing when all are open, and open as they arrive', () => {
    const model = new RangedPaths(BILLION, BILLION)
    const { rows } = view(new SortFilterModel(model), { openAll: true })
    expect(rows.count).toBe(BILLION)
    const evict = model.load(null, BILLION - 10, BILLION)
    expect(rows.count).toBe(11 * BILLION)
    expect(rows.at(BILLION - 9)).toMatchObject({ node: undefined, parent: '999999990', row: 0 })
    evict()
    expect(rows.count).toBe(BILLION)
    expect(model.childCalls).toBeLessThan(100)
  })

  test('can be inserted by the billion', () => {
    const model = new RangedPaths(10, 1)
    model.load(null, 0, 10)
    const { rows } = view(model, { openAll: true })
    expect(rows.count).toBe(20)
    model.widths[0] += BILLION
    model.send({ type: 'insert', parent: null, row: 10, count: BILLION })
    expect(rows.count).toBe(BILLION + 20)
  })

  test('need LOADED_RANGES only where a rule meets a very long list', () => {
    const model = Object.assign(new Paths(BILLION), { [FETCH_RANGE]: async () => {} })
    expect(model[LOADED_RANGES]).toBeUndefined()
    expect(view(model).rows.count).toBe(BILLION)
    expect(() => view(model, { openAll: true }).rows.count).toThrow('needs [LOADED_RANGES] for 1000000000 rows')
  })
})

/** Every row that should show, by asking the model about each. */
function naive(model, isOpen, parent = null, depth = 0) {
  return Array.from({ length: model.rowCount(parent) }, (_, row) => {
    const node = model.child(parent, row)
    const open = node !== undefined && isOpen(model.id(node))
    return [`${depth} ${row} ${node && model.id(node)}`, ...(open ? naive(model, isOpen, node, depth + 1) : [])]
  }).flat()
}

function expectAgreement(model, { rows, isOpen }, roll, story) {
  const want = naive(model, isOpen)
  expect(rows.count, story).toBe(want.length)
  const start = roll(want.length)
  const shown = [...rows.slice(start, start + 40)]
  const written = shown.map(({ depth, row, node }) => `${depth} ${row} ${node && model.id(node)}`)
  expect(written, story).toEqual(want.slice(start, start + 40))
  for (const { node, index } of shown) if (node !== undefined) expect(rows.indexOf(node), story).toBe(index)
}

test('random loads, evictions and toggles agree with a naive list', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const roll = dice(seed)
    const model = new RangedPaths(seed % 3 ? 12 : 2100, 5, 3)
    const shown = view(model, { openAll: seed % 2 === 0 })
    const evictions = []
    for (let turn = 0; turn < 30; turn++) {
      const { node, parent, row } = shown.rows.at(roll(Math.min(30, shown.rows.count)))
      if (node === undefined) evictions.push(model.load(parent, row, row + 1 + roll(5)))
      else if (roll(4)) shown.toggle(node)
      else evictions.splice(roll(evictions.length), 1)[0]()
      if (roll(2)) expectAgreement(model, shown, (count) => roll(Math.min(30, count)), `seed ${seed}, turn ${turn}`)
    }
  }
})

/** The four methods over a `TreeModel`, with the default `row` and `find`. */
class FourMethods extends ItemModel {
  constructor(source) {
    super()
    for (const name of ['rowCount', 'child', 'parent', 'data', 'id']) this[name] = source[name].bind(source)
    source.subscribe(asView((change) => this.emit(change)))
  }
}

test.each([
  ['a TreeModel', (source) => source],
  ['a sorted TreeModel', (source) => new SortFilterModel(source, { sort: [{ column: 'size' }] })],
  ['a proxy', (source) => new ProxyModel(source)],
  ['four methods', (source) => new FourMethods(source)],
  ['four methods, sorted', (source) => new SortFilterModel(new FourMethods(source), { sort: [{ column: '0' }] })],
])('random edits of lists long enough for look-ups agree with a naive list: %s', (_name, wrap) => {
  for (let seed = 1; seed <= 4; seed++) {
    const roll = dice(seed)
    let serial = 0
    const leaves = (length) => Array.from({ length }, () => ({ id: serial++, size: roll(50) }))
    const branches = (length) => leaves(length).map((item) => ({ ...item, children: leaves(2) }))
    const data = branches(3200).with(0, { id: 'long', size: -1, children: branches(3200) })
    const source = new TreeModel({ data, columns: [{ field: 'size', type: 'number' }] })
    const model = wrap(source)
    const toggled = new Set(seed % 2 ? [] : ['long'])
    const shown = view(model, { toggled })
    const any = () => shown.rows.at(roll(3) ? roll(shown.rows.count) : 0).node
    const anyOpen = () => source.find([...toggled][roll(toggled.size)]) ?? any()
    const moves = [
      () => shown.toggle(toggled.size < 3 ? any() : anyOpen()),
      () => shown.toggle(toggled.size < 2 ? any() : anyOpen()),
      () => source.insert(roll(2) ? null : anyOpen(), 0, branches(roll(4) ? 1 + roll(2) : 2100)),
      (node = anyOpen()) => source.removeRows(source.parent(node), source.row(node), 1),
      () => source.moveRows([anyOpen()], roll(2) ? null : anyOpen(), 0),
      () => source.history.undo(),
      () => shown.rows.recount(),
    ]
    for (let turn = 0; turn < 25; turn++) {
      moves[roll(moves.length)]()
      expectAgreement(model, shown, roll, `seed ${seed}, turn ${turn}`)
    }
  }
})
