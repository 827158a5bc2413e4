import { act, cleanup, render, screen, within } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { StrictMode } from 'react'
import { FileSystemModel, memorySource } from 'rowan-grid/files'
import { ItemModel, RemoteModel, TreeModel } from 'rowan-grid/model'
import { XmlModel } from 'rowan-grid/xml'
import { expect, test, vi } from 'vitest'
import { COLUMNS, Server, tree } from '../../../../model/src/remote/server.fixture.ts'
import { items, written } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeView } from '../../index.ts'
import { settle } from '../../presets/remote.fixture.tsx'

const user = userEvent.setup()
const modelOf = (text) => new TreeModel({ data: items(text), columns: [{ field: 'name' }] })
const rowIn = (view, id) => screen.getByLabelText(view).querySelector(`[data-id="${id}"]`)
const alerts = () => [...document.querySelectorAll('.rowan-notice')].map((notice) => notice.textContent).join()

/** An `onEdit` whose saves the test answers. */
function slowServer() {
  const open = []
  const onEdit = vi.fn(() => new Promise((resolve, reject) => open.push({ resolve, reject })))
  return {
    onEdit,
    accept: () => act(async () => open.shift().resolve()),
    refuse: () => act(async () => open.shift().reject(new Error('No room'))),
  }
}

async function mountPair(left, right, leftProps = {}, rightProps = {}) {
  const shared = { draggable: true, dragGroup: 'pages', defaultExpanded: 'all', style: { height: 300 } } as const
  const Right = rightProps.isGrid ? TreeGrid : TreeView
  const views = (withLeft, more = {}) => (
    <StrictMode>
      {withLeft && <TreeView aria-label="Left" model={left} {...shared} {...leftProps} {...more} />}
      <Right aria-label="Right" model={right} {...shared} {...rightProps} />
    </StrictMode>
  )
  const { rerender } = render(views(true))
  await settle()
  return {
    now: () => `${written(left.toData())} | ${written(right.toData())}`,
    setLeft: (more) => rerender(views(true, more)),
    unmountLeft: () => rerender(views(false)),
  }
}

async function moveRight(id, keys = '') {
  await user.click(rowIn('Left', id))
  await user.keyboard(`{Alt>}{Shift>}M{/Shift}{/Alt}{Tab}${keys}{Enter}`)
}

test('a branch goes to another model by keyboard, with its ids, and the focus follows', async () => {
  const { now } = await mountPair(modelOf('a(b=1 c) d'), modelOf('x y'))
  await user.click(rowIn('Left', 'a'))
  await user.keyboard('{Alt>}{Shift>}M{/Shift}{/Alt}')
  expect(document.body.textContent).toContain('Tab goes to the next list.')
  await user.keyboard('{Tab}')
  expect(document.body.textContent).toContain('Right: Position 1 at the top level')
  await user.keyboard('{ArrowDown}{Enter}')
  expect(now()).toBe('d | x(a(b=1 c)) y')
  expect(document.activeElement).toBe(rowIn('Right', 'a'))
})

test('Tab comes round to the first view, and Escape leaves no mark in either', async () => {
  const { now } = await mountPair(modelOf('a b'), modelOf('x'))
  await moveRight('b', '{Tab}')
  expect(now()).toBe('b a | x')
  await user.keyboard('{Alt>}{Shift>}M{/Shift}{/Alt}{Tab}{Escape}')
  expect([now(), document.querySelector('.rowan-drop-line, [data-drag]')]).toEqual(['b a | x', null])
})

test.each([
  ['another group', { dragGroup: 'other' }],
  ['no group', { dragGroup: undefined }],
  ['no dragging', { draggable: false }],
  ['a refusal by canDrop', { canDrop: () => false }],
])('a view with %s takes nothing', async (_, props) => {
  const { now } = await mountPair(modelOf('a'), modelOf('x'), {}, props)
  await moveRight('a')
  expect(now()).toBe('a | x')
})

test.each([false, true])(
  'the source keeps its rows until the insert is accepted (saveInOrder: %s)',
  async (saveInOrder) => {
    const [left, right] = [vi.fn(), slowServer()]
    const { now } = await mountPair(
      modelOf('a b'),
      modelOf('x'),
      { onEdit: left },
      { onEdit: right.onEdit, saveInOrder },
    )
    await moveRight('a')
    expect([now(), rowIn('Left', 'a').dataset.drag]).toEqual(['a b | a x', 'source'])
    await right.refuse()
    expect([now(), rowIn('Left', 'a').dataset.drag, left.mock.calls]).toEqual(['a b | x', undefined, []])
    await moveRight('a')
    await right.accept()
    expect([now(), left.mock.calls]).toEqual(['b | a x', [[[{ type: 'remove', ids: ['a'] }]]]])
  },
)

