import { describe, expect, test } from 'vitest'
import { answer } from './query.fixture.ts'

function answers(cases) {
  test.each(cases)('%s', async (source, expected) => expect(await answer(source)).toBe(expected))
}

describe('paths', () => {
  answers([
    ['//title', 'Tides|Masts & Sails|Scree|Moss'],
    ['//book[1]/title', 'Tides|Masts & Sails'],
    ['//book[last()]/title', 'Scree|Moss'],
    ['(//book)[last()]/title', 'Moss'],
    ['//book[position() = 2]/title', 'Scree|Moss'],
    ['//book[count(title)]/title', 'Tides|Masts & Sails'],
    ['//book[@pages > 100]/@year', '1999|2020'],
    ['//book/.. ! name()', 'shelf|box'],
    ['//book/position()', '1|2|3|4'],
    ['//book/last()', '4|4|4|4'],
    ['//i/ancestor::*[1]/name(), //i/ancestor::*/name()', 'title|shelf|box|book|title'],
    ['/shelf/book[1]/@* ! name()', 'xml:id|year|pages|genre'],
    ['reverse(//book)/@year', '1999|1851|1999|2020'],
    ['reverse(//book)/string(@year)', '2020|1999|1851|1999'],
    ['(//box | //book[@id] | //box) ! name()', 'box|book'],
    ['(//book except //box/book)/title, (//book intersect //box/*)/@year', 'Tides|Moss|1851|1999'],
    ['//box << //i, //box >> //i, //box is //i/../../.., //nothing << //i', 'true|false|true'],
    ['count((//title)[3]/text())', '1'],
    ['id("moss tides")/title', 'Tides|Moss'],
    ['outermost(//(box|book)) ! name(), count(innermost(//*))', 'book|box|book|4'],
    ['//box/@label/following::title', 'Masts & Sails|Scree|Moss'],
    ['//box/@label/preceding::title', 'Tides'],
    ['count(//@year/self::*), count(//@year/self::node()), count(//@id/ancestor-or-self::*)', '0|4|2'],
    ['//i/path()', '/Q{}shelf[1]/Q{}box[1]/Q{}book[1]/Q{}title[1]/Q{}i[1]'],
  ])
})

describe('order by', () => {
  answers([
    ['for $x in ("b", "10", "a", "2") order by $x return $x', '10|2|a|b'],
    ['for $b in //book order by $b/@year descending return $b/title', 'Moss|Tides|Scree|Masts & Sails'],
    ['for $b in //book order by $b/@genre, $b/@year descending return $b/title', 'Moss|Scree|Tides|Masts & Sails'],
    ['for $b in //book order by $b/@pages return string($b/@pages)', '|1200|310|90'],
    ['for $b in //book order by xs:integer($b/@pages) empty greatest return string($b/@pages)', '90|310|1200|'],
    ['for $x in (2, xs:double("NaN"), -1.5) order by $x return $x', 'NaN|-1.5|2'],
    ['for $x at $i in (30, 10, 20) let $y := ($x, $i) order by $x where $i > 1 return sum($y)', '12|23'],
    ['for $x in (1, 2.5, 3e0) order by -$x return $x instance of xs:integer', 'false|false|true'],
    ['for $x in 1 to 4 order by -$x order by $x mod 2 return $x', '4|2|3|1'],
    ['for $d in ("2024-01-02", "2023-12-31") ! xs:date(.) order by $d return $d', '2023-12-31|2024-01-02'],
    ['for $d in ("PT1H", "PT9M", "-P1D") ! xs:dayTimeDuration(.) order by $d return $d', '-P1D|PT9M|PT1H'],
    ['for $x in ("😀", "ﬁ") order by $x return $x', 'ﬁ|😀'],
    [
      'for $x in ("f10", "É", "f2", "z") order by $x collation "http://www.w3.org/2013/collation/UCA?numeric=yes" return $x',
      'É|f2|f10|z',
    ],
    ['for $x in () order by $x return 1', ''],
    ['/shelf/(for $x in (2, 1) order by $x return name() || $x)', 'shelf1|shelf2'],
    [
      'sort((3, 1, 2)), sort(//book, (), function($b) { $b/@year, $b/@genre })/string(@genre)',
      '1|2|3|sea|hill|sea|hill',
    ],
  ])
})

