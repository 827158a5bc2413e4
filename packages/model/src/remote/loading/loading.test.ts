import { describe, expect, test } from 'vitest'
import { ARRANGE, COLUMN_VALUES, FETCH_ROW, RemoteModel } from '../../index.ts'
import { arranged, hold, idle, loadAll, loadedIds, nodeOf, outline, remote } from '../model.fixture.ts'
import { billion, COLUMNS, numbered, rowAt, TOTALLED, tree, UNARRANGED } from '../server.fixture.ts'

describe('pages', () => {
  test('nothing is asked until rows are wanted, and then a request is plain JSON', async () => {
    const { model, server } = remote(numbered(35))
    await idle()
    expect([server.calls, outline(model)]).toEqual([[], '…'])
    await model.fetchMore(null)
    expect(server.calls[0].request).toEqual({ parentId: null, groupKeys: [], start: 0, count: 10, ...UNARRANGED })
    expect([model.rowCount(null), outline(model, null, 8, 12)]).toEqual([35, 'r8 r9 _ _'])
  })

  test('any row can be reached directly, and neighbouring wishes share a request', async () => {
    const { model, server } = remote(numbered(500))
    await model.fetchMore(null)
    await Promise.all([hold(model, 305, 310), hold(model, 310, 315), hold(model, 2, 8)])
    expect(server.asked()).toEqual(['0+10', '300+20'])
    expect(model.row(nodeOf(model, 'r312'))).toBe(312)
  })

  test('without a total, the list grows until a page comes short', async () => {
    const { model, server } = remote(numbered(20), { total: 'never' })
    for (const count of [10, 20]) {
      await model.fetchMore(null)
      expect([model.rowCount(null), model.canFetchMore(null)]).toEqual([count, true])
    }
    await model.fetchMore(null)
    expect([model.rowCount(null), model.canFetchMore(null), server.asked()]).toEqual([
      20,
      false,
      ['0+10', '10+10', '20+10'],
    ])
  })

  test('a countable list is counted once, and its first page does not wait for that', async () => {
    const { model, server } = remote(numbered(95), { total: 'countable' })
    server.isManual = true
    const loading = model.fetchMore(null)
    await idle()
    server.open[0].answer()
    await loading
    expect(model.rowCount(null)).toBe(10)
    server.isManual = false
    server.open[0].answer()
    await hold(model, 50, 60)
    expect([model.rowCount(null), server.asked()]).toEqual([95, ['0+10', '0+0', '50+10']])
  })

  test('the page beside a loaded one brings its cursor, and a jump none', async () => {
    const cursors = []
    const rows = async ({ start, count, cursor }) => {
      cursors.push(cursor)
      return {
        items: numbered(100).slice(start, start + count),
        total: 100,
        next: `>${start + count}`,
        previous: `<${start}`,
      }
    }
    const { model } = remote([], {}, { source: { rows } })
    for (const start of [0, 10, 60, 50]) await hold(model, start, start + 10)
    expect(cursors).toEqual([undefined, '>10', undefined, '<60'])
  })

  test('a source that gives shorter pages than asked is asked for the rest', async () => {
    const rows = async ({ start }) => ({ items: numbered(30).slice(start, start + 4), total: 30 })
    const { model } = remote([], {}, { source: { rows } })
    await hold(model, 0, 10)
    expect(outline(model, null, 7, 10)).toBe('r7 r8 r9')
  })

  test('a request that nobody waits for is aborted, and its answer never shows', async () => {
    const { model, server } = remote(numbered(100))
    await model.fetchMore(null)
    server.isManual = true
    const held = hold(model, 50, 60)
    await idle()
    const [call] = server.open
    held.release()
    await idle()
    call.answer()
    await idle()
    expect([call.signal.aborted, model.find('r50')]).toEqual([true, undefined])
  })

  test('no more than six reads are in flight, and those that wait can be withdrawn', async () => {
    const { model, server } = remote(numbered(1000))
    await model.fetchMore(null)
    server.isManual = true
    const holds = Array.from({ length: 12 }, (_, at) => hold(model, 50 + at * 50, 55 + at * 50))
    await idle()
    expect(server.open).toHaveLength(6)
    for (const held of holds.slice(0, 11)) held.release()
    await idle()
    expect([server.open.map(({ request }) => request.start), server.calls.length]).toEqual([[600], 8])
  })

  test('a failure is its own block’s, and asking again retries', async () => {
    const { model, server } = remote(numbered(100))
    await model.fetchMore(null)
    server.isManual = true
    const [failing, other] = [hold(model, 30, 40), hold(model, 70, 80)]
    await idle()
    server.open[0].fail('Down')
    server.open[0].answer()
    await expect(failing).rejects.toThrow('Down')
    await other
    server.isManual = false
    await hold(model, 30, 40)
    expect([outline(model, null, 30, 31), model.loadState(null)]).toEqual(['r30', 'idle'])
  })

  test('the cache is bounded, and keeps what is held', async () => {
    const model = new RemoteModel({ source: billion(), columns: COLUMNS, cacheSize: 1000 })
    await hold(model, 0, 50)
    for (let jump = 1; jump <= 200; jump++) {
      const held = hold(model, jump * 4_000_000, jump * 4_000_000 + 50)
      await held
      held.release()
    }
    await idle()
    expect(loadedIds(model)).toHaveLength(1000)
    expect([model.rowCount(null), outline(model, null, 0, 2)]).toEqual([1e9, 'r0 r1'])
  })

  test('a first page shows without a request', async () => {
    const { model, server } = remote(numbered(50), {}, { firstPage: { items: numbered(10), total: 50 } })
    await hold(model, 0, 10)
    expect([outline(model, null, 9, 11), model.rowCount(null), server.calls]).toEqual(['r9 _', 50, []])
  })

  test.each([
    [undefined, "The source's rows() must resolve to { items: [...] }, but it gave undefined."],
    [[rowAt(0)], 'but it gave an array'],
    [{ items: [{ name: 'x' }] }, 'Row 0 from the source has no id.'],
    [{ items: [rowAt(1), rowAt(1)] }, 'The source gave the id "r1" twice in one page.'],
    [{ items: [], total: '12' }, 'must be a whole number, but it is a string: 12.'],
    [{ items: [], total: 5 }, 'The source counts 5 rows, but gave none from position 0.'],
  ])('a bad answer is named: %j', async (answer, message) => {
    const { model } = remote([], {}, { source: { rows: async () => answer } })
    await model.fetchMore(null)
    expect(model.loadState(null).message).toContain(message)
  })

  test('a source that ignores parentId, or start, is named and not asked for ever', async () => {
    const rows = async () => ({ items: numbered(10), total: 30 })
    const { model } = remote([], {}, { source: { rows }, hasChildren: () => true })
    await model.fetchMore(null)
    await model.fetchMore(nodeOf(model, 'r0'))
    expect(model.loadState(nodeOf(model, 'r0')).message).toContain('Does it heed parentId?')
    const asking = async () => {
      for (let turn = 0; turn < 20; turn++) await hold(model, (turn % 2) * 20, (turn % 2) * 20 + 10)
    }
    await expect(asking()).rejects.toThrow('in two places')
  })
})

