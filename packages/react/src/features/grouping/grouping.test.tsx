import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { renderToString } from 'react-dom/server'
import { describe, expect, test, vi } from 'vitest'
import { cell, focused, row, shown } from '../../core/testing/grid.fixture.tsx'
import { groupId, groupRow, lines, mountOrders, ORDER_COLUMNS, ORDERS } from '../../core/testing/orders.fixture.tsx'
import { ItemModel, TreeGrid } from '../../index.ts'
import { copy, paste } from '../clipboard/clipboard.fixture.tsx'

const user = userEvent.setup()
const BY_COUNTRY = { defaultGroupBy: ['country'] }
const OPEN = { ...BY_COUNTRY, defaultExpanded: 'all' }
const countries = ({ ref }) =>
  ref.current.model
    .toData()
    .map(({ id, country }) => `${id}:${country}`)
    .join(' ')

test('groups show their counts and totals, on several levels and by date parts', async () => {
  const onExpandedChange = vi.fn()
  mountOrders({ defaultGroupBy: ['country', { column: 'date', by: 'year' }], onExpandedChange })
  expect(lines()).toEqual(['DE 2=25', 'FR 1=100', 'UK 2=40'])
  await user.click(groupRow('UK').querySelector('[data-part=toggle]'))
  expect(lines().slice(2)).toEqual(['UK 2=40', '.2024 1=10', '.2025 1=30'])
  expect(onExpandedChange).toHaveBeenLastCalledWith([groupId('UK')])
})

test('groups sort by their totals, and follow column filters', () => {
  const grid = mountOrders({ ...BY_COUNTRY, sort: [{ column: 'amount', descending: true }], footer: true })
  expect(lines()).toEqual(['FR 1=100', 'UK 2=40', 'DE 2=25', 'Total=165'])
  grid.set({ columnFilters: [{ column: 'amount', max: 20 }] })
  expect(lines()).toEqual(['DE 2=25', 'UK 1=10', 'Total=35'])
})

test('blanks and bins say what their rows have in common', () => {
  const grid = mountOrders({ groupBy: ['country'], data: [{ ...ORDERS[0], country: null }, ORDERS[1]] })
  expect(lines()).toEqual(['DE 1=20', 'Country (Blank) 1=10'])
  grid.set({ groupBy: [{ column: 'amount', bins: { size: 50 } }] })
  expect(lines()).toEqual(['Amount 0 to <50 2=30'])
})

test('a flat grid opens its groups, and no rows', () => {
  mountOrders({ ...OPEN, flat: true, data: [{ ...ORDERS[0], children: [{ ...ORDERS[1] }] }] })
  expect(shown('[data-kind=node]')).toBe('a')
})

test('an unknown column or date part shows a message, and the other levels hold', () => {
  const grid = mountOrders({ groupBy: ['contry', 'country', { column: 'date', by: 'decade' }] })
  expect(screen.getByRole('alert').textContent).toMatch(/"contry"[\s\S]*"by" must be/)
  expect(lines()).toHaveLength(3)
  grid.set({ groupBy: [] })
  expect([screen.queryByRole('alert'), shown()]).toEqual([null, 'a b c d e'])
})

test('grouping waits for columns that come with the data', () => {
  const grid = mountOrders({ ...BY_COUNTRY, data: [], columns: undefined })
  expect(screen.queryByRole('alert')).toBeNull()
  grid.set({ data: ORDERS })
  expect(lines()).toEqual(['DE 2=', 'FR 1=', 'UK 2='])
})

test('callbacks that take an item are never called for a group or the footer', async () => {
  const seen = new Set()
  const note = ({ item }) => void seen.add(item?.id)
  mountOrders({
    ...OPEN,
    footer: true,
    defaultColumn: { render: note },
    rowClassName: note,
    rowHeight: (node) => note(node) ?? 30,
    onFocusChange: (at) => at && note(at),
    onActivate: note,
    contextMenu: (at, items) => note(at) ?? items,
  })
  await user.click(groupRow('DE'))
  await user.keyboard('{Enter}{Enter}{Shift>}{F10}{/Shift}{Escape}{End}{Enter}')
  expect([...seen].sort()).toEqual(['a', 'b', 'c', 'd', 'e'])
})

