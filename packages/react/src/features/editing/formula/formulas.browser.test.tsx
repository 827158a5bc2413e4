import { render, screen } from '@testing-library/react'
import axe from 'axe-core'
import { createRef, StrictMode } from 'react'
import { formulas } from 'rowan-grid/formulas'
import { expect, test } from 'vitest'
import { cdp, userEvent as user } from 'vitest/browser'
import { cell, chevron, focused, row, scroller } from '../../../core/testing/grid.fixture.tsx'
import { clickInPlace, frames, hasCdp } from '../../../core/testing/input.fixture.ts'
import { TreeGrid } from '../../../index.ts'
import { estimate, estimateColumns } from './estimate.fixture.ts'
import 'rowan-grid/styles.css'

function open(props = {}, dir = 'ltr') {
  const ref = createRef()
  render(
    <div dir={dir} style={{ height: 340, width: 640 }}>
      <TreeGrid
        ref={ref}
        aria-label="Estimate"
        data={estimate}
        columns={estimateColumns}
        formulas={formulas}
        defaultExpanded="all"
        locale="en-US"
        editable
        footer
        {...props}
      />
    </div>,
    { wrapper: StrictMode },
  )
  const stored = (id) => ref.current.model.find(id).item.cost
  return { ref, stored }
}

const field = () => document.querySelector('[data-editor] input')
const type = (text) => user.keyboard(text.replaceAll('[', '[['))
const options = () => screen.queryAllByRole('option').map((option) => option.textContent)
const hint = () => document.getElementById(field().getAttribute('aria-describedby')).textContent
const outlined = () =>
  [...document.querySelectorAll('.rowan-cell[data-reference]')].map(
    (each) => `${each.parentElement.dataset.id ?? 'footer'}:${each.ariaColIndex}=${each.dataset.reference}`,
  )
async function start(id, text) {
  await user.click(cell(id, 4))
  await type(text)
  await expect.poll(() => document.querySelector('.rowan-formula-text')).not.toBeNull()
}

test('clicks insert references, a second click replaces the first, and the cells are outlined', async () => {
  const { stored } = open()
  await start('backend', '=')
  await user.click(cell('backend', 2))
  await type('*')
  await user.click(cell('backend', 3))
  await user.click(cell('frontend', 3))
  expect(field().value).toBe('=[Hours]*[Hourly rate]@"Front end"')
  expect(outlined()).toEqual(['frontend:3=1', 'backend:2=0'])
  const tinted = [...document.querySelectorAll('.rowan-formula-text [data-reference]')]
  expect(tinted.map((each) => each.dataset.reference + each.textContent)).toEqual([
    '0[Hours]',
    '1[Hourly rate]@"Front end"',
  ])
  await type('{Enter}')
  expect([stored('backend'), cell('backend', 4).textContent, outlined()]).toEqual([
    '=[hours]*[rate]@"frontend"',
    '8,000',
    [],
  ])
  await type('{Control>}z{/Control}')
  expect(stored('backend')).toBeUndefined()
})

test('a click where no reference can go commits, and a chevron opens its branch without ending the edit', async () => {
  const { stored } = open({ defaultExpanded: ['build'] })
  await start('backend', '=2*')
  await user.click(chevron('design'))
  await user.click(cell('mockups', 2))
  await type('+1')
  await user.click(cell('design', 2))
  expect([stored('backend'), focused()]).toEqual(['=2*[hours]@"mockups"+1', 'design:2'])
})

test('the footer is reached by PARENT, and a group cannot be named', async () => {
  const data = estimate[1].children
  open({ data, groupBy: ['rate'] })
  await start('hosting', '=')
  await user.click(document.querySelector('[data-kind=group] [aria-colindex="2"]'))
  expect([field().value, screen.getByText('A formula cannot refer to this cell')]).toEqual(['=', expect.anything()])
  await user.click(document.querySelector('[data-kind=footer] [aria-colindex="2"]'), { position: { x: 5, y: 5 } })
  expect([field().value, outlined()]).toEqual(['=PARENT([Hours])', ['footer:2=0']])
})

test.each([
  ['ltr', '{ArrowLeft}'],
  ['rtl', '{ArrowRight}'],
])('arrow keys point at cells (%s)', async (dir, back) => {
  const { stored } = open({}, dir)
  await start('backend', `={ArrowUp}${back}${back}`)
  expect(hint()).toBe('[Hours]@"Front end" = 120')
  await type('{ArrowDown}*2{ArrowLeft}1{Enter}')
  expect(stored('backend')).toBe('=[hours]*12')
})

