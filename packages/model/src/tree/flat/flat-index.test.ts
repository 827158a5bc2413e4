import { expect, test } from 'vitest'
import { dice } from '../tree.fixture.ts'
import { TreeModel } from '../tree-model.ts'
import { FlatIndex } from './flat-index.ts'

const indexOf = (rows, previous) => new FlatIndex(rows, (row) => row.id, 'up', previous)

/** Each row's children, and the top rows under `undefined`. */
function naiveLists(rows) {
  const byId = new Map(rows.flatMap((row) => (row.id === undefined ? [] : [[row.id, row]])))
  const lists = new Map([undefined, ...rows].map((row) => [row, []]))
  for (const row of rows) lists.get(row.up === row.id ? undefined : byId.get(row.up)).push(row)
  return lists
}

const listOf = (index, row) => (row ? index.children(row) : index.top) ?? []
const isSame = (a, b) => a.length === b.length && a.every((row, rank) => row === b[rank])

/** The rows whose children or place the index has wrong. It is asked as a walk asks, and then in the data's order. */
function wrongRows(index, rows) {
  const lists = naiveLists(rows)
  const wrong = []
  const walk = (parent) => {
    if (!isSame(listOf(index, parent), lists.get(parent))) wrong.push(parent)
    for (const [rank, row] of lists.get(parent).entries()) {
      const [above, , place] = index.placeAt(rows.indexOf(row))
      if (rows[above] !== parent || place !== rank) wrong.push(row)
      walk(row)
    }
  }
  walk(undefined)
  return [...wrong, ...rows.filter((row) => !isSame(listOf(index, row), lists.get(row)))]
}

// From 0 rows, most changes count as many. From 125, most count as few, and the table's size passes a power of two.
test.each([
  ['text', 0],
  ['number', 0],
  ['text', 125],
  ['number', 125],
])('an index made from the one before agrees with a naive grouping, by %s ids from %i rows', (kind, count) => {
  for (let seed = 1; seed <= 15; seed++) {
    const roll = dice(seed)
    const ids = Array.from({ length: count + 40 }, (_, number) => (kind === 'text' ? `n${number}` : number * 7 - 70))
    // A parent never comes later in `ids`, so there is no cycle; but it may be missing, or the row itself.
    const make = (id) => ({
      id: seed % 3 || roll(8) ? id : undefined,
      up: roll(6) ? ids[roll(ids.indexOf(id) + 1)] : null,
    })
    let rows = ids.slice(0, count).map(make)
    let index = indexOf(rows)
    for (let turn = 0; turn < 60; turn++) {
      const old = naiveLists(rows)
      rows = rows.slice()
      // Only the rows from the first change of links to the last may get new lists without need.
      const changes = roll(2) ? 1 : 1 + roll(3)
      let relinked = false
      for (let left = changes; left > 0; left--) {
        const id = ids[roll(ids.length)]
        const at = rows.findIndex((row) => row.id === id)
        const change = roll(6)
        if (at < 0) rows.splice(roll(rows.length + 1), 0, make(id))
        else if (change === 0) rows.splice(at, 1)
        else if (change === 1) rows.splice(roll(rows.length), 0, ...rows.splice(at, 1))
        else rows[at] = change === 2 ? make(id) : { ...rows[at] }
        relinked ||= changes > 1 ? at < 0 || change < 3 : at >= 0 && change === 1
      }
      const before = index
      index = indexOf(rows, before)
      const story = `seed ${seed}, turn ${turn}`
      expect(wrongRows(index, rows), story).toEqual([])
      expect(String(ids.map((id) => index.indexOf(id))), story).toBe(
        String(ids.map((id) => rows.findIndex((row) => row.id === id))),
      )
      const lists = naiveLists(rows)
      const isUnchanged = (row) =>
        old.has(row) && isSame(old.get(row), lists.get(row)) && old.get(row).every(isUnchanged)
      const misused = rows.filter((row) => {
        const isReused = index.children(row) === before.children(row)
        return lists.get(row).length > 0 && old.has(row) && (isUnchanged(row) ? !isReused && !relinked : isReused)
      })
      expect(misused, story).toEqual([])
    }
  }
})

test('rows keep their places in long lists that take turns, some without ids', () => {
  const rows = Array.from({ length: 4000 }, (_, id) => ({ id: id > 2 && id % 5 === 0 ? undefined : id, up: id % 3 }))
  const edited = rows.map((row, at) => (at % 97 === 50 ? { ...row } : row))
  expect(wrongRows(indexOf(edited, indexOf(rows)), edited)).toEqual([])
})

