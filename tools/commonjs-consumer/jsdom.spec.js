/** @jest-environment jsdom */
const { fireEvent, render, screen } = require('@testing-library/react')
const { createElement } = require('react')
const { TreeGrid, TreeSelect } = require('rowan-grid')
require('rowan-grid/styles.css')

const data = [
  { id: 'b', name: 'Bolt', size: 3 },
  { id: 'a', name: 'Axle', size: 4 },
]
const press = (key, more) => fireEvent.keyDown(document.activeElement, { key, ...more })

test.each(['core', 'model', 'table', 'pivot', 'pivot-grid', 'remote', 'formulas', 'files', 'file-explorer', 'xml'])(
  '%s loads',
  (entry) => expect(Object.keys(require(`rowan-grid/${entry}`))).not.toEqual([]),
)

test('a grid sorts, edits and opens its menu', async () => {
  const onEdit = jest.fn()
  render(createElement(TreeGrid, { 'aria-label': 'Parts', data, editable: true, filterable: true, onEdit }))
  fireEvent.click(screen.getByText('Name'))
  expect(screen.getAllByRole('row')[1].dataset.id).toBe('a')
  fireEvent.mouseDown(screen.getByText('Axle'))
  press('F2')
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Axis' } })
  press('Enter')
  expect(onEdit.mock.calls).toEqual([[[{ type: 'set', id: 'a', column: 'name', value: 'Axis', previous: 'Axle' }]]])
  press('F10', { shiftKey: true })
  expect((await screen.findByRole('menu')).textContent).toContain('Undo')
})

test('a TreeSelect picks', async () => {
  const onChange = jest.fn()
  render(createElement(TreeSelect, { 'aria-label': 'Part', data, field: 'name', onChange }))
  fireEvent.change(screen.getByRole('combobox'), { target: { value: 'ax' } })
  fireEvent.click(await screen.findByRole('treeitem', { name: /Ax ?le/ }))
  expect(onChange.mock.calls[0][0]).toBe('a')
})
