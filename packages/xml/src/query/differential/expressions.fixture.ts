import fc from 'fast-check'

function of(type: string, texts: string): string[] {
  return texts.split('|').map((text) => `xs:${type}("${text}")`)
}

export const NUMBERS: string[] = [
  ...'0 1 2 3 (-1) (-7) 10 255 1000000 4294967296 9007199254740991'.split(' '),
  ...'0.0 0.1 0.3 0.5 1.5 2.5 (-0.5) (-2.5) 1.005 35.425 0.0000001 123456.789'.split(' '),
  ...of('double', '0|-0|1|0.1|2.5|-1.5|35.425|1e-7|1e21|1e300|1234567|INF|-INF|NaN'),
  ...of('float', '0|-0|1|0.1|2.5|-3.3|16777217|1e30|INF|NaN'),
  ...of('byte', '-128|5'),
  ...of('unsignedInt', '0|7'),
  ...of('long', '3'),
]
const TEXTS = [
  ...`|a|B|ab|abc| a  b |é|ﬁ|😀|a😀b|1|01|-1|1.5|+.5|1e2|1e|.|INF|true|0A|0a|YQ==|a:b|xs:a|en-GB|2024-02-29|2023-02-29
|24:00:00|2024-12-31T24:00:00|--02-30|2024|P1Y|P1Y2D|PT36H|P|PT|P1DT| 7 |a/b c?d=é%`
    .split('|')
    .map((text) => `"${text.replace('\n', '')}"`),
  ...of('untypedAtomic', '|a|1|2.5| 3 |1e|true|2024-02-29|PT1H|P1M|0A|NaN'),
  ...of('anyURI', '|a|http://example.org/a'),
  ...of('token', 'a b'),
  ...of('NCName', 'é'),
]
const DATES = of(
  'date',
  '2024-02-29|2023-02-28|2024-01-31|2024-04-30Z|2024-01-01+14:00|2023-12-31-10:00|0099-12-31|1900-03-01',
)
const TIMES = of('time', '00:00:00|24:00:00|12:30:05.123|12:30:05.25|23:59:59Z|01:00:00+05:30|19:30:00-00:30')
const DATE_TIMES = of(
  'dateTime',
  '2024-02-29T12:00:00|2024-02-29T12:00:00Z|2024-02-29T17:30:00+05:30|2023-12-31T24:00:00|1969-12-31T23:59:59.75Z|2000-01-31T00:00:01.1-08:00',
)
const SPANS = [
  ...of('dayTimeDuration', 'PT0S|PT9H|P1D|PT10H|PT24H|-PT90M|PT0.1S|PT1.5S|-P400DT1S'),
  ...of('yearMonthDuration', 'P0M|P1M|P9M|P1Y|P12M|-P1M|-P13M|P100Y'),
]
const DURATIONS = [...SPANS, ...of('duration', 'PT0S|P1Y|P1D|P1M1D|-P1Y2M3DT4H5M6.5S')]
const OTHERS = [
  'true()',
  'false()',
  ...of('hexBinary', '|0A|0a|00FF|61'),
  ...of('base64Binary', '|YQ==|AP8=|Cg=='),
  ...of('gYear', '2024|2024Z|1999'),
  ...of('gYearMonth', '2024-02|2024-03'),
  ...of('gMonthDay', '--02-29|--12-31Z'),
  ...of('gMonth', '--02|--12'),
  ...of('gDay', '---01|---31+02:00'),
  'QName("urn:a", "p:x")',
  'QName("urn:a", "q:x")',
  'QName("", "x")',
]
const FAMILIES = [NUMBERS, TEXTS, DATES, TIMES, DATE_TIMES, SPANS, DURATIONS, OTHERS]

const TYPES = `string untypedAtomic normalizedString token language NMTOKEN Name NCName ID anyURI QName boolean hexBinary
  base64Binary double float decimal integer long int short byte nonNegativeInteger positiveInteger nonPositiveInteger
  negativeInteger unsignedLong unsignedInt unsignedShort unsignedByte duration yearMonthDuration dayTimeDuration dateTime
  date time gYearMonth gYear gMonthDay gMonth gDay`

/**
 * A capital after `%` is a hole: Any value, Number, Integer, Text, Moment, dUration, a value of one Family for the whole
 * expression, or a tYpe. `{a|b}` is one of its words. No sum has a duration and a time, on which Saxon-JS hangs.
 */
