import { Query, transform } from 'rowan-grid/xml'
import { expect, test, vi } from 'vitest'
import { DEPARTURES } from './departures.fixture.ts'
import { NUMBERS, sampleExpressions } from './expressions.fixture.ts'
import { sampleNestings } from './nestings.fixture.ts'
import { askRowan, askSaxon, shown } from './outcomes.fixture.ts'

const COUNT = Number(process.env.QUERY_CASES ?? 1200)
const SEED = Number(process.env.QUERY_SEED ?? 1)

// Saxon-JS takes its implicit time zone from the system, and ours is UTC. It also prints its compiler's warnings.
vi.stubEnv('TZ', 'UTC')
for (const method of ['warn', 'error']) vi.spyOn(console, method).mockImplementation(() => {})

test('functions and operators over all atomic types agree with Saxon-JS', { timeout: COUNT * 100 }, async () => {
  const tally = {}
  const unexplained = []
  for (const expression of sampleExpressions(COUNT, SEED)) {
    const theirs = askSaxon(expression)
    const ours = await askRowan(expression, theirs)
    const verdict =
      shown(ours) === shown(theirs)
        ? `the same ${ours.code ? 'error' : 'answer'}`
        : Object.keys(DEPARTURES).find((reason) => DEPARTURES[reason]({ expression, ours, theirs }))
    if (verdict) tally[verdict] = (tally[verdict] ?? 0) + 1
    else unexplained.push(`${expression} gives ${shown(ours)}, and in Saxon-JS ${shown(theirs)}`)
  }
  if (process.env.QUERY_CASES) console.info(tally, ['', ...unexplained].join('\n'))
  expect(unexplained.slice(0, 20)).toEqual([])
  expect(tally['the same answer']).toBeGreaterThan(COUNT / 4)
})

test('nested paths, clauses and sequence functions agree with Saxon-JS', { timeout: COUNT * 100 }, async () => {
  const differences = []
  let filled = 0
  for (const expression of sampleNestings(COUNT / 15, SEED)) {
    const theirs = askSaxon(expression)
    const ours = await askRowan(expression, theirs)
    if (ours.items?.length) filled++
    if (shown(ours) !== shown(theirs)) differences.push(`${expression} gives ${shown(ours)}, not ${shown(theirs)}`)
  }
  expect(differences.sort((a, b) => a.length - b.length).slice(0, 20)).toEqual([])
  expect(filled).toBeGreaterThan(COUNT / 30)
})

// Saxon-JS has this function only inside a stylesheet.
test('format-number agrees with Saxon-JS', async () => {
  // It rounds a half away from zero, where the specification says to even. It garbles what JavaScript writes with an
  // exponent, and gives -0 the positive picture.
  const numbers = NUMBERS.filter((number) => !/float|\de|0\.0000001|"-0"|\.\d*5\b/.test(number))
  const pictures = ['0', '#', '0.00', '#,##0.0#', '000', '#.#', '#,###.##', '.0', '0%', '0;(0)', '$0.0 each']
  const calls = `for $n in (${numbers}), $p in ('${pictures.join("', '")}') return $p || ' ' || format-number($n, $p)`
  const stylesheet = `<transform xmlns="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema" version="3.0">
    <output method="text"/>
    <template match="/"><value-of separator="|" select="${calls.replaceAll('"', "'")}"/></template>
  </transform>`
  expect(await new Query(calls).strings()).toEqual((await transform('<a/>', stylesheet)).split('|'))
})