describe('group by', () => {
  answers([
    [
      'for $b in //book group by $g := $b/@genre return $g || count($b) || ":" || sum($b/@pages)',
      'sea2:400|hill2:1200',
    ],
    ['for $b in //book let $y := $b/@year group by $y order by count($b), $y return $y', '1851|2020|1999'],
    ['for $b in //book group by $long := $b/@pages > 100, $b2 := $b/@year = 1999 return count($b)', '1|1|1|1'],
    ['for $x in (1, "1", 1.0, 1e0) group by $k := $x return count($x)', '3|1'],
    ['for $b in //book group by $k := $b/@id return count($b) || empty($k)', '3true|1false'],
    ['for $x at $i in ("a", "b", "a") group by $x return $x || sum($i)', 'a4|b2'],
    ['for $b in reverse(//book) group by $g := $b/@genre return $b/title', 'Scree|Moss|Tides|Masts & Sails'],
    ['let $o := 5 return for $x in (1, 1) group by $x return $o', '5'],
  ])
})

describe('other clauses and expressions', () => {
  answers([
    ['for $x allowing empty at $i in () return "none" || $i', 'none0'],
    ['for $x allowing empty at $i in ("a", "b") return $x || $i', 'a1|b2'],
    ['some $a in (1, 2), $b in ($a * 10), $c in (0, $a) satisfies $b + $c = 22', 'true'],
    ['every $a in (1, 2), $b in $a satisfies $a = $b', 'true'],
    [
      '(1, "a", //i) ! (typeswitch (.) case $n as xs:integer | xs:double return $n + 1 case $e as element() return name($e) default $d return $d)',
      '2|a|i',
    ],
    ['() instance of empty-sequence(), 1 treat as xs:integer, true#0 instance of function(*)', 'true|1|true'],
    ['let $x as xs:integer+ := (1, 2) for $y as xs:integer in $x return $y', '1|2'],
    ['let $x := 1 return for $x in //book[@id]/@year return $x + 0.5', '2020.5'],
    ['-//book[@id]/@year, count(//book) * //book[@id]/@pages', '-2020|4800'],
    ['switch (2) case 1 return "a" case 2 return "b" default return "c"', 'b'],
    ['("b", "a", "b") => distinct-values() => sort() => string-join()', 'ab'],
    ['for-each(([2, 1], [3]), function($a) { sort#1($a?*) })', '1|2|3'],
    ['sum(((1 to 20000) ! map { "n": 1 })?n)', '20000'],
    ['1e0 div 0, 10000000000 idiv 3, xs:integer("5000000000") + 1', 'INF|3333333333|5000000001'],
    ['map { "a": [1, "x", xs:dayTimeDuration("PT1H")], "t": //i }', '{"a":[1,"x","PT1H"],"t":"Sails"}'],
    ['(: a (: nested :) comment :) 1', '1'],
  ])
})

describe('declarations', () => {
  answers([
    [
      'declare function local:depth($n as node()) as xs:integer { 1 + max((0, $n/* ! local:depth(.))) }; local:depth(/*)',
      '5',
    ],
    ['declare variable $all := count(.//book); //box[$all = 4]/@label', 'old'],
    ['declare function local:f() { $later }; declare variable $later := count(//i); local:f()', '1'],
    ['declare namespace p = "urn:p"; let $p:x := 1 return $p:x + $Q{urn:p}x', '2'],
    ['declare default element namespace "urn:d"; declare variable $v := <a><b/></a>; count($v/b)', '1'],
    [
      'declare default function namespace "urn:f"; declare function sort($x) { 7 }; for $x in 1 order by $x return sort(1)',
      '7',
    ],
    ['xquery version "1.0"; declare variable $n external := 3; $n', '3'],
  ])
})

describe('constructors', () => {
  answers([
    ['<r>{ //box }</r>//book/title', 'Masts & Sails|Scree'],
    ['<r>{ //box }</r>//i/ancestor::* ! name()', 'r|box|book|title'],
    [
      'let $r := <r>{ //box, //box }</r> return (count($r//book), $r/box[1] is $r/box[2], $r/box[1] is //box)',
      '4|false|false',
    ],
    ['element r { for $b in //book return <b>{ $b/title }</b> }/b[2]/following-sibling::*', 'Scree|Moss'],
    ['document { //box }/box/book[1]/(/) instance of document-node()', 'true'],
    ['count(<a>{ "x" }{ "y" }{ (//title)[1]/text() }</a>/text())', '1'],
    ['(for $i in (3, 1, 2) return <n v="{ $i }"/>)/@v', '3|1|2'],
    ['serialize((<a b="{ 1, 2 }">{ 1, 2 }&lt;</a>, 3, 4))', '<a b="1 2">1 2&lt;</a>3 4'],
    ['parse-xml("<a><b>x</b></a>")/a/b', 'x'],
    ['(attribute a { 1 }, text { "t" }, <!--c-->, <?p d?>) ! string()', '1|t|c|d'],
    ['deep-equal(<r>{ //box }</r>/box, //box)', 'true'],
  ])
})

