import { screen, waitFor } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { COLUMNS, Server, tree } from '../../../../model/src/remote/server.fixture.ts'
import { chevron, row, shown } from '../../core/testing/grid.fixture.tsx'
import { RemoteModel } from '../../index.ts'
import { active, chips, input, mountSelect, submitted } from './select.fixture.tsx'

const until = (read, value) => waitFor(() => expect(read()).toEqual(value), { timeout: 10_000 })

function remote() {
  const server = new Server(tree('europe(france(paris lyon) spain(madrid)) asia(japan(osaka))'), { isTree: true })
  return { server, model: new RemoteModel({ source: server.source, columns: [COLUMNS[0]] }) }
}

test('a lazy tree loads nothing until it opens, and a failure can be tried again by key', async () => {
  const loadChildren = vi.fn(async (item) => [item ? { id: 'b', name: 'Bee', children: [] } : { id: 'a', name: 'Ant' }])
  const { onChange } = mountSelect({ data: undefined, loadChildren, value: 'b', valueLabel: (id) => `Row ${id}` })
  expect([input().value, loadChildren.mock.calls]).toEqual(['Row b', []])
  await user.click(input())
  await until(shown, 'a')
  loadChildren.mockRejectedValueOnce(new Error('Offline'))
  await user.keyboard('{ArrowRight}')
  await screen.findByText('Could not load: Offline')
  await user.keyboard('{ArrowDown}{Enter}')
  await until(active, 'b')
  await user.keyboard('{Escape}')
  expect([input().value, onChange.mock.calls]).toEqual(['Bee', []])
})

test('rows that load under a picked branch are picked, and loading them is no change', async () => {
  const loadChildren = async () => ['x', 'y', 'z'].map((id) => ({ id, name: id, children: [] }))
  const { onChange } = mountSelect({ multiple: true, data: [{ id: 'a', name: 'a' }], loadChildren })
  await user.type(input(), '{Enter}{ArrowRight}')
  await until(() => shown('[aria-checked=true]'), 'a x y z')
  await user.click(row('y'))
  expect(onChange.mock.calls).toEqual([[['a']], [['x', 'z']]])
})

test('a server is asked once for a search, and an early Enter waits for its answer', async () => {
  const { server, model } = remote()
  mountSelect({ model })
  expect(server.calls).toEqual([])
  await user.click(input())
  await until(shown, 'europe asia')
  await user.paste('lyon')
  await user.keyboard('{Enter}')
  await until(submitted, ['lyon'])
  expect(input().value).toBe('lyon')
  expect(server.calls.filter(({ request }) => request.filter && request.parentId === null)).toHaveLength(1)
})

test('a server names a value that is not loaded, and the list opens on it', async () => {
  const { set } = mountSelect({ model: remote().model, value: 'osaka' })
  expect(input().value).toBe('Loading…')
  await until(() => input().value, 'osaka')
  await user.click(input())
  await until(active, 'osaka')
  await user.keyboard('{Escape}')
  set({ value: 'atlantis' })
  await until(() => input().value, 'atlantis')
})

test('picks from several searches add up, and go with their branch', async () => {
  mountSelect({ model: remote().model, multiple: true })
  await user.type(input(), 'paris{Enter}')
  await until(chips, 'paris')
  await user.keyboard('osaka{Enter}')
  await until(chips, 'paris,osaka')
  await user.keyboard('{Backspace}')
  await until(() => shown('[aria-checked=mixed]'), 'europe asia')
  await user.click(row('europe'))
  expect(submitted()).toEqual(['europe', 'osaka'])
})

test('a row is not taken out of a picked branch whose other rows are unknown', async () => {
  mountSelect({ model: remote().model, multiple: true, defaultValue: ['europe'] })
  await user.type(input(), 'lyon{Enter}')
  await screen.findByText(/“europe” is picked whole/, {}, { timeout: 10_000 })
  expect(submitted()).toEqual(['europe'])
  await user.keyboard('{Backspace}')
  await until(shown, 'europe asia')
  await user.click(chevron('europe'))
  await user.click(await screen.findByRole('treeitem', { name: 'spain' }))
  expect(submitted()).toEqual(['france'])
})
