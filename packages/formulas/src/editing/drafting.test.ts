import fc from 'fast-check'
import { expect, test } from 'vitest'
import { language } from '../rows.fixture.ts'
import { referenceText } from '../syntax/tokens.ts'

const COLUMNS = { hours: 'Hours', rate: 'Day rate', net: 'Sum [net]', c1: 'Cost', c2: 'Cost' }
const ROWS = { 1: 'Design', 2: 'Other', 3: 'Other', 4: '12" pipe' }

function drafting(decimal = '.', columns = new Map(Object.entries(COLUMNS)), rows = new Map(Object.entries(ROWS))) {
  return language.draft({
    decimal,
    columns: [...columns].map(([id, label]) => ({ id, label })),
    rowName: (id) => rows.get(id),
    rows: () => [...rows].map(([id, name]) => ({ id, name })),
  })
}

test("people see headers, row names and their locale's separators", () => {
  const stored = '=ROUND([net]@"4" * 1.5, 2) & "1.5, [c1]" & [c2]@"2" & [c1]@"3" & [gone]@"9"'
  const help = drafting(',')
  const shown = help.show(stored)
  expect(shown).toBe(
    '=ROUND([Sum [net]]]@"12"" pipe" * 1,5; 2) & "1.5, [c1]" & [Cost (2)]@"Other" & [Cost]@"Other (2)" & [gone]@"#REF!"',
  )
  expect(help.store(shown)).toBe(stored)
})

test('names are typed in any case, and ids serve too', () => {
  expect(drafting().store('=[day  RATE]@"design"+[c2]@"3"')).toBe('=[rate]@"1"+[c2]@"3"')
})

test.each([
  ['.', '=1+‹[Huors]›@"Design"+', 'There is no column "Huors". Did you mean [Hours]?'],
  ['.', '=[Hours]‹@"Nobody"›', 'There is no row "Nobody".'],
  ['.', '=[Hours]‹@"Other"›', 'Several rows are named "Other"'],
  ['.', '=‹*›[Nothing]', 'A value is missing'],
  [',', '=1‹.›000', 'Write decimals as 1,5, and put ";" between'],
  [',', '=ROUND(1,5‹)›', 'ROUND(number; places) lacks'],
])('with %s, the first mistake in %s is marked', (decimal, marked, words) => {
  const text = marked.replace(/[‹›]/g, '')
  const { start, end, message } = drafting(decimal).store(text)
  expect(`${text.slice(0, start)}‹${text.slice(start, end)}›${text.slice(end)}`).toBe(marked)
  expect(message).toContain(words)
})

test('the limit of length is that of the stored text', () => {
  const sum = (count) => `=${Array(count).fill('[Day rate]').join('+')}`
  expect(drafting().store(sum(1100))).toHaveLength(7700)
  expect(drafting().store(sum(1200)).message).toContain('8,192')
})

test('showing and storing is exact, whatever the names and ids', () => {
  const odd = fc
    .array(fc.constantFrom(...'aA[]"@;,.( \n', ' (2)', '#REF!', '__proto__', 'x'.repeat(60)), { maxLength: 3 })
    .map((parts) => parts.join(''))
  const named = fc.array(fc.tuple(odd, odd), { minLength: 1, maxLength: 6 })
  const picks = fc.array(fc.tuple(fc.nat(7), fc.nat(9), odd), { minLength: 1, maxLength: 6 })
  fc.assert(
    fc.property(named, named, picks, fc.constantFrom('.', ','), (columns, rows, chosen, decimal) => {
      const references = chosen.map(([column, row, gone]) =>
        referenceText(columns[column]?.[0] ?? gone, row > 7 ? undefined : (rows[row]?.[0] ?? gone)),
      )
      const stored = `=sum( 1.50,${references.join(' , ')},.5e-3)`
      const help = drafting(decimal, new Map(columns), new Map(rows))
      expect(help.store(help.show(stored))).toBe(stored)
    }),
    { seed: 18, numRuns: 2000 },
  )
})

test.each([
  ['=ho|', '=[Hours]', ['[Hours]', 'HOUR']],
  ['=sum|', '=[Sum [net]]]', ['[Sum [net]]]', 'SUM', 'SUMPRODUCT', 'SUMIF', 'SUMIFS']],
  ['=1+sqr|+2', '=1+SQRT(+2', ['SQRT']],
  ['=av|g(1)', '=AVERAGE(1)', ['AVERAGE', 'AVERAGEIF', 'AVERAGEIFS']],
  ['=[rat|', '=[Day rate]', ['[Day rate]']],
  ['=[ho|*[Cost]', '=[Hours]*[Cost]', ['[Hours]']],
  ['=[ho|x]@"Design"', '=[Hours]@"Design"', ['[Hours]']],
  ['=[Hours]@|', '=[Hours]@"Design"', ['Design', 'Other', 'Other', '12" pipe']],
  ['=[Hours]@pi|', '=[Hours]@"12"" pipe"', ['12" pipe']],
  ['=[Hours]@"de|+1', '=[Hours]@"Design"+1', ['Design']],
])('%s completes to %s', (typed, completed, labels) => {
  const text = typed.replace('|', '')
  const found = drafting().suggest(text, typed.indexOf('|'), false)
  expect(found.map(({ label }) => label)).toEqual(labels)
  expect(text.slice(0, found[0].start) + found[0].text() + text.slice(found[0].end)).toBe(completed)
})

test.each(['=', '=1+', '=[Hours]', '=[Hours]@"Design"', '="su', '=true', '=sum '])(
  'nothing is offered after %s',
  (text) => {
    expect(drafting().suggest(text, text.length, false)).toEqual([])
  },
)

test('the signature follows the caret', () => {
  const current = (text) => {
    const found = drafting().signature(text, text.length)
    return found && `${found.name} ${found.parameters[found.current]}`
  }
  const texts = ['=if(1,(2', '=IF(1,ROUND(1,2),",', '=SUMIFS([a],[b],1,[c],', '=SUM(1)']
  expect(texts.map(current)).toEqual(['IF then', 'IF otherwise?', 'SUMIFS criterion', undefined])
})
