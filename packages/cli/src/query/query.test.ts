import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkModel } from 'rowan-grid/model'
import { expect, test } from 'vitest'
import { rowan } from '../run.fixture.ts'
import { folderWith } from './folder.fixture.ts'
import { JsonModel } from './json-model.ts'

const JSON_TEXT = '{"name":"kit","none":null,"needs":{"zip":2},"tags":["a",["b"]],"children":[{"name":"part"}]}'
const cwd = folderWith({
  'trees.xml': '<trees><tree m="9">Ash &amp; elm</tree><tree m="30">Oak</tree></trees>',
  'latin.xml': Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>café</a>', 'latin1'),
  'page.htm': '<title>Hi</title><p>One<p>Two<img src=a.png>',
  'kit.json': JSON_TEXT,
  'bad.xml': '<a>\n  <b></a>',
  'bad.json': '{\n "a": }',
  'src/a.ts': 'four',
  'src/.secret': '',
  'src/lib/b.ts': '',
  'queries/tall.xq': '\uFEFF(: tall ones :)\r\ndoc("../trees.xml")//tree[@m > 10]/string()',
  'queries/bad.xq': '1,\n  nope()',
})

// Without a time limit there is no worker, which needs a build: see time-limit.test.ts.
const query = (args, stdin?) => rowan(['query', '--timeout', '0', ...args], { cwd, stdin })

test.each([
  [['//tree[1] ! (., string())', 'trees.xml'], '<tree m="9">Ash &amp; elm</tree>\nAsh & elm\n'],
  [['string(/a)', 'latin.xml'], 'café\n'],
  [['count(//p), //img/@src', 'page.htm'], '2\nsrc="a.png"\n'],
  [['count(//body)', 'trees.xml', '--from', 'html'], '1\n'],
  [['//file ! concat(@filePath, " ", @size)', 'src'], 'lib/b.ts 0\na.ts 4\n'],
  [['count(//file)', 'src', '--hidden'], '3\n'],
  [['-f', 'queries/tall.xq'], 'Oak\n'],
  [['count(doc("src")//file), doc("kit.json")/item/string(@name), doc-available("none.xml")'], '2\nkit\nfalse\n'],
  [['ends-with(base-uri(/), "/trees.xml")', 'trees.xml'], 'true\n'],
  [['$n + 1, $text', '-p', 'n=41', '--param', 'text=a="b" or 1'], '42\na="b" or 1\n'],
  [['<a><b/></a>', '--no-indent'], '<a><b/></a>\n'],
  [['//nothing', 'trees.xml'], ''],
  [
    ['/', 'kit.json', '--no-indent'],
    '<item name="kit"><needs zip="2"/><tags value="a"/><tags><item value="b"/></tags><item name="part"/></item>\n',
  ],
])('%j', async (args, out) => {
  expect(await query(args)).toEqual({ code: 0, out, err: '' })
})

test('a name that misses its namespace gets a hint beside the result', async () => {
  expect(await query(['count(//entry)'], '<feed xmlns="urn:atom"><entry/></feed>')).toEqual({
    code: 0,
    out: '0\n',
    err: expect.stringMatching(/^<query>:1:9: hint: .*declare default element namespace "urn:atom";\n$/),
  })
})

test('JSON is a sound model', () => {
  expect(checkModel(new JsonModel(JSON.parse(JSON_TEXT)))).toBeTypeOf('function')
})

test('reads standard input by its look, and only when the query needs it', async () => {
  expect((await query(['count(//p)'], '<!DOCTYPE html><p>a<p>b')).out).toBe('2\n')
  expect((await query(['sum(/item/@n)', '-'], '[{"n":1},{"n":2}]')).out).toBe('3\n')
  expect((await query(['1 + 1'], 'not XML')).out).toBe('2\n')
})

test('--out writes a file, but not after a failure', async () => {
  expect(await query(['<a/>', '--out', 'a.out'])).toEqual({ code: 0, out: '', err: '' })
  expect(readFileSync(join(cwd, 'a.out'), 'utf8')).toBe('<a/>\n')
  await query(['error()', '--out', 'b.out'])
  expect(existsSync(join(cwd, 'b.out'))).toBe(false)
})

test.each([
  [['1 +'], 1, /^<query>:1:4: The query ends too soon. \[XPST0003\]\n$/],
  [['-f', 'queries/bad.xq'], 1, /^queries\/bad.xq:2:3: .*nope/],
  [['/', 'bad.xml'], 1, /^bad.xml:2:\d+: /],
  [['/', 'bad.json'], 1, /^bad.json:2:7: JSON needs a value/],
  [['/', 'none.xml'], 1, /^none.xml: there is no such file/],
  [['//a'], 1, /^<query>:1:1: This needs an input/],
  [['doc("urn:shelf")'], 1, /only local files/],
  [['doc("bad.xml")'], 1, /^<query>:1:1: Cannot open ".*bad.xml": line 2/],
  [[], 2, /Give a query/],
  [['1', 'a', 'b'], 2, /one input at most/],
  [['1', '-p', 'n'], 2, /NAME=VALUE/],
  [['1', '--from', 'csv'], 2, /xml, html, json/],
  [['1', '--timeout', 'soon'], 2, /seconds/],
])('%j fails with %i', async (args, code, err) => {
  expect(await query(args)).toEqual({ code, out: '', err: expect.stringMatching(err) })
})
