import { expect, test } from 'vitest'
import { dice } from '../tree/tree.fixture.ts'
import { containing, fold } from './text-match.ts'

test('searching in place agrees with searching a folded copy', () => {
  const roll = dice(1)
  const letters = [...'aAeEoOsS1 -Zz@[`{.\u212aßæŒøé\u0301İıΣς\u00a0한', '\u1112', '😀']
  const text = (most, kinds) => Array.from({ length: roll(most) }, () => letters[roll(kinds)]).join('')
  const wrong = []
  for (let turn = 0; turn < 20_000; turn++) {
    const kinds = 2 + roll(letters.length - 1)
    const cell = text(turn % 10 ? 12 : 70, kinds)
    const query = roll(2) ? text(5, kinds) : fold(cell).slice(roll(6), roll(50))
    if (containing(query)(cell) !== fold(cell).includes(fold(query))) wrong.push([cell, query])
  }
  expect(wrong).toEqual([])
})
