import { setMaxListeners } from 'node:events'
import {
  ARRANGE,
  type Arrangement,
  checkModel,
  FETCH_RANGE,
  FETCH_ROW,
  type ItemModel,
  RemoteModel,
  type TreeItem,
} from 'rowan-grid/model'
import { httpRows, rowsHandler } from 'rowan-grid/remote'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import type { Database } from '../../../../tools/databases/database.ts'
import { run } from '../../../pivot/src/sql/tables.fixture.ts'
import { createTasks, storedTasks, tasksOf, UNTOUCHED } from './writes.fixture.ts'

type Task = Record<string, unknown>
type Node = TreeItem<Task>
type View = ItemModel<Node>

const COLUMNS = [
  { field: 'title' },
  { field: 'cost', aggregate: 'sum' },
  { field: 'due', type: 'date' },
  { field: 'state' },
] as const

/** A model with pages of five rows, whose requests go through JSON to the database. */
function connect(database: Database) {
  const handler = rowsHandler(tasksOf(database))
  const requests: { cursor?: string }[] = []
  const refusals: unknown[] = []
  const source = httpRows<Task>('http://localhost/tasks', {
    fetch: (url, init) => {
      const { call, request } = JSON.parse(String(init?.body))
      if (call === 'rows' && request.count > 0) requests.push(request)
      return handler(new Request(url, init))
    },
  })
  const model = new RemoteModel<Task>({ source, columns: COLUMNS, pageSize: 5 })
  const controller = new AbortController()
  const { signal } = controller
  setMaxListeners(0, signal)
  const checked = (view: View): View => {
    onTestFinished(checkModel(view))
    return view
  }
  const hold = (view: View, start: number, end: number, parent: Node | null = null) =>
    view[FETCH_RANGE]?.(parent, start, end, signal)
  /** Loads all that is below a parent, and gives its titles. */
  const outline = async (view: View, parent: Node | null = null): Promise<string> => {
    while (view.canFetchMore(parent) && view.loadState(parent) === 'idle') await view.fetchMore(parent)
    await hold(view, 0, view.rowCount(parent), parent)
    const names: string[] = []
    for (let row = 0; row < view.rowCount(parent); row++) {
      const node = view.child(parent, row) as Node
      names.push(`${view.data(node, 0, 'display')}(${await outline(view, node)})`.replace('()', ''))
    }
    return names.join(' ')
  }
  const arrange = (parts: Partial<Arrangement>): View =>
    checked(model[ARRANGE]({ sort: [], filter: '', columnFilters: [], groupBy: [], ...parts }))
  checked(model)
  model.history.subscribe((event) => void (event.type === 'rollback' && refusals.push(event.error)))
  onTestFinished(() => controller.abort())
  return { model, requests, refusals, signal, hold, outline, arrange }
}

export function servesRemoteModel(database: () => Database): void {
  describe('a RemoteModel over HTTP', { timeout: 60_000 }, () => {
    const patience = { timeout: 30_000 }
    beforeEach(async () => {
      await createTasks(database())
      await run(database(), "UPDATE tasks SET cost = id * 2.5, due = CASE WHEN id < 5 THEN DATE '2024-02-29' END")
    })

    test('browses the tree, with totals, and finds matches under their ancestors', async () => {
      const { model, outline, arrange } = connect(database())
      expect(await outline(model)).toBe('a(b(c)) d e')
      expect(model.data(model.find(1) as Node, 1, 'edit')).toBe(7.5)
      await expect
        .poll(() => [model.headerData(1, 'total'), model.headerData(0, 'totalRowCount')], patience)
        .toEqual([30, 5])
      expect(await outline(arrange({ columnFilters: [{ column: 'title', in: ['c'] }] }))).toBe('a(b(c))')
    })

    test.each([
      [[{ column: 'due', by: 'year' }], '2024(a(b(c)) d) (blank)(e)'],
      [
        [
          { column: 'due', by: 'quarter' },
          { column: 'due', by: 'month' },
        ],
        'Q1(Feb(a(b(c)) d)) (blank)((blank)(e))',
      ],
      [[{ column: 'cost', bins: { size: 2.5 } }], '2.5 to <5(a(b(c))) 10 to <12.5(d) 12.5 to <15(e)'],
      [['due'], 'Feb 29, 2024(a(b(c)) d) (blank)(e)'],
    ] as [Arrangement['groupBy'], string][])(
      'groups by %j, and finds a row in its group',
      async (groupBy, expected) => {
        const { outline, arrange, signal } = connect(database())
        const view = arrange({ groupBy })
        expect((await view[FETCH_ROW]?.(3, signal))?.item.title).toBe('c')
        expect(await outline(view)).toBe(expected)
      },
    )

    test('reveals a far row, and scrolls on and back from it by cursor', async () => {
      const rows = Array.from({ length: 40 }, (_, at) => `(${100 + at}, 'ours', 't${10 + at}')`)
      await run(database(), `INSERT INTO tasks (id, tenant, title) VALUES ${rows.join(', ')}`)
      const { arrange, hold, requests, signal } = connect(database())
      const view = arrange({ sort: [{ column: 'title', descending: true }] })
      expect(view.row((await view[FETCH_ROW]?.(117, signal)) as Node)).toBe(22)
      await hold(view, 25, 30)
      await hold(view, 15, 20)
      const titles = Array.from({ length: 15 }, (_, at) => view.child(null, 15 + at)?.item.title)
      expect(titles).toEqual(Array.from({ length: 15 }, (_, at) => `t${34 - at}`))
      expect(requests.map(({ cursor }) => cursor !== undefined)).toEqual([false, true, true])
      await expect.poll(() => view.rowCount(null), patience).toBe(43)
    })

    test('inserts, edits, moves and removes, and undoes all of it under the ids of the database', async () => {
      const { model, outline, refusals } = connect(database())
      const expectStored = (expected: string) => expect.poll(() => storedTasks(database()), patience).toBe(expected)
      await outline(model)
      const [a, d] = [model.find(1) as Node, model.find(4) as Node]
      model.insertRows(d, 0, 1)
      const made = model.child(d, 0) as Node
      // These are queued before the row has its id, or its default state.
      model.setData(made, 0, 'n')
      model.setData(made, 3, 'late')
      model.setData(made, 1, 1.005)
      model.moveRows([model.find(2) as Node], made, 0)
      await expectStored('a d(n(b(c))) e(y) x(z)')
      await expect.poll(() => model.history.isPending(2), patience).toBe(false)
      await model.reload()
      expect([await outline(model), made.item]).toMatchObject([
        'a d(n(b(c))) e',
        { id: '9007199254740993', state: 'late' },
      ])
      model.removeRows(d, 0, 1)
      await expectStored('a d e(y) x(z)')
      while (model.history.undo());
      await expectStored(UNTOUCHED)
      await expect.poll(() => model.history.isPending(made.id), patience).toBe(false)
      await model.reload()
      expect([await outline(model), model.find(1) === a, refusals]).toEqual(['a(b(c)) d e', true, []])
    })

    test('shows the other value after a conflict', async () => {
      const { model, outline, refusals } = connect(database())
      await outline(model)
      await run(database(), "UPDATE tasks SET title = 'theirs' WHERE id = 4")
      model.setData(model.find(4) as Node, 0, 'mine')
      await expect.poll(() => refusals, patience).toMatchObject([{ name: 'ConflictError' }])
      expect(await outline(model)).toBe('a(b(c)) theirs e')
    })
  })
}
