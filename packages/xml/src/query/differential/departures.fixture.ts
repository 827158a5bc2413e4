import type { Outcome } from './outcomes.fixture.ts'

interface Difference {
  expression: string
  ours: Outcome
  theirs: Outcome
}

/** Whether both gave items of the same types, whose texts are `alike`. */
function items({ ours, theirs }: Difference, alike: (our: string, their: string, type: string) => boolean): boolean {
  if (!ours.items || ours.items.length !== theirs.items?.length) return false
  return theirs.items.every(([type, text], i) => {
    const [ourType, ourText] = ours.items[i] as [string, string]
    return ourType === type && (ourText === text || alike(ourText, text, type))
  })
}

function near(a: string, b: string, share: number, least = 0): boolean {
  return Math.abs(Number(a) - Number(b)) <= Math.max(least, Math.abs(Number(b)) * share)
}

function codes({ ours, theirs }: Difference, our: RegExp, their: RegExp): boolean {
  return our.test(ours.code ?? 'an answer') && their.test(theirs.code ?? 'an answer')
}

const LARGE_FLOATING = /xs:double\("1234567"\)|xs:float\("16777217"\)/

/** Why two outcomes may differ. `conformance.test.ts` has the specification's answer for each fault of Saxon-JS. */
export const DEPARTURES: Record<string, (difference: Difference) => boolean> = {
  'Rowan refuses it by name': ({ ours }) => ours.code !== undefined && ours.reason.includes('is not supported'),

  // As docs/xml.md says.
  'Rowan writes a number from a million up without an exponent': (it) =>
    items(it, (our, their, type) => /double|float/.test(type) && /E/.test(their) && near(our, their, 0)) ||
    (LARGE_FLOATING.test(it.expression) &&
      items(
        it,
        (our, their) => our === their.replace(/1\.234567E6|1\.6777216E7/g, (number) => String(Number(number))),
      )) ||
    (LARGE_FLOATING.test(it.expression) && /as xs:(?:NMTOKEN|Name)|^xs:NMTOKEN\(/.test(it.expression)),
  'Rowan casts an untyped value for eq as for =': (it) =>
    /untypedAtomic/.test(it.expression) && / (?:eq|ne|[lg][te]) /.test(it.expression) && it.theirs.code === 'XPTY0004',
  'Rowan does not sort values that have no order, even where all are equal': (it) =>
    /sort\(.*(?:xs:duration|xs:g[YMD]|QName|Month.*Time|Time.*Month)/.test(it.expression) &&
    codes(it, /XPTY0004/, /an answer/),

  // The specification leaves these open.
  'decimals have another precision': (it) =>
    items(it, (our, their, type) => type === 'decimal' && their.length > 16 && near(our, their, 1e-15, 1e-20)),
  'seconds have another precision': (it) =>
    items(it, (our, their) => {
      const [[ourStart, ourSeconds], [theirStart, theirSeconds]] = [our, their].map((text) =>
        text.replace('-PT0S', 'PT0S').split(/([\d.]+)S$/),
      ) as [string[], string[]]
      return ourStart === theirStart && near(ourSeconds ?? '0', theirSeconds ?? '0', 0, 0.001)
    }),
  'idiv of floats rounds its quotient or not': (it) =>
    /float.* idiv | idiv .*float/.test(it.expression) && items(it, (our, their) => near(our, their, 1e-7, 1)),
  'a function of math differs in the last digit': (it) =>
    it.expression.startsWith('math:') && items(it, (our, their) => near(our, their, 1e-15)),
  'Saxon-JS has no words for billions': (it) =>
    /"[wW]+"\)$/.test(it.expression) && items(it, (_, their) => /^\d{10}/.test(their)),
  'words are joined by a hyphen': (it) =>
    /"[wW]+"\)$/.test(it.expression) && items(it, (our, their) => our.replace(/\b-/g, ' ') === their),
  'an operand that cannot be cast is also of the wrong type, and either error may be raised': (it) =>
    it.expression.includes('untypedAtomic') && codes(it, /FORG0001/, /XPTY0004|SXJS0002|FORG0006/),

  // Saxon-JS departs from the specification.
  'Saxon-JS has a code of its own for a type error in arithmetic': (it) => codes(it, /XPTY0004/, /SXJS0002/),
  'Saxon-JS cannot scale a duration by a float': (it) =>
    /Duration.*float|float.*Duration/.test(it.expression) && it.theirs.code === 'SXJS0002',
  'Saxon-JS lets a duration overflow': (it) =>
    codes(it, /FODT0002/, /an answer/) && /e21|e300|900719925/.test(it.expression),
  'Saxon-JS computes with parts of dates': (it) =>
    /xs:g[YMD].* [+-] | [+-] xs:g[YMD]/.test(it.expression) && it.ours.code === 'XPTY0004',
  'Saxon-JS subtracts dates and times of different types': (it) =>
    /^xs:(date|time|dateTime)\(\S+ - xs:(?!\1\()(?:date|time)/.test(it.expression) && it.ours.code === 'XPTY0004',
  'Saxon-JS writes a float with too few digits or too many': (it) =>
    items(it, (our, their, type) => type === 'float' && near(our, their, 1e-7, 1.1e-5)),
  'Saxon-JS aggregates values of types that do not go together, or has the wrong code': (it) =>
    /^(?:min|max|sum|avg)\(/.test(it.expression) && it.ours.code === 'FORG0006' && mixes(it.expression),
  'Saxon-JS numbers no negative integer in letters': (it) =>
    /^format-integer\(.*-.*, "[aAiI]"/.test(it.expression) && !it.ours.code,
  'Saxon-JS groups a minus sign as a digit': (it) =>
    it.expression.startsWith('format-integer') && items(it, (our, their) => our === their.replace(/^-,/, '-')),
  'Saxon-JS rounds to NaN at many places': (it) => /^round.*, (?:1234|1000001)\)$/.test(it.expression) && !it.ours.code,
  'Saxon-JS rounds a double in binary, and writes a rounded zero as 00': (it) =>
    it.expression.startsWith('round') && items(it, (our, their) => our !== '-0' && near(our, their, 1e-15)),
  'Saxon-JS keeps the type of a duration that is cast to xs:duration': ({ expression, ours, theirs }) =>
    /as xs:duration$|^xs:duration\(xs/.test(expression) &&
    ours.items !== undefined &&
    ours.items[0]?.[1] === theirs.items?.[0]?.[1],
  'Saxon-JS crashes on a decimal beside INF or NaN': (it) =>
    /INF|NaN/.test(it.expression) && it.theirs.code === 'a crash',
  'Saxon-JS loses the sign of a zero that it rounds': (it) =>
    it.expression.startsWith('round') && items(it, (our, their) => our === '-0' && their === '0'),
  'Saxon-JS casts the result of a function, where it should only promote it': (it) =>
    it.expression.startsWith('for-each') &&
    it.ours.code === 'XPTY0004' &&
    it.theirs.code !== 'XPTY0004' &&
    /float|double/.test(it.expression),
  'Saxon-JS has another code for ordering a QName, or for making one of untyped text': (it) =>
    it.expression.includes('QName') && (codes(it, /XPTY0004/, /FORG0006/) || codes(it, /XPTY0117/, /XPTY0004/)),
  'Saxon-JS finds NaN unequal to a value of any type': (it) =>
    /NaN.* (?:ne|!=) | (?:ne|!=) .*NaN/.test(it.expression) && codes(it, /XPTY0004/, /an answer/),
  'Saxon-JS casts untyped text to xs:NCName, where it should compare strings': (it) =>
    /untypedAtomic/.test(it.expression) &&
    /NCName.* [<>!=]+ | [<>!=]+ .*NCName/.test(it.expression) &&
    codes(it, /an answer/, /FORG0001/),
  'Saxon-JS takes a double for a float': (it) =>
    it.expression.startsWith('function($x as xs:float) { $x }(xs:double') && it.ours.code === 'XPTY0004',
  'Saxon-JS has no equality between two kinds of duration': (it) =>
    /[dD]uration.* (?:!?=|eq|ne) .*[dD]uration/.test(it.expression) && codes(it, /an answer/, /XPTY0004/),
}

/** Whether the two values of an aggregate are not both numbers, or both of one type. */
function mixes(expression: string): boolean {
  const kinds = expression
    .replace(/^\w+\(\(|\)\)$/g, '')
    .split(/, (?=xs:|"[^"]*"(?:,|$)|QName|true|false|\(?-?\d)/)
    .map((value) =>
      /^(?:\(?-?\d|xs:(?:double|float|byte|long|unsigned|untyped))/.test(value) ? 'number' : value.split('(')[0],
    )
  return new Set(kinds).size > 1
}