test('an id that the target has, at any depth, refuses the drop', async () => {
  const { now } = await mountPair(modelOf('a(b)'), modelOf('x(y(b))'), {}, { defaultExpanded: [] })
  await moveRight('a')
  expect([now(), alerts()]).toEqual(['a(b) | x(y(b))', expect.stringContaining('already has the id “b”')])
})

test.each([
  ['edited in the source', (left) => left.setData(left.find('a'), 0, 'new'), 'new | a x'],
  ['given a child in the source', (left) => left.insert(left.find('a'), 0, items('c')), 'a(c) | a x'],
  ['undone in the target', (_, right) => right.history.undo(), 'a | x'],
])('a row that is %s during the save stays', async (_, change, want) => {
  const [left, right, server] = [modelOf('a'), modelOf('x'), slowServer()]
  const { now } = await mountPair(left, right, {}, { onEdit: server.onEdit })
  await moveRight('a')
  act(() => void change(left, right))
  await server.accept()
  expect(now()).toBe(want)
})

test('the removal is saved even if the source was unmounted meanwhile', async () => {
  const [left, right] = [vi.fn(), slowServer()]
  const { now, unmountLeft } = await mountPair(modelOf('a b'), modelOf('x'), { onEdit: left }, { onEdit: right.onEdit })
  await moveRight('a')
  unmountLeft()
  await right.accept()
  expect([now(), left.mock.calls.length]).toEqual(['b | a x', 1])
})

test.each([0, 1])('undo and redo in model %i act on both', async (side) => {
  const models = [modelOf('a(b) c'), modelOf('x')]
  const { now } = await mountPair(...models)
  await moveRight('a')
  for (let round = 0; round < 2; round++) {
    await act(async () => models[side].history.undo())
    expect(now()).toBe('a(b) c | x')
    await act(async () => models[1 - side].history.redo())
    expect(now()).toBe('c | a(b) x')
  }
})

test('undo brings the rows back to a source that has been edited since, and keeps that edit', async () => {
  const [left, right] = [modelOf('a(b) c'), modelOf('x')]
  const { now } = await mountPair(left, right)
  await moveRight('a')
  act(() => void left.setData(left.find('c'), 0, 'new'))
  await user.keyboard('{Control>}z{/Control}')
  expect(now()).toBe('a(b) new | x')
})

test('if the source refuses the removal, both views say so', async () => {
  const server = slowServer()
  const { now } = await mountPair(modelOf('a b'), modelOf('x'), { onEdit: server.onEdit })
  await moveRight('a')
  await server.refuse()
  expect(now()).toBe('a b | a x')
  expect(alerts()).toMatch(/No room.*The other list could not remove a, so there is now a copy in each/)
})

test('a file cannot leave its FileSystemModel', async () => {
  const files = new FileSystemModel(memorySource(['docs/a.txt', 'b.txt']))
  const right = modelOf('x')
  await mountPair(files, right, { defaultExpanded: [] })
  await user.click(await screen.findByText('b.txt'))
  await user.keyboard('{Alt>}{Shift>}M{/Shift}{/Alt}')
  expect(alerts()).toMatch(/Moving b.txt.*cancels.$/)
  await user.keyboard('{Tab}')
  expect([alerts(), files.rowCount(null), written(right.toData())]).toEqual(['Move cancelled', 2, 'x'])
})

test('if the source refuses to take the rows back, they stay in the target', async () => {
  const server = slowServer()
  const { now } = await mountPair(modelOf('a b'), modelOf('x'), { onEdit: server.onEdit })
  await moveRight('a')
  await server.accept()
  await user.keyboard('{Control>}z{/Control}')
  await server.refuse()
  expect(now()).toBe('b | a x')
})

test('items go whole between nested and flat data, with fields that no column shows', async () => {
  const due = new Date(5)
  const left = new TreeModel({ data: [{ id: 1, name: 'a', due, children: [{ id: 2, name: 'b', tags: ['t'] }] }] })
  const right = new TreeModel({ data: [{ id: 9, name: 'x', up: null }], parentId: 'up', columns: [{ field: 'name' }] })
  await mountPair(left, right)
  await moveRight(1, '{ArrowDown}')
  expect(right.toData().toSorted((a, b) => a.id - b.id)).toEqual([
    { id: 1, name: 'a', due, up: 9 },
    { id: 2, name: 'b', tags: ['t'], up: 1 },
    { id: 9, name: 'x', up: null },
  ])
})