test('a new row that repeats an id, or closes a cycle, is refused and leaves the index before it sound', () => {
  for (const length of [20, 5000]) {
    const rows = Array.from({ length }, (_, id) => ({ id, up: id - 1 }))
    const index = indexOf(rows)
    for (const previous of [index, undefined]) {
      expect(() => indexOf(rows.toSpliced(3, 0, { id: 17 }), previous)).toThrow('Duplicate id 17')
      expect(() => indexOf([...rows, { id: -1, up: length - 1 }], previous)).toThrow('cycle')
    }
    expect(indexOf([{ id: -1 }, ...rows], index).children({ id: 17 })).toEqual([rows[18]])
  }
})

const IN_PLACE = {
  push: (rows) => rows.push({ id: 'new', up: 7 }),
  'splice in': (rows) => rows.splice(20, 0, { id: 'new', up: 7 }),
  'splice out': (rows) => rows.splice(70, 2),
  sort: (rows) => rows.sort((a, b) => ((a.id * 37) % 101) - ((b.id * 37) % 101)),
  'a new parent': (rows) => {
    rows[90].up = 3
    return rows.with(90, { ...rows[90] })
  },
}

test.each(Object.keys(IN_PLACE))('a model follows a copy of rows that were changed in place: %s', (change) => {
  const rows = Array.from({ length: 100 }, (_, id) => ({ id, up: Math.floor(id / 3) - 1 }))
  const model = new TreeModel({ data: rows, parentId: 'up', columns: [{ field: 'id' }] })
  model.find(50)
  const result = IN_PLACE[change](rows)
  expect([model.find(80)?.id, model.find(90)?.id, model.rowCount(model.find(20))]).toEqual([80, 90, 3])
  const next = change === 'a new parent' ? result : rows.slice()
  model.update(next)
  for (const [row, children] of naiveLists(next)) {
    const node = row ? model.find(row.id) : null
    const shown = Array.from({ length: model.rowCount(node) }, (_, rank) => model.child(node, rank).id)
    expect(shown).toEqual(children.map(({ id }) => id))
  }
})

const threeEach = (length) => Array.from({ length }, (_, id) => ({ id, up: Math.floor(id / 3) - 1 }))

test('a short array that loses a row in place still gives each row the children that it had', () => {
  for (let gone = 0; gone < 12; gone++) {
    const rows = threeEach(12)
    const lists = naiveLists(rows)
    const index = indexOf(rows)
    rows.splice(gone, 1)
    for (const row of rows) expect(listOf(index, row), `without ${gone}`).toEqual(lists.get(row))
  }
})

test('an id that is changed in place is followed once its row is copied', () => {
  const rows = threeEach(100)
  const model = new TreeModel({ data: rows, parentId: 'up', columns: [{ field: 'id' }] })
  rows[90].id = 'saved'
  const copies = structuredClone(rows)
  model.update(copies)
  expect([model.find('saved')?.item, model.find(90)]).toEqual([copies[90], undefined])
  copies[91].id = 'saved'
  expect(() => model.update(structuredClone(copies))).toThrow('Duplicate id "saved"')
})

test('finding many rows of an array that has shifted in place does not walk the tree for each', () => {
  const rows = Array.from({ length: 2000 }, (_, id) => ({ id, up: id % 2 }))
  let reads = 0
  const id = (row) => {
    reads++
    return row.id
  }
  const model = new TreeModel({ data: rows, id, parentId: 'up', columns: [{ field: 'id' }] })
  rows.unshift({ id: 'new', up: 0 })
  for (let wanted = 1; wanted < 2000; wanted += 2) expect(model.find(wanted)?.id).toBe(wanted)
  expect(reads).toBeLessThan(100_000)
})

test('a row that is moved in place does not get the children of the row that stood there', () => {
  const rows = threeEach(100)
  const lists = naiveLists(rows)
  const index = indexOf(rows)
  rows.splice(2, 0, ...rows.splice(10, 1))
  for (const row of rows) expect(listOf(index, row)).toEqual(lists.get(row))
})

test('a branch whose id is changed in place loses its children, also as the rows pass a power of two', () => {
  const rows = threeEach(127)
  const index = indexOf(rows)
  rows[20].id = 'saved'
  const next = [{ id: 'new' }, ...rows.with(20, { ...rows[20] })]
  expect(wrongRows(indexOf(next, index), next)).toEqual([])
})
