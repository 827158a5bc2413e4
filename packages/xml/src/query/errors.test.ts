import { Query, QueryError } from 'rowan-grid/xml'
import { describe, expect, test } from 'vitest'
import { answer, failure } from './query.fixture.ts'

async function summary(source) {
  const { line, column, code, reason } = await failure(source)
  return `${line}:${column} ${code} ${reason}`
}

describe('an error has its place, code and cause', () => {
  test.each([
    ['for $x in a\r\n  retrun $x', '2:3 XPST0003 Expected "return", but found "retrun".'],
    ['', '1:1 XPST0003 The query is empty.'],
    ['1\u00A0+ 1', '1:2 XPST0003 This is a no-break space.'],
    ['1 +', '1:4 XPST0003 The query ends too soon.'],
    ['count(//a[@b)', '1:10 XPST0003 This "[" is never closed.'],
    ['1, "abc', '1:4 XPST0003 This string is never closed.'],
    ['if (1) then 2', '1:1 XPST0003 Expected "if (…) then … else …"'],
    ['let $a = 1 return $a', '1:1 XPST0003 Expected "let $name := …".'],
    ['<a>\n<b></a>', '2:4 XQST0118 Expected </b>, but found </a>.'],
    ['1,\n  nope(2)', '2:3 XPST0017 Function'],
    ['declare function local:f() {\n nope() };\n1', '2:2 XPST0017 Function'],
    ['1, //p:a', '1:4 XPST0081'],
    ['1,\n  $missing', '2:3 XPST0008 No value is bound to $missing.'],
    ['1,\n   xs:integer(//i)', '2:4 FORG0001 Cannot cast Sails'],
    ['declare function local:f($x) {\n  $x + 1 };\nlocal:f("a")', '2:3 XPTY0004'],
    ['for $x in (1, "a")\norder by $x return $x', '2:10 XPTY0004 Cannot sort a number together with text.'],
    ['for $b in /* order by $b/book return 1', '1:23 XPTY0004 A key of "order by" must be one value or none'],
    ['for $x in 1 group by $y return 1', '1:1 XQST0094'],
    ['let $x as xs:string := 1 return $x', '1:24 XPTY0004 The value of $x does not have its declared type.'],
    ['for $x as xs:string in ("a", 1) return $x', '1:24 XPTY0004 The value of $x'],
    ['1, 7 mod 0', '1:4 FOAR0001 Division by zero.'],
    ['-"a"', '1:1 XPTY0004'],
    ['1, xs:date("2024-04-31")', '1:4 FORG0001 2024-04-31 is not in the calendar.'],
    ['1 treat as xs:string', '1:1 XPDY0050'],
    ['(1, 2)/string()', '1:1 XPTY0019'],
    ['//book/(title, 1)', '1:1 XPTY0018'],
    ['1, matches("a", "(")', '1:4 FORX0002'],
    ['matches("a", "a", "g")', '1:1 FORX0001'],
    ['tokenize("a", "x*")', '1:1 FORX0003'],
    ['replace("a", "a", "$")', '1:1 FORX0004'],
    ['format-number(1, "abc")', '1:1 FODF1310'],
    ['resolve-uri("a")', '1:1 FONS0005'],
    ['error(QName("urn:x", "mine"), "No luck")', '1:1 mine No luck'],
    ['<a>{ comment { "--" } }</a>', '1:1 XQDY0072'],
    ['true#0', '1:1 SENR0001'],
  ])('%j', async (source, expected) => expect((await summary(source)).slice(0, expected.length)).toBe(expected))
})

test('what can be found without data is thrown by the constructor', () => {
  expect(() => new Query('nope()')).toThrow(QueryError)
  expect(() => new Query('1 +')).toThrow('1:4: The query ends too soon. [XPST0003]')
})

test('a path needs a focus', async () => {
  expect((await failure('//a', {})).code).toBe('XPDY0002')
})

test('endless recursion is a clear error, and some hundreds of levels work', async () => {
  const down = 'declare function local:down($n) { if ($n = 0) then 0 else 1 + local:down($n - 1) };'
  expect(await answer(`${down} local:down(200)`)).toBe('200')
  expect(await failure(`${down} local:down(-1)`)).toMatchObject({
    code: 'XPDY0130',
    reason: expect.stringContaining('nests too deeply'),
  })
})

describe('what the engine cannot do is refused by name', () => {
  test.each([
    ['1, try { 1 } catch * { 2 }', 4, 'try/catch'],
    ['for tumbling window $w in 1 start when true() return $w', 1, 'window'],
    ['for sliding window $w in 1 start when true() end when true() return $w', 1, 'window'],
    ['for $x in 1 count $n return $n', 13, 'count clause'],
    ['``[a `{ 1 }`]``', 1, 'string constructor'],
    ['unordered { 1 }', 1, 'unordered'],
    ['/*/namespace::*', 4, 'namespace axis'],
    ['<a>{ namespace p { "u" } }</a>', 6, 'namespace constructor'],
    ['validate { <a/> }', 1, 'validate'],
    ['declare boundary-space preserve; 1', 1, 'declare boundary-space'],
    ['declare option a:b "c"; 1', 1, 'declare option'],
    ['import module namespace m = "urn:m"; 1', 1, 'import module'],
    ['import schema "urn:m"; 1', 1, 'import schema'],
    ['module namespace m = "urn:m"; declare variable $m:x := 1;', 1, 'library module'],
    ['delete node //a', 1, 'XQuery Update'],
    ['//element(a, xs:int)', 1, 'type in element()'],
    ['. instance of document-node(element(a))', 1, 'document-node()'],
    ['1 instance of map(xs:string, item())', 1, 'map(K, V)'],
    ['format-date(current-date(), "[Y]")', 1, 'format-date()'],
    ['unparsed-text("a")', 1, 'unparsed-text()'],
    ['fontoxpath:evaluate("1", map {})', 1, 'evaluate()'],
    ['matches("a", "\\p{IsGreek}")', 1, 'Unicode block'],
    ['for $x in "a" order by $x collation "urn:c" return $x', 24, 'collation "urn:c"'],
    ['9007199254740993', 1, '2^53'],
  ])('%s', async (source, column, name) => {
    expect(await failure(source)).toMatchObject({ code: 'UNSUPPORTED', column, reason: expect.stringContaining(name) })
  })

  test('but not for a word in a string or a comment', async () => {
    expect((await failure('"try {" (: count $x :) +')).code).toBe('XPST0003')
  })
})

test.each([
  ['declare function local:f($n as element(title)) { 1 }; local:f(NODE)', '(//title)[1]', '/shelf'],
  ['declare function local:f($n as element(title)*) { 1 }; local:f(NODE)', '//title', '//*'],
  ['declare function local:f($n) as element(shelf) { $n }; count(local:f(NODE))', '/shelf', '//box'],
  ['function($n as attribute(label)) { 1 }(NODE)', '//@label', '//@id'],
])('the name in a signature counts: %s', async (query, right, wrong) => {
  expect(await answer(query.replace('NODE', right))).toBe('1')
  expect((await failure(query.replace('NODE', wrong))).code).toBe('XPTY0004')
})

test('arguments of the wrong kind say what is wanted', async () => {
  expect(() => new Query(undefined)).toThrow('made from its text')
  await expect(new Query('/a').strings({ focus: '<a/>' })).rejects.toThrow('The focus must be an ItemModel')
})
