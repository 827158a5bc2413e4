import { act, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { describe, expect, test, vi } from 'vitest'
import { chevron, items, row, shown } from '../../core/testing/grid.fixture.tsx'
import { manyFiles } from '../../core/testing/samples.fixture.ts'
import { TreeModel } from '../../index.ts'
import { active, chips, FOOD, input, isOpen, mountSelect, submitted } from './select.fixture.tsx'

const press = (name) => user.click(screen.getByRole('button', { name }))

describe('one value', () => {
  test('a click picks a row, a branch too, and the chevron only opens', async () => {
    const { onChange } = mountSelect()
    await user.click(screen.getByLabelText('Food'))
    expect(input().getAttribute('aria-controls')).toBe(screen.getByRole('tree', { name: 'Food' }).id)
    await user.click(chevron('fruit'))
    await user.click(row('pear'))
    expect([input().value, isOpen(), document.activeElement]).toEqual(['pear', false, input()])
    await user.click(input())
    await user.click(row('fruit'))
    expect(onChange.mock.calls).toEqual([['pear'], ['fruit']])
  })

  test('the keys work the tree while the focus stays in the input', async () => {
    const { onChange } = mountSelect({ defaultValue: 'leek' })
    await user.tab()
    await user.keyboard('{ArrowDown}')
    expect([active(), shown('[aria-selected=true]')]).toEqual(['leek', 'leek'])
    await user.keyboard('{ArrowDown}{ArrowRight}{ArrowRight}')
    expect([active(), document.activeElement]).toEqual(['beet', input()])
    await user.keyboard('{Home}{Enter}')
    expect([onChange.mock.calls, input().hasAttribute('aria-activedescendant')]).toEqual([[['fruit']], false])
  })

  test('a label that starts with the search comes before an earlier one that only contains it', async () => {
    mountSelect()
    await user.type(input(), 'p')
    expect(active()).toBe('pear')
  })

  test('typing replaces the label with a search, and Enter picks the first match', async () => {
    mountSelect({ defaultValue: 'salt' })
    await user.tab()
    await user.keyboard('{End}ee')
    expect([input().value, shown()]).toEqual(['ee', 'greens kale leek roots beet'])
    await user.keyboard('t')
    expect([shown(), active()]).toEqual(['greens roots beet', 'beet'])
    await user.keyboard('{Enter}')
    expect(submitted()).toEqual(['beet'])
  })

  test.each([
    ['pear', 'pear'],
    ['pea', 'pearl'],
    ['nuts p', 'pearl'],
  ])('Enter after %j picks %s', async (text, id) => {
    mountSelect({ data: items('nuts(pearl) pear') })
    await user.type(input(), `${text}{Enter}`)
    expect(submitted()).toEqual([id])
  })

  test('a search that is left changes nothing', async () => {
    const { onChange } = mountSelect({ defaultValue: 'salt' })
    await user.type(input(), 'zz{Enter}')
    expect(screen.getByRole('status').textContent).toBe('No matches')
    await user.keyboard('{Escape}')
    expect([input().value, isOpen()]).toEqual(['salt', false])
    await user.keyboard('p{Backspace}')
    expect([shown(), active()]).toEqual(['fruit greens salt', 'salt'])
    await user.tab()
    expect([input().value, isOpen(), onChange.mock.calls]).toEqual(['salt', false, []])
  })

  test('flags forbid picks, and a forbidden branch opens instead', async () => {
    const { onChange } = mountSelect({
      flags: ({ id, children }) => ({ selectable: !children, enabled: id !== 'apple' }),
    })
    await user.click(input())
    await user.click(row('fruit'))
    await user.click(row('apple'))
    expect([shown('[aria-disabled]'), onChange.mock.calls]).toEqual(['apple', []])
    await user.keyboard('fruit{Enter}')
    expect(onChange.mock.calls).toEqual([['pear']])
  })

  test('the button and Backspace clear it, and a controlled value stays until the prop changes', async () => {
    const { onChange, set } = mountSelect({ value: 'kale', labels: { clearValue: 'Leeren' } })
    await press('Leeren')
    await user.keyboard('{Backspace}')
    expect([onChange.mock.calls, input().value, isOpen()]).toEqual([[[null], [null]], 'kale', false])
    set({ clearable: false })
    await user.keyboard('{Backspace}')
    expect([onChange.mock.calls.length, screen.queryByRole('button')]).toEqual([2, null])
  })

  test.each([0, '', '__proto__'])('%j is an id like any other', async (id) => {
    const { onChange } = mountSelect({ data: [{ id, name: 'odd' }] })
    await user.type(input(), '{Enter}')
    expect([onChange.mock.calls, input().value]).toEqual([[[id]], 'odd'])
  })

  test('the label follows new data, and the value follows a new id', () => {
    const model = new TreeModel({ data: [], columns: [{ field: 'name' }] })
    const { onChange, set } = mountSelect({ model, defaultValue: 'pear', loading: true })
    expect(input().value).toBe('Loading…')
    act(() => model.update(FOOD))
    set({ loading: false })
    act(() => void model.changeId('pear', 7))
    expect([input().value, onChange.mock.calls]).toEqual(['pear', [[7]]])
  })
})

describe('multiple', () => {
  test('a branch picks its leaves, and has one chip', async () => {
    const { onChange } = mountSelect({ multiple: true, defaultValue: ['greens'], defaultExpanded: 'all' })
    expect([chips(), submitted()]).toEqual(['greens', ['kale', 'leek', 'beet']])
    await user.click(input())
    await user.click(row('leek'))
    expect([chips(), shown('[aria-checked=mixed]')]).toEqual(['kale,beet', 'greens'])
    await user.keyboard('{Home} ')
    expect(onChange).toHaveBeenLastCalledWith(['apple', 'pear', 'kale', 'beet'])
    await press('Remove fruit')
    await user.keyboard('{Backspace}')
    expect([submitted(), isOpen()]).toEqual([['kale'], true])
  })

  test('a search keeps the picks that it hides, and a branch then picks only what shows', async () => {
    mountSelect({ multiple: true, defaultValue: ['salt', 'gone'], maxChips: 2 })
    await user.type(input(), 'kale')
    await user.click(row('greens'))
    await user.keyboard('fruit{Enter}')
    expect([submitted(), chips()]).toEqual([['apple', 'pear', 'kale', 'salt', 'gone'], 'fruit,kale,+2 more'])
  })

  test('a branch leaves its disabled rows out, and one that cannot be picked has no chip', async () => {
    const flags = ({ id }) => ({ enabled: id !== 'leek', selectable: id !== 'fruit' })
    mountSelect({ multiple: true, defaultValue: ['apple', 'pear'], flags })
    await user.click(input())
    await user.click(row('greens'))
    expect([submitted(), chips()]).toEqual([['apple', 'pear', 'kale', 'beet'], 'apple,pear,greens'])
  })

  test('picking 100,000 rows draws a chip and a few rows', async () => {
    const { onChange } = mountSelect({
      multiple: true,
      data: [{ id: 'all', name: 'all', children: manyFiles(317, 2) }],
    })
    await user.type(input(), '{Enter}{ArrowRight}')
    expect([onChange.mock.calls[0][0].length, chips()]).toEqual([317 * 317, 'all'])
    expect(document.querySelectorAll('*').length).toBeLessThan(500)
  })
})

test.each([
  [{ multiple: true, value: 'pear' }, 'must be an array of ids'],
  [{ value: ['pear'] }, 'add multiple'],
  [{ value: FOOD[0] }, 'must be an id or null'],
  [{ model: items('a') }, 'model must be an ItemModel'],
])('bad props say what is wrong, until they are mended: %j', (props, message) => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { set } = mountSelect(props)
  expect(screen.getByRole('alert').textContent).toContain(message)
  set({ multiple: false, value: 'pear', model: undefined })
  expect(input().value).toBe('pear')
  errors.mockRestore()
})
