import { createRef, useState } from 'react'
import { createPortal } from 'react-dom'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { HOST_NAMES, Page, Radix } from '../core/testing/hosts.fixture.tsx'
import { frames, moveTo, wheel } from '../core/testing/input.fixture.ts'
import { createTreeGrid } from '../core-entry.ts'
import { TreeGrid, TreeModel, TreeSelect, TreeView } from '../index.ts'

const soon = (read) => expect.poll(read, { interval: 10, timeout: 4000 })
const ctrl = (key) => `{Control>}${key}{/Control}`

const COLUMNS = [
  { field: 'name', width: 160 },
  { field: 'size', type: 'number', width: 120 },
  // Renderers that give bare text, alone and beside an element.
  { field: 'kind', width: 120, render: ({ text }) => text },
  {
    field: 'note',
    width: 900,
    render: ({ content }) => (
      <>
        <i />
        {content}
      </>
    ),
  },
]

function makeModel() {
  const item = (id, size) => ({ id, name: id, size, kind: size % 2 ? 'odd' : 'even', note: `of ${id}` })
  const data = Array.from({ length: 300 }, (_, at) => item(`r${at}`, at))
  data[0].children = [item('child', 0)]
  data[250].children = [item('deep', 0)]
  return new TreeModel({ data, columns: COLUMNS })
}

async function open(host, props = {}, { Grid = TreeGrid, hidden = false } = {}) {
  const ref = createRef()
  const model = makeModel()
  const grid = (more) => (
    <Grid
      ref={ref}
      aria-label="Items"
      model={model}
      columns={COLUMNS}
      style={{ height: 320 }}
      editable
      {...props}
      {...more}
    />
  )
  const page = await Page.open(host, grid(), hidden)
  const scroller = () => page.get('[data-rowan]')
  const row = (id) => page.get(`[data-id=${id}]`)
  const cell = (id, column = 1) => page.get(`[data-id=${id}] [aria-colindex="${column}"]`)
  return {
    page,
    ref,
    model,
    scroller,
    row,
    cell,
    header: (name) => page.get('[role=columnheader]', name),
    set: (more) => page.render(grid(more)),
    focused: () => `${page.active?.closest('[data-id]')?.dataset.id}:${page.active?.ariaColIndex}`,
    /** The ids of the rows that can be seen, from the top. */
    seen() {
      const { bottom } = scroller().getBoundingClientRect()
      const top = page.get('.rowan-header').getBoundingClientRect().bottom
      const middle = (element) => element.getBoundingClientRect().top + element.getBoundingClientRect().height / 2
      return page
        .all('[data-id]')
        .filter((element) => middle(element) > top && middle(element) < bottom)
        .sort((a, b) => middle(a) - middle(b))
        .map(({ dataset }) => dataset.id)
    },
    texts: (id) => [1, 2, 3, 4].map((column) => cell(id, column)?.textContent).join(),
  }
}

/** A popup has to be beside what opened it, and under the pointer there. */
async function expectBeside(page, popup, anchor) {
  const box = (element) => element.getBoundingClientRect()
  await soon(() => Math.abs(box(popup).top - box(anchor).bottom)).toBeLessThan(12)
  expect(box(popup).left < box(anchor).right && box(popup).right > box(anchor).left).toBe(true)
  expect(popup.contains(page.active)).toBe(true)
}

/** Calls `print`, and gives the text of what the host's own window was asked to print. */
async function printed(page, handle) {
  const view = page.container.ownerDocument.defaultView
  let text: string | undefined
  const print = vi.spyOn(view, 'print').mockImplementation(() => {
    text = view.document.querySelector('body > table > tbody').textContent
    view.dispatchEvent(new Event('afterprint'))
  })
  onTestFinished(() => print.mockRestore())
  await handle.print()
  return text
}

