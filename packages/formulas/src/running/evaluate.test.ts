import { afterEach, describe, expect, test, vi } from 'vitest'
import { CellError } from '#model'
import { FUNCTIONS } from '../functions/index.ts'
import { language, resultOf, rowsOf } from '../rows.fixture.ts'

const rows = rowsOf({
  id: 'total',
  n: 100,
  children: [
    {
      id: 'a',
      n: 10,
      t: 'Text',
      digits: '5',
      yes: true,
      bad: new CellError('#DIV/0!', 'Bad.'),
      children: [
        { id: 'b', n: 1, t: 'apple', mixed: 1, children: [{ id: 'c', n: 7 }] },
        { id: 'd', n: 2, t: 'Avocado', mixed: '1' },
        { id: 'e', n: 4, t: 'a*', mixed: true, bad: new CellError('#N/A', 'None.') },
        { id: 'f' },
      ],
    },
  ],
})
const at = (id, text) => resultOf(text, rows.get(id))
const cases = (table) =>
  test.each(Object.entries(table))('%s', (text, expected) => expect(at('a', text)).toBe(expected))

afterEach(() => {
  vi.unstubAllEnvs()
  vi.useRealTimers()
})

describe('operators bind as in Excel', () =>
  cases({
    '=1+2*3': 7,
    '=-2^2': 4,
    '=0-2^2': -4,
    '=2^3^2': 64,
    '=2^-1': 0.5,
    '=4^50%': 2,
    '=200%%': 0.02,
    '=1+2&3+4': '37',
    '=1&2="12"': true,
    '=1<2<3': false,
    '=10-3-2': 5,
    '= ( 1 + 2 ) * .5e1': 15,
    '=--"3"': 3,
    '=+"a"': 'a',
    '=-0': 0,
  }))

describe('values are converted and ordered as in Excel', () =>
  cases({
    '="2"+TRUE': 3,
    '=" 1,200.5 "*2': 2401,
    '="50%"*4': 2,
    '="2024-03-04"+1': 45356,
    '=""+1': '#VALUE!',
    '=[t]*1': '#VALUE!',
    '=[none]': 0,
    '=[none]&"x"': 'x',
    '=AND([none]=0,[none]="",[none]=FALSE)': true,
    '=TRUE&1/3': 'TRUE0.333333333333333',
    '=1e21&" "&1e-7': '1E+21 1E-07',
    '=0.1+0.2=0.3': true,
    '=0.3-0.2-0.1': 0,
    '="a"="A"': true,
    '="a"="á"': false,
    '=1="1"': false,
    '=1=TRUE': false,
    '=AND(9e99<"0","z"<FALSE,FALSE<TRUE,"a"<"B")': true,
    '=IF("true",1,2)': 1,
    '=IF("yes",1,2)': '#VALUE!',
    '=SUM([n],[digits],[yes],[none])': 10,
    '=SUM(10,"5",TRUE)': 16,
    '=COUNT([digits],"5",TRUE,[bad],1/0)': 2,
    '=AVERAGE([n],[none])': 10,
    '=AVERAGE([n],IF(TRUE,[none]),INDEX(CHILDREN([t]),1))': 10,
    '=IF(FALSE,1,)': 0,
    '=IF(FALSE,1)': false,
  }))

describe('errors', () =>
  cases({
    '=1/[none]': '#DIV/0!',
    '=#N/A+1/0': '#N/A',
    '=0^0': '#NUM!',
    '=0^-1': '#DIV/0!',
    '=(-8)^0.5': '#NUM!',
    '=1e308*10': '#NUM!',
    '=SQRT(-1)': '#NUM!',
    '=LN(0)': '#NUM!',
    '=LOG(2,1)': '#DIV/0!',
    '=FLOOR(1,0)': '#DIV/0!',
    '=MROUND(-1,2)': '#NUM!',
    '=LARGE(CHILDREN([n]),4)': '#NUM!',
    '=INDEX(CHILDREN([n]),5)': '#REF!',
    '=RANK(3,CHILDREN([n]))': '#N/A',
    '=DATE(10000,1,1)': '#NUM!',
    '=YEAR(-1)': '#NUM!',
    '=DATEDIF(2,1,"D")': '#NUM!',
    '=IPMT(0.1,4,3,100)': '#NUM!',
    '=RATE(10,100,100)': '#NUM!',
    '=IRR(CHILDREN([n]))': '#NUM!',
    '=TEXT(1,"0;0")': '#VALUE!',
    '=SUM(CHILDREN([bad]))': '#N/A',
    '=IF(TRUE,1,1/0)': 1,
    '=IFERROR([bad],"none")': 'none',
    '=IFNA([bad],1)': '#DIV/0!',
    '=[n]@"gone"': '#REF!',
    '=COUNT(CHILDREN([n]@"gone"))': '#REF!',
    '=NOPE(1)': '#NAME?',
    '=constructor(1)': '#NAME?',
  }))

