import { act, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { exportModel } from 'rowan-grid/table'
import { describe, expect, test, vi } from 'vitest'
import { billion, COLUMNS, numbered, rowAt, Server, TOTALLED, tree } from '../../../model/src/remote/server.fixture.ts'
import { cell, focused, mount, row, scroller, shown } from '../core/testing/grid.fixture.tsx'
import { TreeGrid, useRemoteModel } from '../index.ts'
import { mountRemote, settle } from './remote.fixture.tsx'

const user = userEvent.setup()
const first = (count) => shown().split(' ').slice(0, count).join(' ')
const text = (selector) => document.querySelector(selector)?.textContent
const answerAll = async (server) => {
  await act(async () => {
    for (const call of server.open) call.answer()
  })
  await settle()
}

describe('loading', () => {
  test('a billion rows take one request, and End goes to the last', async () => {
    const requests = []
    await mountRemote({ source: billion((request) => requests.push(request.start)) })
    expect([requests, scroller().getAttribute('aria-rowcount')]).toEqual([[0], '1000000001'])
    await user.click(cell('r0'))
    await user.keyboard('{End}')
    await settle()
    expect([focused(), requests]).toEqual(['r999999999', [0, 999_999_900]])
  })

  test('without a total, the next page loads when the end of the list shows', async () => {
    const server = new Server(numbered(500), { total: 'never' })
    await mountRemote({ source: server.source, pageSize: 10 })
    expect([first(1), server.asked().length, screen.queryByText('Load more')]).toEqual(['r0', 3, null])
  })

  test('autoLoadMore does the same for loadChildren', async () => {
    const loadChildren = vi.fn(async (_, { cursor = 0 }) => ({
      children: numbered(cursor + 10).slice(cursor),
      cursor: cursor + 10,
    }))
    mount([], { loadChildren, hasChildren: () => false, autoLoadMore: true })
    await settle()
    expect([loadChildren.mock.calls.length, screen.queryByText('Load more')]).toEqual([3, null])
  })

  test('a block that fails says why in its first row and the focused one, and Retry loads it', async () => {
    const server = new Server(numbered(500))
    await mountRemote({ source: server.source })
    server.failure = 'Down'
    await user.click(cell('r0'))
    await user.keyboard('{End}')
    await settle()
    expect(screen.getAllByText('Could not load: Down')).toHaveLength(2)
    server.failure = undefined
    await user.click(screen.getAllByText('Retry')[0])
    await settle()
    expect(row('r499')).not.toBeNull()
  })

  test('the old rows stay until those of a new sort come, and an overtaken answer never shows', async () => {
    const server = new Server(tree('b c a'))
    const { set } = await mountRemote({ source: server.source })
    server.isManual = true
    await set({ sort: [{ column: 'name' }] })
    const [overtaken] = server.open
    await set({ sort: [{ column: 'name', descending: true }] })
    await act(async () => overtaken.answer())
    expect([shown(), scroller().getAttribute('aria-busy'), overtaken.signal.aborted]).toEqual(['b c a', 'true', true])
    await answerAll(server)
    expect([shown(), scroller().getAttribute('aria-busy'), server.calls.length]).toEqual(['c b a', null, 3])
  })

  test('the old rows load no children while those of a new sort are on their way', async () => {
    const server = new Server(tree('a(b) c(d)'), { isTree: true })
    const { ref, set } = await mountRemote({ source: server.source, maxRequests: 1 })
    server.isManual = true
    act(() => ref.current.expandAll())
    await settle()
    await set({ sort: [{ column: 'name', descending: true }] })
    expect(server.open.map(({ request }) => [request.parentId, request.sort.length])).toEqual([[null, 1]])
  })

  test('the status bar gives no count before any rows have come', async () => {
    const server = new Server(tree('a b'))
    server.isManual = true
    await mountRemote({ source: server.source }, { statusBar: true })
    expect(text('.rowan-status-bar')).toBe(' ')
    await answerAll(server)
    expect(text('.rowan-status-bar')).toBe('2 rows ')
  })

  test('a first sort is the only request', async () => {
    const server = new Server(tree('b a'))
    await mountRemote({ source: server.source }, { defaultSort: [{ column: 'name' }] })
    expect([shown(), server.calls.length]).toEqual(['a b', 1])
  })

  test('Expand all keeps six requests in flight, and drops those that leave the screen', async () => {
    const rows = numbered(40).flatMap((top, at) => [
      top,
      ...Array.from({ length: 40 }, (_, below) => rowAt(100 + at * 40 + below, top.id)),
    ])
    const server = new Server(rows)
    const { ref } = await mountRemote({ source: server.source, hasChildren: (item) => item.parentId === null })
    server.isManual = true
    act(() => ref.current.expandAll())
    await settle()
    expect(server.open.map(({ request }) => request.parentId)).toEqual(['r0', 'r1', 'r2', 'r3', 'r4', 'r5'])
    await act(async () => server.open[0].answer())
    await settle()
    expect([first(3), server.open]).toEqual(['r0 r100 r101', []])
  })

  test('a reload keeps open rows, the selection and an open editor, even if its row leaves the loaded page', async () => {
    const server = new Server([...tree('a(b c)'), ...numbered(300)], { isTree: true })
    const { model } = await mountRemote({ source: server.source }, { editable: true, defaultExpanded: ['a'] })
    await user.click(cell('b'))
    await user.keyboard('draft')
    server.rows = [...server.rows.slice(3), ...server.rows.slice(0, 3)]
    await act(() => model.reload())
    await settle()
    expect([document.activeElement.value, shown('[aria-selected=true]'), first(4)]).toEqual(['draft', 'b', 'a b c r0'])
    await user.keyboard('{Enter}')
    await settle()
    expect(server.rows.at(-2).name).toBe('draft')
  })

  test('a first page renders on a server, and hydrates without a request', async () => {
    const server = new Server(numbered(500))
    function Page() {
      const model = useRemoteModel({
        source: server.source,
        columns: COLUMNS,
        firstPage: { items: numbered(100), total: 500 },
      })
      return <TreeGrid aria-label="Rows" model={model} statusBar />
    }
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = renderToString(<Page />)
    expect([first(2), text('.rowan-status-bar')]).toEqual(['r0 r1', '500 rows '])
    const onRecoverableError = vi.fn()
    const root = await act(() => hydrateRoot(container, <Page />, { onRecoverableError }))
    await settle()
    expect([server.calls, onRecoverableError.mock.calls]).toEqual([[], []])
    act(() => root.unmount())
    container.remove()
  })
})

describe('the everyday grid', () => {
  test('groups, the footer and a column filter are the server’s', async () => {
    const server = new Server(numbered(9))
    const props = { footer: true, filterable: true, groupable: true, defaultGroupBy: ['kind'], defaultExpanded: 'all' }
    const { set } = await mountRemote({ source: server.source, columns: TOTALLED }, props)
    expect([shown('[data-kind=node]'), text('[data-kind=group]'), text('[data-kind=footer]')]).toEqual([
      'r0 r3 r6 r1 r4 r7 r2 r5 r8',
      'a 39',
      'Total36',
    ])
    await set({ columnFilters: [{ column: 'kind', in: ['b'] }], aggregateOver: 'shown' })
    expect([shown('[data-kind=node]'), text('[data-kind=footer]'), server.calls.at(-1).request.aggregateOver]).toEqual([
      'r1 r4 r7',
      'Total12',
      'shown',
    ])
  })

  test('a source with only rows offers no groups, footer or editing', async () => {
    await mountRemote({ source: billion(), columns: TOTALLED }, { footer: true, groupable: true, editable: true })
    await user.click(cell('r0'))
    await user.keyboard('x')
    expect([text('[data-kind=footer]'), text('.rowan-group-bar'), text('[data-editor]')]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
  })

  test('a search in a tree opens the way to its matches, and clearing it closes that again', async () => {
    const server = new Server(tree('a(b(deep) c) d'), { isTree: true })
    const { set } = await mountRemote({ source: server.source })
    await set({ filter: 'deep' })
    await settle()
    expect([shown(), text('mark')]).toEqual(['a b deep', 'deep'])
    await set({ filter: '' })
    expect(shown()).toBe('a d')
  })

  test('reveal finds a row that is not loaded, also while the first sort is on its way', async () => {
    const server = new Server([...numbered(400), rowAt(900, 'r30')], { isTree: true })
    const { ref, set } = await mountRemote({ source: server.source })
    server.isManual = true
    await set({ sort: [{ column: 'size', descending: true }] })
    act(() => void ref.current.reveal('r900'))
    server.isManual = false
    await answerAll(server)
    expect([shown('[data-current]'), row('r30').getAttribute('aria-posinset')]).toEqual(['r900', '370'])
    act(() => void ref.current.reveal('nobody'))
    await settle()
    expect(text('.rowan-notices')).toContain('“nobody” does not exist')
  })

  test('select all shows the true count, loads nothing, and no command acts on a part of it', async () => {
    const server = new Server(numbered(5000))
    const onSelectedChange = vi.fn()
    const props = {
      editable: true,
      statusBar: true,
      selectionMode: 'multiple',
      selectionCheckboxes: true,
      onSelectedChange,
    }
    const { ref } = await mountRemote({ source: server.source }, props)
    await user.click(cell('r0'))
    await user.keyboard('{Control>}a{/Control}')
    await user.click(row('r1').querySelector('[data-part=select]'))
    await settle()
    expect([onSelectedChange.mock.lastCall[0], text('.rowan-status-bar')]).toEqual([
      { all: true, except: ['r1'] },
      '5,000 rows 4,999 selected',
    ])
    await user.keyboard('{Control>}{Delete}{/Control}')
    expect([text('.rowan-notices'), server.calls.length, ref.current.selectedIds().length]).toEqual([
      'Some of these rows are not loaded. Select fewer.',
      1,
      99,
    ])
  })

  test('the header’s checkbox is mixed while a selected row is not loaded', async () => {
    const props = { selectionMode: 'multiple', selectionCheckboxes: true, defaultSelected: ['r5000'] }
    await mountRemote({ source: billion() }, props)
    expect(document.querySelector('[data-part=selectAll]').getAttribute('aria-checked')).toBe('mixed')
  })

  test('Shift selects across rows that are not loaded by loading them, up to a limit', async () => {
    const server = new Server(numbered(1500))
    const { ref } = await mountRemote({ source: server.source }, { selectionMode: 'multiple' })
    await user.click(cell('r0'))
    await user.keyboard('{Shift>}{End}{/Shift}')
    await settle()
    expect(ref.current.selectedIds()).toHaveLength(1500)
  })

  test.each(['multiple', 'cells'])(
    'in %s mode, a range of a billion rows is refused at once',
    async (selectionMode) => {
      await mountRemote({ source: billion() }, { selectionMode })
      await user.click(cell('r0'))
      await user.keyboard('{Control>}{Shift>}{End}{/Shift}{/Control}')
      await settle()
      expect(text('.rowan-notices')).toContain('not loaded')
      await user.keyboard('{Control>}a{/Control}zz')
      expect(await user.copy().then((data) => data?.getData('text/plain').split('\n').length ?? 1)).toBeLessThan(3)
    },
  )

  test('a print has the rows that were not loaded', async () => {
    const { ref } = await mountRemote({ source: new Server(numbered(300)).source })
    const print = vi.spyOn(window, 'print').mockImplementation(() => {})
    await act(() => ref.current.print())
    expect([print.mock.calls.length, text('.rowan-print tbody tr:last-child')]).toEqual([1, 'r299c299'])
    window.dispatchEvent(new Event('afterprint'))
    print.mockRestore()
  })

  test('an export fetches every row with progress, and refuses too many at once', async () => {
    const server = new Server([...numbered(2500), rowAt(9000, 'r2400')])
    const { ref } = await mountRemote({
      source: server.source,
      cacheSize: 200,
      hasChildren: ({ id }) => id === 'r2400',
    })
    const shares = []
    const bytes = await act(() =>
      exportModel(ref.current.shown(), { format: 'csv', onProgress: (done) => shares.push(done) }),
    )
    expect(new TextDecoder().decode(bytes).trim().split('\n')).toHaveLength(2502)
    expect([shares.length > 2, shares.at(-1), shares]).toEqual([true, 1, shares.toSorted()])
    const requests = []
    const huge = await mountRemote({ source: billion((request) => requests.push(request)) })
    await expect(exportModel(huge.ref.current.shown(), { format: 'csv' })).rejects.toThrow('more than 1,000,000 rows')
    expect(requests).toHaveLength(1)
  })
})

describe('editing', () => {
  test('a save that works again also ends the error of the refresh that failed with it', async () => {
    const server = new Server(tree('a b'))
    await mountRemote({ source: server.source }, { editable: true })
    await user.click(cell('a'))
    server.failure = 'Down'
    await user.keyboard('typed{Enter}')
    await settle(300)
    expect(text('.rowan-notices')).toMatch(/^Could not load.*Not saved/)
    server.failure = undefined
    await user.click(screen.getAllByText('Retry')[1])
    await settle(300)
    expect([cell('a').textContent, text('.rowan-notices')]).toEqual(['typed', ''])
  })

  test('a failed save is marked, taken back and offered again', async () => {
    const server = new Server(tree('a b'))
    await mountRemote({ source: server.source }, { editable: true })
    server.isManual = true
    await user.click(cell('a'))
    await user.keyboard('typed{Enter}')
    expect(cell('a').getAttribute('aria-busy')).toBe('true')
    server.isManual = false
    await act(async () => server.open[0].fail('Offline'))
    await settle()
    expect([cell('a').textContent, text('.rowan-notices')]).toEqual(['a', 'Not saved: Offline (Name of “a”)Retry'])
    await user.keyboard('other{Enter}')
    await user.click(screen.getByText('Retry'))
    await settle()
    expect([server.rows.map(({ name }) => name), text('.rowan-notices')]).toEqual([['typed', 'other'], ''])
  })

  test('a new row under a sort stays where it was made while it is typed in, and gets the server’s id', async () => {
    const server = new Server(numbered(500), { makesIds: true })
    await mountRemote(
      { source: server.source },
      { editable: true, defaultSort: [{ column: 'size', descending: true }] },
    )
    await user.click(cell('r498'))
    await user.keyboard('{Control>}{Enter}{/Control}')
    await settle(300)
    await user.keyboard('new{Tab}')
    await settle(300)
    expect([first(4), focused(), server.rows.find(({ id }) => id === 's1').name]).toEqual([
      'r499 r498 s1 r497',
      's1:2',
      'new',
    ])
    await user.keyboard('{ArrowDown}')
    await settle()
    expect([first(3), focused()]).toEqual(['r499 r498 r497', 'r497:2'])
  })

  test('removing a branch that is not loaded asks first', async () => {
    const server = new Server(tree('a(b) c'), { isTree: true })
    await mountRemote({ source: server.source }, { editable: true })
    await user.click(cell('a'))
    await user.keyboard('{Control>}{Delete}{/Control}')
    expect([screen.getByText(/cannot be undone/), server.saved]).toEqual([expect.anything(), []])
    await user.click(screen.getByRole('button', { name: /Remove/ }))
    await settle()
    expect([shown(), server.rows.length]).toEqual(['c', 1])
  })

  test('onEdit only hears of edits, which are saved once', async () => {
    const server = new Server(tree('a'))
    const onEdit = vi.fn(async () => {})
    await mountRemote({ source: server.source }, { editable: true, onEdit, saveInOrder: true })
    await user.click(cell('a'))
    await user.keyboard('x{Enter}{Control>}z{/Control}')
    await settle()
    expect([server.saved.length, onEdit.mock.calls.length, cell('a').textContent]).toEqual([2, 2, 'a'])
  })
})