describe('rows that shift', () => {
  test.each([
    ['come', (rows) => [rowAt(100), rowAt(101), ...rows]],
    ['go', (rows) => rows.slice(2)],
  ])('none shows twice or is skipped when rows %s between two pages', async (_, change) => {
    const { model, server } = remote(numbered(40))
    await hold(model, 0, 10)
    server.rows = change(server.rows)
    const stop = model.subscribe(() => expect(new Set(loadedIds(model)).size).toBe(loadedIds(model).length))
    await hold(model, 10, 20)
    await idle()
    expect(loadedIds(model)).toEqual(server.rows.slice(0, 20).map(({ id }) => id))
    stop()
  })

  test('a reload keeps the old rows until the new ones come, and keeps their nodes', async () => {
    const { model, server } = remote(tree('a(b c) d'), { isTree: true })
    await loadAll(model)
    const b = nodeOf(model, 'b')
    server.rows = tree('e a(c b)')
    server.isManual = true
    const reloading = model.reload()
    await idle()
    expect([outline(model), model.loadState(null)]).toEqual(['a(b c) d', 'loading'])
    for (const call of server.open) call.answer()
    await reloading
    expect([outline(model), model.find('b') === b, model.loadState(null)]).toEqual(['e a(c b)', true, 'idle'])
  })

  test('an answer from before a reload never shows', async () => {
    const { model, server } = remote(tree('old'))
    server.isManual = true
    const loading = model.fetchMore(null)
    await idle()
    const [early] = server.open
    early.run()
    server.rows = tree('new')
    server.isManual = false
    await model.reload()
    early.answer()
    await loading
    await idle()
    expect(outline(model)).toBe('new')
  })

  test('a reload that fails keeps the rows, and says why', async () => {
    const { model, server } = remote(tree('a b'))
    await loadAll(model)
    server.failure = 'Down'
    await model.reload()
    expect([outline(model), model.loadState(null).message]).toEqual(['a b', 'Down'])
  })

  test('a row that is kept outlasts a reload that pushes it off the loaded pages', async () => {
    const { model, server } = remote(numbered(40))
    await hold(model, 0, 10)
    const controller = new AbortController()
    await model[FETCH_ROW]('r1', controller.signal)
    server.rows = server.rows.toReversed()
    await model.reload()
    expect([outline(model, null, 0, 3), model.headerData(0, 'totalRowCount')]).toEqual(['r39 r1 r38', 40])
    controller.abort()
    await idle()
    expect(outline(model, null, 0, 3)).toBe('r39 r38 r37')
  })

  test('another source reloads, and the same one does not', async () => {
    const { model, server } = remote(tree('a'))
    await loadAll(model)
    model.configure({ source: server.source, columns: COLUMNS.map((column) => ({ ...column })), pageSize: 10 })
    await idle()
    expect(server.calls).toHaveLength(1)
    model.configure({ source: { rows: async () => ({ items: tree('b') }) }, columns: COLUMNS })
    await idle()
    expect([outline(model), model.supports('removeRows')]).toEqual(['b', false])
  })
})

