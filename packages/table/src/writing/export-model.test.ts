import { strFromU8, unzipSync } from 'fflate'
import readXlsxFile from 'read-excel-file/universal'
import { checkModel, TreeModel } from 'rowan-grid/model'
import { exportModel, readTable } from 'rowan-grid/table'
import { afterEach, describe, expect, test, vi } from 'vitest'

function checked(options) {
  const model = new TreeModel(options)
  checkModel(model)
  return model
}

const DATA = [
  {
    name: 'Fruit',
    children: [
      { name: 'Apple, red', price: 1.11, due: '2024-03-04', paid: true },
      { name: 'Fig', price: 1.25 },
    ],
  },
  { name: 'Refund', price: -5, due: '2024-12-31T23:30:00', paid: false },
]
const COLUMNS = [
  { field: 'name', header: 'Name' },
  { field: 'price', header: 'Price', type: 'number', aggregate: 'sum', roles: { formatCode: () => '#,##0.00' } },
  { field: 'due', header: 'Due', type: 'date' },
  { field: 'paid', header: 'Paid', type: 'boolean' },
]
const shop = () => checked({ data: DATA, columns: COLUMNS })
const text = async (model, format, options) =>
  new TextDecoder().decode(await exportModel(model, { format, ...options }))
const cellsOf = async (bytes) => (await readXlsxFile(bytes.buffer, { trim: false }))[0].data
const partOf = (bytes, path) => strFromU8(unzipSync(bytes)[`xl/${path}.xml`])

afterEach(() => vi.unstubAllEnvs())

describe.each(['UTC', 'America/Los_Angeles', 'Pacific/Auckland'])('in %s', (zone) => {
  test('CSV has levels and raw values', async () => {
    vi.stubEnv('TZ', zone)
    expect((await text(shop(), 'csv')).split('\r\n')).toEqual([
      'Level,Name,Price,Due,Paid',
      '1,Fruit,2.36,,',
      '2,"Apple, red",1.11,2024-03-04,true',
      '2,Fig,1.25,,',
      '1,Refund,-5,2024-12-31T23:30:00,false',
      '',
    ])
  })

  test('XLSX has real numbers and dates, an outline and a frozen header', async () => {
    vi.stubEnv('TZ', zone)
    const bytes = await exportModel(shop(), { format: 'xlsx', title: 'Q1/Q2' })
    expect((await cellsOf(bytes))[2]).toEqual(['Apple, red', 1.11, new Date('2024-03-04'), true])
    const table = await readTable(bytes)
    expect([table.sheet, table.toObjects()[3].Due]).toEqual(['Q1 Q2', '2024-12-31T23:30:00'])
    const sheet = partOf(bytes, 'worksheets/sheet1')
    expect(sheet.match(/<row r="\d" outlineLevel="1"/g)).toHaveLength(2)
    expect(sheet).toMatch(/summaryBelow="0".*<pane [^>]*ySplit="1"[^>]*state="frozen"/s)
    expect(partOf(bytes, 'styles')).toContain('formatCode="#,##0.00"')
  })

  test('a Date keeps its day', async () => {
    vi.stubEnv('TZ', zone)
    const data = [{ due: new Date(2024, 0, 1) }, { due: new Date('2024-01-01') }, { due: '1850-06-01' }]
    const table = await readTable(await exportModel(checked({ data, columns: [COLUMNS[2]] }), { format: 'xlsx' }))
    expect(table.toObjects().map((row) => row.Due)).toEqual(['2024-01-01', '2024-01-01', '1850-06-01'])
  })
})

// What version 1 wrote. Later releases must write it under this number, and open it.
const VERSION_1 = {
  version: 1,
  columns: [
    { field: 'name', header: 'Name', type: 'text' },
    { field: 'paid', header: 'Paid', type: 'boolean' },
  ],
  data: [
    {
      name: 'Fruit',
      paid: null,
      children: [
        { name: 'Apple, red', paid: true },
        { name: 'Fig', paid: null },
      ],
    },
    { name: 'Refund', paid: false },
  ],
}

