const { createElement } = require('react')
const { renderToString } = require('react-dom/server')
const { TreeGrid, TreeModel } = require('rowan-grid')

const data = [{ id: 'a', name: 'src', size: 3 }]

test.each(Object.keys(require('rowan-grid/package.json').exports))('%s loads', (path) => {
  expect(require(`rowan-grid${path.slice(1)}`)).toEqual(expect.any(Object))
})

test('the entries share their classes', () => {
  expect(require('rowan-grid/model').TreeModel).toBe(TreeModel)
})

test('a grid renders on a server', () => {
  expect(renderToString(createElement(TreeGrid, { 'aria-label': 'Files', data }))).toContain('>src<')
})

test('code that loads on demand runs', async () => {
  const { exportModel, readTable } = require('rowan-grid/table')
  const table = await readTable(await exportModel(new TreeModel({ data }), { format: 'xlsx' }))
  expect(JSON.stringify(table.toObjects())).toContain('src')
})
