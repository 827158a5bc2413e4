import { QueryError } from 'rowan-grid/xml'
import { describe, expect, test } from 'vitest'
import { answer } from './query.fixture.ts'

/** Each line is a query, `⇒`, and the answer or the code of the error that the specifications give it. */
function cases(strings) {
  const rows = strings.raw[0]
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/ ⇒ ?/))
  test.each(rows)('%s', async (source, expected) => {
    const outcome = await answer(source).catch((error) => (error instanceof QueryError ? error.code : error))
    expect(outcome).toBe(expected)
  })
}

describe('aggregates and searches', () => {
  cases`
    max(("PT9H", "P1D", "PT10H") ! xs:dayTimeDuration(.)), min(("P9M", "P1Y", "P10M") ! xs:yearMonthDuration(.)) ⇒ P1D|P9M
    max(("12:00:00+05:00", "08:00:00Z") ! xs:time(.)), max(("ﬁ", "😀")), min((true(), false())) ⇒ 08:00:00Z|😀|false
    avg(("PT1H", "PT2H") ! xs:dayTimeDuration(.)), avg((0.1, 0.2)), avg((1, 2)) instance of xs:decimal ⇒ PT1H30M|0.15|true
    index-of((1, "a"), "a"), index-of(//@year, 1999), index-of(//@year, "1999") ⇒ 2|1|3
    namespace-uri(()), name(()), string-length(()) ⇒ ||0
    distinct-values((xs:date("2024-01-01"), xs:dateTime("2024-01-01T00:00:00"), xs:hexBinary("0A"), "0A")) => count() ⇒ 4
    count(distinct-values((xs:float("0.1"), 0.1))), count(distinct-values((xs:float("0.1"), 0.1e0))) ⇒ 1|2
    for $d in ("P1Y", "P1D") ! xs:duration(.) order by $d return $d ⇒ XPTY0004
    for $t in ("00:00:00.0002", "00:00:00.0001") ! xs:time(.) order by $t return $t ⇒ 00:00:00.0001|00:00:00.0002
    for $n in (QName("u", "a:x"), QName("u", "b:x"), "Q{u}x") group by $k := $n return count($n) ⇒ 2|1`
})

describe('numbers and dates', () => {
  cases`
    0.3 div 0.1, 0.3 idiv 0.1, 0.3 mod 0.1, 1 div 3 * 3, 0.0000001 * 0.1, -0.0, 1e21, 1e-7 ⇒ 3|3|0|1|0.00000001|0|1.0E21|1.0E-7
    9007199254740991 + 2 ⇒ FOAR0002
    xs:decimal("12345678901234567890") ⇒ FOCA0001
    xs:date("2023-02-28") + xs:yearMonthDuration("P1M"), xs:date("2024-01-31") + xs:yearMonthDuration("P1M") ⇒ 2023-03-28|2024-02-29
    xs:date("2024-04-30") + xs:dayTimeDuration("P1D"), xs:dateTime("2023-12-31T24:00:00") ⇒ 2024-05-01|2024-01-01T00:00:00
    xs:date("2024-12-01") + xs:dayTimeDuration("P90D"), xs:date("0001-01-01") - xs:date("0000-01-01") ⇒ 2025-03-01|P366D
    <a d="2023-02-29"/>/@d > xs:date("2023-01-01") ⇒ FORG0001
    current-date() eq xs:date(current-dateTime()), implicit-timezone() + xs:dayTimeDuration("PT1S") ⇒ true|PT1S
    format-integer(3, "w"), format-integer(1021, "Ww"), format-integer(0, "a"), format-integer(12, "٠٠١"), format-integer(2, "α") ⇒ three|One Thousand and Twenty-One|0|٠١٢|β
    format-number(0.256, "0.0%"), format-number(12345.678, "00.00e00"), format-number(0.00012, "0.0e0") ⇒ 25.6%|12.35e03|1.2e-4`
})