test('JSON is nested, and opens as a TreeModel', async () => {
  const columns = [{ ...COLUMNS[0], type: 'text' }, COLUMNS[3]]
  expect(JSON.parse(await text(checked({ data: DATA, columns }), 'json'))).toEqual(VERSION_1)
  expect(JSON.parse(await text(checked(VERSION_1), 'json'))).toEqual(VERSION_1)
})

test("users' text stays text, in cells and in headers", async () => {
  const texts = ['=1+1', '@x', '-2+3', '<b>&"', 'constructor', '__proto__', '007', ' a\r\nb\x07', '_x0041_', 'a;=1']
  const model = checked({
    data: texts.map((a) => ({ a, n: -5 })),
    columns: [{ field: 'a', header: '=<A1>' }, { field: 'n' }],
  })
  const csv = await text(model, 'csv')
  expect(csv).toMatch(/^'=<A1>,.*\r\n'=1\+1,-5\r\n'@x,-5\r\n'-2\+3,-5\r\n/)
  expect(csv).toContain('"a;=1"')
  const xlsx = await exportModel(model, { format: 'xlsx' })
  expect((await cellsOf(xlsx)).map(([cell]) => cell)).toEqual(['=<A1>', ...texts])
  expect((await cellsOf(xlsx))[1][1]).toBe(-5)
  for (const file of [csv, xlsx]) {
    expect((await readTable(file, { types: 'text' })).toObjects().map((row) => row['=<A1>'])).toEqual(texts)
  }
  expect(JSON.parse(await text(model, 'json')).data.map((row) => row.a)).toEqual(texts)
  const html = await text(model, 'html', { title: '</title><b>' })
  expect(html).toContain('&lt;b&gt;&amp;&quot;')
  expect(html).not.toMatch(/<b>|<A1>/)
})

test('nested headers span their columns', async () => {
  const model = checked({
    data: [{ n: 'x', y: 3, a: 1, b: 2 }],
    columns: [...'nyab'].map((field) => ({ field, header: field })),
  })
  const tree = [{ name: '2024', children: [{ name: 'Q1' }, { name: 'Q2' }] }]
  model.columnTree = checked({ data: tree, columns: [{ field: 'name' }] })
  expect(await text(model, 'csv')).toBe('n,2024 / Total,2024 / Q1,2024 / Q2\r\nx,3,1,2\r\n')
  expect(await text(model, 'csv', { columns: ['n', 'y'] })).toBe('n,2024\r\nx,3\r\n')
  expect(await text(model, 'html')).toContain('rowspan="2">n</th><th scope="col" colspan="3">2024</th>')
  const bytes = await exportModel(model, { format: 'xlsx', labels: { total: 'Summe' } })
  expect((await cellsOf(bytes))[1]).toEqual([null, 'Summe', 'Q1', 'Q2'])
  expect(partOf(bytes, 'worksheets/sheet1')).toMatch(/mergeCell ref="A1:A2".*mergeCell ref="B1:D1"/)
})

test('only what is shown can be written', async () => {
  const shown = { expanded: () => false, columns: ['price', 'name'] }
  expect(await text(shop(), 'csv', shown)).toBe('Price,Name\r\n2.36,Fruit\r\n-5,Refund\r\n')
  await expect(text(shop(), 'csv', { columns: ['prize'] })).rejects.toThrow('no column "prize"')
})

