import { render, screen } from '@testing-library/react'
import { TreeModel } from 'rowan-grid/model'
import { expect, test, vi } from 'vitest'
import { cdp, userEvent } from 'vitest/browser'
import { items, mount, row, scroller, shown, written } from '../../core/testing/grid.fixture.tsx'
import { drag, hasCdp, moveTo, pressAt, release, spot } from '../../core/testing/input.fixture.ts'
import { TreeView } from '../../index.ts'
import 'rowan-grid/styles.css'

const indicator = () => document.querySelector('.rowan-drop-line, [data-drag=target]')

test('the mouse drags rows into another view of the group, an empty one too', async () => {
  const saved = { Left: 'a(b) c', Right: '' }
  const view = (name) => (
    <TreeView
      aria-label={name}
      data={items(saved[name])}
      field="name"
      draggable
      dragGroup="pages"
      style={{ height: 150 }}
      onDataChange={(data) => Object.assign(saved, { [name]: written(data) })}
    />
  )
  render(
    <>
      {view('Left')}
      {view('Right')}
    </>,
  )
  await drag(spot(row('a')), spot(screen.getByLabelText('Right')))
  await expect.poll(() => saved).toEqual({ Left: 'c', Right: 'a(b)' })
  await drag(spot(row('c')), spot(row('a')))
  await expect.poll(() => saved).toEqual({ Left: '', Right: 'a(b c)' })
})

/** Sends one event of a drag that began outside the browser. */
function dragIn(type, [x, y]) {
  const frame = window.frameElement.getBoundingClientRect()
  const scale = frame.width / innerWidth
  const data = { items: [{ mimeType: 'text/plain', data: 'Hello' }], dragOperationsMask: 1 }
  return cdp().send('Input.dispatchDragEvent', { type, x: frame.left + x * scale, y: frame.top + y * scale, data })
}

async function dropIn(at) {
  for (const type of ['dragEnter', 'dragOver', 'drop']) await dragIn(type, at)
}

test.runIf(hasCdp)('text from outside lands in a row or between rows, counted among the unfiltered rows', async () => {
  const drops = []
  const onExternalDrop = ({ parent, row, dataTransfer }) => drops.push([parent?.id, row, dataTransfer.getData('text')])
  mount('z ab(az) ac', { onExternalDrop, filter: 'a', style: { height: 300 } })
  await dragIn('dragEnter', spot(row('ac')))
  await expect.poll(indicator).toBe(row('ac'))
  await dropIn(spot(row('ac')))
  await dropIn(spot(row('ac'), 10, 0.1))
  expect([drops, indicator()]).toEqual([
    [
      ['ac', 0, 'Hello'],
      [undefined, 2, 'Hello'],
    ],
    null,
  ])
})

test.runIf(hasCdp)('canDropExternal refuses places, leaving ends the mark, and a rejection shows', async () => {
  const onExternalDrop = vi.fn().mockRejectedValue(new Error('Too large'))
  const canDropExternal = ({ parent, types }) => parent?.id === 'b' && types.includes('text/plain')
  mount('a b', { onExternalDrop, canDropExternal, style: { height: 200 } })
  await dropIn(spot(row('a')))
  await dragIn('dragEnter', spot(row('b')))
  await expect.poll(indicator).toBe(row('b'))
  await dragIn('dragOver', spot(scroller(), 100, 1.2))
  await expect.poll(indicator).toBeNull()
  expect(onExternalDrop).not.toHaveBeenCalled()
  await dropIn(spot(row('b')))
  await expect.poll(() => document.body.textContent).toContain('Too large')
})

test('pasted files go into the current row, or after one that takes none', async () => {
  const drops = []
  const onExternalDrop = ({ parent, row, files }) => drops.push([parent?.id, row, files[0].name])
  mount('a b', { onExternalDrop, flags: ({ id }) => ({ droppable: id === 'b' }) })
  for (const id of ['a', 'b']) {
    const clipboardData = new DataTransfer()
    clipboardData.items.add(new File(['x'], 'notes.txt'))
    await userEvent.click(row(id))
    row(id).dispatchEvent(Object.assign(new Event('paste', { bubbles: true, cancelable: true }), { clipboardData }))
  }
  expect(drops).toEqual([
    [undefined, 1, 'notes.txt'],
    ['b', 0, 'notes.txt'],
  ])
})

test('a drag scrolls the panel that holds a tree at its full height', async () => {
  render(
    <nav style={{ height: 150, overflow: 'auto' }}>
      <TreeView
        aria-label="Pages"
        data={items('a b c d e f g h i j')}
        field="name"
        draggable
        style={{ height: 'auto' }}
      />
    </nav>,
  )
  const panel = screen.getByRole('navigation')
  await pressAt(spot(row('a')))
  await moveTo(spot(panel, 100, 0.97))
  await expect.poll(() => panel.scrollTop).toBeGreaterThan(50)
  await release()
})

test('a drag near the window’s edge scrolls the page to a view below it', async () => {
  const [above, below] = ['a b', 'x'].map((text) => new TreeModel({ data: items(text), columns: [{ field: 'name' }] }))
  const shared = { draggable: true, dragGroup: 'pages', style: { height: 120 } }
  render(
    <div style={{ display: 'grid', gap: innerHeight - 100 }}>
      <TreeView aria-label="Above" model={above} {...shared} />
      <TreeView aria-label="Below" model={below} {...shared} />
    </div>,
  )
  await pressAt(spot(row('a')))
  await moveTo([100, innerHeight - 2])
  await expect.poll(() => screen.getByLabelText('Below').getBoundingClientRect().bottom).toBeLessThan(innerHeight + 1)
  await moveTo(spot(row('x')))
  await release()
  await expect.poll(() => written(below.toData())).toBe('x(a)')
})

test.runIf(hasCdp)('a lazy branch that takes a drop loads its own children too', async () => {
  const model = new TreeModel({ data: items('a'), columns: [{ field: 'name' }], loadChildren: async () => items('b') })
  const onExternalDrop = ({ parent, row }) => model.insert(parent, row, items('c'))
  render(<TreeView aria-label="Pages" model={model} onExternalDrop={onExternalDrop} />)
  await dropIn(spot(row('a')))
  await expect.poll(() => shown().split(' ').sort()).toEqual(['a', 'b', 'c'])
})