describe.each(HOST_NAMES)('in %s', (host) => {
  test('people scroll, move, open, select, sort, filter and find', async () => {
    const grid = await open(host, { selectionMode: 'multiple', filterable: true, findable: true, statusBar: true })
    const { page, cell, header, seen, focused } = grid

    await moveTo(page.spot(cell('r3')))
    await wheel(30, 2800)
    await soon(() => seen().length > 7 && !grid.row('r5')).toBe(true)
    await frames()
    const place = () => [seen(), Math.round(grid.scroller().scrollLeft)]
    const before = place()
    await page.host.disturb?.(page)
    expect(place()).toEqual(before)
    for (const id of seen()) expect(grid.texts(id)).toMatch(new RegExp(`^${id},${id.slice(1)},(odd|even),of ${id}$`))

    await page.click(cell(seen()[2], 2))
    await user.keyboard(`{ArrowLeft}${ctrl('{Home}')}`)
    await soon(focused).toBe('r0:1')
    await page.click(grid.row('r0').querySelector('[data-part=toggle]'))
    await user.keyboard('{ArrowDown}{Shift>}{ArrowDown}{/Shift}')
    expect(grid.ref.current.selectedIds()).toEqual(['child', 'r1'])

    await user.keyboard(`${ctrl('f')}deep`)
    await soon(seen).toContain('deep')
    await user.keyboard('{Escape}')
    await soon(focused).toMatch(/^deep/)

    await page.click(header('Kind').querySelector('.rowan-text'))
    await soon(() => header('Kind').ariaSort).toBe('ascending')
    await user.keyboard(ctrl('{Enter}'))
    await soon(() => page.get('[role=option]', 'odd')).toBeDefined()
    await expectBeside(page, page.get('.rowan-popover'), header('Kind'))
    await user.keyboard('{Escape}')
    await soon(() => page.active).toBe(header('Kind'))
    await page.click(header('Kind').querySelector('[data-part=filter]'))
    await soon(() => page.get('[role=option]', 'even')).toBeDefined()
    await page.click(page.get('[role=option]', 'even'))
    await page.click(page.get('.rowan-popover button', 'Apply'))
    await soon(() => page.get('.rowan-status-bar').textContent).toMatch(/^150 of/)

    for (const filter of ['r12', 'r1', 'r123']) await grid.set({ filter })
    await soon(seen).toEqual(['r123'])
    expect([grid.texts('r123'), page.all('mark').length]).toEqual(['r123,123,odd,of r123', 2])
    await grid.set({ filter: '' })
    await soon(() => page.all('mark, .rowan-problem')).toEqual([])
    expect(page.onClose).not.toHaveBeenCalled()
  })

  test('people edit, copy, fill, use menus and arrange columns', async () => {
    const grid = await open(host, { selectionMode: 'cells' })
    const { page, cell, header, focused, texts } = grid
    await page.host.disturb?.(page)

    await page.click(cell('r1', 3))
    await user.keyboard('no{Escape}')
    expect([texts('r1'), focused()]).toEqual(['r1,1,odd,of r1', 'r1:3'])
    await user.keyboard(`yes{Enter}{ArrowUp}${ctrl('c')}{ArrowDown}${ctrl('v')}`)
    await soon(() => [texts('r1'), texts('r2')]).toEqual(['r1,1,yes,of r1', 'r2,2,yes,of r2'])

    await user.keyboard('{Home}{Shift>}{F10}{/Shift}')
    await soon(() => page.active?.role).toBe('menuitem')
    await user.keyboard('{Escape}')
    await soon(focused).toBe('r2:1')

    await page.drag(cell('r1', 2), page.spot(cell('r2', 2)))
    await user.keyboard('5{Enter}')
    await page.drag(cell('r0', 2), page.spot(cell('r1', 2)))
    await page.drag(page.get('.rowan-fill-handle'), page.spot(cell('r7', 2)))
    await soon(() => cell('r7', 2).textContent).toBe('35')

    const [x, y] = page.spot(header('Name').querySelector('[data-part=resize]'))
    await page.drag(header('Name').querySelector('[data-part=resize]'), [x + 50 * (page.host.scale ?? 1), y])
    await soon(() => Math.abs(header('Name').offsetWidth - 210)).toBeLessThan(3)
    await page.drag(header('Kind'), page.spot(header('Size')))
    await soon(() => texts('r7')).toBe('r7,odd,35,of r7')

    await page.click(header('Kind').querySelector('[data-part=menu]'))
    await expectBeside(page, page.get('[role=menu]'), header('Kind'))
    await page.click(page.get('[role^=menuitem]', 'Hide'))
    await soon(() => header('Kind')).toBeUndefined()

    // With nothing left for it in the grid, Escape is the dialog's.
    await page.click(cell('r3'))
    expect(page.onClose).not.toHaveBeenCalled()
    await user.keyboard('{Escape}')
    expect(page.onClose).toHaveBeenCalledTimes(host.includes('dialog') ? 1 : 0)
  })

  test('people drag a row', async () => {
    const { page, cell, model } = await open(host, { draggable: true })
    await page.host.disturb?.(page)
    await page.drag(cell('r6', 2), page.spot(cell('r3', 2)))
    await soon(() => model.parent(model.find('r6'))).toBe(model.find('r3'))
    await user.keyboard('{Alt>}{Shift>}M{/Shift}{/Alt}{ArrowUp}{Escape}')
    expect([page.get('[data-dragging]'), page.onClose.mock.calls]).toEqual([undefined, []])
  })

  test('each call of the ref works, and takes effect if made while the grid is hidden', async () => {
    const grid = await open(host, { selectionMode: 'multiple', defaultSelected: ['r2'] })
    const { page, seen, focused } = grid
    // React empties the ref while Activity or Suspense hides the grid.
    const handle = grid.ref.current
    const call = async (run) => {
      if (page.host.disturb) await page.hide()
      await run()
      await (page.host.disturb ? frames().then(() => page.show()) : frames())
    }
    await call(() => handle.expand('r0'))
    expect(seen()[1]).toBe('child')
    await call(() => handle.collapse('r0'))
    await soon(() => seen()[1]).toBe('r1')
    await call(() => handle.expandAll())
    await soon(() => seen()[1]).toBe('child')
    await call(() => {
      handle.collapseAll()
      handle.reveal('deep')
      handle.focus()
    })
    await soon(seen).toContain('deep')
    await soon(focused).toMatch(/^deep/)
    await call(() => handle.edit('r100', 'note'))
    await soon(() => page.active?.value).toBe('of r100')
    expect(seen()).toContain('r100')
    expect(grid.scroller().scrollLeft).toBeGreaterThan(0)
    await user.keyboard('x{Enter}')
    await call(async () => {
      expect([handle.selectedIds().length, handle.shown().rowCount(null), handle.model]).toEqual([1, 300, grid.model])
      expect(await printed(page, handle)).toContain('r100100evenx')
    })
  })
})

