import { expect, test, vi } from 'vitest'
import { ArrangedModel } from '../arranging/arranged-model.ts'
import { descendants } from '../contract/walk.ts'
import { GroupingModel } from '../grouping/grouping-model.ts'
import { TreeModel } from '../index.ts'
import { VisibleRows } from '../internal.ts'
import { dice } from '../tree/tree.fixture.ts'
import { columnTest } from './column-test.ts'

function open(source) {
  const model = new ArrangedModel(source)
  const allOpen = () => true
  const rows = new VisibleRows(model, allOpen, null, undefined, allOpen)
  model.subscribe((change) => rows.follow(change))
  model.connect()
  return { model, rows }
}

test('a filter typed among changes shows and counts what a fresh one does', () => {
  for (let seed = 1; seed <= 60; seed++) {
    const roll = dice(seed)
    const pick = (list) => list[roll(list.length)]
    const keys = seed % 3 ? [...'aabsSß "'] : [...'0112,.-a']
    const word = () => Array.from({ length: 1 + roll(4) }, () => pick(keys)).join('')
    const size = () => pick([1, 12, -12, 1.2, 1012, 1001.2, 21_000, 'tba'])
    let id = 0
    const items = (depth) =>
      Array.from({ length: depth && 1 + roll(3) }, () => ({
        id: ++id,
        name: word(),
        size: size(),
        children: roll(3) ? items(depth - 1) : undefined,
      }))
    const columns = [{ field: 'name' }, { field: 'size', type: 'number', aggregate: seed % 2 ? 'sum' : undefined }]
    const source = new TreeModel({ data: items(4), columns, loadChildren: seed % 7 ? undefined : async () => [] })
    const stage = () => {
      const groups = new GroupingModel(source)
      groups.setGroupBy(seed % 5 ? [] : ['name'])
      return groups
    }
    const { model, rows } = open(stage())
    const filters = { filter: '', keepDescendants: false, narrowing: undefined }
    const set = (changed) => model.setFilters(Object.assign(filters, changed), Infinity)
    const type = () => set({ filter: filters.filter + pick(keys) })
    const any = () => pick([...descendants(source, null)])
    const steps = [
      ...[type, type, type, type, type],
      () => set({ filter: pick(keys) + filters.filter }),
      () => set({ filter: filters.filter.slice(0, -1) }),
      () => set({ filter: pick(['', 'a', 'a b', '1']) }),
      () => set({ filter: pick(keys) }),
      () => set({ keepDescendants: roll(3) === 0 }),
      () => set({ narrowing: roll(2) ? undefined : columnTest([{ column: 'size', min: 2 }]) }),
      () => source.setData(any(), 0, word()),
      () => source.receive([{ type: 'set', id: any().id, column: 'name', value: word() }]),
      () => source.insert(any(), 0, items(1)),
      () => source.history.undo(),
      () => source.update(source.toData().map((item) => ({ ...item, name: word() }))),
    ]
    for (let turn = 0; turn < 40; turn++) {
      pick(steps)()
      const fresh = new ArrangedModel(stage())
      fresh.setFilters(filters, Infinity)
      const list = (view) => Array.from(view.slice(0), ({ node, depth }) => `${depth} ${node && fresh.id(node)}`)
      expect(list(rows), `seed ${seed}, turn ${turn}, ${filters.filter}`).toEqual(
        list(new VisibleRows(fresh, () => true)),
      )
    }
  }
})

/** Ten branches of 2,000 leaves, with the set of leaves that have been read. */
function large() {
  const read = new Set()
  const leaf = (id) =>
    new Proxy({ id, name: `leaf${'abcd'[id % 4]}` }, { get: (item, key) => read.add(id) && item[key] })
  const data = Array.from({ length: 10 }, (_, top) => ({
    id: `top${top}`,
    children: Array.from({ length: 2000 }, (_, row) => leaf(top * 2000 + row)),
  }))
  const source = new TreeModel({ data, columns: [{ field: 'name' }] })
  return { read, source, ...open(source) }
}

test('a further letter reads only the last matches, and counting reads no row again', () => {
  const { read, model, rows } = large()
  model.setFilters({ filter: 'fa' }, Infinity)
  read.clear()
  expect([rows.count, read.size]).toEqual([5010, 0])
  model.setFilters({ filter: 'afa' }, Infinity)
  expect([rows.count, read.size]).toEqual([5010, 5000])
  read.clear()
  model.setFilters({ filter: '' }, Infinity)
  expect([rows.count, read.size]).toEqual([20_010, 0])
})

test.each(['before', 'after'])('rows removed %s a filter is cleared are not counted', (when) => {
  const { source, model, rows } = large()
  const steps = [() => source.removeRows(source.child(null, 3), 0, 7), () => model.setFilters({ filter: '' }, Infinity)]
  model.setFilters({ filter: 'fa' }, Infinity)
  for (const step of when === 'before' ? steps : steps.reverse()) step()
  rows.recount()
  expect(rows.count).toBe(20_003)
})

test('a letter typed during a pass ends it, and a change during the next is not missed', async () => {
  const { source, model, rows } = large()
  model.setFilters({ filter: 'f' }, Infinity)
  model.setFilters({ filter: 'fa' }, -1)
  model.setFilters({ filter: 'fb' }, -1)
  source.setData(source.child(source.child(null, 0), 0), 0, 'fb')
  await vi.waitFor(() => expect(model.filtering).toBe(false))
  expect([model.filter, rows.count]).toEqual(['fb', 5011])
})
