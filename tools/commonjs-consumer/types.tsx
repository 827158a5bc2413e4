import { type GridHandle, TreeGrid, TreeModel, TreeSelect } from 'rowan-grid'
import { createTreeGrid, sorting } from 'rowan-grid/core'
import { ItemModel } from 'rowan-grid/model'
import 'rowan-grid/styles.css'

export * as explorer from 'rowan-grid/file-explorer'
export * as files from 'rowan-grid/files'
export * as nodeFiles from 'rowan-grid/files/node'
export * as formulas from 'rowan-grid/formulas'
export * as pivot from 'rowan-grid/pivot'
export * as pivotGrid from 'rowan-grid/pivot-grid'
export * as remote from 'rowan-grid/remote'
export * as table from 'rowan-grid/table'
export * as xml from 'rowan-grid/xml'
export type Handle = GridHandle<string>

const data = [{ id: 1, name: 'src', size: 2 }]
const Sorted = createTreeGrid({ features: [sorting] })

export const model: ItemModel<unknown> = new TreeModel({ data })
export const isModel = model instanceof ItemModel
export const grid = <TreeGrid data={data} columns={[{ field: 'size', format: (size) => size.toFixed(1) }]} />
export const sorted = <Sorted data={data} defaultSort={[{ column: 'name' }]} />
export const select = <TreeSelect data={data} field="name" />
// @ts-expect-error The items have no such field, which only types that really resolve can tell.
export const wrong = <TreeGrid data={data} columns={[{ field: 'nome' }]} />
