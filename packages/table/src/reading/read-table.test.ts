import { readdirSync, readFileSync } from 'node:fs'
import { readTable } from 'rowan-grid/table'
import { describe, expect, test } from 'vitest'
import { hasSharedData, sharedFile } from '#testing/shared-data'
import { messages } from './tables.fixture.ts'

const CLEAN = 'City,Day,Amount\nZürich,2024-01-15,1234.5\nBern,2024-02-03,-45.5\nCœur €,2024-03-28,3\n'
const ROWS = [
  { City: 'Zürich', Day: '2024-01-15', Amount: 1234.5 },
  { City: 'Bern', Day: '2024-02-03', Amount: -45.5 },
  { City: 'Cœur €', Day: '2024-03-28', Amount: 3 },
]
const eachLine = (change) => CLEAN.replace(/.+/g, change)
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each(
  Object.entries({
    text: CLEAN,
    bytes: Buffer.from(CLEAN),
    'an ArrayBuffer': new TextEncoder().encode(CLEAN).buffer,
    'a Blob': new Blob([CLEAN]),
    semicolons: CLEAN.replaceAll(',', ';').replaceAll('.', ','),
    tabs: CLEAN.replaceAll(',', '\t'),
    pipes: CLEAN.replaceAll(',', '|'),
    'a sep= line': `sep=^\r\n${CLEAN.replaceAll(',', '^')}`,
    'a BOM': Buffer.from(`\ufeff${CLEAN}`),
    'UTF-16': utf16(`\ufeff${CLEAN}`),
    'big-endian UTF-16 without a BOM': utf16(CLEAN).swap16(),
    'CR line ends': CLEAN.replaceAll('\n', '\r'),
    'mixed line ends': CLEAN.replace('\n', '\r\n').replace('5\n', '5\r').trimEnd(),
    'padded quotes': CLEAN.replace(/[^,\n]+/g, ' " $& " '),
    'NUL padding': CLEAN.replace('Bern', 'Bern\0\0'),
    'decomposed accents': CLEAN.normalize('NFD'),
    'empty rows': `\n\n${eachLine('$&\n,,\n  ')}`,
    'empty columns': eachLine((line) => `,${line.replace(',', ',,')},`),
    JSON: JSON.stringify(ROWS, null, 2),
    'JSON Lines': ROWS.map((row) => `${JSON.stringify(row)}\r\n\r\n`).join(''),
    'JSON rows as lists': JSON.stringify([Object.keys(ROWS[0]), ...ROWS.map(Object.values)]),
    'JSON with columns and data': JSON.stringify({ columns: Object.keys(ROWS[0]), data: ROWS.map(Object.values) }),
    'JSON from pandas': JSON.stringify(
      Object.fromEntries(Object.keys(ROWS[0]).map((k) => [k, { ...ROWS.map((r) => r[k]) }])),
    ),
    'JSON by column': JSON.stringify(Object.fromEntries(Object.keys(ROWS[0]).map((k) => [k, ROWS.map((r) => r[k])]))),
  }),
)('%s gives the clean table and no notes', async (_, input) => {
  const table = await readTable(input)
  expect(table.toObjects()).toEqual(ROWS)
  expect(table.fields.map((field) => field.type)).toEqual(['text', 'date', 'number'])
  expect(table.notes).toEqual([])
})

test.each([
  ['a title', `Sales, by city\n\n${CLEAN}`, 'Line 1, above the table'],
  ['a padded title', `Sales,,\n${CLEAN}`, 'Line 1, above the table'],
  ['export details', `Report:,Sales\nRows:,3\nExported:,2024-04-01\n${CLEAN}`, 'Lines 1 to 3, above'],
  ['a row of groups', `Where,When and what,\n${CLEAN}`, 'Line 1, above'],
  ['comments', `# one, two, three, four\n# five\n${CLEAN}`, 'Lines 1 to 2, above'],
  ['a remark with commas', `${CLEAN}\nNote: one, two\n`, 'Line 6, below'],
  ['units', CLEAN.replace('\n', '\n,,EUR\n'), 'Line 2 looks like units'],
  ['remarks', `${CLEAN}\nProvisional,,\nAsk the office,,\n`, 'Lines 6 to 7, below the table'],
  ['a source', `${CLEAN}Source: the office\n`, 'Line 5, below the table'],
  ['a total', `${CLEAN}Total,,1192\n* rounded\n`, 'Line 5, "Total", sums the rows above'],
  ['a repeated header', CLEAN.replace('Bern', 'City,Day,Amount\nBern'), '1 repeat of the header, first on line 3'],
  ['Windows-1252', Buffer.from(CLEAN.replace('œ', '\x9c').replace('€', '\x80'), 'latin1'), '"Zürich" on line 2'],
  ['a code fence', `\`\`\`json\n${JSON.stringify(ROWS)}\n\`\`\`\n`, 'before the JSON'],
  ['a comment', `// exported\n${ROWS.map((row) => JSON.stringify(row)).join('\n')}`, 'before the JSON'],
  ['a JSON wrapper', JSON.stringify({ ok: true, result: { items: ROWS } }), '"result.items"'],
])('%s gives the clean table and a note', async (_, input, note) => {
  const table = await readTable(input)
  expect(table.toObjects()).toEqual(ROWS)
  expect(messages(table)).toContain(note)
})