describe('where Saxon-JS departs from the specification', () => {
  cases`
    xs:date("2024-01-01") * 2 ⇒ XPTY0004
    xs:dayTimeDuration("PT10H") * xs:float("2.5") ⇒ P1DT1H
    xs:yearMonthDuration("P1Y") * 1e300 ⇒ FODT0002
    xs:gDay("---01") - xs:time("00:00:00") ⇒ XPTY0004
    xs:time("12:00:00") - xs:dateTime("2024-02-29T12:00:00") ⇒ XPTY0004
    xs:float("0.1") div 255 ⇒ 0.00039215686
    min((xs:float("INF"), true())) ⇒ FORG0006
    sum((xs:dayTimeDuration("PT1S"), xs:date("1900-03-01"))) ⇒ FORG0006
    format-integer(-2, "i") ⇒ -ii
    format-number(2.5, "0"), format-number(3.5, "0"), format-number(1e-7, "0.00"), format-number(-0e0, "0;(0)") ⇒ 2|4|0.00|(0)
    round(1e-7, 1234), round-half-to-even(-0e0) ⇒ 1.0E-7|-0
    round(-1.5e0, 21), round(0.1, -1), (-7, 0.1) >= (35.425, xs:double("INF")) ⇒ -1.5|0|false
    xs:duration(xs:dayTimeDuration("PT9H")) instance of xs:dayTimeDuration ⇒ false
    QName("", "x") < QName("", "y") ⇒ XPTY0004
    function($x as xs:QName) { $x }(xs:untypedAtomic("a")) ⇒ XPTY0117
    xs:yearMonthDuration("P1Y") ne xs:double("NaN") ⇒ XPTY0004
    xs:untypedAtomic("1e") < xs:NCName("é"), format-integer(4294967296, "a") ⇒ true|mwlqkwv
    function($x as xs:float) { $x }(1.5e0) ⇒ XPTY0004
    for-each("1", function($x) as xs:float { $x }) ⇒ XPTY0004
    xs:dayTimeDuration("P1D") = xs:duration("P1D") ⇒ true`
})

describe('predicates, focus and effective boolean values', () => {
  cases`
    (1, 2, 3)[2 to 3] ⇒ FORG0006
    let $p := (1, 2) return //book[$p] ⇒ FORG0006
    (1, 2, 3)[(2, 3)[1]], (1, 2)[1.5], (1, 2)["a"], (1, 2)[()], (4, 5)[<a/>, 1] ⇒ 2|1|2|4|5
    (1 to 9)[. > 1][position() > 3 and position() < last()] ⇒ 5|6|7|8
    //* ! (if (position() = 5) then last() else ()) ⇒ 11
    boolean(("a", "b")) ⇒ FORG0006
    boolean([1]) ⇒ FORG0006
    not(xs:date("2024-01-01")) ⇒ FORG0006
    1 ! /a ⇒ XPTY0020
    let $f := //box ! name#0 return //i ! $f() ⇒ box
    ("en-x", "english", "") ! <a xml:lang="en"><b xml:lang="{ . }"/></a>/b ! lang("EN") ⇒ true|false|false
    subsequence(1 to 3, xs:double("-INF"), 5), subsequence(1 to 3, 1e18), subsequence(1 to 1000000000, 2, 1) ⇒ 2`
})

describe('functions as values', () => {
  cases`
    fold-left((), 7, concat#2), fold-right((), 8, concat#2), fold-right(1 to 3, 0, concat(?, "-", ?)) ⇒ 7|8|1-2-3-0
    fold-left(1 to 5000, 0, function($a, $b) { $a + $b }) ⇒ 12502500
    fold-right((1, 2), "", function($n as xs:integer, $s as xs:string) { $s || $n }) ⇒ 21
    array:fold-right([1, 2], 0, concat#2), array:fold-left([1, 2], "", function($s as xs:string, $n) { $s || $n }) ⇒ 120|12
    for-each(//@pages, function($p) as xs:integer { $p })[1] instance of xs:integer ⇒ true
    function($d as xs:double) { $d }(<a>1e</a>) ⇒ FORG0001
    function() as empty-sequence() { 1 }() ⇒ XPTY0004
    (abs#1, sort#1, concat#3, xs:int#1, true#0, function() { 1 }) ! function-name(.) ! local-name-from-QName(.) ⇒ abs|sort|concat|int|true
    max(?)(("P9M", "P1Y") ! xs:yearMonthDuration(.)), xs:date(?)("2024-01-01"), "1" => xs:integer() ⇒ P1Y|2024-01-01|1
    string(abs#1) ⇒ FOTY0014
    deep-equal(abs#1, abs#1) ⇒ FOTY0015`
})