const FORMS = `
%A {+|-|*|div|idiv|mod} %A
%N {+|-|*|div|idiv|mod} %N
%N {+|-|*|div|idiv|mod} %N
%F {+|-|div} %F
%M {+|-} %U
%U {+|*|div} {%N|%M}
{-|+}%A
%A {eq|ne|lt|le|gt|ge|=|!=|<|>=} %A
%F {eq|ne|lt|le|gt|ge} %F
(%F, %F) {=|!=|<|<=|>|>=} (%F, %F)
{%A|%T|%T} {cast|castable} as xs:%Y
xs:%Y({%A|%T|%N})
%A instance of xs:%Y
%A || %A
%A {and|or} true()
if (%A) then 1 else 2
(5, 6, 7)[{%A|%N|%N, %N|%T, 1}]
count(%I to {%I|xs:untypedAtomic("3")|1.5})
{string|number|boolean|not|data|abs|string-length|upper-case|exists}(%A)
{abs|floor|ceiling|round|round-half-to-even}(%N)
{round|round-half-to-even}(%N, %I)
math:{sqrt|exp|exp10|log|log10|sin|cos|atan|asin}(%N)
math:{pow|atan2}(%N, %N)
{min|max|sum|avg|distinct-values|sort|reverse|string-join}((%F, %F, %F))
{min|max|distinct-values}((%A, %A))
{sum|avg}((%N, %A))
sum((), %A)
array:sort([%F, %F, %F])?*
index-of((%F, %A, %F), %F)
deep-equal({%F|%A}, %F)
{subsequence|remove}((1 to 5), %N)
subsequence((1 to 5), %N, %N)
insert-before((1, 2), %I, %A)
substring({%T|"12345"}, %N)
substring({%T|"12345"}, %N, %N)
{compare|codepoint-equal|contains|starts-with|ends-with|substring-before|substring-after|contains-token}(%T, %T)
translate(%T, %T, %T)
{lower-case|upper-case|normalize-space|normalize-unicode|string-length|string-to-codepoints|tokenize}(%T)
{encode-for-uri|iri-to-uri|escape-html-uri}(%T)
{matches|tokenize}(%T, "{a|^.$|\\d+|\\s|[^a-z]|\\p{Lu}|(a)b?|\\w}")
replace(%T, "{a|(.)(.)|\\d|\\W}", "{|$1|[$0]|$2$1}")
format-integer({%I|%N}, "{1|001|#,##0|0'00|##,##,#0|a|A|i|I|w|W|Ww|1;o|١||#}")
{year|month|day|hours|minutes|seconds|timezone}-from-dateTime({xs:dateTime(%M)|%A})
{year|month|day|timezone}-from-date(%M)
{hours|minutes|seconds|timezone}-from-time(%M)
{years|months|days|hours|minutes|seconds}-from-duration({%U|%A})
dateTime(%M, %M)
{local-name|prefix|namespace-uri}-from-QName(QName("urn:a", %T))
function($x as xs:%Y) { $x }(%A)
for-each(%A, function($x) as xs:%Y { $x })
{fold-left|fold-right}((%F, %F), %F, function($a, $b) { $a || "-" || $b })
map:{contains|get}(map:entry(%F, 1), %F)
map:size(map { %F : 1, %F : 2 })
array:{get|remove|subarray}([1, 2, 3], %I) => array:flatten()`
  .trim()
  .split('\n')

const HOLES: Record<string, string[]> = {
  N: NUMBERS,
  I: '0 1 2 3 4 (-1) (-2) 21 1234 1000001'.split(' '),
  T: TEXTS,
  M: [...DATES, ...TIMES, ...DATE_TIMES],
  U: DURATIONS,
  Y: TYPES.split(/\s+/),
}

/** Expressions that are both XPath and XQuery, over values of every atomic type. */
export function sampleExpressions(count: number, seed: number): string[] {
  const dice = fc.array(fc.noBias(fc.nat(999_999)), { minLength: 20, maxLength: 20 })
  const expressions = fc.sample(dice, { seed, numRuns: count }).map((rolls) => {
    const pick = <T>(choices: readonly T[]): T => choices[(rolls.pop() as number) % choices.length] as T
    const family = pick(FAMILIES)
    return pick(FORMS)
      .replace(/\{((?:\\p\{\w+\}|[^{}])*\|(?:\\p\{\w+\}|[^{}])*)\}/g, (_, words: string) => pick(words.split('|')))
      .replace(/%([ANITMUFY])/g, (_, hole: string) => pick(HOLES[hole] ?? (hole === 'F' ? family : pick(FAMILIES))))
  })
  return [...new Set(expressions)]
}
