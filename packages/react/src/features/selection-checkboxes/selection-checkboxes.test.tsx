import { render, screen, within } from '@testing-library/react'
import user from '@testing-library/user-event'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { CountedNumbers } from '../../core/testing/counted.fixture.ts'
import { items, mount, row, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid } from '../../index.ts'

const ON = { selectionMode: 'multiple', selectionCheckboxes: true }
const box = (id) => within(row(id)).getByRole('checkbox')
const all = () => screen.queryByRole('checkbox', { name: 'Select all rows' })
const state = () => `${all().ariaChecked}: ${shown(':has([aria-checked=true])')}`

test('a click adds a row, Shift adds a run, and the header tells none, some and all', async () => {
  const person = user.setup()
  mount('a b c d', ON)
  const states = [state()]
  for (const id of ['a', 'b', 'Shift', 'd', '/Shift', 'c']) {
    if (id.length > 1) await person.keyboard(id === 'Shift' ? '{Shift>}' : '{/Shift}')
    else await person.click(box(id)).then(() => states.push(state()))
  }
  expect(states).toEqual(['false: ', 'mixed: a', 'mixed: a b', 'true: a b c d', 'mixed: a b d'])
})

test('the keyboard ticks rows and all, and moving unticks nothing', async () => {
  mount('c b a', ON)
  await user.tab()
  await user.keyboard(' {ArrowDown}{ArrowDown} {ArrowUp}{ArrowUp}{ArrowUp}')
  expect(state()).toBe('mixed: c a')
  await user.keyboard(' ')
  expect(state()).toBe('true: c b a')
  await user.keyboard(' {Enter}')
  expect([state(), shown()]).toEqual(['false: ', 'a b c'])
})

test('under a filter the header selects what Ctrl+A does', async () => {
  const onSelectedChange = vi.fn()
  const { set } = mount('p(x1 y) x2', { ...ON, filter: 'x', onSelectedChange })
  await user.click(all())
  expect(state()).toBe('true: x1 x2')
  await user.click(all())
  await user.click(box('p'))
  await user.keyboard('{Control>}a{/Control}')
  expect(onSelectedChange.mock.calls.at(-1)).toEqual(onSelectedChange.mock.calls[0])
  set({ filter: '' })
  expect(state()).toBe('mixed: x1 x2')
})

test('rows that cannot be selected, or have gone, do not count', async () => {
  const { set } = mount('a b', { ...ON, flags: ({ id }) => ({ selectable: id !== 'b' }) })
  await user.click(box('a'))
  await user.click(box('b'))
  expect([state(), box('b').ariaDisabled]).toEqual(['true: a', 'true'])
  set({ data: items('b c') })
  expect(state()).toBe('false: ')
})

test('all of a billion rows is one flag, and reads no further row', async () => {
  const model = new CountedNumbers(1e9)
  const onSelectedChange = vi.fn()
  render(<TreeGrid aria-label="Numbers" model={model} {...ON} onSelectedChange={onSelectedChange} />)
  await user.click(all())
  await user.click(box('3'))
  expect([all().ariaChecked, onSelectedChange.mock.calls]).toEqual(['mixed', [['all'], [{ all: true, except: [3] }]]])
  expect(model.reads).toBeLessThan(2000)
})

test('with one row to select there is no box for all, and a server renders the ticks', () => {
  mount('a', { selectionCheckboxes: true })
  expect([all(), box('a').ariaChecked]).toEqual([null, 'false'])
  expect(renderToString(<TreeGrid aria-label="Items" data={items('a b')} {...ON} selected={['a']} />)).toContain(
    'aria-checked="mixed"',
  )
})
