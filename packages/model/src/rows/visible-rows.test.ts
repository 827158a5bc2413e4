import { describe, expect, test } from 'vitest'
import { checkModel, SortFilterModel, TreeModel } from '../index.ts'
import { asView, VisibleRows } from '../internal.ts'
import { create, dice, flatten, KINDS } from '../tree/tree.fixture.ts'

const NAMES = ['ash', 'birch', 'cedar', 'elm', 'fir', 'larch', '']

/** The rows that nested items should show, worked out the slow and obvious way. */
function naive(items, { sort, filter, keepDescendants, open }, depth = 0, inMatch = false) {
  const matches = (item) => !filter || (item.name ?? '').includes(filter)
  const shows = (item) => matches(item) || (item.children ?? []).some(shows)
  const blank = (item) => Number(item.size == null)
  const list = items.filter((item) => inMatch || shows(item))
  if (sort) list.sort((a, b) => blank(a) - blank(b) || (blank(a) ? 0 : (a.size - b.size) * sort))
  return list.flatMap((item) => [
    `${depth} ${item.id}`,
    ...(open(item.id)
      ? naive(
          item.children ?? [],
          { sort, filter, keepDescendants, open },
          depth + 1,
          inMatch || (keepDescendants && matches(item)),
        )
      : []),
  ])
}

const nestedOf = (rows, up = null) =>
  rows.filter((row) => (row.up ?? null) === up).map((row) => ({ ...row, children: nestedOf(rows, row.id) }))

function play(kind, seed, checked) {
  const roll = dice(seed)
  let serial = 0
  const item = (depth) => ({
    id: `n${serial++}`,
    name: NAMES[roll(NAMES.length)],
    size: roll(6) || null,
    ...(depth > 0 && roll(3) > 0 && { children: Array.from({ length: roll(5) }, () => item(depth - 1)) }),
  })
  const start = Array.from({ length: 4 }, () => item(3))
  const source = create(kind, kind === 'flat' ? flatten(start) : start)
  const state = {
    sort: 0,
    filter: '',
    keepDescendants: seed % 3 === 0,
    toggled: new Set(),
    open: (id) => state.toggled.has(id) === (seed % 4 === 0),
  }
  const model = new SortFilterModel(source, { keepDescendants: state.keepDescendants })
  if (checked) checkModel(model)
  const rows = new VisibleRows(model, state.open, null, () => (seed % 4 === 0 ? state.toggled : undefined))
  // As the grid listens, and as a view of the user's does.
  const follow = (change) => rows.follow(change)
  model.subscribe(seed % 5 ? asView(follow) : follow)
  const data = () => (kind === 'flat' ? nestedOf(source.toData()) : source.toData())
  const any = () => {
    const all = flatten(data())
    return source.find(all[roll(all.length)]?.id) ?? null
  }
  const gap = (parent) => roll(source.rowCount(parent) + 1)
  const edit = (items, id) =>
    items.map((one) => ({
      ...one,
      ...(one.id === id && { name: NAMES[roll(6)], size: roll(6) }),
      ...(one.children && { children: edit(one.children, id) }),
    }))
  const moves = {
    insert: (node) =>
      source.insert(
        node,
        gap(node),
        Array.from({ length: 1 + roll(3) }, () => item(kind === 'flat' ? 0 : 1)),
      ),
    remove: (node) => node && source.removeRows(source.parent(node), source.row(node), 1 + roll(2)),
    removeShown: (node) => model.removeRows(node, 0, 1 + roll(2)),
    move(node) {
      const parent = roll(5) ? any() : null
      if (node) source.moveRows([node], parent, gap(parent))
    },
    rename: (node) => node && source.setData(node, 0, NAMES[roll(NAMES.length)]),
    resize: (node) => node && source.setData(node, 1, roll(6) || null),
    paste: () =>
      source.history.batch(() => [any(), any(), any()].map((node) => [moves.rename(node), moves.resize(node)])),
    refetch() {
      const all = flatten(data())
      source.update(edit(source.toData(), all[roll(all.length)]?.id))
    },
    undo: () => source.history.undo(),
    toggle(node) {
      if (!node) return
      if (!state.toggled.delete(node.id)) state.toggled.add(node.id)
      rows.recount([node])
    },
    sort() {
      state.sort = roll(3) - 1
      model.setSort(state.sort ? [{ column: 'size', descending: state.sort < 0 }] : [])
    },
    filter() {
      state.filter = ['', 'r', 'ch', 'elm'][roll(4)]
      model.setFilter(state.filter)
    },
  }
  const played = []
  for (let turn = 0; turn < 60; turn++) {
    const name = Object.keys(moves)[roll(Object.keys(moves).length)]
    played.push(name)
    moves[name](roll(8) ? any() : null)
    // Unchecked, the rows are read only now and then, so that changes also meet lists that nobody has ordered yet.
    if (!checked && roll(3) > 0) continue
    const want = naive(data(), state)
    const story = `seed ${seed}: ${played.join(' ')}`
    const written = (row) => `${row.depth} ${row.node.id}`
    expect(rows.count, story).toBe(want.length)
    const at = roll(want.length)
    if (want.length > 0) expect(written(rows.at(at)), story).toBe(want[at])
    if (!checked && roll(2)) continue
    const all = [...rows.slice(0)]
    expect(all.map(written), story).toEqual(want)
    expect(
      all.map((row) => rows.indexOf(row.node)),
      story,
    ).toEqual([...want.keys()])
  }
}

