import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CellError } from '#model'
import { language, resultOf, rowsOf } from '../rows.fixture.ts'
import { Mistake } from './expression.ts'
import { parse } from './parse.ts'
import { tokenize } from './tokens.ts'

const row = rowsOf({ id: 'a', a: 3, children: [{ id: 'b', a: 4 }] }).get('a')

test.each([
  ['‹=›', 'A value is missing after "="'],
  ['=1‹+ ›', 'A value is missing after "+"'],
  ['=1+‹*›2', 'A value is missing before "*"'],
  ['=SUM‹(›1,(2)', 'never closed'],
  ['=1‹)›', 'has no "("'],
  ['=1+‹"abc›', 'closing quote'],
  ['=1+‹[abc›', 'closing "]"'],
  ['=[a] ‹[b]›', 'An operator'],
  ['=‹SUMM›(1)', 'Did you mean SUM?'],
  ['=‹sum›+1', 'SUM needs "("'],
  ['=2*‹A1›', 'Put a column in [brackets]'],
  ['=SUM(1‹;›2)', 'put "," between'],
  ['=[a]‹@›b', 'Name a row in quotes'],
  ['=1‹🌳›', 'cannot stand in a formula'],
  ['=‹1e999›', 'too large'],
  ['=ROUND(1‹)›', 'ROUND(number, places) lacks its "places"'],
  ['=SUMIFS([a],[a],1,[a]‹)›', 'lacks its "criterion"'],
  ['=ABS(1,‹2,3›)', 'at most 1 argument.'],
  ['=PARENT(‹1+[a]›)', 'takes one cell'],
  ['=‹CHILDREN([a])›*2', 'Try SUM(CHILDREN(…))'],
  ['=‹CHILDREN([a])›', 'gives a list'],
  ['=COUNTIF(‹3›,3)', 'must be cells'],
  [`=${'('.repeat(64)}‹(›1${')'.repeat(65)}`, '64 levels'],
  [`=${'-'.repeat(64)}‹-›1`, '64 levels'],
  [`=SUM(${'1,'.repeat(255)}‹1›)`, 'at most 255 arguments'],
])('the mistake in %s is marked', (marked, words) => {
  const text = marked.replace(/[‹›]/g, '')
  const { start, end, message } = parse(text)
  expect(`${text.slice(0, start)}‹${text.slice(start, end)}›${text.slice(end)}`).toBe(marked)
  expect(message).toContain(words)
})

test('a model is told where the mistake is, and a formula that is too long is refused unread', () => {
  expect(language.compile('=1+*2').message).toBe('At character 4 of the formula: A value is missing before "*".')
  expect(language.compile(`=${'('.repeat(10_000_000)}`).message).toContain('at most 8,192 characters')
})

test('any text is split without loss, and gives a result or a mistake within it', () => {
  const pieces =
    '( ) ( ) , , ; + - * ^ % & = <> 1 2.5 . e "x" " [a] [a] [ ] ]] @ @"b" #REF! # SUM( IF( PARENT( CHILDREN( TEXT( TRUE __proto__'
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces.split(' ')), weight: 12 },
    fc.string({ unit: 'binary', maxLength: 2 }),
  )
  let parsed = 0
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), fc.constantFrom('.', ','), (parts, decimal) => {
      const text = `=${parts.join('')}`
      expect(
        tokenize(text, decimal)
          .map(({ source }) => source)
          .join(''),
      ).toBe(text)
      expect(language.replaceRowIds(text, () => undefined)).toBe(text)
      const found = parse(text, decimal)
      if (found instanceof Mistake) return found.start >= 0 && found.start <= found.end && found.end <= text.length
      parsed++
      return /number|string|boolean/.test(typeof (resultOf(text, row) ?? 0))
    }),
    { seed: 18, numRuns: 5000 },
  )
  expect(parsed).toBeGreaterThan(50)
})

test('an expression means the same with only the parentheses that precedence needs', () => {
  const levels = { '=': 1, '<': 1, '&': 2, '+': 3, '-': 3, '*': 4, '/': 4, '^': 5 }
  const within = (inner, level) => (inner.level < level ? `(${inner.bare})` : inner.bare)
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5, depthSize: 'large' },
      fc.constantFrom('2', '3', '0.5', '[a]').map((text) => ({ bare: text, full: text, level: 9 })),
      tie('tree').map((a) => ({ bare: `-${within(a, 7)}`, full: `(-${a.full})`, level: 7 })),
      tie('tree').map((a) => ({ bare: `${within(a, 6)}%`, full: `(${a.full}%)`, level: 6 })),
      {
        weight: 4,
        arbitrary: fc
          .tuple(tie('tree'), fc.constantFrom(...Object.entries(levels)), tie('tree'))
          .map(([a, [sign, level], b]) => ({
            bare: within(a, level) + sign + within(b, level + 1),
            full: `(${a.full}${sign}${b.full})`,
            level,
          })),
      },
    ),
  }))
  fc.assert(
    fc.property(tree, ({ bare, full }) => {
      expect(language.compile(`=${bare}`)).not.toBeInstanceOf(CellError)
      expect(resultOf(`=${bare}`, row)).toBe(resultOf(`=${full}`, row))
    }),
    { seed: 18, numRuns: 1000 },
  )
})

test('row ids are replaced in references alone', () => {
  const replace = (id) => (id === 'a"1' ? 'b"2' : undefined)
  expect(language.replaceRowIds('=[x]@"a""1" & "[x]@""a""""1""" & [y]]@"a""1"]@"z"', replace)).toBe(
    '=[x]@"b""2" & "[x]@""a""""1""" & [y]]@"a""1"]@"z"',
  )
})
