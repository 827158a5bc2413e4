import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as text from './index.ts'
import { isoText, readIso } from './iso.ts'

const { decodeText, escapeHtml, guardFormula, parseBoolean, parseDate, parseJson, parseNumber, unguardFormula } = text

test.each([
  ['.', { '1,234.50': 1234.5, "1'234.5": 1234.5, '12,34,567': 1234567, '(45.50)': -45.5, '($1,000)': -1000 }],
  [
    '.',
    {
      '−3': -3,
      '3-': -3,
      '+3': 3,
      '-0': 0,
      '.5': 0.5,
      '1.1%': 0.011,
      '1E-3': 0.001,
      '-$5': -5,
      'USD 5': 5,
      '－１．５': -1.5,
    },
  ],
  [',', { '1.234,50': 1234.5, '1 234,50 €': 1234.5, '1\xa0000': 1000, 'R$ 0,5': 0.5, '12,5 %': 0.125, '5 kr.': 5 }],
])('numbers with the decimal mark %s', (decimal, cases) => {
  for (const [written, value] of Object.entries(cases)) expect(parseNumber(written, decimal), written).toBe(value)
})

test('what is not a number', () => {
  const texts = [
    '',
    ' ',
    '-',
    '.',
    '$',
    '1,5',
    '0,123',
    '1,23.4',
    '1.2.3',
    '1 2',
    '--1',
    '(1',
    '1$2',
    '0x10',
    '1e999',
    'A1',
  ]
  for (const written of texts) expect(parseNumber(written, '.'), written).toBeUndefined()
  expect(parseNumber('1.5', ',')).toBeUndefined()
})

test.each([
  ['03/04/2024', 'dmy', '2024-04-03'],
  ['3/4/24 12:05 AM', 'mdy', '2024-03-04T00:05:00'],
  ['99-03-04', 'ymd', '1999-03-04'],
  ['2024/3/4', 'dmy', '2024-03-04'],
  ['2024-03-04T10:00:00.5+0530', 'mdy', '2024-03-04T10:00:00.500+05:30'],
  ['Mon, 04 Mar 2024 10:00:00 GMT', 'mdy', '2024-03-04T10:00:00Z'],
  ['Sept. 4th, 2024', 'dmy', '2024-09-04'],
  ['04-MAR-24', 'mdy', '2024-03-04'],
  ['4. März 2024', 'mdy', '2024-03-04'],
  ['4 de enero de 2024', 'mdy', '2024-01-04'],
  ['2024年3月4日', 'mdy', '2024-03-04'],
  ['2023-02-29', 'ymd', undefined],
  ['13/04/2024', 'mdy', undefined],
  ['2024-03-04 24:30', 'ymd', undefined],
  ['March 2024', 'mdy', undefined],
  ['4 Marble 2024', 'dmy', undefined],
])('the date %s, %s', (written, order, iso) => {
  expect(parseDate(written, order)).toBe(iso)
})

test('booleans', () => {
  expect([' TRUE', 'no', '1', 'maybe'].map(parseBoolean)).toEqual([true, false, true, undefined])
})

test('encodings', () => {
  const inputs = [
    '\ufeffa,é€',
    Buffer.from('\ufeffa,é€'),
    Buffer.from('a,é€', 'utf16le'),
    Buffer.from('a,é\x80', 'latin1'),
  ]
  for (const input of inputs) expect(decodeText(input)).toBe('a,é€')
  expect(decodeText(Buffer.concat([Buffer.from('éü'), Buffer.of(0xff)]))).toBe('éü\ufffd')
  expect(decodeText(Uint8Array.of(0xe0).buffer, 'windows-1251')).toBe('а')
  expect(() => decodeText(Uint8Array.of(1), 'klingon')).toThrow('not a known encoding')
})

test('formulas are guarded, and come back', () => {
  expect(['=1+1', '@x', ' +a', '-2+3', '-5', 'a=b'].map(guardFormula)).toEqual([
    "'=1+1",
    "'@x",
    "' +a",
    "'-2+3",
    '-5',
    'a=b',
  ])
  const anyText = fc.string({ unit: fc.constantFrom(..."'=-5 \ta") })
  fc.assert(
    fc.property(anyText, (written) => unguardFormula(guardFormula(written)) === written),
    { seed: 1, numRuns: 2000 },
  )
})

test('HTML is escaped', () => {
  expect(escapeHtml(`<a b="c">'&`)).toBe('&lt;a b=&quot;c&quot;&gt;&#39;&amp;')
})

test.each([
  ['{"a": [1, 2,]}', 'line 1, column 13: JSON needs a value'],
  ['{\r\n  a: 1}', 'line 2, column 3: JSON needs a name in double quotes'],
  ['[{}, [], "x\n"]', 'line 1, column 12: JSON needs a closing quote'],
  ['[1] 2', 'line 1, column 5: JSON needs to end'],
  ['['.repeat(50_000), 'line 1, column 50001: JSON needs a value here, but has the end'],
])('broken JSON %# is placed', (json, message) => {
  expect(() => parseJson(json, 'f.json')).toThrow(`f.json, ${message}`)
})

test('long integers in JSON keep their digits', () => {
  const json = '[9007199254740993, 9007199254740991, 0.12345678901234567, "a 9007199254740993"]'
  expect(parseJson(json)).toEqual([
    '9007199254740993',
    9007199254740991,
    Number('0.12345678901234567'),
    'a 9007199254740993',
  ])
})

test.each([
  ['2024-03-04', '2024-03-04', undefined],
  ['0050-03-04T24:00', '0050-03-05', undefined],
  ['2024-03-04 10:30:15.1239+02', '2024-03-04T10:30:15.123', 120],
  ['2024-03-04T10:30-0530', '2024-03-04T10:30:00', -330],
  ['2024-03-04 10:30 PM UTC', '2024-03-04T22:30:00', 0],
  ['2023-02-29', undefined, undefined],
  ['2024-03-04T25:00', undefined, undefined],
])('the ISO text %s reads %s, %s minutes ahead', (text, clock, minutes) => {
  const iso = readIso(text)
  expect([iso && isoText(iso.clock), iso?.offset]).toEqual([clock, minutes && minutes * 60_000])
})
