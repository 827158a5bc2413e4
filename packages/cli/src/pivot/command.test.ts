import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readTable } from 'rowan-grid/table'
import { afterAll, expect, test } from 'vitest'
import { hasSharedData, sharedFile } from '#testing/shared-data'
import { rowan } from '../run.fixture.ts'

const SALES = `Region,City,Date,Amount,Units
North,Oslo,2023-11-05,1200.5,1
North,Bergen,2024-02-03,-45,3
East,東京,2024-03-28,20,4
`
const cwd = mkdtempSync(join(tmpdir(), 'rowan-pivot-'))
writeFileSync(join(cwd, 'sales.csv'), SALES)
writeFileSync(join(cwd, 'spec.json'), '{ "rows": ["Region"], "values": [{ "field": "Units", "aggregate": "max" }] }')
writeFileSync(join(cwd, 'broken.json'), '{\n  rows: [] }')
writeFileSync(join(cwd, 'wrong.json'), '{ "rows": ["Regoin"] }')
afterAll(() => rmSync(cwd, { recursive: true }))

const pivot = (line, stdin) => rowan(['pivot', ...line.split(' ')], { cwd, stdin })
const csvRows = async (line) =>
  (await pivot(`sales.csv ${line} --format csv`)).out.trim().split('\r\n').slice(1).join(' ')

test('it prints an aligned tree with subtotals', async () => {
  expect(await pivot('sales.csv --rows region,City --columns Date:year,Date:quarter --sum Amount')).toEqual({
    code: 0,
    err: '',
    out: `                            2023 ─────────────  2024 ─────────
Region / City  Grand Total     Total        Q4   Total      Q1
─────────────  ───────────  ────────  ────────  ──────  ──────
Grand Total       1,175.50  1,200.50  1,200.50  -25.00  -25.00
  East               20.00                       20.00   20.00
    東京             20.00                       20.00   20.00
  North           1,155.50  1,200.50  1,200.50  -45.00  -45.00
    Bergen          -45.00                      -45.00  -45.00
    Oslo          1,200.50  1,200.50  1,200.50
`,
  })
})

test.each([
  ['--rows Region', '1,Grand Total,3 2,East,1 2,North,2'],
  ['--min Amount --sum Units --weighted-avg Amount,Units', 'Grand Total,-45,8,143.1875'],
  ['--sum Units --where Region=North --where Date>=2024-01-01', 'Grand Total,3'],
  ['--sum Units --where Units!=1,3', 'Grand Total,4'],
  ['--rows City --sum Units --top 1', '1,Grand Total,8 2,東京,4 2,Others,4'],
  ['--spec spec.json', '1,Grand Total,4 2,East,4 2,North,3'],
  ['--spec spec.json --sum Units', '1,Grand Total,8 2,East,4 2,North,4'],
])('%s', async (line, rows) => {
  expect(await csvRows(line)).toBe(rows)
})

test('--out writes the format that it ends in', async () => {
  for (const ending of ['xlsx', 'csv', 'json', 'html']) {
    expect(await pivot(`sales.csv --rows Region --sum Amount --out out.${ending}`)).toEqual({
      code: 0,
      out: '',
      err: '',
    })
  }
  const read = (ending) => readFileSync(join(cwd, `out.${ending}`))
  for (const ending of ['xlsx', 'csv']) {
    expect((await readTable(read(ending))).toObjects().map((row) => row['Sum of Amount'])).toEqual([1175.5, 20, 1155.5])
  }
  expect(JSON.parse(read('json').toString()).data[0].children).toHaveLength(2)
  expect(read('html').toString()).toContain('1,155.50')
})

test('it reads standard input, and a note names the flag that settles it', async () => {
  const input = 'Day,n\n03/04/2024,1\n'
  expect((await pivot('--rows Day:month', input)).err).toMatch(/^<stdin>: note: In "Day".*--date-order dmy\)\n$/)
  expect(await pivot('- --rows Day:month --date-order dmy', input)).toMatchObject({
    err: '',
    out: expect.stringContaining('Apr'),
  })
  expect((await pivot('--fields --quiet', input)).out).toBe('Day  date\nn    number\nRows: 1\n')
})

test('total rows are left out with a note, whose flag puts them back', async () => {
  const input = 'Region,n\nNorth,1\nNorth,2\nNorth Total,3\nSouth,4\nSouth Total,4\nGrand Total,7\n'
  expect(await pivot('--sum n', input)).toMatchObject({
    out: expect.stringMatching(/ 7\n$/),
    err: expect.stringContaining('--total-rows keep)'),
  })
  expect((await pivot('--sum n --total-rows keep', input)).out).toMatch(/ 21\n$/)
})

test("a file's text cannot command the terminal", async () => {
  expect((await pivot('--rows a', 'a,b\n"\x1b[2Jx\ny",1')).out).toContain('\ufffd[2Jx y')
})

test.each([
  ['missing.csv', 1, 'missing.csv: there is no such file'],
  ['-', 1, '<stdin>:2: a quote opens in column "b"'],
  ['sales.csv --rows Regin', 2, /^rowan pivot: There is no field/],
  ['sales.csv --spec broken.json', 1, 'broken.json:2:3: JSON needs a name'],
  ['sales.csv --spec wrong.json', 1, /^wrong\.json: \w+\[0\]: .*"Region"/],
  ['sales.csv --out nowhere/x.csv', 1, 'nowhere/x.csv: there is no such file or folder'],
  ['sales.csv --rows Regoin', 2, '"Region"'],
  ['sales.csv --sum City', 2, '"City" is text'],
  ['sales.csv --out x.pdf', 2, '--out must end in'],
  ['sales.csv --out ./sales.csv', 2, 'would overwrite'],
  ['sales.csv --date-order dym', 2, '--date-order takes'],
  ['sales.csv --where Units=many', 2, '"many" is not a number'],
])('%s exits with %d', async (line, code, message) => {
  const result = await pivot(line, 'a,b\n1,"x')
  expect(result).toMatchObject({ code, out: '' })
  expect(result.err).toMatch(message)
})

test.skipIf(!hasSharedData)('the public outlays add up', async () => {
  const { out } = await rowan([
    'pivot',
    sharedFile('us-outlays-2000-2015.csv'),
    '--rows',
    'Fiscal year',
    '--sum',
    'Outlays',
  ])
  expect(out).toMatch(/Grand Total +45,717,483,000\n +2000 +1,788,950,000\n.*2009 +3,517,677,000\n/s)
})