describe('functions', () => {
  answers([
    ['distinct-values((1, 1.0, "1", //@genre, "sea", xs:double("NaN"), xs:double("NaN")))', '1|1|sea|hill|NaN'],
    ['distinct-values(//@year)[1] + 1, distinct-values((2, 2)) instance of xs:integer', '2000|true'],
    ['matches("ABC", "^a.c$", "i"), matches("a&#10;b", "^b$", "m"), matches("a&#10;b", "a.b")', 'true|true|false'],
    ['matches("a&#10;b", "a . b", "sx"), matches("a+", "a+", "q"), matches("aa", "a+", "q")', 'true|true|false'],
    ['matches("é", "^\\w$"), matches("_", "\\w"), matches("x-1", "^\\i\\c*$")', 'true|false|true'],
    ['replace("planet", "[a-z-[aeiou]]", "_"), replace("a b-", "[^\\s\\-]", "x")', '__a_e_|x x-'],
    ['replace("abc", "(a)(b)", "$2$1\\$$12"), replace("a.b", ".", "$", "q")', 'ba$a2c|a$b'],
    ['tokenize("a1B2c", "(\\d)|b", "i"), tokenize(" x  y "), count(tokenize("", ","))', 'a|||c|x|y|0'],
    ['contains-token("alternate feed", "feed"), contains-token("feeds", "feed")', 'true|false'],
    [
      'format-number(1234567.891, "#,##0.00"), format-number(0.256, "0.0%"), format-number(-5, "000")',
      '1,234,567.89|25.6%|-005',
    ],
    ['format-number(-1.5, "0.00;(0.00)"), format-number(0.5, "#.##"), format-number(0, "#.##")', '(1.50)|.5|.0'],
    ['format-number(2.5, "0"), format-number(1.015, "0.00"), format-number(1234.5, "0.00e0")', '2|1.02|1.23e3'],
    [
      'format-number(12345678, "##,##,##0"), format-number((), "0"), format-number(//@pages[. = 90], "$0")',
      '123,45,678|NaN|$90',
    ],
    [
      'resolve-uri("../c d?q#f", "http://host.test/a/b/"), resolve-uri("//other.test", "https://host.test/a")',
      'http://host.test/a/c d?q#f|https://other.test',
    ],
    [
      'resolve-uri("", "file:///a/b?q"), resolve-uri("/x/./y", "app://h"), resolve-uri("urn:x")',
      'file:///a/b?q|app://h/x/y|urn:x',
    ],
    ['<a xml:base="file:///a/"><b xml:base="b/"/></a>/b/base-uri()', 'file:///a/b/'],
    ['string-length(normalize-unicode("e&#x301;")), escape-html-uri("a é")', '1|a %C3%A9'],
    [
      'normalize-space(" a&#160;&#10; b "), //i/normalize-space(), string-to-codepoints("😀")',
      'a\u00A0 b|Sails|128512',
    ],
    ['format-integer(12, "000"), format-integer(1234567, "#,##0"), format-integer(4, "I")', '012|1,234,567|IV'],
    ['for-each-pair((1, 2, 3), (3, 4), function($a, $b) { $a * $b })', '3|8'],
    ['0.1 + 0.2, 100.1 - 100, 1.1 * 3, 1.1 + 2.2 = 3.3, 0.1e0 + 0.2, 2 * 3', '0.3|0.1|3.3|true|0.30000000000000004|6'],
    ['sum(("0.10", "0.20") ! xs:decimal(.)), sum((), 0.5), sum(()), sum(//@pages)', '0.3|0.5|0|1600'],
    ['sum(("PT1H", "PT30M") ! xs:dayTimeDuration(.))', 'PT1H30M'],
    ['round(1.005, 2), round(-2.5), round(-0.125, 2), round(1250.5, -2), round(1234, -2)', '1.01|-2|-0.12|1300|1200'],
    [
      '("2024-02-29", "2023-02-29", "1900-02-29", "x") ! (. castable as xs:date), xs:date(())',
      'true|false|false|false',
    ],
    ['8 div 2 div 2 * 1.5 + 0.5, (1 treat as xs:integer) treat as xs:decimal', '3.5|1'],
    ['max(1 to 200000), min(//@year), avg((1, 2))', '200000|1851|1.5'],
  ])
})