describe('criteria', () =>
  cases({
    '=COUNTIF(CHILDREN([t]),"a*")': 3,
    '=COUNTIF(CHILDREN([t]),"a~*")': 1,
    '=COUNTIF(CHILDREN([t]),"?pp*E")': 1,
    '=COUNTIF(CHILDREN([t]),"a.*")': 0,
    '=COUNTIF(CHILDREN([t]),"<>apple")': 3,
    '=COUNTIF(CHILDREN([t]),"")': 1,
    '=COUNTIF(CHILDREN([t]),"<>")': 3,
    '=COUNTIF(CHILDREN([mixed]),1)': 2,
    '=COUNTIF(CHILDREN([mixed]),">0")': 1,
    '=COUNTIF(CHILDREN([mixed]),"true")': 1,
    '=SUMIF(CHILDREN([t]),">apple",CHILDREN([n]))': 2,
    '=SUMIF(CHILDREN([t]),"a*",DESCENDANTS([n]))': '#VALUE!',
  }))

describe('rounding goes by the decimal digits', () =>
  cases({
    '=ROUND(1.005,2)': 1.01,
    '=ROUND(-2.5,0)': -3,
    '=ROUND(1250,-2)': 1300,
    '=ROUND(1.5,400)': 1.5,
    '=ROUNDUP(0.1+0.2,1)': 0.3,
    '=FLOOR(0.3,0.1)': 0.3,
    '=MOD(0.3,0.1)': 0,
    '=INT(4.35*100)': 435,
  }))

describe('work that could grow without end is refused or bounded', () =>
  cases({
    '=REPT("ab",1e15)': '#VALUE!',
    '=REPT("",1e15)': '',
    '=REPT("a",32767)&"b"': '#VALUE!',
    '=SUBSTITUTE(REPT("a",32767),"a",REPT("b",32767))': '#VALUE!',
    '=FACT(1e15)': '#NUM!',
    '=SEARCH(REPT("*a",120)&"b",REPT("a",32767))': '#VALUE!',
    '=SEARCH(REPT("a",256),REPT("a",300))': '#VALUE!',
    '=WORKDAY(1,1e15)': '#NUM!',
    '=NETWORKDAYS(2,2958465)': 2113190,
  }))

test('references follow the tree', () => {
  expect(at('c', '=PARENT([n])&PARENT(PARENT([n]))')).toBe('110')
  expect(at('a', '=[n]/PARENT([n])')).toBe(0.1)
  expect(at('c', '=TEXTJOIN(" ",TRUE,ANCESTORS([n]))')).toBe('1 10')
  expect(at('a', '=TEXTJOIN(" ",FALSE,DESCENDANTS([n]))')).toBe('1 7 2 4 ')
  expect(at('d', '=SUM(CHILDREN(PARENT([n])))')).toBe(7)
  expect(at('d', '=SUM(CHILDREN([n]@"b"),CHILDREN([n]))+[n]@"e"')).toBe(11)
})

test('the parent of the grand total is blank, and so is a share of it', () => {
  expect([at('total', '=PARENT([n])+1'), at('total', '=[n]/PARENT([n])'), at('total', '=[n]/0')]).toEqual([
    1,
    null,
    '#DIV/0!',
  ])
})

test('what a read throws passes through IFERROR', () => {
  const signal = Symbol('not loaded')
  const value = () => {
    throw signal
  }
  expect(() => language.compile('=IFERROR(SUM([a]),0)')({ value })).toThrow()
})

test('forty cells inside each other, each nested to the limit, fit on the stack', () => {
  const run = language.compile(`=${'SUM(0=0&""*1^'.repeat(64)}[next]${')'.repeat(64)}`)
  let reads = 0
  const row = { value: () => (++reads < 40 ? run(row) : 1) }
  run(row)
  expect(reads).toBe(40)
  expect(at('a', `=1${'+1'.repeat(4095)}`)).toBe(4096)
})

test.each(['UTC', 'America/Sao_Paulo', 'Pacific/Auckland'])('dates read the same in %s', (zone) => {
  vi.stubEnv('TZ', zone)
  vi.useFakeTimers({ now: new Date(2024, 2, 4, 23, 30) })
  const row = rowsOf({ id: 'x', from: new Date(2024, 0, 31), to: new Date(2024, 6, 1, 18) }).get('x')
  const texts = ['=[to]-[from]', '=TEXT(EDATE([from],1),"ddd d mmm yyyy")', '=TODAY()', '=TEXT(NOW(),"h:mm AM/PM")']
  expect(texts.map((text) => resultOf(text, row))).toEqual([152.75, 'Thu 29 Feb 2024', 45355, '11:30 PM'])
})

test('any arguments give a value or an error', () => {
  const odd = [
    '0',
    '-1',
    '2.5',
    '1e308',
    '-1e308',
    '1e-320',
    '""',
    '"x*"',
    'TRUE',
    '',
    '[none]',
    '[bad]',
    'CHILDREN([n])',
    'CHILDREN([n]@"f")',
  ]
  let seed = 1
  const pick = () => {
    seed = (seed * 48271) % 2147483647
    return odd[seed % odd.length]
  }
  for (const [name, { parameters }] of FUNCTIONS)
    for (let round = 0; round < 120; round++) {
      const text = `=${name}(${parameters.map(pick)})`
      const result = at('a', text)
      if (
        typeof result === 'number'
          ? !Number.isFinite(result)
          : !/string|boolean/.test(typeof result) || /NaN|undefined|Infinity/.test(result)
      )
        expect.fail(`${text} gave ${result}`)
    }
})