describe.each(['a hidden tab', 'Activity', 'Suspense'])('in %s', (host) => {
  test.each([
    ['TreeGrid', TreeGrid],
    ['a grid without features', createTreeGrid()],
  ])('%s shows what changed in its model while it was hidden', async (_, Grid) => {
    const { page, model, seen, set, texts } = await open(host, { defaultExpanded: 'all' }, { Grid })
    await page.hide()
    for (const row of [299, 2, 0]) model.removeRows(null, row, 1)
    model.setData(model.find('r1'), 1, 77)
    await set({})
    await page.show()
    expect([seen().slice(0, 2), texts('r1')]).toEqual([['r1', 'r3'], 'r1,77,odd,of r1'])
  })

  test.each([
    ['TreeGrid', TreeGrid],
    ['a grid without features', createTreeGrid()],
  ])('the ref of %s opens and closes branches that came while it was hidden', async (_, Grid) => {
    const { page, ref, model, seen } = await open(host, { defaultExpanded: ['r0'] }, { Grid })
    const handle = ref.current
    const branch = (id) => ({ id, name: id, children: [{ id: `${id}1`, name: id }] })
    await page.hide()
    model.removeRows(null, 2, 298)
    model.insert(null, 0, [branch('a'), branch('b')])
    handle.expand('b')
    handle.collapse('r0')
    await page.show()
    expect(seen()).toEqual(['a', 'b', 'b1', 'r0', 'r1'])
  })

  test('the ref knows what changed in the model while the grid was hidden', async () => {
    const defaultSort = [{ column: 'size', descending: true }]
    const props = { filter: 'r29', defaultSort, selectionMode: 'multiple', defaultSelected: ['r29', 'r299'] }
    const { page, ref, model } = await open(host, props)
    const handle = ref.current
    const add = (id, size) => model.insert(null, 0, [{ id, name: id, size }])
    await page.hide()
    model.removeRows(null, 292, 8)
    expect(handle.selectedIds()).toEqual(['r29'])
    add('r29a', 100)
    expect(handle.shown().rowCount(null)).toBe(4)
    add('r29b', 50)
    expect((await printed(page, handle)).match(/(?<!of )r29[01ab]?/g).join()).toBe('r291,r290,r29a,r29b,r29')
    add('r29c', 60)
    expect(handle.reveal('r29c')).toBe(true)
    add('r29d', 70)
    expect(handle.edit('r29d')).toBe(true)
    await page.show()
    await soon(() => page.active?.value).toBe('r29d')
  })

  test('a grid that starts hidden fills its height when it shows', async () => {
    const { page, seen } = await open(host, { style: { height: 1200 }, rowHeight: 'auto' }, { hidden: true })
    await page.show()
    await soon(() => seen().length).toBeGreaterThan(38)
  })
})

