import { afterEach, describe, expect, test, vi } from 'vitest'
import { SortFilterModel, TreeModel } from '../../index.ts'
import { create, dataOf, KINDS, open, shown } from '../tree.fixture.ts'
import { insert, move, remove, serve, set } from './saves.fixture.ts'

afterEach(() => void vi.useRealTimers())

describe.each(KINDS)('with %s data', (kind) => {
  const start = (text: string, inOrder = false) => {
    const opened = open(text, {}, kind)
    const { model, node } = opened
    return {
      ...opened,
      ...serve(model, inOrder),
      update: (next: string) => model.update(dataOf(kind, next)),
      type: (id: string, value: number) => model.setData(node(id), 1, value),
    }
  }

  test.each(['012', '021', '102', '120', '201', '210'])(
    'three removals refused in the order %s come back as they were',
    async (order) => {
      const { model, data, refuse } = start('a b c d')
      for (const _ of order) model.removeRows(null, 0, 1)
      for (const save of order) await refuse(Number(save))
      expect([shown(model), model.toData() === data, model.history.canUndo]).toEqual(['a b c d', true, false])
    },
  )

  test('a removal that is refused after a refetch leaves the server’s rows', async () => {
    const { model, update, refuse } = start('a b c')
    model.removeRows(null, 1, 1)
    update('c b=2 x a')
    expect(shown(model)).toBe('c x a')
    await refuse(0)
    expect(shown(model)).toBe('c b=2 x a')
  })

  test('a value that the server changed during the save wins once that settles', async () => {
    const { model, type, update, accept } = start('a=1')
    type('a', 50)
    update('a=10')
    expect(shown(model)).toBe('a=50')
    await accept(0)
    expect([shown(model), model.history.canUndo]).toEqual(['a=10', false])
  })

  test('an input that repeats a save neither confirms it nor takes a later one back', async () => {
    const { model, type, update, accept, refuse } = start('a=1 b')
    for (const value of [10, 20, 30]) type('a', value)
    await accept(0)
    await accept(1)
    update('a=10 b=1')
    update('a=1 b=2')
    await accept(2)
    expect(shown(model)).toBe('a=30 b=2')
    type('a', 40)
    update('a=40 b=3')
    await refuse(3)
    expect(shown(model)).toBe('a=30 b=3')
  })

  test('once saves have settled a refetch wins, even one equal to the last; the same objects again do not', async () => {
    const { model, data, type, update, accept } = start('a=1')
    type('a', 2)
    await accept(0)
    model.update([...data])
    expect(shown(model)).toBe('a=2')
    update('a=1')
    expect(shown(model)).toBe('a=1')
  })

  test('saves that are answered out of order join in order', async () => {
    const { model, node, type, accept } = start('a=1 b')
    type('a', 2)
    model.insert(null, 0, [{ id: 'x' }])
    type('a', 3)
    model.moveRows([node('b')], node('x'), 0)
    for (const save of [3, 2, 1, 0]) await accept(save)
    model.receive([set('b', 1)])
    expect(shown(model)).toBe('x(b=1) a=3')
  })

  test('a store’s late copies take nothing back, but the same data later does', () => {
    vi.useFakeTimers()
    const { model, node } = open('a=1 b', {}, kind)
    const gestures = [
      () => model.setData(node('a'), 1, 10),
      () => model.insert(null, 0, [{ id: 'x', when: new Date(5) } as never]),
      () => model.setData(node('a'), 1, 20),
      () => model.removeRows(null, 0, 1),
    ]
    const copies = gestures.map((gesture) => gesture() && JSON.stringify(model.toData()))
    for (const copy of copies) {
      model.update(JSON.parse(copy as string))
      expect(shown(model)).toBe('a=20 b')
    }
    model.setData(node('a'), 1, 30)
    const forgotten = structuredClone(model.toData())
    model.setData(node('a'), 1, 40)
    vi.advanceTimersByTime(11_000)
    model.update(forgotten)
    expect(shown(model)).toBe('a=30 b')
  })

  test('a save that is tracked after its echo can still be refused', async () => {
    const { model, node } = open('a=1 b', {}, kind)
    const steps = []
    model.history.subscribe((event) => event.type === 'do' && steps.push(event.step))
    model.setData(node('a'), 1, 2)
    model.update(model.toData())
    model.receive([set('b', 3)])
    model.history.track(steps[0], Promise.reject('no'))
    await undefined
    expect(shown(model)).toBe('a=1 b=3')
  })

  test('a new row may take the id of one whose removal is open, and a refusal leaves one row', async () => {
    const { model, sent, refuse } = start('a=1(b c) d')
    model.removeRows(null, 0, 1)
    model.insert(null, 1, dataOf(kind, 'a=2(c=3 e)'))
    expect([shown(model), sent()[1]?.length]).toEqual(['d a=2(c=3 e)', 1])
    await refuse(0)
    expect(shown(model)).toBe('d a=2(c=3 e)')
    await refuse(1)
    expect(shown(model)).toBe('a=1(b c) d')
  })

  describe('in order', () => {
    test('a gesture waits, and its row is worked out when it is sent', async () => {
      const { model, node, sent, accept, refuse } = start('a b c', true)
      model.removeRows(null, 0, 1)
      model.moveRows([node('b')], null, 2)
      model.insert(null, 1, dataOf(kind, 'x'))
      expect([sent().length, model.history.isPending('x')]).toEqual([1, true])
      model.receive([insert(dataOf(kind, 'y'), null, 0)])
      await refuse(0)
      await accept(1)
      expect(sent()).toEqual([[remove('a')], [move('b', null, 4)], [insert(dataOf(kind, 'x'), null, 3)]])
    })

    test('previous skips a refused save, and never takes up a received edit', async () => {
      const { model, type, sent, accept, refuse } = start('a=1 b=1', true)
      type('a', 2)
      type('a', 3)
      type('b', 4)
      model.receive([set('a', 8), set('b', 9)])
      await refuse(0)
      await accept(1)
      await accept(2)
      expect([sent().slice(1), shown(model)]).toEqual([[[set('a', 3, 1)], [set('b', 4, 1)]], 'a=3 b=4'])
    })

    test('a gesture that depends on a refused one is not sent, in part or whole', async () => {
      const { model, node, type, sent, errors, refuse } = start('a=1 b', true)
      model.insert(null, 0, [{ id: 'x' }])
      model.history.batch(() => [type('x', 1), type('a', 2)])
      model.moveRows([node('b')], node('x'), 0)
      type('b', 5)
      await refuse(0)
      expect([sent().slice(1), shown(model), errors]).toEqual([[[set('b', 5)]], 'a=1 b=5', ['no']])
      expect([model.history.isPending('a'), model.history.undo(), model.history.canUndo]).toEqual([false, true, false])
    })

    test('a gesture is still sent when its row is only missing from the input', async () => {
      const { model, node, type, update, sent, errors, accept } = start('a=1 b=1 c', true)
      type('a', 2)
      model.history.batch(() => [type('b', 3), model.moveRows([node('c')], null, 1)])
      update('')
      await accept(0)
      update('a=2 b=1 c')
      expect([sent()[1], errors, shown(model)]).toEqual([[set('b', 3, 1), move('c', null, 1)], [], 'a=2 c b=3'])
    })

    test('the undo of a refused gesture is not sent, and one whose row has gone is reported', async () => {
      const { model, type, sent, errors, refuse } = start('a=1 b', true)
      type('a', 2)
      model.history.undo()
      type('b', 3)
      model.receive([remove('b')])
      await refuse(0)
      expect([sent().length, shown(model), errors]).toEqual([1, 'a=1', ['no', new Error('The row no longer exists.')]])
    })
  })

  test('history keeps 1,000 steps, and unsaved edits outlast it', () => {
    const model = create(kind, dataOf(kind, 'a=0(b c) d(e) f'))
    const node = (id) => model.find(id) as never
    model.moveRows([node('b')], node('d'), 1)
    model.removeRows(node('a'), 0, 1)
    model.insert(node('f'), 0, dataOf(kind, 'x(y)'))
    for (let value = 1; value <= 5000; value++) model.setData(node('a'), 1, value)
    model.update(dataOf(kind, 'z a=0(b c) d(e=1) f'))
    expect(shown(model)).toBe('z a=5000 d(e=1 b) f(x(y))')
    while (model.history.undo());
    expect(shown(model)).toBe('z a=4000 d(e=1 b) f(x(y))')
  })

  test.each([998, 999, 1000, 1001])(
    'a new branch that was removed after %i edits comes back whole, much later too',
    (count) => {
      const model = create(kind, dataOf(kind, 'a=0 b'))
      const node = (id) => model.find(id) as never
      const type = (times) => {
        for (let value = 1; value <= times; value++) model.setData(node('a'), 1, value)
      }
      model.insert(null, 0, [{ id: 'x' }])
      model.moveRows([node('b')], node('x'), 0)
      model.setData(node('x'), 1, 5)
      type(count - 3)
      model.removeRows(null, 0, 1)
      model.history.undo()
      type(1500)
      expect(shown(model)).toBe('x=5(b) a=1500')
    },
  )

  test('a gesture of thousands of writes is refused as one', async () => {
    const model = create(kind, dataOf(kind, 'a=0 b'))
    const { refuse } = serve(model)
    model.history.batch(() => {
      for (let value = 1; value <= 3000; value++) model.setData(model.find('a') as never, 1, value)
    })
    await refuse(0)
    expect(shown(model)).toBe('a=0 b')
  })

  test('a bulk removal, move and their undoing are one change each', () => {
    const rows = Array.from({ length: 10_000 }, (_, id) => ({ id: `n${id}`, size: id % 2 }))
    const model = create(kind, rows)
    const odd = new SortFilterModel(model, { filter: (node) => node.item.size === 1 })
    const nodes = Array.from({ length: 5000 }, (_, row) => odd.child(null, row) as never)
    const types = []
    model.subscribe(({ type }) => types.push(type))
    odd.removeRows(null, 0, 5000)
    model.history.undo()
    model.moveRows(nodes, null, 0)
    expect(model.child(null, 5000)?.id).toBe('n0')
    model.history.undo()
    expect([types, model.toData() === rows]).toEqual([['reset', 'reset', 'layout', 'layout'], true])
  })
})