test('completion is a combobox that offers columns, functions and rows', async () => {
  const { stored } = open()
  await start('backend', '=rou')
  expect(options()).toEqual(['ROUND(number, places)', 'ROUNDUP(number, places)', 'ROUNDDOWN(number, places)'])
  await type('{ArrowDown}')
  const input = screen.getByRole('combobox', { name: 'Cost', expanded: true })
  expect(document.getElementById(input.getAttribute('aria-activedescendant')).textContent).toMatch(/^ROUNDUP/)
  expect((await axe.run(scroller())).violations).toEqual([])
  await type('{Tab}[rate')
  await user.click(screen.getByRole('option', { name: '[Hourly rate]' }))
  await type('@mock{Enter},')
  expect([input.ariaExpanded, document.querySelector('.rowan-formula-help b').textContent]).toEqual(['false', 'places'])
  expect((await axe.run(scroller())).violations).toEqual([])
  await type('{Alt>}{ArrowDown}{/Alt}')
  expect(options().length).toBeGreaterThan(100)
  expect((await axe.run(scroller())).violations).toEqual([])
  await type('{Escape}-1){Enter}')
  expect([stored('backend'), cell('backend', 4).textContent]).toEqual(['=ROUNDUP([rate]@"mockups",-1)', '90'])
})

test('a far cell is picked without scrolling back, and typing then returns to the field', async () => {
  open({ data: Array.from({ length: 200 }, (_, at) => ({ id: `r${at}`, name: `Row ${at}`, hours: at })) })
  await start('r0', '=')
  scroller().scrollTop = 2800
  await expect.poll(() => row('r104')).not.toBeNull()
  await clickInPlace(cell('r104', 2))
  expect([scroller().scrollTop, outlined()]).toEqual([2800, ['r104:2=0']])
  await type('+sq{Tab}')
  expect([field().value, scroller().scrollTop]).toEqual(['=[Hours]@"Row 104"+SQRT(', 0])
})

test('a list of rows is outlined', async () => {
  open()
  await start('hosting', '=')
  await type('SUM(CHILDREN([Hours]@"Design"))+SUM(ANCESTORS([Hourly rate]')
  expect(outlined()).toEqual(['research:2=0', 'mockups:2=0', 'build:3=1'])
  await type('{Escape}')
  expect([field(), outlined()]).toEqual([null, []])
})

test('a mistake is marked at its place, and the text stays', async () => {
  const { stored } = open()
  await start('backend', '=[Huors]*2{Enter}')
  expect(screen.getByRole('alert').textContent).toBe('There is no column "Huors". Did you mean [Hours]?')
  expect([document.querySelector('[data-mistake]').textContent, field().selectionStart]).toEqual(['[Huors]', 8])
  expect((await axe.run(scroller())).violations).toEqual([])
  await user.click(cell('design', 1))
  expect([field().value, stored('backend')]).toEqual(['=[Huors]*2', undefined])
  await type('{Backspace>6/}Hours]{Enter}')
  expect(stored('backend')).toBe('=[hours]*2')
})

test("a stored formula opens with names and the locale's separators, and stays in the grid", async () => {
  const { stored } = open({ locale: 'de-DE' })
  await start('reserve', '{F2}')
  expect(field().value).toBe('=ROUND(([Cost]@"Design" + [Cost]@"Build") * 0,1; -2)')
  expect(field().scrollWidth).toBe(field().clientWidth)
  expect(field().getBoundingClientRect().right).toBeLessThanOrEqual(scroller().getBoundingClientRect().right)
  await type('+0,5{Enter}')
  expect(stored('reserve')).toBe('=ROUND(([cost]@"design" + [cost]@"build") * 0.1, -2)+0.5')
})

test('the field changes with the leading "=", and keeps its caret', async () => {
  const { stored } = open()
  await start('hosting', '{F2}{Home}=2*')
  expect([field().role, field().value]).toEqual(['combobox', '=2*600'])
  await type('{Backspace>3/}1{Enter}')
  expect(stored('hosting')).toBe(1600)
  await user.click(cell('hosting', 2))
  await type('=1{Enter}')
  expect(screen.getByRole('alert').textContent).toBe('Not a number')
})

test('a row that is given its real id during the edit is stored under that', async () => {
  const { ref, stored } = open()
  await start('backend', '=')
  await user.click(cell('mockups', 2))
  ref.current.model.changeId('mockups', 7)
  await frames()
  expect([row('7') !== null, outlined()]).toEqual([true, ['7:2=0']])
  await type('{Enter}')
  expect([stored('backend'), cell('backend', 4).textContent]).toEqual(['=[hours]@"7"', '40'])
})

test.runIf(hasCdp)('an input method composes the "=" and a column name without being cut off', async () => {
  const compose = (text) =>
    cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
  const { stored } = open({ columns: estimateColumns.with(1, { ...estimateColumns[1], header: '시간' }) })
  await user.click(cell('backend', 4))
  for (const text of ['=', '=2', '=2*']) await compose(text)
  await cdp().send('Input.insertText', { text: '=2*' })
  for (const text of ['ㅅ', '시']) await compose(text)
  await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 })
  expect([field().value, options()]).toEqual(['=2*시', ['[시간]']])
  await cdp().send('Input.insertText', { text: '시' })
  await type('{Enter}{Enter}')
  expect(stored('backend')).toBe('=2*[hours]')
})