describe('maps and arrays', () => {
  cases`
    map { "a": 1, "a": 2 } ⇒ XQDY0137
    map { "old": 1 }?(//@label), map { "old": 2 } ! ?(<a>old</a>) ⇒ 1|2
    [xs:date("2024-01-02"), xs:time("01:00:00"), xs:QName("xs:a")] ⇒ ["2024-01-02","01:00:00","xs:a"]
    array:subarray([1, 2, 3], 2), array:subarray([1], 2), array:subarray([], 1, 0) ⇒ [2,3]|[]|[]
    array:sort([<a>b</a>, <a>a</a>]), array:sort([-2, 1], (), abs#1) ⇒ ["a","b"]|[1,-2]
    array:filter([1], function($x) { $x }) ⇒ XPTY0004
    deep-equal(map { 1: [2, (3, 4)] }, map { 1.0: [2, (3, 4)] }), deep-equal([(1, 2)], [1, 2]) ⇒ true|false
    sum([1, [2]]), [1, 2] = 2, parse-json(()), parse-json('[{"a": 1}, {"a": "}"}]')?2?a ⇒ 3|true|}
    let $m := map { "old": 1 } return ($m(//@label), for-each(//@label, $m), //@label => $m(), $m(?)("old")) ⇒ 1|1|1|1
    map:merge((map { 1: 1 }, map { 1: 2 }), map { "duplicates": "combine" })?1, map:for-each(map { 1: 2 }, concat#2) ⇒ 1|2|12
    map:merge((), map { "duplicates": "some" }) ⇒ FOJS0005
    string-to-codepoints(parse-json('"\u0000\ud800\ud83d\ude00\n"')) ⇒ 65533|65533|128512|10
    map { 1: 1, "1": 2 } ⇒ SERE0022`
})

describe('constructors and comparisons of nodes', () => {
  cases`
    serialize(<a b="{ xs:QName("xs:a"), 1e0 div 0, 0.0000001 }">{ 0.0000001, [1, 2] }</a>) ⇒ <a b="xs:a INF 0.0000001">0.0000001 1 2</a>
    element { "1a" } {} ⇒ XQDY0074
    name(element { " é " } {}), name(attribute { "xml:lang" } {}) ⇒ é|xml:lang
    declare default element namespace "u"; (element { "a" } {}, attribute { "b" } {}) ! namespace-uri() ⇒ u|
    declare default element namespace "u"; <a xmlns="v">{ count(<b><c/></b>/c) }</a> ⇒ 1
    <a xsi:nil="true"/>/@xsi:nil, <a xmlns:p="u">{ namespace-uri-from-QName("p:b" cast as xs:QName) }</a> ⇒ true|u
    declare namespace s = "http://www.w3.org/2001/XMLSchema"; "1" cast as s:int instance of s:integer ⇒ true
    string(processing-instruction a { "  b" }), count(text { () }), count(text { "" }) ⇒ b|0|1
    <a>{ map {} }</a> ⇒ XQTY0105
    <a>{ 1, attribute b {} }</a> ⇒ XQTY0024
    deep-equal(text { "a" }, "a"), deep-equal((text { "a" }, text { "b" }), text { "ab" }) ⇒ false|false
    deep-equal(<a b="1" c="2"><!--x--></a>, <a c="2" b="1"/>), deep-equal(<!--a-->, <!--b-->) ⇒ true|false
    switch (xs:anyURI("a")) case xs:hexBinary("0A") return 1 case () case "a" return 2 default return 3 ⇒ 2
    switch (xs:date("2024-01-01")) case xs:dateTime("2024-01-01T00:00:00") return 1 default return 2 ⇒ 2
    <a><?p x?></a>/processing-instruction(" p ") ⇒ x
    xquery version "9.0"; 1 ⇒ XQST0031
    for $x at $x in 1 return $x ⇒ XQST0089`
})