test.each([
  ['a removal', (model) => model.removeRows(null, 0, 1), [2, 3]],
  ['an insert', (model) => model.insert(null, 1, [{ v: 7 }]), [1, 7, 2, 3]],
  ['a move', (model) => model.moveRows([model.child(null, 0)], null, 3), [2, 3, 1]],
])('rows without ids take %s once, whether a refetch has it or not', async (_, gesture, result) => {
  for (const refetch of [result, [1, 2, 3]].map((list) => list.map((v) => ({ v })))) {
    const model = new TreeModel<{ v: number }>({ data: [1, 2, 3].map((v) => ({ v })) })
    const { accept } = serve(model as never)
    const values = () => model.toData().map(({ v }) => v)
    gesture(model)
    model.update(refetch)
    expect(values()).toEqual(result)
    await accept(0)
    expect(values()).toEqual(result)
  }
})

test('a row without an id is not taken for its neighbour when a refetch drops it', () => {
  const model = new TreeModel({ data: [{ v: 1 }, { v: 2 }, { v: 3 }] })
  const nodes = [1, 2].map((row) => model.child(null, row) as never)
  model.update([{ v: 1 }, { v: 3 }])
  expect(nodes.map((node) => model.row(node))).toEqual([-1, 1])
})

test('an input wins over an edit that was undone before anybody heard of it', () => {
  const { model, node } = open('a=1')
  model.setData(node('a'), 1, 5)
  model.history.undo()
  model.update(dataOf('nested', 'a=5'))
  expect(shown(model)).toBe('a=5')
})

