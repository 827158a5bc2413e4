import { describe, expect, test } from 'vitest'
import { SortFilterModel } from '../../index.ts'
import { insert, move, remove, serve, set } from '../syncing/saves.fixture.ts'
import { create, dataOf, type Item, KINDS, nested, open, shown } from '../tree.fixture.ts'

describe.each(KINDS)('loading %s data', (kind) => {
  /** Rows with capital ids have children to load. A test answers the requests by their numbers. */
  function lazy(text: string) {
    const requests: {
      id?: string
      cursor: unknown
      signal: AbortSignal
      resolve(page: never): void
      reject(error: Error): void
    }[] = []
    const opened = open(
      text,
      {
        columns: [{ field: 'name' }, { field: 'size', aggregate: 'sum' }],
        hasChildren: (item: Item) => /^[A-Z]$/.test(item.id),
        loadChildren: (item, request) =>
          new Promise((resolve, reject) => requests.push({ id: item?.id, ...request, resolve, reject })),
      },
      kind,
    )
    const answer = (loading: Promise<void>, rows: string, cursor?: unknown, request = requests.at(-1)) => {
      request?.resolve({ children: nested(rows), cursor } as never)
      return loading
    }
    return { ...opened, requests, answer }
  }

  test('pages follow their cursors, and a sum is blank until the last', async () => {
    const { model, data, node, requests, answer } = lazy('a(B)')
    const sum = () => model.data(node('a'), 1, 'edit')
    model.fetchMore(node('B'))
    expect([model.hasChildren(node('B')), model.loadState(node('B'))]).toEqual([true, 'loading'])
    await answer(model.fetchMore(node('B')), 'c=1 d=2', 0)
    expect([model.canFetchMore(node('B')), sum()]).toEqual([true, undefined])
    await answer(model.fetchMore(node('B')), 'd=2 e=3')
    expect([shown(model), model.canFetchMore(node('B')), sum()]).toEqual(['a(B(c=1 d=2 e=3))', false, 6])
    expect(requests.map(({ cursor }) => cursor)).toEqual([undefined, 0])
    expect(model.toData()).toBe(data)
    expect(model.history.canUndo).toBe(false)
  })

  test('empty data loads its top rows, which an update keeps', async () => {
    const { model, requests, answer } = lazy('')
    await answer(model.fetchMore(null), 'A b')
    model.update([])
    expect([shown(model), requests[0]?.id]).toEqual(['A b', undefined])
  })

  test('a failure shows in loadState, and the next try may work', async () => {
    const { model, node, requests, answer } = lazy('A b')
    const loading = model.fetchMore(node('A'))
    requests[0]?.reject(new Error('Offline'))
    await loading
    expect(model.loadState(node('A'))).toEqual(new Error('Offline'))
    await answer(model.fetchMore(node('A')), 'c c')
    expect(String(model.loadState(node('A')))).toContain('Duplicate id "c"')
    await answer(model.fetchMore(node('A')), 'A')
    expect(String(model.loadState(node('A')))).toContain('cycle')
    await answer(model.fetchMore(node('A')), 'c')
    expect([shown(model), model.loadState(node('A'))]).toEqual(['A(c) b', 'idle'])
  })

  test('stale answers and stale errors are dropped', async () => {
    const { model, node, requests, answer } = lazy('A B C')
    const slow = model.fetchMore(node('A'))
    await answer(model.reload(node('A')), 'fresh')
    await answer(slow, 'stale', undefined, requests[0])

    const removed = model.fetchMore(node('B'))
    model.removeRows(null, 1, 1)
    requests[2]?.reject(new Error('Gone'))
    await removed
    model.history.undo()

    const controller = new AbortController()
    const cancelled = model.fetchMore(node('C'), controller.signal)
    controller.abort()
    await answer(cancelled, 'late')
    expect([shown(model), model.loadState(node('B')), model.loadState(node('C'))]).toEqual([
      'A(fresh) B C',
      'idle',
      'idle',
    ])
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false, true, true])
  })

  test('an update and a reload keep loaded rows and their nodes', async () => {
    const { model, node, answer } = lazy('A')
    await answer(model.fetchMore(node('A')), 'B c')
    await answer(model.fetchMore(node('B')), 'd')
    const d = node('d')
    model.update(dataOf(kind, 'x A'))
    await answer(model.reload(node('A')), 'e B')
    expect([shown(model), node('d') === d]).toEqual(['x A(e B(d))', true])
    expect(model.toData()).toEqual(dataOf(kind, 'x A'))
  })

  test('a page that names a known row moves it, with what it has loaded', async () => {
    const { model, node, answer } = lazy('A B')
    await answer(model.fetchMore(node('A')), 'C d')
    await answer(model.fetchMore(node('C')), 'e')
    const moved = node('C')
    await answer(model.fetchMore(node('B')), 'f C=2')
    expect([shown(model), node('C') === moved]).toEqual(['A(d) B(f C=2(e))', true])
    await answer(model.reload(node('A')), 'f d')
    expect(shown(model)).toBe('A(f d) B(C=2(e))')
  })

  test('a page moves an unvisited row that a large undo has brought back', async () => {
    const rows = Array.from({ length: 5000 }, (_, row) => `${row % 2 ? 'odd' : 'even'}${row}(child${row})`)
    const pages = ['b', 'c', 'child4000']
    // Not `lazy`, whose check of the model visits every row.
    const model = create(kind, dataOf(kind, `A ${rows.join(' ')}`), {
      hasChildren: ({ id }: Item) => id === 'A',
      loadChildren: async () => ({ children: nested(pages.shift() as string), cursor: pages[0] }),
    })
    const node = (id: string) => model.find(id) as never
    const server = serve(model)
    new SortFilterModel(model, { filter: 'even' }).removeRows(null, 0, 2500)
    await server.accept(0)
    await model.fetchMore(node('A'))
    await model.fetchMore(node('A'))
    model.history.undo()
    await server.accept(1)
    await model.fetchMore(node('A'))
    expect([model.rowCount(node('A')), model.rowCount(node('even4000'))]).toEqual([3, 0])
  })

  test('a reload asks for as many pages as were loaded, and keeps an open save', async () => {
    const { model, node, requests, answer } = lazy('A')
    await answer(model.fetchMore(node('A')), 'b c', 1)
    await answer(model.fetchMore(node('A')), 'd=1 e', 2)
    const server = serve(model)
    model.setData(node('d'), 1, 2)
    const reloading = model.reload(node('A'))
    await answer(new Promise((resolve) => setTimeout(resolve)), 'x b', 'one')
    expect([shown(model), requests.at(-1)?.cursor]).toEqual(['A(b c d=2 e)', 'one'])
    await answer(reloading, 'b d=1 e', 'two')
    expect([shown(model), model.canFetchMore(node('A'))]).toEqual(['A(x b d=2 e)', true])
    await server.refuse(0)
    expect(shown(model)).toBe('A(x b d=1 e)')
  })

  test('a row moved beyond what is loaded leaves, and an insert there waits for its page', async () => {
    const { model, node, answer } = lazy('A B x y z')
    await answer(model.fetchMore(node('A')), 'c', 1)
    model.receive([move('x', 'B', 0), move('y', 'A', 5), move('z', 'unloaded', 0), insert(nested('n'), 'B', 0)])
    expect(shown(model)).toBe('A(c) B')
    await answer(model.fetchMore(node('B')), 'n x')
    expect(shown(model)).toBe('A(c) B(n x)')
  })

  test('received edits and accepted saves are replayed on a page that was on its way', async () => {
    const { model, node, answer } = lazy('A x')
    const loading = model.fetchMore(node('A'))
    model.receive([set('b', 5), remove('c'), insert(nested('n'), 'A', 1), move('x', 'A', 0), move('d', null, 0)])
    await answer(loading, 'b=1 c d e')
    expect(shown(model)).toBe('d A(x b=5 n e)')

    const server = serve(model)
    const reloading = model.reload(node('A'))
    model.setData(node('b'), 1, 6)
    model.removeRows(node('A'), 0, 1)
    await server.accept(0)
    await answer(reloading, 'x b=5 n e')
    expect(shown(model)).toBe('d A(b=6 n e)')
  })

  test('a reload of thousands of rows has a row only once that was inserted meanwhile', async () => {
    const { model, node, answer } = lazy('A')
    serve(model)
    const reloading = model.reload(node('A'))
    model.insert(node('A'), 0, nested('x'))
    model.receive([insert(nested('x'), 'A', 0)])
    await answer(reloading, Array.from({ length: 2500 }, (_, row) => `n${row}`).join(' '))
    expect(model.rowCount(node('A'))).toBe(2501)
  })

  test('a refused removal brings back the loaded children', async () => {
    const { model, node, answer } = lazy('A')
    await answer(model.fetchMore(node('A')), 'b', 1)
    const server = serve(model)
    model.removeRows(null, 0, 1)
    model.update(dataOf(kind, 'x A=3'))
    await server.refuse(0)
    await answer(model.fetchMore(node('A')), 'c')
    expect(shown(model)).toBe('x A=3(b c)')
  })

  test('loaded rows enter the data once one is edited, and paging goes on', async () => {
    const { model, data, node, answer } = lazy('A')
    await answer(model.fetchMore(node('A')), 'b=1 c', 'next')
    model.setData(node('b'), 1, 2)
    expect(model.toData()).toEqual(dataOf(kind, 'A(b=2 c)'))
    model.history.undo()
    expect(model.toData()).toBe(data)
    model.history.redo()
    model.update(model.toData())
    await answer(model.fetchMore(node('A')), 'd', 'last')
    model.update(dataOf(kind, 'A(b=2)'))
    expect([shown(model), model.canFetchMore(node('A'))]).toEqual(['A(b=2 d)', true])
  })
})