test('lazy branches are loaded, and a failure is not passed over', async () => {
  const lazy = (loadChildren) =>
    checked({ data: [{ name: 'a' }], columns: [COLUMNS[0]], hasChildren: (item) => item.name === 'a', loadChildren })
  const pages = async (_, { cursor }) => (cursor ? [{ name: 'c' }] : { children: [{ name: 'b' }], cursor: 'more' })
  expect(await text(lazy(pages), 'csv')).toBe('Level,Name\r\n1,a\r\n2,b\r\n2,c\r\n')
  expect(await text(lazy(pages), 'csv', { expanded: () => true })).toBe('Level,Name\r\n1,a\r\n2,b\r\n2,c\r\n')
  const offline = () => lazy(() => Promise.reject(new Error('offline')))
  expect(await text(offline(), 'csv', { expanded: () => false })).toBe('Name\r\na\r\n')
  await expect(text(offline(), 'csv', { expanded: () => true })).rejects.toThrow('under "a": offline')
  await expect(text(offline(), 'csv')).rejects.toThrow('under "a": offline')
})

test.each(['csv', 'xlsx', 'json', 'html'])('%s takes an empty model and a very deep one', async (format) => {
  let chain = []
  for (let level = 0; level < 12_000; level++) chain = [{ name: 'deep', children: chain }]
  const columns = [COLUMNS[0]]
  const [empty, deep] = await Promise.all(
    [[], chain].map((data) => exportModel(new TreeModel({ data, columns }), { format })),
  )
  const count = async (bytes) =>
    format === 'xlsx' ? (await cellsOf(bytes)).length - 1 : strFromU8(bytes).split('deep').length - 1
  expect([await count(empty), await count(deep)]).toEqual([0, 12_000])
})

test('an export can be aborted, and refuses what XLSX cannot hold', async () => {
  await expect(text(shop(), 'csv', { signal: AbortSignal.abort(new Error('enough')) })).rejects.toThrow('enough')
  const model = checked({ data: [{ name: 'x'.repeat(40_000) }], columns: [COLUMNS[0]] })
  await expect(exportModel(model, { format: 'xlsx' })).rejects.toThrow('Row 1 has a text of more than 32,767')
})

test('XLSX keeps every text of a long column of ids', async () => {
  const data = Array.from({ length: 50_100 }, (_, row) => ({ a: `ü😀${row}`, b: `b${row % 3}` }))
  const columns = [...'ab'].map((field) => ({ field, header: field }))
  const table = await readTable(await exportModel(new TreeModel({ data, columns }), { format: 'xlsx' }))
  expect(JSON.stringify(table.toObjects()) === JSON.stringify(data)).toBe(true)
})

test.each([1_000, 9_999])('XLSX stops when it is aborted at row %d', async (row) => {
  const controller = new AbortController()
  let last = 0
  const font = ({ n }) => {
    last = n
    if (n === row) controller.abort(new Error('enough'))
  }
  const data = Array.from({ length: 10_000 }, (_, n) => ({ n }))
  const model = new TreeModel({ data, columns: [{ field: 'n', roles: { font } }] })
  await expect(exportModel(model, { format: 'xlsx', signal: controller.signal })).rejects.toThrow('enough')
  expect(last).toBeLessThan(row + 6_000)
})

test('XLSX keeps a text that an escape would turn into another', async () => {
  const data = ['_x0041\r.', '_x0041\x01.', '_x0041\ud800.', '_x0041.', '_x005F_x0041_', 'a\x85b'].map((a) => ({ a }))
  const model = new TreeModel({ data, columns: [{ field: 'a', header: 'a' }] })
  const bytes = await exportModel(model, { format: 'xlsx' })
  expect((await readTable(bytes)).toObjects()).toEqual(data)
  expect(partOf(bytes, 'sharedStrings')).toContain('a\x85b')
})

test.each([
  ['_x0041_', '_x0041_'],
  [`${'a'.repeat(30)}😀`, 'a'.repeat(30)],
  ['History', 'History 1'],
])('XLSX with the title %s has the sheet %s', async (title, sheet) => {
  expect((await readTable(await exportModel(shop(), { format: 'xlsx', title }))).sheet).toBe(sheet)
})
