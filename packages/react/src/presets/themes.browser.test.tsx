import { render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import mui from '../../../themes/mui.css?inline'
import shadcn from '../../../themes/shadcn.css?inline'
import { items, row } from '../core/testing/grid.fixture.tsx'
import { TreeSelect, TreeView } from '../index.ts'
import 'rowan-grid/styles.css'

const background = (element: Element) => getComputedStyle(element).backgroundColor

test.each([
  ['shadcn/ui', shadcn, ['--background', '--popover'], '--foreground'],
  ['MUI', mui, ['--mui-palette-background-paper'], '--mui-palette-text-primary'],
])(
  "with %s's theme, rows and menus follow a dark ancestor, and --rowan-* still wins",
  async (_, css, grounds, text) => {
    const [dark, light] = ['oklch(0.2 0 0)', 'oklch(0.9 0 0)']
    const host = `.dark { ${grounds.map((name) => `${name}: ${dark};`).join('')} ${text}: ${light} }`
    const { container } = render(
      <div className="dark">
        <style>{css + host}</style>
        <TreeView aria-label="Pages" data={items('a b')} editable />
      </div>,
    )
    await user.click(row('a'), { button: 'right' })
    for (const element of [row('b').closest('.rowan'), await screen.findByRole('menu')])
      expect([background(element), getComputedStyle(element).color]).toEqual([dark, light])
    container.style.setProperty('--rowan-background', 'rgb(1, 2, 3)')
    expect(background(screen.getByRole('menu'))).toBe('rgb(1, 2, 3)')
  },
)

test("with shadcn/ui's theme, a select shows the card through its field, and its list is a popover", async () => {
  const [card, popover] = ['rgb(1, 1, 1)', 'rgb(2, 2, 2)']
  render(
    <div data-slot="card">
      <style>{`${shadcn} :root { --card: ${card}; --popover: ${popover} }`}</style>
      <TreeSelect aria-label="Page" data={items('x')} field="name" />
      <TreeView aria-label="Pages" data={items('a')} />
    </div>,
  )
  await user.click(screen.getByRole('combobox'))
  const parts = [document.querySelector('.rowan-select-field'), row('x').closest('.rowan'), row('a').closest('.rowan')]
  expect(parts.map(background)).toEqual(['rgba(0, 0, 0, 0)', popover, card])
  expect(row('a').offsetHeight).toBe(32)
})
