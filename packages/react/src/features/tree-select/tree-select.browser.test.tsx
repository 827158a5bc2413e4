import * as Dialog from '@radix-ui/react-dialog'
import { render, screen } from '@testing-library/react'
import axe from 'axe-core'
import { expect, test, vi } from 'vitest'
import { cdp, userEvent as user } from 'vitest/browser'
import { numbered, row, scroller, shown } from '../../core/testing/grid.fixture.tsx'
import { frames, hasCdp, moveTo, spot, wheel } from '../../core/testing/input.fixture.ts'
import { TreeSelect } from '../../index.ts'
import { active, chips, FOOD, input, isOpen, mountSelect, submitted } from './select.fixture.tsx'
import 'rowan-grid/styles.css'

const CLIPPING = {
  position: 'fixed',
  inset: '40px auto auto 40px',
  width: 300,
  height: 70,
  overflow: 'hidden',
  scale: 1,
}
const long = <TreeSelect aria-label="Row" data={numbered(500)} field="name" />

async function workInDialog(isDialogOpen) {
  await user.click(input())
  await frames()
  await moveTo(spot(row('r6')))
  await wheel(0, 320)
  await expect.poll(() => scroller().scrollTop).toBe(320)
  await user.click(row('r16'))
  expect(input().value).toBe('r16')
  await user.keyboard('{ArrowDown}{Escape}')
  expect([isOpen(), isDialogOpen()]).toEqual([false, true])
  await user.keyboard('{Escape}')
  await expect.poll(isDialogOpen).toBe(false)
}

test('in a small native dialog the list scrolls, takes clicks, and closes first', async () => {
  const dialog = render(<dialog style={CLIPPING}>{long}</dialog>).container.firstChild
  dialog.showModal()
  await workInDialog(() => dialog.open)
})

test('so it does in a Radix dialog', async () => {
  render(
    <Dialog.Root defaultOpen>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content style={CLIPPING} aria-describedby={undefined}>
          <Dialog.Title hidden>Move</Dialog.Title>
          {long}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>,
  )
  await workInDialog(() => screen.queryByRole('dialog') !== null)
})

test.each([false, true])('axe finds nothing, closed, open or empty (multiple: %s)', async (multiple) => {
  mountSelect({ multiple, defaultValue: multiple ? ['pear', 'salt'] : 'pear', required: true })
  for (const keys of ['{Tab}', '{ArrowDown}', 'zz']) {
    await user.keyboard(keys)
    const { violations } = await axe.run(input().form)
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([])
  }
})

test.runIf(hasCdp)('an input method replaces the label, and keeps its Enter', async () => {
  const compose = (text) =>
    cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
  const { onChange } = mountSelect({ data: [...FOOD, { id: 'ko', name: '한글' }], defaultValue: 'salt' })
  input().focus()
  for (const text of ['ㅎ', '하', '한']) await compose(text)
  await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 })
  await cdp().send('Input.insertText', { text: '한' })
  expect([input().value, shown(), onChange.mock.calls]).toEqual(['한', 'ko', []])
  await user.keyboard('{Enter}')
  expect(input().value).toBe('한글')
})

test('right to left at the foot of the page, the list opens above, and the arrows mirror', async () => {
  render(
    <div dir="rtl" style={{ position: 'fixed', bottom: 10, left: 100, width: 300 }}>
      <TreeSelect aria-label="Food" data={FOOD} field="name" />
    </div>,
  )
  await user.click(input())
  await user.keyboard('{ArrowLeft}{ArrowLeft}')
  expect(active()).toBe('apple')
  const list = () => document.querySelector('.rowan-grid').getBoundingClientRect()
  await expect.poll(() => list().bottom < input().getBoundingClientRect().top).toBe(true)
  expect([list().left, list().width]).toEqual([100, 300])
})

test('a label around the field removes no chip, and Enter submits only while the list is closed', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault())
  render(
    <form onSubmit={onSubmit}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: TreeSelect has one */}
      <label>
        <span>Food</span>
        <TreeSelect data={FOOD} field="name" multiple defaultValue={['salt']} />
      </label>
    </form>,
  )
  await user.click(screen.getByText('Food'))
  await user.keyboard('kale{Enter}')
  await user.click(document.querySelector('.rowan-select-arrow'))
  expect([chips(), isOpen(), onSubmit.mock.calls.length]).toEqual(['kale,salt', false, 0])
  await user.keyboard('{Enter}')
  expect(onSubmit).toHaveBeenCalledOnce()
})

test('a long list never draws more than a screen of rows', async () => {
  const drawn = new Set()
  // StrictMode would measure the list a second time, and so hide a wrong first measure.
  render(<TreeSelect aria-label="Row" data={numbered(2000)} render={({ id }) => drawn.add(id) && id} />)
  await user.click(input())
  expect([active(), drawn.size < 80]).toEqual(['r0', true])
})

test('a form gets every id of a long value', () => {
  mountSelect({ multiple: true, data: [{ id: 'all', name: 'all', children: numbered(5000) }], defaultValue: ['all'] })
  expect([submitted().length, input().form.elements.length < 10]).toEqual([5000, true])
})