test('rows that a filter hides go with their branch, and a drop into a group sets its column', async () => {
  const right = new TreeModel({ data: items('x=7'), columns: [{ field: 'name' }, { field: 'size' }] })
  const { now } = await mountPair(modelOf('a(b c)'), right, { filter: 'b' }, { isGrid: true, defaultGroupBy: ['size'] })
  await moveRight('a')
  expect(now()).toBe(' | x=7 a=7(b c)')
})

test('a lazy branch is loaded first, and stays if that fails', async () => {
  const loadChildren = vi
    .fn(async ({ id }) => (id === 'a' ? items('b') : []))
    .mockRejectedValueOnce(new Error('Offline'))
  const left = new TreeModel({ data: items('a'), columns: [{ field: 'name' }], loadChildren })
  const { now } = await mountPair(left, modelOf('x'), { defaultExpanded: [] })
  await moveRight('a')
  await settle()
  expect([now(), alerts()]).toEqual(['a | x', expect.stringContaining('a could not be moved. Offline')])
  await moveRight('a')
  await settle()
  expect(now()).toBe(' | a(b) x')
})

test('rows go from one server to another', async () => {
  const servers = [new Server(tree('a(b(c)) d'), { isTree: true }), new Server(tree('x'), { isTree: true })]
  const hasChildren = ({ id }) => 'ab'.includes(id)
  const models = servers.map((server) => new RemoteModel({ source: server.source, columns: COLUMNS, hasChildren }))
  await mountPair(...models, { defaultExpanded: [] })
  await moveRight('a')
  await settle()
  await settle()
  expect(servers.map(({ rows }) => rows.map(({ id, parentId }) => `${parentId ?? ''}/${id}`).sort())).toEqual([
    ['/d'],
    ['/a', '/x', 'a/b', 'b/c'],
  ])
})

test('a model of your own gets the ids in its copies, and its onEdit decides', async () => {
  class Names extends ItemModel<string> {
    names = ['x']
    rowCount = (parent) => (parent === null ? this.names.length : 0)
    child = (parent, row) => (parent === null ? this.names[row] : undefined)
    parent = () => null
    data = (name, _, role) => (role === 'display' ? name : undefined)
    override supports = () => true
    override insertCopies(parent, row, copies) {
      this.names.splice(row, 0, ...copies.map(({ id }) => id))
      this.emit({ type: 'insert', parent, row, count: copies.length })
      return true
    }
  }
  const [left, server] = [modelOf('a b'), slowServer()]
  await mountPair(left, new Names(), {}, { onEdit: server.onEdit })
  await moveRight('a')
  await server.refuse()
  await moveRight('b')
  await server.accept()
  expect([written(left.toData()), within(screen.getByLabelText('Right')).getByText('b')]).toEqual([
    'a',
    expect.anything(),
  ])
})

const undo = (model) => act(async () => model.history.undo())
const rename = (model, id) => act(() => void model.setData(model.find(id), 0, id.toUpperCase()))

test('undo removes the rows only once the source has saved them, however often it is pressed', async () => {
  const [left, right, server, onEdit] = [modelOf('a b'), modelOf('x'), slowServer(), vi.fn()]
  const { now } = await mountPair(left, right, { onEdit: server.onEdit }, { onEdit })
  await moveRight('a')
  await server.accept()
  await undo(right)
  await undo(right)
  expect([now(), onEdit.mock.calls.length]).toEqual(['a b | a x', 1])
  await server.accept()
  expect(now()).toBe('a b | x')
})

test('a move that is undone and redone during its save is completed', async () => {
  const [right, server] = [modelOf('x'), slowServer()]
  const { now } = await mountPair(modelOf('a b'), right, {}, { onEdit: server.onEdit })
  await moveRight('a')
  await undo(right)
  await act(async () => right.history.redo())
  await server.accept()
  await server.accept()
  expect(now()).toBe('a b | a x')
  await server.accept()
  expect(now()).toBe('b | a x')
})

test('undo and redo in any order, among other edits, keep each row in exactly one model', async () => {
  const models = [modelOf('a(b) c d'), modelOf('x')]
  const { now } = await mountPair(...models)
  await moveRight('a')
  rename(models[0], 'c')
  await moveRight('d')
  rename(models[1], 'x')
  for (let turn = 0, seed = 7; turn < 80; turn++) {
    seed = (seed * 48_271) % 2_147_483_647
    await act(async () => models[seed % 2].history[seed % 5 < 3 ? 'undo' : 'redo']())
    expect(now().toLowerCase().match(/\w/g).sort().join('')).toBe('abcdx')
  }
})

