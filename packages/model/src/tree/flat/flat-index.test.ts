import { expect, test } from 'vitest'
import { dice } from '../tree.fixture.ts'
import { FlatIndex } from './flat-index.ts'

const indexOf = (rows, previous) => new FlatIndex(rows, (row) => row.id, 'up', previous)

function naiveChildren(rows, parent) {
  const parentOf = (row) => rows.find((other) => other !== row && other.id === row.up)
  return rows.filter((row) => parentOf(row) === parent)
}

test.each(['text', 'number'])('an index made from the one before agrees with a naive grouping, by %s ids', (kind) => {
  for (let seed = 1; seed <= 30; seed++) {
    const roll = dice(seed)
    const ids = Array.from({ length: 40 }, (_, number) => (kind === 'text' ? `n${number}` : number * 7 - 70))
    // A parent never comes later in `ids`, so there is no cycle; but it may be missing, or the row itself.
    const make = (id) => ({ id, up: roll(6) ? ids[roll(ids.indexOf(id) + 1)] : null })
    let rows = []
    let index = indexOf(rows)
    for (let turn = 0; turn < 80; turn++) {
      rows = rows.slice()
      for (let left = roll(3); left >= 0; left--) {
        const id = ids[roll(ids.length)]
        const at = rows.findIndex((row) => row.id === id)
        const change = roll(4)
        if (at < 0) rows.splice(roll(rows.length + 1), 0, make(id))
        else if (change === 0) rows.splice(at, 1)
        else if (change === 1) rows.splice(roll(rows.length), 0, ...rows.splice(at, 1))
        else rows[at] = change === 2 ? make(id) : { ...rows[at] }
      }
      const before = index
      index = indexOf(rows, before)
      const story = `seed ${seed}, turn ${turn}`
      const wrong = [undefined, ...rows].filter((row) => {
        const list = (row ? index.children(row) : index.top) ?? []
        const want = naiveChildren(rows, row)
        if (list.length !== want.length || list.some((child, rank) => child !== want[rank])) return true
        const isReused = list === (row ? before.children(row) : before.top)
        return isReused && list.some((child) => index.children(child) !== before.children(child))
      })
      expect(wrong, story).toEqual([])
      expect(String(ids.map((id) => index.links.table.indexOf(id))), story).toBe(
        String(ids.map((id) => rows.findIndex((row) => row.id === id))),
      )
    }
  }
})

test('a new row that repeats an id, or closes a cycle, is refused and leaves the index before it sound', () => {
  const rows = Array.from({ length: 20 }, (_, id) => ({ id, up: id - 1 }))
  const index = indexOf(rows)
  expect(() => indexOf(rows.toSpliced(3, 0, { id: 17 }), index)).toThrow('Duplicate id 17')
  expect(() => indexOf([...rows, { id: -1, up: 19 }], index)).toThrow('cycle')
  expect(indexOf([{ id: -1 }, ...rows], index).children({ id: 17 })).toEqual([rows[18]])
})