describe('keys of any atomic type', () => {
  cases`
    map:merge(for $b in //book group by $d := xs:gYear($b/@year) order by string($d) return map { $d: count($b) }) ⇒ {"1851":1,"1999":2,"2020":1}
    let $d := xs:date("2024-01-01"), $m := map { $d: 1 } return ($m($d), $m?($d), $m ! ?($d), map:get($m, $d), for-each($d, $m), map:contains($m, $d), map:contains($m, string($d))) ⇒ 1|1|1|1|1|true|false
    let $d := xs:date("2024-01-01"), $m := map:entry($d, 1) return (map:put($m, $d, 2), map:remove($m, $d), map:merge(($m, $m))) ⇒ {"2024-01-01":2}|{}|{"2024-01-01":1}
    let $m := map { xs:date("2024-01-01"): 1 } return (map:keys($m) instance of xs:date, map:for-each($m, function($k, $v) { $k instance of xs:date })) ⇒ true|true
    map { xs:time("12:00:00Z"): 1, xs:time("12:00:00"): 2 }(xs:time("13:00:00+01:00")), map { xs:duration("PT1H"): 3 }(xs:dayTimeDuration("PT60M")) ⇒ 1|3
    map { QName("u", "a:x"): 1 }(QName("u", "b:x")), map { xs:base64Binary("AAAA"): 2 }(xs:base64Binary("AAAA")), map { xs:hexBinary("0a"): 3 }(xs:hexBinary("0A")) ⇒ 1|2|3
    deep-equal(map { 1: 2 }, map { 1e0: 2 }), deep-equal(map { xs:time("12:00:00Z"): 1 }, map { xs:time("12:00:00"): 1 }) ⇒ true|false
    map { xs:float(1.5): 1 }(1.5), map { xs:float(0.1): 2 }(0.1), map:keys(map { xs:float(0.1): 2 }) ⇒ 1|0.1
    map { xs:date("2024-01-01"): 1, xs:date("2024-01-01"): 2 } ⇒ XQDY0137
    for $x in (xs:float("0.1"), 0.1, 0.1e0, 2, 2e0) group by $k := $x return count($x) ⇒ 2|1|2
    for $x in (2, 2e0, "decimal", "float") group by $k := $x return count($x) ⇒ 2|1|1
    for $x in (xs:float("0.1"), 0.1) stable order by $x return $x instance of xs:float ⇒ true|false`
})

describe('a reference to position or last keeps its focus', () => {
  cases`
    ((5, 6) ! position#0) ! .(), ((5, 6, 7) ! last#0)[2](), (5, 6, 7)[position#0() = last#0()] ⇒ 1|2|3|7
    count(//book[position#0() = 1]), count(//book[position() = 1]) ⇒ 2|2`
})

describe('numbers from 2^53', () => {
  cases`
    fold-left(1 to 20, 1, function($a, $b) { $a * $b }), -(1000000000 * 1000000000) idiv 1000000 ⇒ 2432902008176640000|-1000000000000
    1000000000 * 1000000000 + 1 ⇒ FOAR0002
    10000000000000000.0 + 1 ⇒ FOAR0002
    10000000000000001.0 ⇒ UNSUPPORTED
    10000000000000000.0, xs:decimal(1e22), "12345678901234567890.5" castable as xs:decimal ⇒ 10000000000000000|10000000000000000000000|true`
})

describe('the less common forms of text', () => {
  cases`
    parse-json('{"a": 1, "b": {"a": 2, "a": [3, {"a": 4, "a": 5}]}, "a": {"c": ","}, "a": 6, "c": 7}') ⇒ {"a":1,"b":{"a":2},"c":7}
    matches("A", "\p{Lu}", "i"), matches("a", "\p{Lu}", "i"), matches("Ab", "^\p{Lu}B$", "i"), matches("aB-", "^[\p{Lu}\p{Ll}-]+$", "i") ⇒ true|false|true|true
    replace("aAbBxX", "[\p{Lu}A]", "-", "i"), replace("aAbB", "[^\p{Ll}a]", "-", "i") ⇒ --b-x-|aAb-
    xs:NMTOKENS(" a  b "), "a b" castable as xs:IDREFS, "1 b" castable as xs:IDREFS, "" castable as xs:ENTITIES, 1 castable as xs:NMTOKENS ⇒ a|b|true|false|false|false
    format-integer(-128, "#,##0") ⇒ -128
    (1, 12, 22, 103) ! format-integer(., "1;o"), (20, 21) ! format-integer(., "w;o"), format-integer(3, "I;t"), format-integer(3, "1;t") ⇒ 1st|12th|22nd|103rd|twentieth|twenty-first|III|3
    parse-xml('<r><a idref="x y"/><b idref="z"/></r>') ! (idref("y"), idref("z", .)) ! name() ⇒ a|b`
})
