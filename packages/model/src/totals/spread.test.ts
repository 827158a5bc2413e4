import { describe, expect, test } from 'vitest'
import { type Edit, GroupModel, SortFilterModel, type TreeColumn, type TreeItem } from '../index.ts'
import { sums } from '../tree/formulas/sums.fixture.ts'
import { dice, type Item, KINDS, open, shown } from '../tree/tree.fixture.ts'
import { TotalsModel } from './totals-model.ts'

function withSize(text: string, size: object, more: object = {}) {
  const columns = [{ field: 'name' }, { field: 'size', aggregate: 'sum', ...size }] as TreeColumn<Item>[]
  return open(text, { columns, formulas: sums, ...more })
}

describe('includeOwn', () => {
  test.each(KINDS)('a %s row keeps its value in the total when it gets children, and stays editable', (kind) => {
    const { model, node } = open(
      'a(b=10 c=1)',
      { columns: [{ field: 'size', aggregate: 'sum', includeOwn: true }] },
      kind,
    )
    model.moveRows([node('c')], node('b'), 0)
    expect(['a', 'b'].map((id) => model.data(node(id), 0, 'edit'))).toEqual([11, 11])
    model.setData(node('b'), 0, 20)
    expect([shown(model), model.data(node('a'), 0, 'edit')]).toEqual(['a(b=20(c=1))', 21])
  })

  test.each([
    ['avg', 3],
    ['count', 3],
    ['max', 6],
    [(values: number[]) => values.toSorted().join(), '1,2,6'],
  ])('%s counts it too, in branches and the footer', (aggregate, total) => {
    const { model, node } = withSize('a=6(b=2(c=1))', { aggregate, includeOwn: true })
    expect([model.data(node('a'), 1, 'edit'), new SortFilterModel(model).headerData(1, 'total')]).toEqual([
      total,
      total,
    ])
  })

  test('under a filter, a branch counts only if it passes by itself', () => {
    const { model, node } = withSize('a=100(b=1(c=20) d=3) e=50', { includeOwn: true })
    const view = new SortFilterModel(model, { columnFilters: [{ column: 'size', min: 10 }] })
    expect([view.data(node('a'), 1, 'edit'), view.data(node('b'), 1, 'edit'), view.headerData(1, 'total')]).toEqual([
      120, 20, 170,
    ])
    view.setData(node('b'), 1, 10)
    expect(view.headerData(1, 'total')).toBe(180)
  })
})

describe('spread', () => {
  test.each([
    ['in proportion', 'a(b(c=1 d=3) e=4)', undefined, 16, 'a(b(c=2 d=6) e=8)'],
    ['equally when the sum is zero', 'a(b c=5 d=-5)', undefined, 9, 'a(b=3 c=3 d=3)'],
    ['by largest remainder', 'a(b=1 c=1 d=1)', 0.01, 100, 'a(b=33.34 c=33.33 d=33.33)'],
    ['to the larger remainders first', 'a(b=1 c=2 d=4)', 1, 10, 'a(b=1 c=3 d=6)'],
    ['below zero', 'a(b=1 c=1 d=1)', 1, -10, 'a(b=-3 c=-3 d=-4)'],
    ['with what is less than a step in the largest share', 'a(b=1 c=3)', 5, 22, 'a(b=5 c=17)'],
    ['leaving a blank leaf blank', 'a(b c=3)', 1, 6, 'a(b c=6)'],
  ])('a total goes to the leaves %s', (_, text, step, total, expected) => {
    const { model, node } = withSize(text, { spread: true, step })
    expect(model.setData(node('a'), 1, total)).toBe(true)
    expect(shown(model)).toBe(expected)
  })

  test('the shares are multiples of the step, within a step of exact, and add up', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const roll = dice(seed)
      const sizes = Array.from({ length: 1 + roll(8) }, () => (1 + roll(100_000)) / 100)
      const { model, node } = withSize(`a(${sizes.map((size, at) => `r${at}=${size}`).join(' ')})`, {
        spread: true,
        step: 0.01,
      })
      const cents = roll(10_000_000) - 1_000_000
      model.setData(node('a'), 1, cents / 100)
      const shares = sizes.map((_, at) => node(`r${at}`).item.size as number)
      const sum = sizes.reduce((a, b) => a + b)
      expect(shares.reduce((total, share) => total + Math.round(share * 100), 0)).toBe(cents)
      for (const [at, share] of shares.entries()) {
        expect(String(share)).toMatch(/^-?\d+(\.\d\d?)?$/)
        expect(Math.abs(share * 100 - (cents * (sizes[at] as number)) / sum)).toBeLessThan(1.0001)
      }
    }
  })

  test('it is one step of sets, and leaves locked cells and formulas alone', () => {
    const { model, node } = withSize('a(b=1 c=1 d=10 e)', {
      spread: true,
      allowFormulas: true,
      editable: (item: Item) => item.id !== 'd',
    })
    model.setData(node('e'), 1, '=5')
    const steps: Edit[][] = []
    model.history.subscribe((event) => event.type === 'do' && steps.push(event.edits))
    model.setData(node('a'), 1, 35)
    expect(steps).toEqual([['b', 'c'].map((id) => ({ type: 'set', id, column: 'size', value: 10, previous: 1 }))])
    model.history.undo()
    expect(model.data(node('a'), 1, 'edit')).toBe(17)
  })

  test.each([
    [{ max: 5 }, 12, 'c: Must be at most 5.'],
    [{}, 'lots', 'Enter a number to spread over the rows below.'],
    [{}, null, 'Enter a number to spread over the rows below.'],
    [{ editable: (item: Item) => item.id === 'a' }, 12, 'No row below can take a share of this.'],
  ])('a refusal refuses all: %o, %s', (options, value, reason) => {
    const { model, node } = withSize('a(b=1 c=3)', { spread: true, ...options })
    expect([model.validate(node('a'), 1, value), model.setData(node('a'), 1, value)]).toEqual([reason, false])
    expect([shown(model), model.history.canUndo]).toEqual(['a(b=1 c=3)', false])
  })

  test('it waits for rows that are not loaded', () => {
    const lazy = { loadChildren: () => [], hasChildren: (item: Item) => item.id === 'c' }
    const { model, node } = withSize('a(b=1 c)', { spread: true }, lazy)
    expect(model.validate(node('a'), 1, 5)).toMatch(/not loaded/)
  })

  test('a filtered total, a group and the footer go to the leaves that they count', () => {
    const { model, node } = withSize('a(b=1 c=10 d=30) e=60', { spread: true })
    new SortFilterModel(model, { columnFilters: [{ column: 'size', min: 10 }] }).setData(node('a'), 1, 80)
    expect(shown(model)).toBe('a(b=1 c=20 d=60) e=60')
    const groups = new GroupModel(model, { groupBy: ['name'] })
    groups.setData(groups.child(null, 1) as TreeItem<Item>, 1, 19)
    new TotalsModel(model).setData(null, 1, 200)
    expect(shown(model)).toBe('a(b=2 c=40 d=120) e=38')
  })

  test.each([
    [{ aggregate: 'avg' }, `needs aggregate: 'sum'`],
    [{ includeOwn: true }, 'cannot have both'],
  ])('a column with %o is refused', (options, message) => {
    expect(() => withSize('a', { spread: true, ...options })).toThrow(message)
  })
})