describe.each(KINDS)('on %s data', (kind) => {
  test('random edits, toggles, sorts and filters agree with a naive flattening, under checkModel', () => {
    for (let seed = 1; seed <= 40; seed++) play(kind, seed, true)
  })

  test('they also agree when little has been looked at', () => {
    for (let seed = 1; seed <= 120; seed++) play(kind, seed, false)
  })
})

const allOpen = (model) =>
  new VisibleRows(
    model,
    () => true,
    null,
    undefined,
    () => true,
  )

test.each([3, 63, 64, 65, 300])('rows that are all open are counted around a branch %i deep', (depth) => {
  let serial = 0
  const chain = (length) => ({ id: serial++, children: length > 1 ? [{ id: serial++ }, chain(length - 1)] : [] })
  const data = [chain(2), { id: 'top', children: [chain(3), chain(depth), chain(3)] }, chain(4)]
  const rows = allOpen(new TreeModel({ data }))
  const ids = flatten(data).map(({ id }) => id)
  expect(rows.count).toBe(ids.length)
  expect(ids.map((_, index) => rows.at(index).node.id)).toEqual(ids)
})

test('counting rows that are all open refuses a cycle beyond the rows that are checked at first', () => {
  const loop = { id: 'loop', children: [] }
  loop.children.push(loop, loop)
  const data = [...Array.from({ length: 3000 }, (_, id) => ({ id })), loop]
  expect(() => allOpen(new TreeModel({ data })).count).toThrow(/cycle.*"loop"/)
})

test('a chain 100,000 deep has a last row', () => {
  let top = { id: 99_999, children: [] }
  for (let id = 99_998; id >= 0; id--) top = { id, children: [top] }
  const rows = new VisibleRows(new TreeModel({ data: [top] }), () => true)
  expect(rows.count).toBe(100_000)
  expect(rows.at(99_999)).toMatchObject({ depth: 99_999, node: { id: 99_999 } })
  expect(rows.indexOf(rows.at(99_999).node)).toBe(99_999)
})

test('an insert among a million siblings shifts those after it', () => {
  const model = new TreeModel({
    data: [{ id: 'top', children: Array.from({ length: 1_000_000 }, (_, id) => ({ id })) }],
  })
  const rows = new VisibleRows(model, () => true)
  model.subscribe((change) => rows.follow(change))
  const last = rows.at(1_000_000).node
  model.insert(model.child(null, 0), 500_000, [{ id: 'new', children: [{ id: 'inner' }] }])
  expect([...rows.slice(500_000, 500_004)].map((row) => row.node.id)).toEqual([499_999, 'new', 'inner', 500_000])
  expect(rows.indexOf(last)).toBe(1_000_002)
})

test('data that contains itself is refused by id', () => {
  const loop = { id: 'loop', children: [] }
  loop.children.push(loop)
  expect(() => new VisibleRows(new TreeModel({ data: [loop] }), () => true).count).toThrow(/"loop"/)
})
