import { expect, test } from 'vitest'
import { applyEdits, type Edit, History, type TreeItem, TreeModel, type TreeModelOptions } from '../../index.ts'
import { sums } from './sums.fixture.ts'

interface Line {
  id: string | number
  cost?: number | string
  note?: string
  children?: Line[]
}

const COLUMNS = [{ field: 'cost', aggregate: 'sum', allowFormulas: true }, { field: 'note' }] as const

function open(data: Line[], options: TreeModelOptions<Line> = {}) {
  const model = new TreeModel<Line>({ data, columns: COLUMNS, formulas: sums, ...options })
  const node = (id: string | number): TreeItem<Line> => model.find(id) as TreeItem<Line>
  return { model, node, text: (id: string | number) => model.data(node(id), 0, 'display') }
}

test('a cell gives its result as `edit` and its text as `formula`, and the data holds the text', () => {
  const { model, node } = open([{ id: 7, cost: 5 }, { id: 'b' }])
  const edits: Edit[] = []
  model.history.subscribe((event) => event.type === 'do' && edits.push(...event.edits))
  model.setData(node('b'), 0, '=[cost]@"7" + 1')
  expect([
    model.data(node('b'), 0, 'edit'),
    model.data(node('b'), 0, 'formula'),
    model.data(node(7), 0, 'formula'),
  ]).toEqual([6, '=[cost]@"7" + 1', undefined])
  expect([edits[0], model.toData()[1]]).toMatchObject([{ value: '=[cost]@"7" + 1' }, { cost: '=[cost]@"7" + 1' }])
  model.setData(node('b'), 0, 6)
  expect(model.toData()[1]).toEqual({ id: 'b', cost: 6 })
})

test('only a column with allowFormulas reads = as a formula, and it refuses one with a mistake', () => {
  const { model, node, text } = open([{ id: 'a', cost: '=oops', note: '=1' }])
  expect([model.data(node('a'), 1, 'edit'), model.data(node('a'), 1, 'formula')]).toEqual(['=1', undefined])
  expect([text('a'), model.validate(node('a'), 0, '=1 +'), model.setData(node('a'), 0, '=1 +')]).toEqual([
    '#NAME?',
    'This is no sum.',
    false,
  ])
})

test('a reference to a removed row is #REF! until that is undone', () => {
  const { model, text } = open([
    { id: 'top', children: [{ id: 'a', cost: 5 }] },
    { id: 'b', cost: '=[cost]@"a"' },
  ])
  expect(text('b')).toBe('5')
  model.removeRows(null, 0, 1)
  expect([text('b'), model.headerData(0, 'totalText')]).toEqual(['#REF!', '#REF!'])
  model.history.undo()
  expect([text('b'), model.headerData(0, 'totalText')]).toEqual(['5', '10'])
})

test('a reference to a row that may be yet to load is blank, but one to a removed row is not', async () => {
  const data = [{ id: 'b', cost: '=[cost]@"a" + 1' }, { id: 'top' }, { id: 'other' }]
  const { model, node, text } = open(data, {
    hasChildren: ({ id }) => id === 'top' || id === 'other',
    loadChildren: () => [{ id: 'a', cost: 5 }],
  })
  expect([text('b'), model.data(node('b'), 0, 'error')]).toEqual(['', undefined])
  await model.fetchMore(node('top'))
  expect(text('b')).toBe('6')
  model.removeRows(node('top'), 0, 1)
  expect(text('b')).toBe('#REF!')
})

test('in a copy of a branch, references inside it point at the copy, and others stay', () => {
  const children = [
    { id: 2, cost: '=[cost]@"3" + [cost]@"4"' },
    { id: 3, cost: 1 },
  ]
  const { model, node } = open([
    { id: 1, children },
    { id: 4, cost: 10 },
  ])
  model.insertCopies(null, 2, model.copyRows([node(1)]))
  expect(model.toData()[2]).toEqual({
    id: 5,
    children: [
      { id: 6, cost: '=[cost]@"7" + [cost]@"4"' },
      { id: 7, cost: 1 },
    ],
  })
})

test('changeId rewrites formulas in the data, in removed rows and in undo steps', () => {
  const formula = '=[cost]@"draft"'
  const { model, node, text } = open([
    { id: 'gone', cost: formula },
    { id: 'draft', cost: 5 },
    { id: 'b', cost: formula },
    { id: 'top', children: [{ id: 'c', cost: formula }] },
  ])
  model.removeRows(null, 0, 1)
  model.setData(node('b'), 0, 1)
  model.changeId('draft', 9)
  expect(model.toData()[2]?.children).toEqual([{ id: 'c', cost: '=[cost]@"9"' }])
  model.history.undo()
  model.history.undo()
  model.receive([{ type: 'set', id: 9, column: 'cost', value: 6, previous: 5 }])
  expect(['gone', 'b', 'c'].map(text)).toEqual(['6', '6', '6'])
})

test('an edit that waits to be sent names the real id', async () => {
  const { model, node } = open([{ id: 'b' }])
  const sent: Edit[] = []
  const save = async (edits: Edit[]): Promise<void> => {
    sent.push(...edits)
    await Promise.resolve()
    if (edits[0]?.type === 'insert') model.changeId('draft', 9)
  }
  model.history.subscribe((event) => event.type === 'do' && History.saveInOrder(model.history, event.step, save))
  model.insert(null, 0, [{ id: 'draft', cost: 5 }])
  model.setData(node('b'), 0, '=[cost]@"draft"')
  await expect.poll(() => sent[1]).toMatchObject({ value: '=[cost]@"9"' })
})

test('a column formula runs on branches and the footer, unless they show totals', () => {
  const columns = [
    ...COLUMNS,
    { id: 'all', formula: '=[cost] + 1' },
    { id: 'leaves', formula: '=[cost] + 1', aggregate: 'sum' },
  ] as const
  const { model, node } = open(
    [
      {
        id: 'top',
        children: [
          { id: 'a', cost: 1 },
          { id: 'b', cost: 2 },
        ],
      },
    ],
    { columns },
  )
  expect(
    [2, 3].map((column) => [model.data(node('top'), column, 'edit'), model.data(node('top'), column, 'formula')]),
  ).toEqual([
    [4, '=[cost] + 1'],
    [5, undefined],
  ])
})

test('a chain of 100,000 formulas is worked out from either end, and a cycle through it is an error', () => {
  const data: Line[] = Array.from({ length: 100_000 }, (_, id) => ({
    id,
    cost: id < 99_999 ? `=[cost]@"${id + 1}" + 1` : 1,
  }))
  const { model, node, text } = open(data)
  expect([model.headerData(0, 'total'), text(0)]).toEqual([5_000_050_000, '100,000'])
  model.setData(node(99_999), 0, '=[cost]@"0"')
  expect([text(50_000), text(0)]).toEqual(['#CYCLE!', '#CYCLE!'])
})

test('a column that needs the formulas option says so, but applyEdits does without', () => {
  expect(() => open([], { formulas: undefined })).toThrow(
    `Column "cost" has "allowFormulas", which needs the "formulas" option.`,
  )
  expect(() => open([], { formulas: undefined, columns: [{ id: 'x', formula: '=1' }] })).toThrow(`"x" has "formula"`)
  const edit = { type: 'set', id: 'a', column: 'cost', value: '=1', previous: 1 } as const
  expect(
    applyEdits<Line>([{ id: 'a', cost: 1 }], [edit], { columns: [...COLUMNS, { id: 'x', formula: '=1' }] }),
  ).toEqual([{ id: 'a', cost: '=1' }])
})
