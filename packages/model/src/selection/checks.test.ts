import { expect, test } from 'vitest'
import { SortFilterModel, TreeModel } from '../index.ts'
import { Checks, descendants } from '../internal.ts'
import { dice, nested } from '../tree/tree.fixture.ts'

test('random clicks, some under a filter, agree with a plain set of leaves', () => {
  for (let seed = 1; seed <= 60; seed++) {
    const roll = dice(seed)
    const disabled = seed % 2 ? 'bx' : undefined
    const source = new TreeModel({
      data: nested('a(b(bx by bz) c(cx(cxx cxy) cy)) d(dx dy) e'),
      flags: (item) => ({ enabled: item.id !== disabled }),
    })
    const model = new SortFilterModel(source)
    const nodes = [...descendants(source, null)].filter((node) => node.id !== disabled)
    const leaves = (node) =>
      [node, ...descendants(source, node)].filter((other) => source.rowCount(other) === 0 && other.id !== disabled)
    const want = new Set(seed % 4 === 1 ? ['bx'] : [])
    let checks = Checks.from([...want])
    for (let turn = 0; turn < 25; turn++) {
      const filter = ['', '', 'x', 'y'][roll(4)]
      model.setFilter(filter)
      const node = nodes[roll(nodes.length)]
      if (model.row(node) < 0) continue
      const clicked = leaves(node).filter((leaf) => model.row(leaf) >= 0)
      const on = clicked.some((leaf) => !want.has(leaf.id))
      for (const leaf of clicked) want[on ? 'add' : 'delete'](leaf.id)
      checks = checks.toggled(model, source, node, filter !== '')
      expect(checks.ids(source).sort(), `seed ${seed}`).toEqual([...want].sort())
      for (const other of nodes) {
        const count = leaves(other).filter((leaf) => want.has(leaf.id)).length
        expect(checks.state(source, other), `seed ${seed}, ${other.id}`).toBe(
          count === leaves(other).length || (count > 0 && 'mixed'),
        )
      }
    }
  }
})
