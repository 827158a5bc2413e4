import { type ReactElement, useRef } from 'react'
import { type Cell, type GridHandle, type GridView, type Id, type ModelColumn, TreeGrid } from 'rowan-grid'
import { ErrorLine } from '../../controls/error-line.tsx'
import { DropPage, OpenButton } from '../../controls/files.tsx'
import { Segments } from '../../controls/segments.tsx'
import { RecentWork, useKept, useStateFor } from '../../shell/keep/index.ts'
import './page.css'
import { SAMPLES } from './samples.ts'
import { nodeAt, type RowPath } from './source.ts'
import { openFile, openSample, setQueries, work } from './work.ts'
import { Workbench } from './workbench.tsx'

const CHOICES = Object.values(SAMPLES).map(({ label, source }) => ({ label, value: source }))
const XML_COLUMNS: ModelColumn<unknown>[] = [
  { id: 'name', width: 170, flex: 1 },
  { id: 'value', width: 120, flex: 1, render: valueOrAttributes },
]
const FOLDER_VIEW: GridView = { version: 1, hidden: ['kind', 'modified'] }

/** An element without text shows its attributes, so that closed rows can be told apart. */
function valueOrAttributes({ node, text }: Cell): ReactElement {
  const { attributes = [] } = node as { attributes?: { value: string }[] }
  return (
    <span className={text ? 'rowan-text' : 'rowan-text query-attributes'}>
      {text || attributes.map(({ value }) => value).join(' · ')}
    </span>
  )
}

export default function QueryPage(): ReactElement {
  const { value, problem } = useKept(work)
  const { source, model, queries, serial } = value
  const [error, setError] = useStateFor<string | undefined>(serial, undefined)
  const [selected, setSelected] = useStateFor<Id[]>(serial, [])
  const grid = useRef<GridHandle>(null)

  function open(file: File): void {
    openFile(file).catch((cause) => setError(`${file.name}: ${cause.message}`))
  }

  async function reveal(path: RowPath | undefined): Promise<void> {
    const id = path && model.id(await nodeAt(model, path))
    setSelected(id !== undefined && grid.current?.reveal(id) ? [id] : [])
  }

  return (
    <DropPage onFile={open}>
      <ErrorLine error={problem} />
      <ErrorLine error={error} />
      <div className="demo-split">
        <section className="query-source" aria-label="Source">
          <div className="demo-toolbar">
            <Segments label="Sample" options={CHOICES} value={source} onChange={openSample} />
            <span className="demo-group">
              <RecentWork work={work} />
              <OpenButton onFile={open} />
            </span>
          </div>
          <div className="demo-fill">
            <TreeGrid
              key={serial}
              ref={grid}
              aria-label={source.name}
              model={model}
              columns={source.kind === 'folder' ? undefined : XML_COLUMNS}
              defaultView={FOLDER_VIEW}
              defaultExpanded={2}
              selected={selected}
              onSelectedChange={(ids) => setSelected(ids as Id[])}
            />
          </div>
        </section>
        <Workbench key={serial} source={source} queries={queries} onChange={setQueries} onChoose={reveal} />
      </div>
    </DropPage>
  )
}
