import { screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { describe, expect, test } from 'vitest'
import { cell } from '../../core/testing/grid.fixture.tsx'
import { copy, mountValues, paste } from '../clipboard/clipboard.fixture.tsx'

const PERCENT = { format: { style: 'percent', maximumFractionDigits: 2 } }
const editor = () => screen.getByRole('spinbutton')

async function typed(start, column, keys, props?) {
  const values = mountValues([start], column, props)
  await user.click(cell('r0', 2))
  await user.keyboard(`${keys}{Enter}`)
  return values()[0]
}

describe('a percent cell', () => {
  test.each([
    ['7', 0.07],
    ['7%', 0.07],
    ['0.5', 0.005],
    ['-12.3', -0.123],
    ['150', 1.5],
    ['{F2}{ArrowUp}', 0.3],
    ['{F2}{PageDown}', 0.19],
    ['{F2}', 0.29],
  ])('takes %s as %d', async (keys, value) => {
    expect(await typed(0.29, PERCENT, keys)).toBe(value)
  })

  test.each([
    ['de-DE', '7,5 %'],
    ['tr-TR', '%7,5'],
    ['ar-EG', '٧٫٥٪'],
  ])('in %s takes %s', async (locale, keys) => {
    expect(await typed(0, PERCENT, keys, { locale })).toBe(0.075)
  })

  test('is known by its format code alone', async () => {
    expect(await typed(0, { roles: { formatCode: '0.0%;[Red]-0.0%' } }, '7')).toBe(0.07)
  })

  test('is not one whose sign is only a unit', async () => {
    expect(await typed(0, { format: { style: 'unit', unit: 'percent' } }, '7%')).toBe(7)
  })

  test('shows a percentage, and steps within its bounds', async () => {
    mountValues([0.575], { ...PERCENT, step: 0.25, max: 1 }, { locale: 'de-DE' })
    await user.dblClick(cell('r0', 2))
    expect(editor().value).toBe('57,5%')
    await user.keyboard('{ArrowUp}')
    expect(editor().value).toBe('82,5%')
    await user.keyboard('{ArrowUp}')
    expect([editor().value, editor().getAttribute('aria-valuetext')]).toEqual(['100%', '100%'])
  })

  test('keeps its value through a copy and a fill', async () => {
    const values = mountValues([0.07, 0, 0, 0], PERCENT)
    await user.click(cell('r0', 2))
    const clip = copy()
    await user.keyboard('{ArrowDown}')
    paste(clip)
    await user.keyboard('{ArrowDown}{Control>}d{/Control}{ArrowDown}')
    paste('7%')
    expect(values()).toEqual([0.07, 0.07, 0.07, 0.07])
  })
})

test.each([
  [1n, '9007199254740993', 9007199254740993n],
  [1n, '1,000', 1000n],
  [9007199254740993n, '{F2}{ArrowUp}', 9007199254740994n],
  ['1.50', '12345678901234567.89', '12345678901234567.89'],
  ['1.50', '{F2}{ArrowUp}', '2.5'],
])('a cell that holds %s takes %s exactly', async (start, keys, value) => {
  expect(await typed(start, { type: 'number' }, keys)).toBe(value)
})

test('an empty cell among BigInts takes a BigInt', async () => {
  const values = mountValues([null, 1n], {})
  await user.click(cell('r0', 2))
  await user.keyboard('9007199254740993{Enter}')
  expect(values()[0]).toBe(9007199254740993n)
})

test.each([
  [1n, '1.5', 'Not a whole number'],
  [1, '9007199254740993', 'Too many digits'],
])('a cell that holds %s refuses %s', async (start, keys, reason) => {
  expect(await typed(start, {}, keys)).toBe(start)
  expect(screen.getByRole('alert').textContent).toBe(reason)
})

test('a rating shows text as stars, and a stray word as itself', () => {
  mountValues(['3', 'TBD'], { type: 'rating' }, { editable: false })
  expect([cell('r0', 2).querySelector('[aria-label]').getAttribute('aria-label'), cell('r1', 2).textContent]).toEqual([
    expect.stringContaining('3'),
    'TBD',
  ])
})
