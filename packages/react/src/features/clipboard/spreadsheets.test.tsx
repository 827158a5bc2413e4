import { cleanup, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { cell, mount, numbered } from '../../core/testing/grid.fixture.tsx'
import { copy, mountValues, paste } from './clipboard.fixture.tsx'

const table = (cells) => `<table>${cells.map((one) => `\n <tr>\n  ${one}\n </tr>`).join('')}</table>`
const excel = (text, ...cells) => ({
  'text/plain': text,
  'text/html': `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><style>td {}</style>${table(cells)}</html>`,
})
const sheets = (text, number) => ({
  'text/plain': text,
  'text/html': `<span data-sheets-root="1" data-sheets-value='{"1":3,"3":${number}}'>${text}</span>`,
})
const calc = (text, number) => ({
  'text/plain': `${text}\n`,
  'text/html': `<meta name="generator" content="LibreOffice 7.4"/>${table([`<td sdval="${number}">${text}</td>`])}`,
})

async function pasted(clip, type, count = 1) {
  const values = mountValues(Array(count).fill(null), { type })
  await user.click(cell('r0', 2))
  paste(clip)
  return values()
}

test('LibreOffice’s line breaks and German values are taken from its HTML', async () => {
  const clip = calc('0,13', '0,125')
  expect(await pasted(clip, 'number')).toEqual([0.125])
  cleanup()
  const lines = {
    'text/plain': 'two lines\n',
    'text/html': clip['text/html'].replace(/<td.*<\/td>/, '<td>two<br>lines</td>'),
  }
  expect(await pasted(lines, 'text')).toEqual(['two\nlines'])
})

test.each([
  ['lone quotes', excel('"\r\nb\r\n"\r\n', '<td>&quot;</td>', '<td>b</td>', '<td>&quot;</td>'), ['"', 'b', '"']],
  [
    'lone quotes from any page',
    { 'text/plain': '"\nb\n"', 'text/html': table(['<td>"', '<td>b', '<td>"']) },
    ['"', 'b', '"'],
  ],
  ['a quoted word', excel('"a"\r\n', '<td>&quot;a&quot;</td>'), ['"a"']],
  [
    'wrapped HTML and a line break',
    excel('"\r\n"a b\nc"\r\n', '<td>"</td>', '<td>a\n  b<br>\n  c</td>'),
    ['"', 'a b\nc'],
  ],
  ['runs of spaces', excel(' a   b\r\n', '<td> a   b</td>'), [' a   b']],
  ['merged cells', excel('a\r\n\r\nb\r\n', '<td rowspan=2>a</td>', '', '<td>b</td>'), ['a', null, 'b']],
  ['apostrophes', excel("'=a\r\n'b\r\n", "<td>'=a</td>", "<td>'b</td>"), ["'=a", "'b"]],
  [
    'a page that is more than its table',
    { 'text/plain': 'Title\na', 'text/html': `<p>Title</p>${table(['<td>a'])}` },
    ['Title', 'a'],
  ],
])('text with %s pastes as the same cells', async (_, clip, values) => {
  expect(await pasted(clip, 'text', values.length)).toEqual(values)
})

test.each([
  [' $-   ', 'number', 0],
  [' -   ', 'number', 0],
  ['-   €', 'number', 0],
  ['Mar-24', 'date', '2024-03-01'],
  ['März 2024', 'date', '2024-03-01'],
  ['24-Mar', 'date', null],
  [sheets('1.234', 1234), 'number', 1234],
  [sheets('1.2M', 1_234_567), 'number', 1_234_567],
  [sheets('7%', 0.0712), 'number', 0.0712],
  [sheets('03/04/2024', 45385), 'date', '2024-04-03'],
  [sheets('24-Mar', 45375), 'date', '2024-03-24'],
  [sheets('03/04/2024', 45385), 'number', null],
  [sheets('5', 5), 'date', null],
  [sheets('$5.00', 5), 'text', '$5.00'],
  [calc('1,23', 1.2345), 'number', 1.2345],
  [calc('TRUE', 1), 'number', null],
  [excel('1234567\r\n', '<td>####</td>'), 'number', 1_234_567],
])('%j pastes into a %s cell as %j', async (clip, type, value) => {
  expect(await pasted(clip, type)).toEqual([value])
})

async function copied(value, column) {
  mountValues([value], column)
  await user.click(cell('r0', 2))
  return new DOMParser().parseFromString(copy()['text/html'], 'text/html').querySelector('td')
}

test.each(['007', '1-2', '1e5', 'TRUE', "'a", "'=a"])('the text %s is copied with the marks of text', async (text) => {
  const td = await copied(text, { type: 'text' })
  expect([td.textContent, td.getAttribute('style'), td.getAttribute('sdnum')]).toEqual([
    text,
    "mso-number-format:'\\@'",
    '1033;0;@',
  ])
  expect(JSON.parse(td.dataset.sheetsValue)).toEqual({ 1: 2, 2: text })
})

test.each([
  [7, 'number', '<td>7</td>'],
  ['-1.5', 'number', '<td>-1.5</td>'],
  ['2024-03-04', 'date', '<td>2024-03-04</td>'],
  [9007199254740993n, 'number', /;@.*>9007199254740993</],
  ['=1+1', 'text', /;@.*>=1\+1</],
])('%s in a %s cell is copied as %s', async (value, type, html) => {
  expect((await copied(value, { type })).outerHTML).toMatch(html)
})

test.each([
  ['cells', 'cells', numbered(250_001)],
  ['rows', 'multiple', numbered(250_001)],
  ['rows below one', 'multiple', [{ id: 'r0', name: 'r0', children: numbered(250_000, 'c') }]],
])('too many %s are neither copied nor cut, and a message says so', async (_, selectionMode, data) => {
  const { ref } = mount(data, { editable: true, selectionMode })
  await user.click(cell('r0'))
  await user.keyboard('{Control>}a{/Control}')
  expect([copy('cut'), ref.current.model.history.canUndo]).toEqual([{}, false])
  expect(screen.getByRole('alert').textContent).toBe(
    'Nothing was copied. A copy takes up to 250,000 rows and 2,000,000 cells.',
  )
})
