import { Query, QueryError, XmlModel } from 'rowan-grid/xml'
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
    ['if (1) then 2', '1:14 XPST0003 Expected "if (…) then … else …"'],
    ['let $a = 1 return $a', '1:8 XPST0003 Expected ":=", but found "=".'],
    ['for $r in //a\nlet $n = 1\nreturn $n', '2:8 XPST0003 Expected ":="'],
    ['<a>{\n  let $m := 2, $n as xs:integer = 1 return $n }</a>', '2:33 XPST0003 Expected ":="'],
    ['declare variable $n = 1; $n', '1:21 XPST0003 Expected ":="'],
    ['for $n = 1 return $n', '1:8 XPST0003 Expected "in"'],
    ['for $a in 1\nreturn <p>salt & pepper</p>', '2:16 XPST0003 This "&" starts no reference'],
    ['<p>\n <a href="?a=1&b=2"/></p>', '2:15 XPST0003 This "&"'],
    ['<p>a&nbsp;b</p>', '1:5 XPST0003 This "&"'],
    ['1,\n "R&D"', '2:4 XPST0003 This "&"'],
    ['<p>\n <a href={ 1 }/></p>', '2:10 XPST0003 The value of an attribute goes in quotes'],
    ['//a[@b == 1]', '1:9 XPST0003 Compare with one "=".'],
    ['//a[@b && @c]', '1:8 XPST0003 Write "and"'],
    ['count(\n  //a[@b = 1 1])', '2:14 XPST0003 Unexpected "1".'],
    ['if (1) 2 else 3', '1:8 XPST0003 Expected "then", but found "2".'],
    ['<a>{ concat(1,\n , 2) }</a>', '2:2 XPST0003 Unexpected ",".'],
    [
      'for $recipe in //book\nlet $n := 1\nwhere $n\nreturn $recpie/title',
      '4:8 XPST0008 No value is bound to $recpie. Did you mean $recipe?',
    ],
    ['1,\n <a b="x{ //book[$n]/@id }"/>', '2:18 XPST0008'],
    ['1,\n 1 + "2" cast as xs:intger', '2:18 XPST0051 There is no type xs:intger. Did you mean xs:integer?'],
    ['1 instance of integer', '1:15 XPST0051 There is no type integer. Did you mean xs:integer?'],
    ['\ndeclare function local:f($a as xs:strng) { 1 }; 1', '2:32 XPST0051 There is no type xs:strng.'],
    ['\ndeclare function local:f($a as string) { 1 }; 1', '2:32 XPST0051 There is no type string.'],
    ['\ndeclare function my:f() { 1 }; 1', '2:18 XPST0081 The prefix "my" is not declared.'],
    ['1,\n /shelf/book/@dc:id', '2:15 XPST0081 The prefix "dc" is not declared.'],
    ['<a>\n <b/><p:c/></a>', '2:7 XPST0081'],
    ['1, //a/p:*', '1:8 XPST0081'],
    ['1, 2 => p:f()', '1:9 XPST0081'],
    ['function($a, $a) { 1 }', '1:14 XQST0039 $a is declared twice.'],
    ['1,\n "a" + 1', '2:2 XPTY0004 "+" does not work on the text "a" and the xs:integer 1. Join text with ||'],
    ['1, //book[2 to 3]', '1:11 FORG0006 A predicate gives several values'],
    ['contains(//title, "a")', '1:1 XPTY0004 contains() was given several values where it takes one.'],
    ['matches(1, "a")', '1:1 XPTY0004 matches() was given xs:integer where it takes xs:string.'],
    ['if (1, 2) then 1 else 2', '1:1 FORG0006 Several values are neither true nor false.'],
    ['<a>\n<b></a>', '2:4 XQST0118 Expected </b>, but found </a>.'],
    ['1,\n  nope(2)', '2:3 XPST0017 There is no function nope() with 1 argument.'],
    ['declare function local:f() {\n nope() };\n1', '2:2 XPST0017 There is no function nope()'],
    ['1, //p:a', '1:6 XPST0081'],
    ['1,\n  $missing', '2:3 XPST0008 No value is bound to $missing.'],
    ['1,\n   xs:integer(//i)', '2:4 FORG0001 Cannot cast the text "Sails" to xs:integer.'],
    ['declare function local:f($x) {\n  $x + 1 };\nlocal:f("a")', '2:3 XPTY0004'],
    ['for $x in (1, "a")\norder by $x return $x', '2:10 XPTY0004 Cannot sort a number together with text.'],
    ['for $b in /* order by $b/book return 1', '1:23 XPTY0004 A key of "order by" must be one value or none'],
    ['for $x in 1 group by $y return 1', '1:1 XQST0094'],
    ['let $x as xs:string := 1 return $x', '1:24 XPTY0004 The value of $x does not have its declared type.'],
    ['for $x as xs:string in ("a", 1) return $x', '1:24 XPTY0004 The value of $x'],
    ['1, 7 mod 0', '1:4 FOAR0001 Division by zero.'],
    ['-"a"', '1:1 XPTY0004'],
    ['1, xs:date("2024-04-31")', '1:4 FORG0001 Cannot cast the text "2024-04-31" to xs:date.'],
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
  expect(await answer(`${down.replace('($n)', '($n as xs:integer) as xs:integer')} local:down(400)`)).toBe('400')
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
    ['format-integer(3, "一")', 1, '"一" in format-integer()'],
    ['<a>\u00A0</a>', 4, 'no-break'],
    ['matches("A", "(\\p{Ll})\\1", "i")', 1, 'category of case'],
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

test('a type with brackets is named whole', async () => {
  expect((await failure('map:get(1, 1)')).reason).toContain('takes map(*).')
})

test('arguments of the wrong kind say what is wanted', async () => {
  expect(() => new Query(undefined)).toThrow('made from its text')
  await expect(new Query('/a').strings({ focus: '<a/>' })).rejects.toThrow('The focus must be an ItemModel')
})

describe('a hint', () => {
  const FEED = '<feed xmlns="urn:atom"><entry><title>A</title><note xmlns="">B</note></entry></feed>'
  async function hints(source, context = { focus: XmlModel.parse(FEED) }) {
    const heard = []
    await answer(source, { ...context, onHint: (hint) => heard.push(hint) })
    return heard
  }

  test('says once that a name is in a namespace, and both its remedies work', async () => {
    const [hint, more] = await hints('1,\n  count(//entry/title)')
    expect([hint.line, hint.column, more]).toEqual([2, 11, undefined])
    const [, wildcard, declaration] = /Write (\S+), or start the query with: (.*)/.exec(hint.reason)
    for (const mended of [`//${wildcard}`, `${declaration} //entry`])
      expect(await answer(mended, { focus: XmlModel.parse(FEED) })).toBe('AB')
  })

  test('is given for a document that doc() opens', async () => {
    expect(await hints('doc("feed.xml")/feed', { resolver: () => FEED })).toHaveLength(1)
  })

  test.each([
    '//*:entry',
    '//note',
    '//nothing',
    '//@entry',
    '//Q{}entry',
    'declare default element namespace "urn:atom"; //entry',
  ])('is not given for %s', async (source) => expect(await hints(source)).toEqual([]))
})
