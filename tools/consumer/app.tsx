import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { TreeGrid } from 'rowan-grid'
import { FileExplorer } from 'rowan-grid/file-explorer'
import { FileSystemModel, memorySource } from 'rowan-grid/files'
import { workerSource } from 'rowan-grid/pivot'
import { PivotGrid } from 'rowan-grid/pivot-grid'
import { readTable } from 'rowan-grid/table'
import { Query, XmlModel } from 'rowan-grid/xml'
import 'rowan-grid/styles.css'

interface Entry {
  id: number
  name: string
  size?: number
  children?: Entry[]
}

const entries: Entry[] = [{ id: 1, name: 'src', children: [{ id: 2, name: 'main.ts', size: 120 }] }]
const sales = await readTable('Region,Amount\nNorth,1\nSouth,2\n')
const cube = await workerSource('Region,Amount\nNorth,1\nSouth,2\n').pivot({
  values: [{ field: 'Amount', aggregate: 'sum' }],
})
const files = new FileSystemModel(memorySource([{ path: 'notes.txt', size: 3 }]))
const names = await new Query('//name/string()').strings({ focus: XmlModel.parse('<a><name>Ada</name></a>') })

// @ts-expect-error A misspelt field is a type error.
export const misspelt = <TreeGrid aria-label="Sources" data={entries} columns={[{ field: 'nmae' }]} />

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <TreeGrid
      aria-label="Sources"
      data={entries}
      columns={[{ field: 'name' }, { field: 'size', type: 'number', aggregate: 'sum' }]}
    />
    <section aria-label="Pivot" style={{ height: 400 }}>
      <PivotGrid
        data={sales}
        defaultSpec={{ rows: ['Region'], columns: [], values: [{ field: 'Amount', aggregate: 'sum' }] }}
      />
    </section>
    <section aria-label="Explorer" style={{ height: 300 }}>
      <FileExplorer model={files} />
    </section>
    <p>Worker: {cube.value([], [])}</p>
    <p>Query: {names.join()}</p>
  </StrictMode>,
)
