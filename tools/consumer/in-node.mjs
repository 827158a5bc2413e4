import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import * as main from 'rowan-grid'
import { FileSystemModel } from 'rowan-grid/files'
import { nodeSource } from 'rowan-grid/files/node'
import { formulas } from 'rowan-grid/formulas'
import { ItemModel, TreeModel } from 'rowan-grid/model'
import { pivot, SourceError } from 'rowan-grid/pivot'
import { httpRows, rowsHandler } from 'rowan-grid/remote'
import { exportModel, readTable } from 'rowan-grid/table'
import { Query } from 'rowan-grid/xml'

const require = createRequire(import.meta.url)

for (const [path, file] of Object.entries(require('rowan-grid/package.json').exports)) {
  if (String(file.default).endsWith('.js'))
    assert.notDeepEqual(Object.keys(await import(`rowan-grid${path.slice(1)}`)), [])
}
assert.equal(main.TreeModel, TreeModel)
assert.equal(require('rowan-grid/model').TreeModel, TreeModel)

const data = [{ id: 'a', name: 'src', children: [{ id: 'b', name: 'main.ts', size: 120 }] }]
const model = new TreeModel({ data, columns: [{ field: 'name' }, { field: 'size', type: 'number', aggregate: 'sum' }] })
assert.equal(model.data(model.find('a'), 1, 'edit'), 120)
assert.match(renderToString(createElement(main.TreeGrid, { 'aria-label': 'Files', data })), />src</)

const workbook = await readTable(await exportModel(model, { format: 'xlsx' }))
assert.match(JSON.stringify(workbook.toObjects()), /main\.ts/)

const loanColumns = [{ id: 'payment', formula: '=PMT(0, [years], -100)' }, { field: 'years' }]
const loans = new TreeModel({ data: [{ id: 'a', years: 4 }], columns: loanColumns, formulas })
assert.equal(loans.data(loans.find('a'), 0, 'edit'), 25)

const sales = await readTable('Region,Amount\nNorth,1\nSouth,2\n')
const cube = pivot(sales, { rows: ['Region'], columns: [], values: [{ field: 'Amount', aggregate: 'sum' }] })
assert.equal(cube.value([], []), 3)
assert.ok(cube.rows instanceof ItemModel)

const handler = rowsHandler({ rows: async () => ({ items: data }) }, { maxRows: 10 })
const served = httpRows('http://localhost/rows', { fetch: (url, init) => handler(new Request(url, init)) })
assert.deepEqual(await served.rows({ count: 10 }), { items: data })
await assert.rejects(served.rows({ count: 11 }), SourceError)

const query = new Query('file[@suffix = "mjs"] ! string(@fileName)')
assert.deepEqual(await query.strings({ focus: new FileSystemModel(nodeSource('.')) }), ['in-node.mjs'])
