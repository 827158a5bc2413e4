import { describe, expect, test, vi } from 'vitest'
import { create, dataOf, type Item, KINDS, open, shown } from '../tree.fixture.ts'
import { serve } from './saves.fixture.ts'

describe.each(KINDS)('with %s data', (kind) => {
  const start = (text: string) => {
    const opened = open(text, {}, kind)
    return { ...opened, update: (next: string) => opened.model.update(dataOf(kind, next)) }
  }

  describe('update', () => {
    test('equal data in new objects says nothing; a small change says little', () => {
      const { model, changes, node, update } = start('a(b=1 c) d')
      update('a(b=1 c) d')
      expect(changes).toEqual([])
      update('a(b=2 c) d')
      expect(changes).toEqual([{ type: 'data', nodes: [node('b')] }])
      expect(model.history.canUndo).toBe(false)
    })

    test('a row that went to another parent is moved', () => {
      const { changes, node, update } = start('a(b(c)) d')
      const b = node('b')
      update('a d(b(c))')
      expect(changes.filter(({ type }) => type !== 'data')).toEqual([
        { type: 'move', node: b, from: node('a'), fromRow: 0, to: node('d'), toRow: 0 },
      ])
    })

    test('data that has a move and a later insert beside it keeps their order', () => {
      const { model, node, update } = start('a b c')
      model.moveRows([node('b')], null, 0)
      model.insert(null, 0, [{ id: 'n' }])
      update('n b a c=1')
      expect(shown(model)).toBe('n b a c=1')
    })

    test('a move stays when data without it changes thousands of other rows', () => {
      const { model, node, update } = start('a b c')
      model.moveRows([node('b')], null, 0)
      update(`a b c ${Array.from({ length: 2500 }, (_, index) => `n${index}`).join(' ')}`)
      expect(shown(model)).toMatch(/^b a c n0 /)
    })

    test.each([
      ['a', 0, 'a n b c'],
      ['c', 2, 'a b c n'],
    ])('moving %s before an inserted row outlasts data that has neither', (id, row, expected) => {
      const { model, node, update } = start('a b c')
      model.insert(null, row, [{ id: 'n' }])
      model.moveRows([node(id)], null, row)
      for (const size of [1, 2, 3]) update(`a b c z=${size}`)
      expect(shown(model)).toBe(`${expected} z=3`)
    })

    test('an undone move and removal stay undone when other rows change', () => {
      const { model, node, update } = start('a b c d')
      model.moveRows([node('b')], node('a'), 0)
      model.removeRows(null, 1, 1)
      model.history.undo()
      model.history.undo()
      for (const size of [1, 2]) update(`a b c d=${size}`)
      expect(shown(model)).toBe('a b c d=2')
    })

    test('an undone move and insert give way to a later order', () => {
      const { model, node, update } = start('a b c')
      model.moveRows([node('a'), node('c')], null, 3)
      model.insert(null, 3, [{ id: 'n' }])
      while (model.history.undo());
      update('a b c=1')
      update('c b a')
      expect(shown(model)).toBe('c b a')
    })

    test('data that has an unsaved move and insert keeps its order beside a new row', () => {
      const { model, node, update } = start('a b c')
      model.moveRows([node('c')], null, 0)
      model.insert(null, 0, [{ id: 'n' }])
      update('n c z a b')
      expect(shown(model)).toBe('n c z a b')
    })

    test.each([
      ['a refetch', 0, ['a b c=1', 'c b a'], 'c b a'],
      ['a minute', 60_000, ['c b a'], 'c b a'],
      ['a moment, without the row', 0, ['b c'], 'a b c'],
      ['a moment, in another order', 0, ['c b a'], 'c b a'],
    ])('an undone removal meets other data after %s', (_, wait, inputs, result) => {
      const { model, update } = start('a b c')
      model.removeRows(null, 0, 1)
      model.history.undo()
      const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + wait)
      for (const input of inputs) update(input)
      clock.mockRestore()
      expect(shown(model)).toBe(result)
    })

    test('a late copy does not bring back an undone cut and paste', () => {
      const { model, update } = start('a b c')
      model.history.batch(() => {
        model.removeRows(null, 0, 1)
        model.insert(null, 2, [{ id: 'a' }])
      })
      model.history.undo()
      for (const input of ['b c a', 'a b c']) {
        update(input)
        expect([shown(model), model.history.canRedo]).toEqual(['a b c', true])
      }
    })

    test('a move of hundreds of rows stays until data has it', () => {
      const ids = Array.from({ length: 600 }, (_, index) => `n${index}`)
      const moved = [...ids.slice(300), ...ids.slice(0, 300)].join(' ')
      const { model, node, update } = start(`z ${ids.join(' ')}`)
      model.moveRows(ids.slice(0, 300).map(node), null, 601)
      update(`z=1 ${ids.join(' ')}`)
      expect(shown(model)).toBe(`z=1 ${moved}`)
      update(`z=2 ${moved}`)
      update(`z=3 ${ids.join(' ')}`)
      expect(shown(model)).toBe(`z=3 ${ids.join(' ')}`)
    })

    test('a late echo does nothing, but going back to an earlier array does', () => {
      const { model, data, node } = start('a=1')
      const outputs = [2, 3].map((size) => model.setData(node('a'), 1, size) && model.toData()) as Item[][]
      for (const output of outputs) {
        model.update(output)
        expect(shown(model)).toBe('a=3')
      }
      model.update(data)
      expect(shown(model)).toBe('a=1')
    })

    test('only what differs from the previous input is applied', () => {
      const { model, node, update } = start('a=1 b=1 c d e')
      model.setData(node('a'), 1, 2)
      model.insert(null, 1, [{ id: 'x' }])
      model.removeRows(null, 3, 1)
      model.moveRows([node('e')], node('d'), 0)
      update('a=1 b=5 c d e=6 f')
      expect(shown(model)).toBe('a=2 x b=5 d(e=6) f')
      update('a=7 b=5(c e=6) d f')
      expect(shown(model)).toBe('a=7 x b=5(c e=6) d f')
    })

    test('undo steps whose targets it changed are dropped, and others kept', () => {
      const { model, node, update } = start('a=1 b=1 c=1')
      for (const id of ['a', 'b', 'c']) model.setData(node(id), 1, 2)
      model.update(model.toData())
      update('a=2 b=9')
      model.history.undo()
      expect([shown(model), model.history.canUndo]).toEqual(['a=1 b=9', false])
    })

    test('many changes are one reset', () => {
      const rows = (size: number) => Array.from({ length: 11_000 }, (_, index) => ({ id: `n${index}`, size }))
      const model = create(kind, rows(1))
      const node = model.find('n2999')
      const types: string[] = []
      model.subscribe((change) => types.push(change.type))
      model.update(rows(2))
      expect([types, node?.item.size, model.find('n2999') === node]).toEqual([['reset'], 2, true])
    })
  })

  describe('saving', () => {
    test.each([true, false])('pending edits outlive refetches (echoed: %s), until they settle', async (echoed) => {
      const { model, node, update } = start('a=1 b c d')
      const { accept } = serve(model)
      model.history.batch(() => {
        model.setData(node('a'), 1, 2)
        model.insert(null, 1, [{ id: 'x' }])
        model.removeRows(null, 2, 1)
        model.moveRows([node('d')], node('c'), 0)
      })
      if (echoed) model.update(model.toData())
      update('a=1 b c d')
      update('a=3 b c=1 d')
      expect(shown(model)).toBe('a=2 x c=1(d)')
      const { history } = model
      const marks = () => [
        history.isPending('a', 'size'),
        history.isPending('a', 'name'),
        history.isPending('x'),
        history.isPending('c'),
      ]
      expect(marks()).toEqual([true, false, true, false])
      await accept(0)
      expect(marks()).not.toContain(true)
      update('a=4 y b c=1 d')
      expect(shown(model)).toBe('a=4 y b c=1 d')
    })

    test.each([true, false])('an unsaved move outlasts a refused opposite one (in order: %s)', async (inOrder) => {
      const { model, node, update } = start('a b c')
      model.moveRows([node('b')], null, 0)
      const { refuse } = serve(model, inOrder)
      model.moveRows([node('a')], null, 0)
      update('a b c=1')
      await refuse(0)
      expect(shown(model)).toBe('b a c=1')
    })

    test('a refusal takes back its own step only', async () => {
      const { model, node, changes } = start('a=1 b=1')
      const { refuse, errors } = serve(model)
      model.history.batch(() => ['a', 'b'].map((id) => model.setData(node(id), 1, 2)))
      model.setData(node('a'), 1, 3)
      model.insert(null, 0, [{ id: 'x' }])
      changes.length = 0
      await refuse(0)
      expect([shown(model), errors, changes.map(({ type }) => type)]).toEqual(['x a=3 b=1', ['no'], ['data']])
      while (model.history.undo());
      expect(shown(model)).toBe('a=1 b=1')
    })

    test('a refused value gives way to the newest refetched one', async () => {
      const { model, node, update } = start('a=1')
      const { refuse } = serve(model)
      model.setData(node('a'), 1, 2)
      update('a=5')
      await refuse(0)
      expect(shown(model)).toBe('a=5')
    })

    test('a row moved into a refused insert is not lost with it', async () => {
      const { model, node } = start('a b')
      const { refuse } = serve(model)
      model.insert(null, 0, [{ id: 'x' }])
      model.moveRows([node('b')], node('x'), 0)
      model.setData(node('x'), 1, 1)
      await refuse(0)
      expect([shown(model), model.history.canUndo]).toEqual(['a b', false])
    })

    test('a refused undo is made again, and a refused step that was undone stays undone', async () => {
      const { model, node } = start('a=1')
      const { refuse } = serve(model)
      model.setData(node('a'), 1, 2)
      model.history.undo()
      await refuse(1)
      expect([shown(model), model.history.canUndo, model.history.canRedo]).toEqual(['a=2', true, false])
      model.history.undo()
      await refuse(0)
      await refuse(2)
      expect(shown(model)).toBe('a=1')
    })
  })
})