describe('arrangements', () => {
  test('requests name fields, and the model knows columns by their ids', async () => {
    const columns = [{ field: 'name' }, { id: 'type', field: 'kind' }, { id: 'bytes', field: 'size', aggregate: 'sum' }]
    const { model, server } = remote(numbered(9), {}, { columns })
    const view = arranged(model, {
      sort: [{ column: 'bytes', descending: true }],
      columnFilters: [{ column: 'type', in: ['a', 'b'] }],
      groupBy: ['type'],
    })
    await loadAll(view)
    expect(server.calls.at(-1).request).toMatchObject({
      groupKeys: ['b'],
      sort: [{ column: 'size', descending: true }],
      columnFilters: [{ column: 'kind' }],
      groupBy: ['kind'],
      aggregates: { size: 'sum' },
    })
    const group = view.child(null, 1)
    expect(outline(view)).toBe('a(r6 r3 r0) b(r7 r4 r1)')
    expect([group.id, view.data(group, 0, 'group').count, view.data(group, 2, 'edit')]).toEqual([
      'group:[["type",null,"b"]]',
      3,
      12,
    ])
    const { values } = await view[COLUMN_VALUES]('type', { start: 0, count: 9, signal: new AbortController().signal })
    expect(values.map(({ value }) => value)).toEqual(['a', 'b', 'c'])
  })

  test('totals are shown as they came, and the grand total is asked for only once it is read', async () => {
    const { model, server } = remote(tree('a(b c) d'), { isTree: true }, { columns: TOTALLED })
    await model.fetchMore(null)
    expect([model.data(nodeOf(model, 'a'), 2, 'display'), model.flags(nodeOf(model, 'a'), 2).editable]).toEqual([
      '3',
      false,
    ])
    expect([server.asked('totals'), model.headerData(2, 'totalText')]).toEqual([[], ''])
    await idle()
    expect([model.headerData(2, 'total'), model.headerData(0, 'totalRowCount'), server.asked('totals').length]).toEqual(
      [6, 4, 1],
    )
  })

  test('a row is found under groups and ancestors that are not loaded', async () => {
    const rows = [...numbered(90), ...Array.from({ length: 30 }, (_, at) => rowAt(100 + at, 'r80'))]
    const { model, server } = remote(rows, { isTree: true })
    const view = arranged(model, { groupBy: ['kind'] })
    const { signal } = new AbortController()
    const node = await view[FETCH_ROW]('r125', signal)
    expect([view.row(node), view.row(view.parent(node)), server.asked()]).toEqual([25, 26, ['20+10', 'r80:20+10']])
    expect(await view[FETCH_ROW]('nobody', signal)).toBeUndefined()
  })

  test('only what the source can do is offered', async () => {
    const columns = [...TOTALLED, { id: 'twice', value: (row) => row.size * 2 }]
    const { model } = remote([], {}, { source: { rows: async () => ({ items: numbered(2) }) }, columns })
    await model.fetchMore(null)
    expect([model[COLUMN_VALUES], model.headerData(1, 'groupable'), model.headerData(2, 'totalText')]).toEqual([
      undefined,
      false,
      undefined,
    ])
    expect([
      model.flags(nodeOf(model, 'r0'), 0).editable,
      model.supports('insertRows'),
      model.headerData(3, 'sortable'),
    ]).toEqual([false, false, false])
    expect(model[FETCH_ROW]('far', new AbortController().signal)).toBeUndefined()
    expect(() => model[ARRANGE]({ ...UNARRANGED, groupBy: ['kind'] })).toThrow('no groups method')
    expect(() => model[ARRANGE]({ ...UNARRANGED, sort: [{ column: 'twice' }] })).toThrow('the column has no field')
  })

  test('without columns, they are inferred from the first page', async () => {
    const { model } = remote(numbered(3), {}, { columns: undefined })
    await model.fetchMore(null)
    expect([model.columnId(0), model.columnCount(), model.headerData(4, 'type')]).toEqual(['name', 5, 'number'])
  })
})
