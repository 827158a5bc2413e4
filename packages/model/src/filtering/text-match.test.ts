import { expect, test } from 'vitest'
import { dice } from '../tree/tree.fixture.ts'
import { containing, fold } from './text-match.ts'

test('searching in place agrees with searching a folded copy', () => {
  const roll = dice(1)
  const letters = [...'aaAAbBsSZz@[`{. éßİ\u0301\u00a0\u212a😀']
  const text = (most) => Array.from({ length: roll(most) }, () => letters[roll(roll(2) ? 5 : letters.length)]).join('')
  const wrong = Array.from({ length: 20_000 }, () => [text(10), text(4)]).filter(
    ([whole, query]) => containing(query)(whole) !== fold(whole).includes(fold(query)),
  )
  expect(wrong).toEqual([])
})
