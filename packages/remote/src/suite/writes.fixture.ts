import type { Edit, Id } from 'rowan-grid/model'
import { ConflictError, type SqlRowSource, type SqlRowsOptions, sqlRows } from 'rowan-grid/remote'
import { beforeEach, describe, expect, test } from 'vitest'
import type { Database } from '../../../../tools/databases/database.ts'
import { run } from '../../../pivot/src/sql/tables.fixture.ts'

type Task = Record<string, unknown>
export type TaskSource = Required<SqlRowSource<Task>>

export const set = (id: Id, column: string, value: unknown, previous: unknown): Edit<Task> => ({
  type: 'set',
  id,
  column,
  value,
  previous,
})
export const move = (ids: Id[], parentId: Id | null): Edit<Task> => ({ type: 'move', ids, parentId, row: 0 })
export const insert = (parentId: Id | null, ...items: Task[]): Edit<Task> => ({
  type: 'insert',
  parentId,
  row: 0,
  items,
})
export const remove = (...ids: Id[]): Edit<Task> => ({ type: 'remove', ids })

/** Ours are `a(b(c)) d e`. Theirs are `x`, and `y` below our `e`; our `z` is below their `x`. */
export async function createTasks(database: Database): Promise<void> {
  const statements = [
    'DROP TABLE IF EXISTS tasks',
    'DROP SEQUENCE IF EXISTS task_ids',
    'CREATE SEQUENCE task_ids START 9007199254740993',
    `CREATE TABLE tasks (id bigint PRIMARY KEY DEFAULT nextval('task_ids'), parent bigint, tenant varchar NOT NULL,
      title varchar NOT NULL DEFAULT 'untitled', cost decimal(20, 2), hours smallint, share real, due date,
      seen timestamp with time zone, done boolean, state varchar DEFAULT 'open')`,
    `INSERT INTO tasks (id, parent, tenant, title) VALUES (1, NULL, 'ours', 'a'), (2, 1, 'ours', 'b'), (3, 2, 'ours', 'c'),
      (4, NULL, 'ours', 'd'), (5, NULL, 'ours', 'e'), (6, NULL, 'theirs', 'x'), (7, 5, 'theirs', 'y'), (8, 6, 'ours', 'z')`,
  ]
  for (const sql of statements) await run(database, sql)
}

export function tasksOf(database: Database, options: Partial<SqlRowsOptions> = {}): TaskSource {
  const writable = ['title', 'cost', 'hours', 'share', 'due', 'seen', 'done', 'state']
  return sqlRows<Task>({
    ...database,
    table: 'tasks',
    parentId: 'parent',
    fields: writable,
    writable,
    allow: ['insert', 'remove', 'move'],
    filters: [
      { field: 'tenant', in: ['ours'] },
      { field: 'state', notIn: ['archived'] },
    ],
    timeZone: 'Europe/Berlin',
    ...options,
  }) as TaskSource
}

export const UNTOUCHED = 'a(b(c)) d e(y) x(z)'

/** The whole table, past any filter. A row in a cycle is not in it. */
export async function storedTasks(database: Database): Promise<string> {
  const rows = (await run(
    database,
    'SELECT CAST(id AS text) AS id, CAST(parent AS text) AS parent, title FROM tasks ORDER BY title',
  )) as Task[]
  const below = (parent: unknown): string =>
    rows
      .filter((row) => row.parent === parent)
      .map(({ id, title }) => `${title}(${below(id)})`.replace('()', ''))
      .join(' ')
  return below(null)
}

