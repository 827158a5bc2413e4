import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { createRef } from 'react'
import { renderToString } from 'react-dom/server'
import * as core from 'rowan-grid/core'
import { expect, test } from 'vitest'
import { COLUMNS, cell, focused, items, row, shown } from '../core/testing/grid.fixture.tsx'
import { TreeModel } from '../index.ts'

const user = userEvent.setup()
const { createTreeGrid, createTreeView: _, sidebar: __, ...features } = core
const props = { 'aria-label': 'Items', data: items('b(d=2 c=1) a=3'), columns: COLUMNS }

test('with no features it opens and moves by keyboard, and the props of features do nothing', async () => {
  const Grid = createTreeGrid({ features: [] })
  const ref = createRef()
  const view = render(<Grid {...props} ref={ref} editable checkable filter="a" sort={[{ column: 'name' }]} />)
  await user.keyboard('{Tab}{ArrowRight}{ArrowDown}{Enter}{Delete}')
  await user.click(screen.getByRole('columnheader', { name: 'Name' }))
  await user.keyboard('{ArrowDown}a')
  expect([shown(), focused(), shown('[aria-selected]'), screen.queryByRole('checkbox')]).toEqual([
    'b d c a',
    'a',
    '',
    null,
  ])
  expect([ref.current.model instanceof TreeModel, ref.current.edit]).toEqual([false, undefined])
  view.rerender(<Grid {...props} data={items('a b(c)')} />)
  expect([shown(), focused()]).toEqual(['a b c', 'a'])
})

test('sorting, filtering and selection work without the rest', async () => {
  const Grid = createTreeGrid({ features: [core.sorting, core.filtering, core.selection] })
  const view = render(<Grid {...props} defaultExpanded="all" />)
  await user.click(screen.getByRole('columnheader', { name: 'Name' }))
  await user.click(row('c'))
  expect([shown(), shown('[aria-selected=true]')]).toEqual(['a b c d', 'c'])
  view.rerender(<Grid {...props} filter="d" />)
  expect(shown()).toBe('b d')
})

test('editing brings what it needs', async () => {
  const Grid = createTreeGrid({ features: [core.editing] })
  const ref = createRef()
  render(<Grid {...props} ref={ref} editable />)
  await user.click(cell('a', 2))
  await user.keyboard('7{Enter}')
  expect(ref.current.model.toData()[1].size).toBe(7)
  await user.keyboard('{Control>}z{/Control}')
  expect(cell('a', 2).textContent).toBe('3')
})

test.each(Object.keys(features))('%s works as the only feature, on a server too', async (name) => {
  const Grid = createTreeGrid({ features: [features[name]] })
  const all = {
    editable: true,
    draggable: true,
    checkable: true,
    groupable: true,
    filterable: true,
    footer: true,
    findable: true,
    statusBar: true,
  }
  expect(renderToString(<Grid {...props} {...all} />)).toContain('data-id="a"')
  render(<Grid {...props} {...all} />)
  await user.click(row('b').querySelector('[data-part=toggle]'))
  await user.keyboard('{ArrowDown} {Shift>}{F10}{/Shift}{Escape}{ArrowUp}{ArrowUp}{Alt>}{ArrowDown}{/Alt}{Escape}')
  expect([shown(), screen.queryByRole('alert')]).toEqual(['b d c a', null])
})

test('something that is no feature is refused', () => {
  expect(() => createTreeGrid({ features: ['sorting'] })).toThrow('features must be a list')
})