describe('the header', () => {
  const names = async (text, options) => (await readTable(text, options)).fields.map((field) => field.name)

  test.each([
    [' a ,,a,a 2,"b\n c"\nx,y,z,v,1', ['a', 'Column 2', 'a 3', 'a 2', 'b c']],
    [',name,city\n0,Ann,Oslo\n1,Bo,Rome', ['Column 1', 'name', 'city']],
    [',name,city\nx,Ann,Oslo\ny,Bo,Rome', ['Column 1', 'name', 'city']],
    [',value\nx,1\ny,2', ['Column 1', 'value']],
    ['Country,2020,2021\nPeru,5,6\nChad,7,8', ['Country', '2020', '2021']],
    ['Output,by year\n\nCountry,2020,2021\nPeru,5,6', ['Country', '2020', '2021']],
    ['Team,1,2,3\nA,7,5,9', ['Team', '1', '2', '3']],
    ['Peru,5,2024-01-02\nChad,7,2024-01-03', ['Column 1', 'Column 2', 'Column 3']],
    ['Report:,Sales\nRows:,2\n\nCity,Amount\nOslo,1\nRome,2', ['City', 'Amount']],
    ['City,Sales,,Cost,\n,Q1,Q2,Q1,Q2\nOslo,1,2,3,4', ['City', 'Sales Q1', 'Sales Q2', 'Cost Q1', 'Cost Q2']],
    ['Amount\n1,5\n2,25\n3', ['Amount']],
    ['Name\nAnn\nLee, Bo\nCy', ['Name']],
    ['[id],name\n1,Ann', ['[id]', 'name']],
    ['a,b', ['a', 'b']],
    ['# of items,name\n1,Ann\n2,Bo', ['# of items', 'name']],
  ])('of %j is %j', async (text, expected) => {
    expect(await names(text)).toEqual(expected)
  })

  test('can be given, or denied', async () => {
    expect(await names('a,b\n\nc,d\ne,f', { headerRow: 3 })).toEqual(['c', 'd'])
    expect((await readTable('a,b\nc,d', { headerRow: 0 })).rowCount).toBe(2)
    await expect(readTable('a,b\n\nc,d', { headerRow: 2 })).rejects.toThrow('Line 2 is empty')
  })

  test('may hold any name', async () => {
    const [row] = (await readTable('__proto__,constructor\nx,y', { types: {} })).toObjects()
    expect(Object.entries(row).flat()).toEqual(['__proto__', 'x', 'constructor', 'y'])
  })
})

test('last rows with little in them, or a total that is none, are data', async () => {
  for (const last of ['New York,,', 'Source code,,', '\nOslo,,']) {
    expect((await readTable(CLEAN + last)).rowCount, last).toBe(4)
  }
  const table = await readTable(`${CLEAN}Total,2024-01-01,7\n`)
  expect([table.rowCount, table.notes[0].option]).toEqual([4, 'lastRow'])
})

test("a note's choice settles it", async () => {
  const text = `${CLEAN}Total,,1192\n`
  const again = await readTable(text, (await readTable(text)).notes[0].choices[0].options)
  expect([again.rowCount, again.notes]).toEqual([4, []])
})

test('ragged rows are kept, and named', async () => {
  const table = await readTable('a,b\nx,"1\n"\ny,1,234\nz\nw,5')
  expect(table.toObjects()[1]).toEqual({ a: 'y', b: 1, 'Column 3': 234 })
  expect(messages(table)).toMatch(/Line 4 has 3 cells instead of 2.*\nLine 5 has 1 cell instead of 2/)
})

test('quotes inside a cell, and guards against formulas, read as they were meant', async () => {
  const table = await readTable('a\tb\n"Big" Ben\t5" nail\n\'=1+1\t="007"')
  expect(table.toObjects()).toEqual([
    { a: '"Big" Ben', b: '5" nail' },
    { a: '=1+1', b: '007' },
  ])
})