export function savesEdits(database: () => Database): void {
  describe('saving', () => {
    let source: TaskSource
    beforeEach(async () => {
      await createTasks(database())
      source = tasksOf(database())
    })
    const first = async (from = source): Promise<Task | undefined> => (await from.rows({ count: 1 })).items[0]

    test('each type is stored, and reads back as the `previous` of the next edit', async () => {
      const values = {
        title: "it's; --",
        cost: '123456789012345678.91',
        hours: -7,
        share: 0.1,
        due: '2024-02-29',
        seen: '2024-07-01T00:30:00.250',
        done: false,
      }
      await source.save(
        Object.entries(values).map(([field, value]) => set(1, field, value, field === 'title' ? 'a' : undefined)),
      )
      expect(await first()).toMatchObject(values)
      expect((await first(tasksOf(database(), { timeZone: 'UTC' })))?.seen).toBe('2024-06-30T22:30:00.250')
      await source.save(
        Object.entries(values).map(([field, value]) => set(1, field, field === 'title' ? '' : null, value)),
      )
      expect(await first()).toMatchObject(Object.fromEntries(Object.keys(values).map((field) => [field, null])))
    })

    test('a value that was rounded or respelled when it was stored is no conflict', async () => {
      const values = { cost: -1.005, share: 1 / 3, seen: '2024-07-01T12:00:00+09:00', due: '2024-03-04T00:00:00' }
      await source.save(Object.entries(values).map(([field, value]) => set(1, field, value, null)))
      expect(await first()).toMatchObject({ cost: -1.01, seen: '2024-07-01T05:00:00', due: '2024-03-04' })
      await source.save(Object.entries(values).map(([field, value]) => set(1, field, null, value)))
      expect(await first()).toMatchObject({ cost: null, share: null, seen: null, due: null })
      await tasksOf(database(), { timeZone: '-03:30' }).save([set(1, 'seen', '2024-01-01T08:00', null)])
      expect((await first())?.seen).toBe('2024-01-01T12:30:00')
    })

    test('a stale `previous` is a conflict, and takes the whole gesture back', async () => {
      const saving = source.save([move([4], 1), set(1, 'title', 'new', 'a'), set(2, 'title', 'mine', 'B')])
      await expect(saving).rejects.toThrow(ConflictError)
      await expect(saving).rejects.toMatchObject({ id: 2, field: 'title', current: 'b' })
      expect(await storedTasks(database())).toBe(UNTOUCHED)
    })

    test('of two edits of one cell that race, one is a conflict', async () => {
      const results = await Promise.allSettled([1, 2].map((hours) => source.save([set(1, 'hours', hours, null)])))
      expect(results.flatMap((result) => (result.status === 'rejected' ? result.reason.name : []))).toEqual([
        'ConflictError',
      ])
    })

    test('new rows get ids from the database, which later edits of the gesture follow', async () => {
      const { ids } = await source.save([
        insert(4, { id: 'draft', title: 'f', tenant: 'theirs', parent: 6 }, { id: 1 }),
        insert('draft', { id: 'inner', title: 'g' }),
        set('inner', 'title', 'h', 'g'),
        move([3], 'inner'),
      ])
      expect(ids).toEqual([
        ['draft', '9007199254740993'],
        [1, '9007199254740994'],
        ['inner', '9007199254740995'],
      ])
      expect(await storedTasks(database())).toBe('a(b) d(f(h(c)) untitled) e(y) x(z)')
      expect((await source.path(3, {}))?.rows.map(({ id }) => id)).toEqual([
        4,
        '9007199254740993',
        '9007199254740995',
        3,
      ])
    })

    test('with the id among `writable`, a new row keeps its own, and still no id can be set', async () => {
      const keeping = tasksOf(database(), { writable: ['id', 'title'] })
      expect(await keeping.save([insert(null, { id: 50, title: 'f' })])).toEqual({ ids: [] })
      expect(await keeping.path(50, {})).toMatchObject({ rows: [{ id: 50, index: 3 }] })
      await expect(keeping.save([set(50, 'id', 51, 50)])).rejects.toThrow('"id" cannot be changed.')
    })

    test('a move and a removal take the rows below along', async () => {
      await source.save([move([2, 3], 4)])
      expect(await storedTasks(database())).toBe('a d(b(c)) e(y) x(z)')
      await source.save([remove(4, 2)])
      expect(await run(database(), 'SELECT id FROM tasks')).toHaveLength(5)
      expect(await storedTasks(database())).toBe('a e(y) x(z)')
    })

    test.for<[string, Edit<Task>[], string]>([
      ['a move into itself', [move([1], '1')], 'into itself'],
      ['a move below itself', [move([4, '01'], 3)], 'into itself'],
      ['a cycle in two steps', [move([4], 3), move([1], 4)], 'into itself'],
      ['setting a hidden row', [set(6, 'title', 'mine', 'wrong')], 'no longer exists'],
      ['setting a row below a hidden one', [set(8, 'title', 'mine', 'z')], 'no longer exists'],
      ['setting a removed row', [remove(1), set(3, 'title', 'mine', 'c')], 'no longer exists'],
      ['moving a hidden row', [move([4, 7], 1)], 'no longer exists'],
      ['moving below a hidden row', [move([4], 6)], 'no longer exists'],
      ['adding below a hidden row', [insert(8, { title: 'f' })], 'no longer exists'],
      ['removing a hidden row', [remove(6)], 'no longer exists'],
      ['removing the parent of a hidden row', [remove(5)], 'cannot be removed'],
      ['setting a row out of the filters', [set(1, 'state', 'archived', 'open')], 'out of those that you may see'],
      ['adding a row outside the filters', [insert(null, { state: 'archived' })], 'out of those that you may see'],
      ['setting a hidden field', [set(1, 'tenant', 'theirs', 'ours')], '"tenant" cannot be changed'],
      ['setting the parent', [set(4, 'parent', 6, null)], '"parent" cannot be changed'],
      [
        'a fraction for an integer',
        [set(1, 'hours', 2.5, null)],
        'edits[1].value: Expected a whole number for "hours"',
      ],
      ['too large an integer', [set(1, 'hours', 40_000, null)], 'up to 32,767'],
      ['text for a date', [insert(1, { due: 'soon' })], 'edits[1].items[0].due: Expected a date'],
      ['an object for text', [set(1, 'title', {}, 'a')], 'Expected text'],
      ["what breaks the table's own rule", [set(1, 'title', null, 'a')], 'title'],
    ])('refuses %s, and all of its gesture', async ([, edits, message]) => {
      await expect(source.save([set(4, 'title', 'changed', 'd'), ...edits])).rejects.toThrow(message)
      expect(await storedTasks(database())).toBe(UNTOUCHED)
    })

    test('of moves that race to close a cycle, the last is refused', async () => {
      for (let round = 0; round < 5; round++) {
        const moves = [move([1], 4), move([4], 5), move([5], 3)]
        const results = await Promise.allSettled(moves.map((edit) => tasksOf(database()).save([edit])))
        const refusals = results.flatMap((result) => (result.status === 'rejected' ? result.reason.message : []))
        expect(refusals).toEqual(['A row cannot be moved into itself, or into a row below it.'])
        expect((await source.totals({})).count).toBe(5)
        for (const id of [1, 4, 5]) await source.save([move([id], null)])
      }
    })

    test('it is read-only without `transaction`, and takes only what `allow` lists', async () => {
      expect(tasksOf(database(), { transaction: undefined }).save).toBeUndefined()
      expect(tasksOf(database(), { writable: [], allow: [] }).save).toBeUndefined()
      await expect(tasksOf(database(), { allow: ['move'] }).save([remove(4)])).rejects.toThrow(
        'Rows cannot be removed here.',
      )
      const flat = tasksOf(database(), { parentId: undefined, allow: ['insert', 'remove'] })
      await expect(flat.save([insert(1, {})])).rejects.toThrow('cannot have rows below them')
      await flat.save([insert(null, { title: 'f' }), remove(4), set(8, 'title', 'zz', 'z')])
      expect(await storedTasks(database())).toBe('a(b(c)) e(y) f x(zz)')
    })
  })
}
