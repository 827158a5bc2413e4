import { expect, test } from 'vitest'
import { SortFilterModel, TreeModel } from '../index.ts'
import { VisibleRows } from '../internal.ts'

const ROWS = 20_000
const SCREEN = 30

/** All rows open, `width` to a parent. `work` tells how many items an action and the next screen read, and nodes made. */
function mount(width, parentId?) {
  const read = new Set()
  const noting = {
    get(item, field) {
      read.add(item)
      return item[field]
    },
  }
  const plain = []
  const items = []
  for (let id = 0; id < ROWS; id++) {
    const up = Math.floor(id / width) - 1
    plain.push({ id, up, size: (id * 7919) % 10_007 })
    items.push(new Proxy(plain[id], noting))
    if (up < 0 || parentId) continue
    plain[up].children ??= []
    plain[up].children.push(items[id])
  }
  const data = parentId ? items : items.slice(0, width)
  const source = new TreeModel({ data, parentId, columns: [{ field: 'size', type: 'number' }] })
  const model = new SortFilterModel(source)
  const closed = new Set()
  const rows = new VisibleRows(model, (id) => !closed.has(id))
  model.subscribe((change) => rows.follow(change))
  const { nodes } = source.child(null, 0).tree
  const work = (action) => {
    const before = nodes.size
    read.clear()
    action()
    Array.from(rows.slice(0, SCREEN))
    return { read: read.size, made: nodes.size - before }
  }
  return { data, source, model, rows, closed, work, first: work(() => {}) }
}

test.each([10, ROWS])('mounting makes only the nodes on screen, %i to a parent', (width) => {
  const { rows, first } = mount(width)
  expect(rows.count).toBe(ROWS)
  expect(first.made).toBe(SCREEN - 1)
})

test('a sort reads only the lists on the way to the screen, and the small branches in them', () => {
  const { model, work } = mount(10)
  const { read, made } = work(() => model.setSort([{ column: 'size', descending: true }]))
  expect(read).toBeLessThan(ROWS / 10)
  expect(made).toBeLessThanOrEqual(SCREEN)
})

test('closing a branch and opening it again counts few of its rows afresh', () => {
  const { source, rows, closed, work } = mount(10)
  const node = source.child(null, 0)
  const toggle = () => {
    if (!closed.delete(node.id)) closed.add(node.id)
    rows.recount([node])
  }
  work(toggle)
  expect(rows.count).toBeLessThan(ROWS)
  const { read, made } = work(toggle)
  expect(read).toBeLessThan(ROWS / 100)
  expect(made).toBe(0)
  expect(rows.count).toBe(ROWS)
})

test('in a wide sorted list, an edit and an insert read only the rows that a binary search meets', () => {
  const { source, model, rows, work } = mount(ROWS)
  work(() => model.setSort([{ column: 'size' }]))
  const { node } = rows.at(0)
  expect(work(() => source.setData(node, 0, 5000)).read).toBeLessThan(40)
  expect(rows.indexOf(node)).toBeGreaterThan(ROWS / 3)
  const { read, made } = work(() => source.update(source.toData().toSpliced(ROWS / 2, 0, { id: 'new', size: 1 })))
  // The first rows of each input are checked for ids that come twice.
  expect(read).toBeLessThan(2100)
  expect(made).toBeLessThanOrEqual(2)
  expect(rows.count).toBe(ROWS + 1)
})

test('in flat rows, an update that edits, inserts, moves or removes one reads few others', () => {
  const { data, source, rows, work } = mount(10, 'up')
  const at = ROWS / 2
  const inputs = [
    { ...data[at], size: 1 },
    { ...data[at], up: 77 },
  ].map((row) => data.with(at, row))
  for (const input of [...inputs, data.toSpliced(at, 0, { id: 'new', up: 500 }), data.toSpliced(at, 1)]) {
    const { read, made } = work(() => source.update(input))
    expect(read).toBeLessThan(ROWS / 20)
    expect(made).toBeLessThan(10)
    expect(rows.count).toBe(input.length)
  }
})
