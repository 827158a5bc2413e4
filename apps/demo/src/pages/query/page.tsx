import { type ReactElement, useRef, useState } from 'react'
import {
  type Cell,
  type GridHandle,
  type GridView,
  type Id,
  type ItemModel,
  type ModelColumn,
  TreeGrid,
} from 'rowan-grid'
import { DropPage, OpenButton } from '../../controls/files.tsx'
import { Segments } from '../../controls/segments.tsx'
import './page.css'
import { SAMPLES } from './samples.ts'
import { modelOf, nodeAt, type RowPath, type Source, sourceFromFile } from './source.ts'
import { Workbench } from './workbench.tsx'

interface Opened {
  source: Source
  model: ItemModel<unknown>
  /** Counts the sources opened, so that each starts afresh. */
  serial: number
}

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
  const [{ source, model, serial }, setOpened] = useState<Opened>(() => {
    return { source: SAMPLES.xml.source, model: modelOf(SAMPLES.xml.source), serial: 0 }
  })
  const [error, setError] = useState<string>()
  const [selected, setSelected] = useState<Id[]>([])
  const grid = useRef<GridHandle>(null)

  function show(next: Source): void {
    setOpened({ source: next, model: modelOf(next), serial: serial + 1 })
    setSelected([])
    setError(undefined)
  }

  async function open(file: File): Promise<void> {
    try {
      show(await sourceFromFile(file))
    } catch (cause) {
      setError(`${file.name}: ${(cause as Error).message}`)
    }
  }

  async function reveal(path: RowPath | undefined): Promise<void> {
    const id = path && model.id(await nodeAt(model, path))
    setSelected(id !== undefined && grid.current?.reveal(id) ? [id] : [])
  }

  return (
    <DropPage onFile={open}>
      {error && (
        <p className="demo-error" role="alert">
          {error}
        </p>
      )}
      <div className="demo-split">
        <section className="query-source" aria-label="Source">
          <div className="demo-toolbar">
            <Segments label="Sample" options={CHOICES} value={source} onChange={show} />
            <span className="demo-spacer" />
            <OpenButton onFile={open} />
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
        <Workbench key={serial} source={source} onChoose={reveal} />
      </div>
    </DropPage>
  )
}