test('undo leaves the rows where they are if their source is no longer shown', async () => {
  const right = modelOf('x')
  const { now, unmountLeft } = await mountPair(modelOf('a b'), right)
  await moveRight('a')
  unmountLeft()
  await undo(right)
  expect([now(), alerts(), right.history.canUndo]).toEqual(['b | a x', expect.stringContaining('no longer'), false])
})

test.each([
  ['goes if its content is the same', ['old'], undefined],
  ['stays if a field without a column has changed', ['new'], 'a'],
])('a row that is refetched during the save %s', async (_, tags, want) => {
  const options = (list) => ({
    data: [{ id: 'a', name: 'a', tags: list, due: new Date(1) }],
    columns: [{ field: 'name' }],
  })
  const [left, server] = [new TreeModel(options(['old'])), slowServer()]
  await mountPair(left, modelOf('x'), {}, { onEdit: server.onEdit })
  await moveRight('a')
  act(() => void left.update(options(tags).data))
  await server.accept()
  expect(left.toData()[0]?.id).toBe(want)
})

test('items without ids move, and come back', async () => {
  const [left, right] = ['a', 'x'].map((name) => new TreeModel({ data: [{ name, children: [{ name: `${name}1` }] }] }))
  const { now } = await mountPair(left, right)
  await moveRight(left.id(left.child(null, 0)))
  expect(now()).toBe(' | a(a1) x(x1)')
  await undo(right)
  expect(now()).toBe('a(a1) | x(x1)')
})

async function mountRemoteTarget(options = {}) {
  const [left, server] = [modelOf('a(b) c'), new Server(tree('x'), { isTree: true })]
  const right = new RemoteModel({ source: server.source, columns: COLUMNS, ...options })
  await mountPair(left, right)
  return { server, right, both: () => `${written(left.toData())} | ${server.rows.map(({ id }) => id).sort()}` }
}

test('a branch stays if a server’s rows cannot take its children', async () => {
  const { both } = await mountRemoteTarget({ flags: () => ({ droppable: false }) })
  await moveRight('a')
  await settle()
  expect([both(), alerts()]).toEqual(['a(b) c | x', expect.stringContaining('cannot have those children')])
})

test('a server’s refusal offers no retry of half a move, and the next move can be undone', async () => {
  const { server, right, both } = await mountRemoteTarget()
  vi.spyOn(server.source, 'save').mockRejectedValueOnce(new Error('Offline'))
  await moveRight('c')
  await settle()
  expect([both(), screen.queryByRole('button', { name: /again|retry/i })]).toEqual(['a(b) c | x', null])
  await moveRight('c')
  await settle()
  expect(both()).toBe('a(b) | c,x')
  await undo(right)
  await settle()
  expect(both()).toBe('a(b) c | x')
})

test('an XML element goes whole to another document, but not to a model with none of its columns', async () => {
  const [left, right] = ['<l><a k="1">t</a></l>', '<r/>'].map((text) => XmlModel.parse(text))
  const id = left.id(left.child(left.child(null, 0), 0))
  await mountPair(left, new TreeModel({ data: [{ id: 'x', label: 'x' }], columns: [{ field: 'label' }] }))
  await moveRight(id)
  expect(alerts()).toContain('no column in common')
  cleanup()
  await mountPair(left, right)
  await moveRight(id, '{ArrowDown}')
  expect(`${left} ${right}`).toMatch(/^<l(\/|><\/l)>\s+<r>\s*<a k="1">t<\/a>\s*<\/r>/)
})

test.each([{ sort: [{ column: 'name', direction: 'desc' }] }, { filter: 'd' }])(
  'a row leaves a server whose view changes during the save (%j)',
  async (props) => {
    const [source, target] = [new Server(tree('a d'), { isTree: true }), slowServer()]
    const left = new RemoteModel({ source: source.source, columns: COLUMNS })
    const { setLeft } = await mountPair(left, modelOf('x'), {}, { onEdit: target.onEdit })
    await moveRight('a')
    setLeft(props)
    await settle(props.filter ? 350 : 0)
    await target.accept()
    await settle()
    expect(source.rows.map(({ id }) => id)).toEqual(['d'])
  },
)

test('several rows go to a sorted view, and come back', async () => {
  const right = modelOf('b y')
  const sorted = { defaultSort: [{ column: 'name', direction: 'asc' }] }
  const { now } = await mountPair(
    modelOf('z m a'),
    right,
    { selectionMode: 'multiple', defaultSelected: ['z', 'a'] },
    sorted,
  )
  act(() => rowIn('Left', 'z').focus())
  await user.keyboard('{Alt>}{Shift>}M{/Shift}{/Alt}{Tab}{Enter}')
  expect(now()).toBe('m | b y z a')
  await undo(right)
  expect(now()).toBe('z m a | b y')
})