test("Python's NaN is blank", async () => {
  const table = await readTable('[{"a": NaN, "b": "a NaN"}, {"a": 1, "b": "x"}]')
  expect(table.toObjects()[0]).toEqual({ a: null, b: 'a NaN' })
})

test('JSON keeps nested values, long ids and empty rows', async () => {
  const table = await readTable('[{"id":9007199254740993,"at":{"city":"Oslo"},"tags":["a"]},{}]')
  expect(table.toObjects()).toEqual([
    { id: '9007199254740993', 'at.city': 'Oslo', tags: '["a"]' },
    { id: null, 'at.city': null, tags: null },
  ])
})

test.each([
  ['Id,Note\n1,"two\nlines"\n2,"open\n3,x', 'f, line 4: a quote opens in column "Note" and never closes.'],
  ['Id,Note\n1,"open\n2,"x"', 'f, line 2: a quote opens in column "Note" and the next one, on line 3,'],
  ['[{"a":1},\n {"a":}]', 'f, line 2, column 7: JSON needs a value'],
  ['{"a":1}\n\n{"a":2\n{"a":3}', 'f, line 3, column 7: JSON needs "," or "}"'],
  ['[{"a":1}, 5]', 'f: item 2 is a single value'],
  [' \n,,\n', 'f: the file is empty.'],
  ['<!DOCTYPE html><table>', 'f: this is HTML'],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), 'f: this is an old .xls workbook'],
  [Uint8Array.from({ length: 256 }, (_, index) => index), 'f: this is binary data'],
  [`a\n${'1,'.repeat(17_000)}\n${'1,'.repeat(17_000)}`, 'f, line 2: the file has more than 16,384 columns'],
  [{ size: 4e8 }, 'f: the file has more than 300,000,000 bytes'],
])('broken file %# gets its cause and place', async (input, message) => {
  await expect(readTable(input, { name: 'f' })).rejects.toThrow(message)
})

test('a wrong option is refused by name', async () => {
  await expect(readTable(CLEAN, { dateOrder: 'DMY' })).rejects.toThrow('dateOrder must be one of')
  await expect(readTable(CLEAN, { types: { Town: 'text' } })).rejects.toThrow('"Town", but the fields are "City"')
})

test('reading reports progress and can be aborted', async () => {
  const text = `a,b\n${Array.from({ length: 60_000 }, (_, row) => `key ${row % 55_000},${row}\n`).join('')}`
  const shares = []
  const table = await readTable(text, { onProgress: (done) => shares.push(done) })
  expect(table.toObjects().at(-1)).toEqual({ a: 'key 4999', b: 59_999 })
  expect(shares.length).toBeGreaterThan(5)
  expect(shares).toEqual([0, ...shares.slice(1, -1).sort((a, b) => a - b), 1])

  const controller = new AbortController()
  const onProgress = (done) => done > 0.2 && controller.abort(new Error('enough'))
  await expect(readTable(text, { signal: controller.signal, onProgress })).rejects.toThrow('enough')
})

describe.skipIf(!hasSharedData)('public files', () => {
  const open = (name, options) => readTable(readFileSync(sharedFile(name)), options)
  const sum = (rows, field) => rows.reduce((total, row) => total + row[field], 0)

  test.each([
    ['us-outlays-2000-2015.csv', undefined, 11_631, 'Outlays', 45_717_483_000],
    ['northwind-sales.csv', undefined, 2155, 'Amount', 1_265_793.29],
    ['datasets.xlsx', 'mtcars', 32, 'mpg', 642.9],
    ['datasets.xlsx', 'quakes', 1000, 'depth', 311_371],
    ['deaths.xlsx', 'arts', 10, 'Age', 729],
    ['deaths.xlsx', 'other', 10, 'Age', 754],
  ])('%s %s', async (name, sheet, count, field, total) => {
    const rows = (await open(name, { sheet })).toObjects()
    expect(rows).toHaveLength(count)
    expect(sum(rows, field)).toBeCloseTo(total, 2)
  })

  test('svelte-files.tsv', async () => {
    const table = await open('svelte-files.tsv')
    expect([table.rowCount, sum(table.toObjects(), table.fields[1].name)]).toEqual([9080, 7_098_891])
  })

  test('csv-spectrum', async () => {
    const names = readdirSync(sharedFile('csv-suites')).filter((name) => name.endsWith('.csv'))
    expect(names).toHaveLength(11)
    for (const name of names) {
      const expected = JSON.parse(readFileSync(sharedFile(`csv-suites/${name.replace('.csv', '.json')}`), 'utf8'))
      const rows = (await open(`csv-suites/${name}`, { types: 'text' })).toObjects()
      expect(JSON.stringify(rows).replaceAll('null', '""'), name).toBe(JSON.stringify(expected))
    }
  })
})
