import { OTHERS, SpecError, tableSource, workerSource } from 'rowan-grid/pivot'
import { exportModel, ReadError, Table } from 'rowan-grid/table'
import { expect, onTestFinished, test, vi } from 'vitest'
import { cubeFor, sales, sum } from '../cube/sales.fixture.ts'

const csv = (rows: number) => new Blob([`city,amount\n${'Alba,1\nVigo,2\n'.repeat(rows / 2)}`])
const byCity = { rows: ['city'], values: [sum] }

function open(...args: Parameters<typeof workerSource>) {
  const source = workerSource(...args)
  onTestFinished(source.dispose)
  return source
}

test('reads a file with progress, and answers calls made meanwhile', async () => {
  const progress: number[] = []
  const source = open(csv(400_000), { onProgress: (done) => progress.push(done) })
  expect((await source.pivot(byCity)).value(['Vigo'])).toBe(400_000)
  expect(await source.ready).toMatchObject({ rowCount: 400_000, notes: [] })
  expect(progress.at(-1)).toBe(1)
})

test('answers as a table source does, and leaves the table usable', async () => {
  const table = Table.from(sales)
  const spec = { rows: [{ field: 'country', top: { count: 1 } }], values: [sum] }
  const answers = async (source: ReturnType<typeof tableSource>) => [
    await source.fields(),
    await source.members('city', { search: 'i' }),
    await source.facts(spec, [OTHERS], [], { limit: 2 }),
    (await source.pivot(spec)).value([OTHERS]),
  ]
  expect(await answers(open(table))).toEqual(await answers(tableSource(table)))
})

test('reads a workbook', async () => {
  const bytes = await exportModel(cubeFor({ ...byCity, totals: { rows: false } }).rows, { format: 'xlsx' })
  expect(await open(bytes).ready).toMatchObject({ rowCount: 4, sheets: [expect.any(String)] })
})

test('a superseded pivot rejects at once and never reaches the worker', async () => {
  const source = open(csv(10))
  await source.ready
  const sent = vi.spyOn(Worker.prototype, 'postMessage')
  onTestFinished(() => sent.mockRestore())
  const controller = new AbortController()
  const older = [1, 2, 3].map(() => source.pivot({}, { signal: controller.signal }).catch((error) => error.name))
  controller.abort()
  const newest = source.pivot(byCity)
  expect(await Promise.all(older)).toEqual(['AbortError', 'AbortError', 'AbortError'])
  expect([(await newest).value([]), sent.mock.calls.length]).toEqual([15, 2])
})

test('cancelling the read, or disposing, rejects every call', async () => {
  const controller = new AbortController()
  const cancelled = open(csv(400_000), { signal: controller.signal, onProgress: () => controller.abort() })
  await expect(cancelled.fields()).rejects.toMatchObject({ name: 'AbortError' })
  await expect(cancelled.ready).rejects.toMatchObject({ name: 'AbortError' })
  const disposed = open(csv(2))
  await disposed.ready
  disposed.dispose()
  await expect(disposed.pivot({})).rejects.toMatchObject({ name: 'AbortError' })
})

test('errors arrive whole, and a bad spec leaves the source usable', async () => {
  const broken = open('a,b\n1,"2\n3,4', { name: 'x.csv' }).pivot({})
  await expect(broken).rejects.toThrow(/x\.csv, line 2/)
  await expect(broken).rejects.toBeInstanceOf(ReadError)
  const source = open(csv(2))
  await expect(source.pivot({ rows: ['cty'] })).rejects.toBeInstanceOf(SpecError)
  expect((await source.pivot(byCity)).value([])).toBe(3)
})
