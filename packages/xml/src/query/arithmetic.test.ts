import fc from 'fast-check'
import { expect, test } from 'vitest'
import { answer } from './query.fixture.ts'

const number = fc.integer({ min: -9, max: 9 }).map((n) => ({ text: `(${n})`, value: n }))

/** Each keeps its value, and is rewritten through a template of its own. */
const WRAPPERS = [
  (text) => `(${text} treat as xs:decimal)`,
  (text) => `(let $a as xs:decimal := ${text} return $a)`,
  (text) => `(for $a in (${text}, 1000000000) order by $a return $a)[1]`,
  (text) => `(for $a in ${text} group by $a return $a)`,
  (text) => `(typeswitch (${text}) case $b as xs:decimal return $b default return ())`,
  (text) => `xs:decimal(<a b="{ ${text} }"/>/@b)`,
  (text) => `map { "a": ${text} }?a`,
  (text) => `(${text} div 2 * 2.0)`,
  (text) => `sum(${text})`,
]

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthSize: 'xlarge' },
    number,
    fc
      .tuple(tie('expression'), fc.constantFrom(...WRAPPERS))
      .map(([{ text, value }, wrap]) => ({ text: wrap(text), value })),
    fc.tuple(tie('expression'), fc.constantFrom('+', '-', '*'), tie('expression')).map(([a, sign, b]) => ({
      text: `(${a.text} ${sign} ${b.text})`,
      value: { '+': a.value + b.value, '-': a.value - b.value, '*': a.value * b.value }[sign],
    })),
  ),
}))

test('rewritten expressions nest in any way, and keep their value', async () => {
  const property = fc.asyncProperty(expression, async ({ text, value }) => {
    expect(await answer(text, {})).toBe(String(value))
  })
  await fc.assert(property, { seed: 7, numRuns: 250 })
})
