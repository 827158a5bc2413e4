import { expect, test } from 'vitest'
import { nearestName } from '../internal.ts'

test.each([
  ['Contry', 'Country'],
  ['amonut', 'Amount'],
  [' AMOUNT ', 'Amount'],
  ['price', 'Unit price'],
  ['X', 'x'],
  ['y', undefined],
  ['Region', undefined],
])('the name nearest to "%s" is %s', (typed, nearest) => {
  expect(nearestName(typed, ['Country', 'Amount', 'Unit price', 'x'])).toBe(nearest)
})