test('a row whose private fields no column reads can be edited', () => {
  class Part {
    #cache = 1
    id = 1
    size = 1
    get cached() {
      return this.#cache
    }
  }
  const model = new TreeModel({ data: [new Part()], columns: [{ field: 'size' }] })
  expect([model.setData(model.find(1) as never, 0, 3), model.toData()[0]?.size]).toEqual([true, 3])
})

test('rows with private fields say what to pass instead, and nothing changes', () => {
  class Part {
    #name = 'a'
    id = 1
    get name() {
      return this.#name
    }
  }
  const data = [new Part()]
  const model = new TreeModel({ data, columns: [{ field: 'name' }] })
  const node = model.find(1) as never
  const message = 'instances of Part have private fields, which cannot be copied. Pass plain objects'
  expect([model.validate(node, 0, 'b'), model.setData(node, 0, 'b')]).toEqual([expect.stringContaining(message), false])
  expect(() => model.insert(node, 0, [{ id: 2 } as never])).toThrow(message)
  expect(() => model.receive([{ ...set(1, 'b'), column: 'name' }] as never)).toThrow(message)
  expect([model.toData() === data, model.data(node, 0, 'display'), model.history.canUndo]).toEqual([true, 'a', false])
  model.update([new Part()])
  expect(model.removeRows(null, 0, 1)).toBe(true)
})