describe('what a cell renders through a portal', () => {
  function Opener({ Popup }) {
    const [isOpen, setOpen] = useState(false)
    return (
      <>
        <button type="button" onClick={() => setOpen(true)}>
          Open
        </button>
        {isOpen && (
          <Popup onClose={() => setOpen(false)}>
            <input id="inside" />
          </Popup>
        )}
      </>
    )
  }
  const show = (dialog) => dialog?.showModal()
  const Native = ({ onClose, children }) => (
    <dialog ref={show} onClose={onClose}>
      {children}
    </dialog>
  )
  const Portal = (props) => createPortal(<Native {...props} />, document.body)
  const inside = () => document.getElementById('inside')

  test.each([
    ['a native dialog', Portal],
    ['a native dialog that stays in the cell', Native],
    ['a Radix dialog', Radix],
  ])('%s keeps its focus, and closes on Escape', async (_, Popup) => {
    const columns = [{ field: 'name', render: () => <Opener Popup={Popup} /> }]
    const { page } = await open('a hidden tab', { columns })
    await page.click(page.get('[data-id=r1] button'))
    await soon(() => document.activeElement.id).toBe('inside')
    await user.keyboard('a{ArrowDown}b')
    expect(inside().value).toBe('ab')
    await user.keyboard('{Escape}')
    await soon(inside).toBeNull()
  })

  test('a click in a popup of a header does not sort, and reveal leaves the focus there', async () => {
    const Popup = ({ children }) => createPortal(children, document.body)
    const columns = [{ field: 'name', renderHeader: () => <Opener Popup={Popup} /> }]
    const { page, ref } = await open('a shadow root', { columns })
    await page.click(page.get('[role=columnheader] button'))
    await page.click(inside())
    ref.current.reveal('r9')
    await frames()
    expect([document.activeElement, page.get('[aria-sort=ascending]')]).toEqual([inside(), undefined])
  })
})

test('in a Radix dialog, an editor of the user’s can still keep Escape for itself', async () => {
  const editor = () => <input onKeyDown={(event) => event.key === 'Escape' && event.preventDefault()} />
  const { page, ref } = await open('a Radix dialog', { columns: [{ field: 'name', editor }] })
  ref.current.edit('r1')
  await soon(() => page.active.tagName).toBe('INPUT')
  await user.keyboard('{Escape}')
  expect([page.active.tagName, page.onClose.mock.calls]).toEqual(['INPUT', []])
})

