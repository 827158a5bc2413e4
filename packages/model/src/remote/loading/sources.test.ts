import { expect, test } from 'vitest'
import { COLUMN_VALUES, RemoteModel } from '../../index.ts'
import { arranged, hold, idle, remote } from '../model.fixture.ts'
import { SOURCE_NAME } from '../options.ts'
import { COLUMNS, numbered, TOTALLED } from '../server.fixture.ts'

const rows = async () => ({ items: numbered(3) })

/** Like `httpRows`, it learns what it can do from its first answer. */
function learning() {
  const source = {
    [SOURCE_NAME]: '/rows',
    abilities: null,
    save: async () => {},
    async rows({ count }) {
      await idle()
      source.abilities = {}
      return { items: numbered(3).slice(0, count), total: 3 }
    },
  }
  return source
}

test.each([[{ totals: { size: 7 } }], [{ size: 7 }]])('totals may be %j', async (answer) => {
  const { model } = remote([], {}, { source: { rows, totals: async () => answer }, columns: TOTALLED })
  model.headerData(2, 'total')
  await idle()
  expect(model.headerData(2, 'total')).toBe(7)
})

test.each([[{ values: ['Bé', null] }], [['Bé', null]], [[{ value: 'Bé' }, { value: null }]]])(
  'values may be %j',
  async (answer) => {
    const { model } = remote([], {}, { source: { rows, values: async () => answer } })
    const read = (request) =>
      model[COLUMN_VALUES]('kind', { start: 0, count: 9, signal: new AbortController().signal, ...request })
    expect((await read()).values).toEqual([{ value: 'Bé' }, { value: null }])
    if (!Array.isArray(answer)) return
    expect(await read({ search: 'be' })).toEqual({ values: [{ value: 'Bé' }], total: 1 })
    expect(await read({ start: 1 })).toEqual({ values: [{ value: null }], total: 2 })
  },
)

test('totals that failed are asked for again once a page comes', async () => {
  const { model, server } = remote(numbered(30), {}, { columns: TOTALLED })
  await hold(model, 0, 10)
  server.failure = 'Down'
  model.headerData(2, 'total')
  await idle()
  server.failure = undefined
  await hold(model, 10, 20)
  await idle()
  expect([model.headerData(2, 'total'), model.loadState(null)]).toEqual([435, 'idle'])
})

test('another sort starts with the same totals, and another filter with none', async () => {
  const { model } = remote(numbered(4), {}, { columns: TOTALLED })
  model.headerData(2, 'total')
  await idle()
  expect(arranged(model, { sort: [{ column: 'size' }] }).headerData(2, 'total')).toBe(6)
  expect(arranged(model, { filter: 'r1' }).headerData(2, 'total')).toBeUndefined()
})

test('a source without a total that caps its pages is read to the end', async () => {
  const all = numbered(1000)
  const source = { rows: async ({ start, count }) => ({ items: all.slice(start, start + Math.min(count, 10)) }) }
  const model = new RemoteModel({ source, columns: COLUMNS, pageSize: 10 })
  while (model.canFetchMore(null)) await model.fetchMore(null)
  expect(model.rowCount(null)).toBe(1000)
})

test('after a first page, the count is asked for', async () => {
  const { model } = remote(
    numbered(50),
    { total: 'countable' },
    { firstPage: { items: numbered(10), countable: true } },
  )
  await idle()
  expect(model.rowCount(null)).toBe(50)
})

test('after a first page that holds every row, the model still learns what the source can do', async () => {
  const { model } = remote([], {}, { source: learning(), firstPage: { items: numbered(3), total: 3 } })
  await expect.poll(() => model.supports('removeRows')).toBe(true)
})

test('it learns that from the source that answered, though a render has made an equal one since', async () => {
  const { model } = remote([], {}, { source: learning() })
  const loading = model.fetchMore(null)
  await Promise.resolve()
  model.configure({ source: learning(), columns: COLUMNS })
  await loading
  expect(model.supports('removeRows')).toBe(true)
})