test('the server renders groups and the footer', () => {
  const html = renderToString(<TreeGrid data={ORDERS} columns={ORDER_COLUMNS} {...BY_COUNTRY} footer groupable />)
  expect([html.match(/data-kind="group"/g).length, html.includes('>165<')]).toEqual([3, true])
})

describe('changing the grouping', () => {
  test('from the menu of a header, and by its key', async () => {
    const onGroupByChange = vi.fn()
    mountOrders({ groupable: true, onGroupByChange })
    await user.click(screen.getByRole('columnheader', { name: 'Country' }).querySelector('[data-part=menu]'))
    await user.click(screen.getByRole('menuitemcheckbox', { name: 'Group by this column' }))
    await user.keyboard('{ArrowRight}{Alt>}{Shift>}G{/Shift}{/Alt}')
    expect(onGroupByChange).toHaveBeenLastCalledWith(['country', { column: 'date', by: 'year' }])
    await user.keyboard('{ArrowLeft}{Alt>}{Shift>}G{/Shift}{/Alt}')
    expect(lines()).toEqual(['2024 2=110', '2025 3=55'])
  })

  test('in the bar, by keyboard alone', async () => {
    const onGroupByChange = vi.fn()
    mountOrders({ groupable: true, onGroupByChange, defaultGroupBy: [{ column: 'date', by: 'year' }] })
    await user.keyboard('{Tab}{Enter}{ArrowDown}{Enter}')
    expect(onGroupByChange).toHaveBeenLastCalledWith([{ column: 'date', by: 'quarter' }])
    await user.keyboard('{Tab}{Enter}{Enter}{ArrowDown}{Enter}')
    expect(onGroupByChange).toHaveBeenLastCalledWith(['country'])
    expect(document.activeElement).toBe(screen.getByRole('button', { name: 'Add a column to group by' }))
  })
})

describe('the rows of a group stand for it', () => {
  test('in the selection', async () => {
    const onSelectedChange = vi.fn()
    const grid = mountOrders({ ...BY_COUNTRY, selectionMode: 'multiple', onSelectedChange, filter: '2025' })
    await user.click(groupRow('DE'))
    await user.keyboard('{Control>}')
    await user.click(groupRow('UK'))
    expect(onSelectedChange).toHaveBeenLastCalledWith(['b', 'e', 'c'])
    await user.click(row('b'))
    await user.keyboard('{/Control}')
    expect([groupRow('DE').ariaSelected, groupRow('UK').ariaSelected]).toEqual(['false', 'true'])
    expect(grid.ref.current.selectedIds()).toEqual(['e', 'c'])
  })

  test('in a run of closed groups, and under select all', async () => {
    const grid = mountOrders({ ...BY_COUNTRY, selectionMode: 'multiple' })
    await user.click(groupRow('DE'))
    await user.keyboard('{ArrowDown}{Shift>}{ArrowDown}{/Shift}')
    expect(grid.ref.current.selectedIds()).toEqual(['d', 'a', 'c'])
    await user.keyboard('{Control>}a{/Control}')
    expect(grid.ref.current.selectedIds()).toEqual(['b', 'e', 'd', 'a', 'c'])
  })

  test('among the checked', async () => {
    const onCheckedChange = vi.fn()
    mountOrders({ ...OPEN, checkable: true, onCheckedChange })
    await user.click(groupRow('DE').querySelector('[role=checkbox]'))
    expect(onCheckedChange).toHaveBeenLastCalledWith(['b', 'e'])
    await user.click(row('b').querySelector('[role=checkbox]'))
    expect(groupRow('DE').querySelector('[role=checkbox]').ariaChecked).toBe('mixed')
  })

  test('in a removal, which takes only those that the filter shows, and in its undo', async () => {
    const onEdit = vi.fn()
    const grid = mountOrders({ ...BY_COUNTRY, editable: true, onEdit, columnFilters: [{ column: 'amount', min: 10 }] })
    await user.click(groupRow('DE'))
    await user.keyboard('{Control>}{Backspace}{/Control}')
    expect(onEdit).toHaveBeenLastCalledWith([{ type: 'remove', ids: ['b'] }])
    await user.keyboard('{Control>}z{/Control}')
    expect([lines()[0], countries(grid)]).toEqual(['DE 1=20', 'a:UK b:DE c:UK d:FR e:DE'])
  })
})