test.each(['a shadow root', 'a Radix dialog', 'a translated page'])('a sidebar works in %s', async (host) => {
  const onNavigate = vi.fn()
  const sidebar = (
    <TreeView
      aria-label="Pages"
      model={makeModel()}
      activeId="deep"
      href={({ id }) => `/${id}`}
      onNavigate={onNavigate}
      icon={({ expanded }) => (expanded ? '−' : expanded === false && '+')}
      actions={() => <button type="button">More</button>}
      style={{ height: 300 }}
    />
  )
  const page = await Page.open(host, sidebar)
  await page.click(page.get('[data-id=deep] a'))
  await user.keyboard('{ArrowLeft}{ArrowLeft}{Tab}')
  expect(page.active).toBe(page.get('[data-id=r250] button'))
  await user.keyboard('{Escape}{Enter}')
  expect(page.get('[data-id=r250]').textContent).toBe('+r250More')
  expect([onNavigate.mock.calls.flat(), page.onClose.mock.calls]).toEqual([['/deep', '/r250'], []])
})

test.each(HOST_NAMES)('a TreeSelect works in %s', async (host) => {
  const [ref, onChange] = [createRef(), vi.fn()]
  const select = (
    <TreeSelect ref={ref} aria-label="Item" model={makeModel()} onChange={onChange} style={{ margin: 20 }} />
  )
  const page = await Page.open(host, select)
  await page.host.disturb?.(page)
  ref.current.focus()
  await user.keyboard('{ArrowDown}')
  const box = (selector) => page.get(selector).getBoundingClientRect()
  const [field, list] = [box('.rowan-select-field'), () => box('.rowan-select-popup')]
  const gap = () => Math.min(Math.abs(list().top - field.bottom), Math.abs(field.top - list().bottom))
  // The list opens below the field, and flips a moment later if it does not fit.
  await soon(() => list().bottom).toBeLessThanOrEqual(
    page.get('.rowan-select-popup').ownerDocument.defaultView.innerHeight,
  )
  await soon(() => gap() + Math.abs(list().left - field.left)).toBeLessThan(5)
  expect(list().width).toBeCloseTo(field.width, 0)
  expect(box('[data-id=r1]').height).toBeCloseTo(32 * (page.host.scale ?? 1), 0)
  await page.click(page.get('[data-id=r3]'))
  await user.keyboard('deep{Enter}')
  await soon(() => onChange.mock.calls.map(([id]) => id)).toEqual(['r3', 'deep'])
  await user.keyboard('{ArrowDown}{Escape}')
  expect([page.get('[role=tree]'), page.active.value, page.onClose.mock.calls]).toEqual([undefined, 'deep', []])
})

test('a Radix dialog’s scroll lock and focus trap leave a filter’s list alone', async () => {
  const { page, header } = await open('a Radix dialog', { filterable: true })
  await page.click(header('Name').querySelector('[data-part=filter]'))
  await soon(() => page.get('[role=option]', 'r1')).toBeDefined()
  await frames()
  await page.click(page.get('[role=option]', 'r1'))
  await wheel(0, 200)
  await soon(() => page.get('[role=listbox]').scrollTop).toBeGreaterThan(100)
  expect([page.get('.rowan-popover').contains(page.active), page.onClose.mock.calls]).toEqual([true, []])
})

test('on a Mac, Option changes the character and the shortcuts still work', async () => {
  const { page, cell, model } = await open('a hidden tab')
  const press = (key, code) =>
    page.active.dispatchEvent(
      new KeyboardEvent('keydown', { key, code, altKey: true, shiftKey: true, bubbles: true, cancelable: true }),
    )
  await page.click(cell('r1', 2))
  press('˛', 'KeyX')
  await soon(() => model.columnCount()).toBe(3)
  press('Ç', 'KeyC')
  await soon(() => model.columnCount()).toBe(4)
})
