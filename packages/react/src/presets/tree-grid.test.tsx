import { act, render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { StrictMode, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { cell, chevron, focused, items, mount, numbered, row, scroller, shown } from '../core/testing/grid.fixture.tsx'
import { ItemModel, TreeGrid, TreeModel, TreeView, useItemData, useTreeGrid } from '../index.ts'

afterEach(() => vi.restoreAllMocks())
const quiet = () => vi.spyOn(console, 'error').mockImplementation(() => {})

class Tens extends ItemModel<number> {
  rowCount = (parent) => (parent === null || parent < 10 ? 2 : 0)
  child = (parent, at) => (parent === null ? at : (parent + 1) * 10 + at)
  parent = (node) => (node < 10 ? null : Math.floor(node / 10) - 1)
  data = (node, _column, role) =>
    ({
      display: `#${node}`,
      icon: 'folder',
      toolTip: 'A tip',
      font: { bold: true },
      foreground: 'red',
      background: 'blue',
    })[role]
}

test('five lines show the first rows under jsdom, with inferred columns and the ARIA structure', () => {
  render(<TreeGrid aria-label="Files" data={[...items('a=1(b=2)'), ...numbered(5000)]} defaultExpanded={1} />)
  expect(screen.getByRole('treegrid', { name: 'Files' }).getAttribute('aria-rowcount')).toBe('5003')
  expect(screen.getAllByRole('columnheader').map((header) => header.textContent)).toEqual(['Name', 'ID', 'Size'])
  expect(shown()).toMatch(/^a b r0 r1 /)
  expect(screen.getAllByRole('row').length).toBeLessThan(40)
  expect(
    ['rowindex', 'level', 'posinset', 'setsize', 'selected'].map((name) => row('b').getAttribute(`aria-${name}`)),
  ).toEqual(['3', '2', '1', '1', null])
  expect([row('a').getAttribute('aria-expanded'), row('b').getAttribute('aria-expanded')]).toEqual(['true', null])
})

test('a four-method model shows, with its roles, and 0 is an ordinary node', async () => {
  render(<TreeGrid aria-label="Tens" model={new Tens()} />)
  await user.click(chevron('0'))
  expect(shown()).toBe('0 10 11 1')
  expect(cell('10').title).toBe('A tip')
  expect(cell('10').style.cssText).toMatch(/color: red;.*blue.*font-weight: 600/)
  expect(cell('10').querySelector('[data-glyph=folder]')).not.toBeNull()
})

test('another model with the same nodes is drawn afresh, even after a change', () => {
  const first = new Tens()
  const { rerender } = render(<TreeGrid aria-label="Tens" model={first} />)
  act(() => first.emit({ type: 'data', nodes: [0] }))
  const second = Object.assign(new Tens(), {
    data: (node, _, role) => (role === 'display' ? `new ${node}` : undefined),
  })
  rerender(<TreeGrid aria-label="Tens" model={second} />)
  expect(cell('0').textContent).toBe('new 0')
})

test('TreeView is a tree of one field', async () => {
  render(<TreeView aria-label="Chapters" data={[{ title: 'One', children: [{ title: 'Two' }] }]} field="title" />)
  await user.tab()
  await user.keyboard('{ArrowRight}{ArrowRight}')
  expect(document.activeElement).toBe(screen.getByRole('treeitem', { name: 'Two' }))
  expect(screen.getByRole('tree').querySelector('[role=columnheader]')).toBeNull()
})

test('ids such as __proto__, 0, "0" and "" are ordinary', async () => {
  const data = ['__proto__', 'constructor', 0, '0', ''].map((id) => ({
    id,
    name: `is ${id}`,
    children: [{ id: `in ${typeof id} ${id}`, name: 'x' }],
  }))
  const onExpandedChange = vi.fn()
  render(
    <TreeView aria-label="Odd" data={data} field="name" defaultExpanded={[0]} onExpandedChange={onExpandedChange} />,
  )
  await user.click(chevron('__proto__'))
  await user.click(chevron(''))
  expect(onExpandedChange).toHaveBeenLastCalledWith([0, '__proto__', ''])
  expect(screen.getAllByRole('treeitem')).toHaveLength(8)
})

test('the server renders the first rows, and they hydrate without a mismatch', async () => {
  const errors = quiet()
  const grid = (
    <TreeGrid
      aria-label="Items"
      data={items('a(b=1234.5)')}
      columns={[{ field: 'name' }, { field: 'size', type: 'number' }]}
      defaultExpanded="all"
      editable
    />
  )
  vi.spyOn(navigator, 'language', 'get').mockReturnValue('de-DE')
  const host = document.body.appendChild(document.createElement('div'))
  host.innerHTML = renderToString(grid)
  expect(cell('b', 2).textContent).toBe('1,234.5')
  const onRecoverableError = vi.fn()
  const root = await act(() => hydrateRoot(host, grid, { onRecoverableError }))
  expect(cell('b', 2).textContent).toBe('1.234,5')
  expect([onRecoverableError.mock.calls, errors.mock.calls]).toEqual([[], []])
  act(() => root.unmount())
  host.remove()
})

describe('state', () => {
  test('controlled props decide, and callbacks only ask', async () => {
    const calls = { onExpandedChange: vi.fn(), onSelectedChange: vi.fn(), onSortChange: vi.fn() }
    const grid = mount('b(c) a', { expanded: [], selected: [], sort: [], ...calls })
    await user.click(chevron('b'))
    await user.click(cell('a'))
    await user.click(screen.getByText('Name'))
    expect([shown(), shown('[aria-selected=true]')]).toEqual(['b a', ''])
    expect(Object.values(calls).map((call) => call.mock.calls)).toEqual([
      [[['b']]],
      [[['a']]],
      [[[{ column: 'name' }]]],
    ])
    grid.set({ expanded: 'all', selected: { all: true, except: ['a'] }, sort: [{ column: 'name' }] })
    expect([shown(), shown('[aria-selected=true]')]).toEqual(['a b c', 'b c'])
  })

  test('fresh empty arrays neither loop nor call back', () => {
    const change = vi.fn()
    const grid = () => (
      <TreeGrid
        aria-label="None"
        data={[]}
        expanded={[]}
        selected={[]}
        checked={[]}
        sort={[]}
        onDataChange={change}
        onExpandedChange={change}
        onSelectedChange={change}
        onCheckedChange={change}
        onSortChange={change}
      />
    )
    render(grid()).rerender(grid())
    expect(change).not.toHaveBeenCalled()
    expect(screen.getByRole('status').textContent).toBe('No rows')
  })

  test('defaults wait for data that comes later', () => {
    const grid = mount('', {
      columns: undefined,
      defaultExpanded: 1,
      defaultSort: [{ column: 'name', descending: true }],
    })
    grid.set({ data: items('a(b(c)) d') })
    expect(shown()).toBe('d a b')
    expect(screen.queryByRole('alert')).toBeNull()
  })

  test('after a refetch in another order, expansion, selection and focus follow ids', async () => {
    const grid = mount('a(b c) d(e)', { defaultExpanded: ['a'] })
    await user.click(cell('c'))
    grid.set({ data: items('d(e) a(c b)') })
    expect([shown(), shown('[aria-selected=true]'), focused()]).toEqual(['d a c b', 'c', 'c'])
  })

  test('so they do with another model', async () => {
    const grid = (text) => (
      <TreeGrid aria-label="Items" model={new TreeModel({ data: items(text) })} defaultExpanded={['a']} />
    )
    const { rerender } = render(grid('a(b c) d(e)'))
    await user.click(cell('c'))
    rerender(grid('d(e) a(c b)'))
    expect([shown(), shown('[aria-selected=true]'), focused()]).toEqual(['d a c b', 'c', 'c'])
  })

  test('the ref opens, reveals and reports, and its calls add up under a controlled prop', () => {
    const ref = { current: null }
    const data = [...items('a(b) c(d)'), ...numbered(500), ...items('x(y(z))')]
    function App() {
      const [expanded, setExpanded] = useState([])
      return (
        <TreeGrid
          ref={ref}
          aria-label="Items"
          data={data}
          expanded={expanded}
          onExpandedChange={setExpanded}
          selectionMode="multiple"
          defaultSelected={['z', 'b', 'gone']}
        />
      )
    }
    render(<App />)
    act(() => void [ref.current.expand('a'), ref.current.expand('c')])
    expect(shown()).toMatch(/^a b c d r0/)
    act(() => void ref.current.reveal('z'))
    expect(shown()).toMatch(/r499 x y z$/)
    expect([ref.current.selectedIds(), ref.current.reveal('nobody')]).toEqual([['b', 'z'], false])
    act(() => ref.current.collapseAll())
    expect(scroller().getAttribute('aria-rowcount')).toBe('504')
  })

  test('two grids share nothing', async () => {
    const data = items('a(b)')
    render(['One', 'Two'].map((label) => <TreeGrid key={label} aria-label={label} data={data} />))
    await user.tab()
    await user.keyboard('{ArrowRight}')
    expect(shown()).toBe('a b a')
  })
})

describe('work', () => {
  test('selecting one row of 70,000, or editing one, draws only what changed', async () => {
    const drawn = []
    const columns = [{ field: 'name', render: ({ id, text }) => drawn.push(id) && text }]
    const grid = mount(numbered(70_000), { columns })
    await user.click(cell('r3'))
    drawn.length = 0
    await user.click(cell('r5'))
    expect(drawn.filter((id) => id !== 'r3' && id !== 'r5')).toEqual([])
    drawn.length = 0
    act(() => void grid.ref.current.model.setData(grid.ref.current.model.find('r7'), 0, 'new'))
    expect(new Set(drawn)).toEqual(new Set(['r7']))
  })

  test('StrictMode counts the rows no more often than plain mode', () => {
    const count = (wrapper) => {
      const data = [{ id: 'top', name: 'top', children: numbered(50_000) }]
      let reads = 0
      const childrenField = (item) => (++reads ? item.children : undefined)
      render(<TreeGrid aria-label="Items" data={data} childrenField={childrenField} defaultExpanded="all" />, {
        wrapper,
      }).unmount()
      return reads
    }
    expect(count(StrictMode)).toBeLessThan(count(undefined) * 1.2)
  })

  test('a chain 100,000 deep shows its end', () => {
    let top = { id: 'end', name: 'end' }
    for (let at = 0; at < 99_999; at++) top = { id: `n${at}`, name: 'n', children: [top] }
    const grid = mount([top])
    act(() => void grid.ref.current.reveal('end'))
    expect(row('end').getAttribute('aria-level')).toBe('100000')
  })
})

describe('bad input', () => {
  const loop = { id: 'loop', name: 'loop', children: [] }
  loop.children.push(loop)

  test.each([
    ['data that is no array', { data: { rows: [] } }, /array/],
    ['a cycle', { data: [loop], defaultExpanded: 'all' }, /"loop"/],
    [
      'a cycle of parents',
      {
        data: [
          { id: 'a', up: 'b' },
          { id: 'b', up: 'a' },
        ],
        parentId: 'up',
      },
      /"[ab]"/,
    ],
    ['duplicate ids', { data: items('twin twin') }, /"twin"/],
    ['an unknown column in sort', { data: items('a'), sort: [{ column: 'nmae' }] }, /"nmae".*name/],
    ['a view of an unknown version', { data: items('a'), defaultView: { version: 9 } }, /version 9/],
    ['a damaged view', { data: items('a'), view: { version: 1, widths: { name: 'wide' } } }, /"widths"/],
  ])('%s gets a message that names the cause', (_, props, message) => {
    quiet()
    const { rerender } = render(<TreeGrid aria-label="Bad" {...props} />)
    expect(screen.getByRole('alert').textContent).toMatch(message)
    rerender(<TreeGrid aria-label="Bad" data={items('good')} sort={[]} view={{ version: 1 }} />)
    expect([shown(), screen.queryByRole('alert')]).toEqual(['good', null])
  })

  test('a bad refetch leaves the rows as they were', () => {
    const grid = mount('a b')
    grid.set({ data: 'Internal Server Error' })
    expect([shown(), screen.getByRole('alert').textContent]).toEqual(['a b', expect.stringMatching(/array/)])
  })

  test('a renderer or a formatter that throws spoils only its cell', () => {
    quiet()
    const fussy = (text) => (text === 'b' || text === 2 ? null.oops : String(text))
    mount('a=1 b=2', {
      columns: [
        { field: 'name', render: ({ text }) => fussy(text) },
        { field: 'size', format: fussy },
      ],
    })
    expect(screen.getAllByRole('gridcell').map((one) => one.textContent)).toEqual([
      'a',
      '1',
      'Cannot show this cell',
      'Cannot show this cell',
    ])
  })
})

test('a view made from the hooks, with inline options, opens, filters and follows the model', async () => {
  const Label = ({ model, node }) => useItemData(model, node)
  const data = items('a(b) c')
  let handle = null
  function Outline() {
    const [filter, setFilter] = useState('')
    const view = useTreeGrid({
      role: 'tree',
      'aria-label': 'Mine',
      data,
      filter,
      columns: [{ field: 'name', format: (name) => `${name}!` }],
    })
    handle = view.handle
    return (
      <>
        <div {...view.getGridProps()}>
          <div {...view.getBodyProps()}>
            {view.rows.map((one) => (
              <div key={one.key} {...view.getRowProps(one)}>
                <Label model={view.handle.model} node={one.node} />
              </div>
            ))}
          </div>
        </div>
        <input value={filter} onChange={(event) => setFilter(event.target.value)} />
      </>
    )
  }
  render(<Outline />, { wrapper: StrictMode })
  await user.tab()
  await user.keyboard('{ArrowRight}{ArrowDown}')
  expect([shown(), focused()]).toEqual(['a b c', 'b'])
  act(() => void handle.model.setData(handle.model.find('c'), 0, 'zed'))
  await user.type(screen.getByRole('textbox'), 'ze')
  expect(screen.getByRole('treeitem').textContent).toBe('zed!')
})
