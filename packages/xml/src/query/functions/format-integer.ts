import { Fault, unsupported } from '../fault.ts'

/** The numberings that the engine writes rightly, for any number but zero. */
const ENGINE_TOKENS = new Set(
  `I i α Α lowerGreek upperGreek arabicAbjadi arabicAbjadNumeral arabicAlifBaTa hebrewAlefBet hebrewNumeral
  arabicIndicNumeral persianNumeral`.split(/\s+/),
)
const LARGEST_ROMAN = 9999

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/)
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ')
const SCALES: [number, string][] = [
  [1e15, 'quadrillion'],
  [1e12, 'trillion'],
  [1e9, 'billion'],
  [1e6, 'million'],
  [1e3, 'thousand'],
  [100, 'hundred'],
]

function words(value: number): string {
  if (value < 20) return SMALL[value] as string
  const [unit, name] = SCALES.find(([size]) => value >= size) ?? [10]
  const rest = value % unit
  const count = (value - rest) / unit
  if (!name) return TENS[count - 2] + (rest ? `-${words(rest)}` : '')
  return `${words(count)} ${name}${rest ? `${rest < 100 ? ' and' : ''} ${words(rest)}` : ''}`
}

const IRREGULAR: Record<string, string> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
}

function ordinalWords(value: number): string {
  return words(value).replace(/[a-z]+$/, (last) => IRREGULAR[last] ?? `${last.replace(/y$/, 'ie')}th`)
}

function letters(value: number): string {
  const last = (value - 1) % 26
  return (value > 26 ? letters((value - 1 - last) / 26) : '') + String.fromCharCode(97 + last)
}

function isDigit(character: string): boolean {
  return /\p{Nd}/u.test(character)
}

/** Unicode keeps each family of digits in a run of ten, and some families side by side. */
function zeroOf(digit: string): number {
  const code = digit.codePointAt(0) as number
  let start = code
  while (isDigit(String.fromCodePoint(start - 1))) start--
  return code - ((code - start) % 10)
}

/** For a token such as `#,##0` or `00-00`. `undefined` if it is malformed. */
function inDigits(value: number, token: string): string | undefined {
  const signs = [...token]
  const shape = signs.map((sign) => (isDigit(sign) ? '0' : /[#\p{L}\p{N}]/u.test(sign) ? sign : ',')).join('')
  const zeros = new Set(signs.filter(isDigit).map(zeroOf))
  if (!/^[#,]*[0,]+$/.test(shape) || /^,|,,|,$/.test(shape) || zeros.size > 1) return undefined
  const [zero = 0] = zeros
  const separators = new Map<number, string>()
  let width = 0
  for (let i = signs.length - 1; i >= 0; i--) {
    if (shape[i] === ',') separators.set(width, signs[i] as string)
    else width++
  }
  const [[size, first] = [0, '']] = separators
  const isRegular =
    separators.size === Math.ceil(width / size) - 1 &&
    [...separators].every(([place, sign]) => place % size === 0 && sign === first)
  const digits = String(value).padStart(shape.replace(/[#,]/g, '').length, '0')
  return Array.from(digits, (digit, i) => {
    const place = digits.length - i
    const separator = isRegular && place % size === 0 ? first : separators.get(place)
    return ((i > 0 && separator) || '') + String.fromCodePoint(zero + Number(digit))
  }).join('')
}

/** `fn:format-integer`, in English. `undefined` leaves it to the engine. */
export function formatInteger(value: number, picture: string): string | undefined {
  const [, token = picture, modifier = ''] = /^(.*);([^;]*)$/s.exec(picture) ?? []
  const malformed = (): never => {
    throw new Fault('FODF1310', `"${picture}" is not a picture of an integer, such as "001", "a", "I" or "w".`)
  }
  if (!token || !/^(?:[co](?:\(.+\))?)?[at]?$/.test(modifier)) malformed()
  const [sign, size] = [value < 0 ? '-' : '', Math.abs(value)]
  const refused = (): Fault => unsupported(`The picture "${picture}" in format-integer()`)
  if (!Number.isSafeInteger(size) && (modifier || !isDigit(token) || size >= 1e21)) throw refused()
  const isOrdinal = modifier[0] === 'o'
  const spelled = isOrdinal ? ordinalWords : words
  if (isDigit(token)) return sign + (inDigits(size, token) ?? malformed()) + (isOrdinal ? spelled(size).slice(-2) : '')
  if (token === 'a') return size ? sign + letters(size) : '0'
  if (token === 'A') return size ? sign + letters(size).toUpperCase() : '0'
  if (token === 'w') return sign + spelled(size)
  if (token === 'W') return sign + spelled(size).toUpperCase()
  if (token === 'Ww') return sign + spelled(size).replace(/\b(?!and)[a-z]/g, (first) => first.toUpperCase())
  if (!ENGINE_TOKENS.has(token)) throw refused()
  // The standard falls back on digits for a number that a numbering lacks.
  const largest = /^[Ii]$/.test(token) ? LARGEST_ROMAN : Infinity
  return size > largest || (size === 0 && !/^(?:arabicIndic|persian)/.test(token)) ? String(value) : undefined
}