describe('editing', () => {
  test('a new key moves the row into a closed group, the focus goes with it, and undo brings both back', async () => {
    mountOrders({ ...BY_COUNTRY, editable: true, defaultExpanded: [groupId('DE')] })
    await user.click(cell('b', 2))
    await user.keyboard('UK{Enter}')
    expect(lines()).toEqual(['DE 1=5', '.e=5', 'FR 1=100', 'UK 3=60', '.a=10', '.b=20', '.c=30'])
    expect(focused()).toBe('b:2')
    await user.keyboard('{Control>}z{/Control}')
    expect([lines().slice(0, 2), focused()]).toEqual([['DE 2=25', '.b=20'], 'b:2'])
  })

  test('so it does into a new group, out of one that it empties', async () => {
    mountOrders({ ...BY_COUNTRY, editable: true, defaultExpanded: [groupId('FR')] })
    await user.click(cell('d', 2))
    await user.keyboard('US{Tab}')
    expect([lines(), focused()]).toEqual([['DE 2=25', 'UK 2=40', 'US 1=100', '.d=100'], 'd:3'])
  })

  test('a new row and a duplicate join the group that they were made in', async () => {
    const grid = mountOrders({
      ...OPEN,
      editable: true,
      createItem: vi.fn().mockReturnValueOnce({ id: 'x' }).mockReturnValue({ id: 'y' }),
    })
    await user.click(groupRow('FR'))
    await user.keyboard('{Control>}{Enter}{/Control}')
    expect(focused()).toMatch(/^x/)
    await user.click(cell('b', 2))
    await user.keyboard('{Control>}{Shift>}d{/Shift}{/Control}')
    expect([focused(), countries(grid)]).toEqual(['y:2', 'a:UK b:DE c:UK d:FR x:FR y:DE e:DE'])
  })

  test('a copy has the groups as they show, and a paste steps over them', async () => {
    mountOrders({ ...OPEN, editable: true, selectionMode: 'cells' })
    await user.click(cell('e', 4))
    await user.keyboard('{Shift>}{ArrowDown}{ArrowDown}{/Shift}')
    expect(copy()['text/plain']).toBe('5\r\n100\r\n100')
    await user.click(cell('e', 4))
    paste('1\n2\n3')
    expect(lines()).toEqual(['DE 2=21', '.b=20', '.e=1', 'FR 1=2', '.d=2', 'UK 2=33', '.a=3', '.c=30'])
  })

  test('a move into a group of a model without a history is reported as the cell that it sets', async () => {
    const rows = [
      { id: 'a', cells: ['a', 'DE'] },
      { id: 'b', cells: ['b', 'UK'] },
    ]
    class Plain extends ItemModel {
      rowCount = (parent) => (parent ? 0 : rows.length)
      child = (parent, at) => (parent ? undefined : rows[at])
      parent = () => null
      id = (node) => node.id
      columnCount = () => 2
      columnId = (column) => ['name', 'country'][column]
      data = (node, column, role) => (role === 'display' || role === 'edit' ? node.cells[column] : undefined)
      flags = () => ({
        enabled: true,
        selectable: true,
        editable: true,
        draggable: true,
        droppable: false,
        checkable: true,
      })
      setData(node, column, value) {
        node.cells[column] = value
        this.emit({ type: 'data', nodes: [node], columns: [column] })
        return true
      }
    }
    const [onEdit, canDrop] = [vi.fn(), vi.fn(() => true)]
    render(<TreeGrid model={new Plain()} {...OPEN} draggable onEdit={onEdit} canDrop={canDrop} />)
    await user.click(row('a'))
    await user.keyboard('{Alt>}{Shift>}M{/Shift}{/Alt}{End}{Enter}')
    await act(async () => {})
    expect(onEdit.mock.calls).toEqual([[[{ type: 'set', id: 'a', column: 'country', previous: 'DE', value: 'UK' }]]])
    expect(canDrop.mock.calls.every(([{ parent }]) => parent === null)).toBe(true)
  })
})
