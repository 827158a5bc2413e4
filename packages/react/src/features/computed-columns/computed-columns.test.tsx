import { render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { renderToString } from 'react-dom/server'
import { formulas } from 'rowan-grid/formulas'
import { describe, expect, test, vi } from 'vitest'
import { cell, focused, type Item, items, mount, shown } from '../../core/testing/grid.fixture.tsx'
import { computedColumns, createTreeGrid, filtering } from '../../core-entry.ts'
import { type DataColumn, TreeGrid, TreeView } from '../../index.ts'
import { copy, paste } from '../clipboard/clipboard.fixture.tsx'

const footer = (column: number): HTMLElement =>
  document.querySelector(`[data-kind=footer] [aria-colindex="${column}"]`) as HTMLElement
const texts = (ids: string, column: number): string =>
  ids
    .split(' ')
    .map((id) => cell(id, column).textContent)
    .join(' ')
const NAME = { field: 'name' } as const
const SIZE = { field: 'size', aggregate: 'sum' } as const
const SHARE: DataColumn<Item> = {
  id: 'share',
  compute: (row) => row.get('size') / (row.parent ?? row).get('size'),
  format: { style: 'percent' },
}

describe('compute', () => {
  test('an edit redraws, sorts again and totals the cells that read it, in other rows too', async () => {
    mount('a(b=1 c=3) d=4', {
      editable: true,
      footer: true,
      columns: [NAME, SIZE, SHARE],
      defaultSort: [{ column: 'share' }],
    })
    expect([texts('a b c d', 3), footer(3).textContent]).toEqual(['50% 25% 75% 50%', '100%'])
    await user.click(cell('b', 2))
    await user.keyboard('9{Enter}')
    expect([shown(), texts('a b c d', 3)]).toEqual(['d a c b', '75% 75% 25% 25%'])
  })

  test('groups have it, and it follows the column filters', () => {
    const grid = mount('a=1 b=3 c=4', { columns: [NAME, SIZE, SHARE], defaultGroupBy: ['name'] })
    const groups = (): unknown[] =>
      [...document.querySelectorAll('[data-kind=group] [aria-colindex="3"]')].map((one) => one.textContent)
    expect(groups()).toEqual(['13%', '38%', '50%'])
    grid.set({ columnFilters: [{ column: 'size', max: 3 }] })
    expect(groups()).toEqual(['25%', '75%'])
  })

  test('inline columns render on a server, and follow the state that they close over', () => {
    const data = items('a(b=1 c=3)')
    const grid = (rate: number) => (
      <TreeGrid
        aria-label="Items"
        data={data}
        columns={[
          { field: 'size', aggregate: 'sum', roles: { font: (_, value) => ({ bold: Number(value) > 3 }) } },
          {
            id: 'taxed',
            compute(row) {
              return row.get('size') * rate
            },
            render: ({ text }) => <b>{text}</b>,
          },
        ]}
      />
    )
    expect(renderToString(grid(2))).toContain('<b>8</b>')
    render(grid(2)).rerender(grid(3))
    expect([cell('a', 2).textContent, cell('a', 1).style.fontWeight]).toEqual(['12', '600'])
  })

  test('a TreeView can be labelled by one', () => {
    const label = { id: 'label', compute: (row) => `${row.get('name')}: ${row.get('size')}` }
    render(<TreeView aria-label="Items" data={items('a(b=1 c=3)')} columns={[label, NAME, SIZE]} />)
    expect(screen.getByRole('treeitem').textContent).toBe('a: 4')
  })

  test('a core grid has it with the feature, and otherwise says what to add', () => {
    const props = { 'aria-label': 'Items', data: items('a=1 b=3'), columns: [NAME, SIZE, SHARE] }
    const [With, Without] = [createTreeGrid({ features: [filtering, computedColumns] }), createTreeGrid()]
    expect(renderToString(<With {...props} />)).toContain('75%')
    expect(() => renderToString(<Without {...props} />)).toThrow('Column "share" needs the computedColumns feature.')
  })
})

describe('a row that gets its first child', () => {
  const indent = async (id: string): Promise<void> => {
    await user.click(cell(id))
    await user.keyboard('{Alt>}{Shift>}{ArrowRight}{/Shift}{/Alt}')
  }

  test('is said to lose its value', async () => {
    mount('a=420 b=5 c=1', { editable: true, columns: [NAME, SIZE] })
    await indent('b')
    expect(
      screen.getByText('“a” now shows totals of the rows below it. Its own Size (420) no longer counts.'),
    ).toBeTruthy()
  })

  test('keeps it with includeOwn, and editing, copying and filling go by that value', async () => {
    const grid = mount('a=420 b=5 c=1(d=1)', {
      editable: true,
      selectionMode: 'cells',
      columns: [NAME, { ...SIZE, includeOwn: true }],
    })
    await indent('b')
    expect([cell('a', 2).textContent, document.querySelector('.rowan-notice')]).toEqual(['425', null])
    await user.dblClick(cell('a', 2))
    expect(document.activeElement).toHaveProperty('value', '420')
    await user.keyboard('425{Enter}{ArrowUp}')
    const clip = copy()
    await user.click(cell('c', 2))
    paste(clip)
    expect([clip['text/plain'], grid.saved()]).toEqual(['430', 'a=425(b=5) c=425(d=1)'])
  })
})

describe('spread', () => {
  const props = {
    editable: true,
    footer: true,
    selectionMode: 'cells',
    columns: [NAME, { ...SIZE, spread: true, step: 1, min: 0 }],
  } as const

  test('typing over a branch, the footer or a group is one gesture each', async () => {
    const onEdit = vi.fn()
    const grid = mount('a(b=1 c=3) d=4', { ...props, onEdit })
    await user.click(cell('a', 2))
    await user.keyboard('12{Enter}')
    await user.click(footer(2))
    await user.keyboard('32{Enter}')
    expect([grid.saved(), focused()]).toEqual(['a(b=6 c=18) d=8', '32'])
    grid.set({ groupBy: ['name'] })
    await user.click(document.querySelector('[data-kind=group] [aria-colindex="2"]') as Element)
    await user.keyboard('4{Enter}')
    expect([grid.saved(), onEdit.mock.calls.map(([edits]) => edits.length)]).toEqual(['a(b=1 c=3) d=8', [2, 3, 2]])
  })

  test('a refusal keeps the footer’s editor open with the reason, until Escape', async () => {
    const grid = mount('b=1 c=3', props)
    await user.dblClick(footer(2))
    await user.keyboard('-4{Enter}')
    expect(screen.getByRole('alert').textContent).toBe('b: Must be at least 0.')
    await user.keyboard('{Escape}')
    expect([grid.saved(), focused()]).toEqual(['b=1 c=3', '4'])
  })

  test('a notice says when a formula has moved the total on', async () => {
    const data = [
      { id: 'b', name: 'b', size: 10 },
      { id: 'tax', name: 'tax', size: '=[size]@"b" / 2' },
    ] as unknown as Item[]
    mount(data, { ...props, formulas, columns: [NAME, { ...SIZE, spread: true, allowFormulas: true }] })
    await user.click(footer(2))
    await user.keyboard('25{Enter}')
    expect(screen.getByText(/The total came to 30, because formulas/)).toBeTruthy()
  })

  test('pasting and clearing pass over a total whose leaves they write too', async () => {
    const grid = mount('a(b=1 c=3)', props)
    await user.click(cell('a', 2))
    paste('100\n1\n3')
    expect(grid.saved()).toBe('a(b=1 c=3)')
    await user.keyboard('{Delete}')
    expect([grid.saved(), screen.queryByRole('alert')]).toEqual(['a(b c)', null])
  })
})

describe('formulas', () => {
  const data = [
    { id: 'a', name: 'a', size: '=LEN([name])' },
    { id: 'bb', name: 'bb', size: 1 },
  ] as unknown as Item[]
  const props = {
    editable: true,
    selectionMode: 'cells',
    formulas,
    columns: [NAME, { ...SIZE, allowFormulas: true }],
  } as const

  test('a paste within the grid brings the formula, while other programs get the result', async () => {
    const grid = mount(data, props)
    await user.click(cell('a', 2))
    const clip = copy()
    await user.click(cell('bb', 2))
    paste(clip)
    expect([clip['text/plain'], cell('bb', 2).textContent, grid.saved()]).toEqual([
      '1',
      '2',
      'a==LEN([name]) bb==LEN([name])',
    ])
  })

  test('a formula from elsewhere is read as if it were typed', async () => {
    const grid = mount(data, props)
    await user.click(cell('a', 2))
    paste('=len([Name]) * 2\n=1 +')
    expect([grid.saved(), screen.getByRole('alert').textContent]).toEqual([
      'a==len([name]) * 2 bb=1',
      expect.stringContaining('skipped 1'),
    ])
  })

  test('the same number from elsewhere replaces a formula, and Fill down copies one', async () => {
    const grid = mount(data, props)
    await user.click(cell('bb', 2))
    await user.keyboard('{Control>}d{/Control}{ArrowUp}')
    copy()
    paste('1')
    expect(grid.saved()).toBe('a=1 bb==LEN([name])')
  })
})
