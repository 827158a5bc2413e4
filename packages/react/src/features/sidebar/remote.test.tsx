import { act, render } from '@testing-library/react'
import { StrictMode } from 'react'
import { RemoteModel } from 'rowan-grid/model'
import { expect, test } from 'vitest'
import { COLUMNS, numbered, Server, tree } from '../../../../model/src/remote/server.fixture.ts'
import { shown } from '../../core/testing/grid.fixture.tsx'
import { TreeView } from '../../index.ts'
import { settle } from '../../presets/remote.fixture.tsx'

const active = () => shown('[aria-current=page]')
const notice = () => document.querySelector('.rowan-notice')?.textContent

async function mountPages(rows, first, props = {}) {
  const server = new Server(rows, { isTree: true })
  const model = new RemoteModel({ source: server.source, columns: COLUMNS })
  const view = (id) => (
    <TreeView aria-label="Pages" model={model} href={({ id }) => `#${id}`} activeId={id} {...props} />
  )
  const { rerender } = render(view(first), { wrapper: StrictMode })
  await settle()
  await settle()
  async function go(id) {
    rerender(view(id))
    await settle()
  }
  return { server, go }
}

test.each([{}, { defaultSort: [{ column: 'name', direction: 'desc' }] }])(
  'a server is asked for the active row, however far down (%j)',
  async (props) => {
    const { go } = await mountPages([...numbered(900), ...tree('a(b(c))')], 'c', props)
    expect(active()).toBe('c')
    await go('r500')
    expect(active()).toBe('r500')
  },
)

test('a page of another tree is no error, but a failure is', async () => {
  const { server, go } = await mountPages(tree('a(b)'), 'elsewhere')
  expect([active(), notice()]).toEqual(['', undefined])
  server.failure = 'Offline'
  await go('b')
  expect(notice()).toContain('Offline')
})

test.each(['d', null])('a late answer opens nothing once the active id is %s', async (id) => {
  const { server, go } = await mountPages(tree('a(b(c)) d'), null)
  server.isManual = true
  await go('c')
  await go(id)
  server.isManual = false
  await act(async () => server.open.map((call) => call.answer()))
  await settle()
  expect(shown()).toBe('a d')
})
