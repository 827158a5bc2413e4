import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { FileExplorer } from 'rowan-grid/file-explorer'
import { FileSystemModel, memorySource } from 'rowan-grid/files'
import { checkModel } from 'rowan-grid/model'
import { expect, test, vi } from 'vitest'
import { Explorer } from '../controller/explorer.ts'
import { ResultsModel } from '../models/results-model.ts'

const modelOf = (...paths: string[]) => new FileSystemModel(memorySource(paths))

test('works under jsdom with no mocks, and reports where it is and what is selected', async () => {
  const [onPathChange, onSelectionChange, onOpen] = [vi.fn(), vi.fn(), vi.fn()]
  const model = modelOf('a/b/c.txt', 'a/b/d.txt')
  const props = { model, onPathChange, onSelectionChange, onOpen }
  render(<FileExplorer {...props} defaultPath="a/b/d.txt" />, { wrapper: StrictMode })
  await userEvent.dblClick(await screen.findByText('c.txt'))
  expect(onPathChange.mock.calls).toEqual([['a/b']])
  expect(onSelectionChange.mock.calls.map(([nodes]) => nodes[0].name)).toEqual(['d.txt', 'c.txt'])
  expect(onOpen).toHaveBeenCalledExactlyOnceWith(await model.locate('a/b/c.txt'))
})

test('starts afresh with another model, and takes other labels', async () => {
  const { rerender } = render(<FileExplorer model={modelOf('a/old.txt')} defaultPath="a" />)
  await screen.findByText('old.txt')
  rerender(<FileExplorer model={modelOf()} labels={{ emptyFolder: 'Leer' }} />)
  expect(await screen.findByText('Leer')).toBeTruthy()
})

test('renders the rows that are loaded on a server, and hydrates', async () => {
  const model = modelOf('folder/', 'file.txt')
  await model.fetchMore(null)
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(<FileExplorer model={model} />)
  expect(container.textContent).toContain('file.txt')
  const onRecoverableError = vi.fn()
  render(<FileExplorer model={model} />, { container, hydrate: true, onRecoverableError })
  expect(onRecoverableError).not.toHaveBeenCalled()
})

test('says what it needs in place of a source', () => {
  expect(() => renderToString(<FileExplorer model={memorySource() as never} />)).toThrow('new FileSystemModel(source)')
})

test('the models of the panes keep the contract', async () => {
  const model = modelOf('a/b/c/x', 'a/y', 'd/', 'z')
  const explorer = new Explorer({ model })
  const results = new ResultsModel(explorer)
  const stops = [explorer.connect(), results.connect(), ...[explorer.tree, explorer.list, results].map(checkModel)]
  const at = async (path: string) => (await model.locate(path)) as never
  results.append([await at('a/b/c/x'), await at('z'), await at('d')])
  await model.move([await at('a/b'), await at('z')], await at('d'))
  await model.move([await at('d/b/c')], null)
  await model.rename(await at('a'), 'e')
  await model.copy([await at('c')], null)
  await model.remove([await at('d')])
  const { tree } = explorer
  expect([0, 1, 2, 3].map((row) => tree.child(tree.root, row)?.name)).toEqual(['c', 'c (2)', 'e', undefined])
  expect(results.nodes.map((node) => node.path)).toEqual(['c/x'])
  for (const stop of stops.reverse()) stop()
})
