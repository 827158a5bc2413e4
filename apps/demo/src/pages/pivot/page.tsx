import { type ReactElement, useEffect, useState } from 'react'
import { PivotGrid } from 'rowan-grid/pivot-grid'
import { DropPage, OpenButton } from '../../controls/files.tsx'
import { readQuery, writeQuery } from '../../shell/route.ts'
import { type Choice, DATABASE, databasePort, useFacts } from './facts.ts'
import { LayoutPicker } from './layout-picker.tsx'
import { type Layout, parseLayout } from './layouts.ts'
import { SAMPLES } from './samples.ts'

const OWN_FILE = 'file'

interface State {
  choice: Choice
  /** The data's first view until somebody changes it. */
  layout?: Layout
  /** Goes up to start the grid afresh. */
  turn: number
  /** The layout of a link to somebody's own file, which waits for that file. */
  waiting?: Layout
  message?: string
}

function fromAddress(turn = 0): State {
  const query = readQuery()
  const [data, text] = [query.get('data') ?? '', query.get('layout')]
  const layout = text ? parseLayout(text) : undefined
  if (data === OWN_FILE) {
    const message = 'This address is for a file of your own, which the page does not keep. Open it again to see it.'
    return { choice: 'birds', turn, waiting: layout, message }
  }
  const message = text && !layout ? 'The layout in the address cannot be read. Was the link cut short?' : undefined
  return { choice: SAMPLES.has(data) || data === DATABASE ? data : 'birds', layout, turn, message }
}

export default function Pivot(): ReactElement {
  const [state, setState] = useState(() => fromAddress())
  const [ownFile, setOwnFile] = useState<File>()
  const { choice, turn, message } = state
  const { facts, failed, retry } = useFacts(choice)
  const layout: Layout = state.layout ?? facts?.views[0] ?? {}

  function show(next: State): void {
    setState(next)
    const { spec, display } = next.layout ?? {}
    const data = next.choice instanceof File ? OWN_FILE : next.choice
    writeQuery({ data, port: databasePort(), layout: spec ? JSON.stringify({ spec, display }) : '' })
  }

  function open(file: File): void {
    setOwnFile(file)
    show({ choice: file, layout: state.waiting, turn: turn + 1 })
  }

  useEffect(() => {
    function onPaste({ clipboardData, target }: ClipboardEvent): void {
      if ((target as Element).closest?.('input, textarea, dialog')) return
      const text = clipboardData?.getData('text/plain').trim() ?? ''
      // A spreadsheet puts a picture of the cells beside their text.
      const file = /\n|^[[{]/.test(text) ? new File([text], 'Pasted data') : clipboardData?.files[0]
      if (file) open(file)
    }
    const onAddress = (): void => setState(fromAddress(turn + 1))
    addEventListener('paste', onPaste, true)
    addEventListener('hashchange', onAddress)
    return () => {
      removeEventListener('paste', onPaste, true)
      removeEventListener('hashchange', onAddress)
    }
  })

  return (
    <DropPage onFile={open}>
      <div className="demo-toolbar">
        <select
          className="demo-input"
          aria-label="Data"
          value={choice instanceof File ? OWN_FILE : choice}
          onChange={({ target }) =>
            show({ choice: target.value === OWN_FILE && ownFile ? ownFile : target.value, turn: turn + 1 })
          }
        >
          {[...SAMPLES].map(([name, { title }]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
          <option value={DATABASE}>Database</option>
          {ownFile && <option value={OWN_FILE}>{ownFile.name}</option>}
        </select>
        <OpenButton accept=".csv,.tsv,.txt,.xlsx,.json,.jsonl,.ndjson" onFile={open} />
        <span className="demo-spacer" />
        <LayoutPicker
          views={facts?.views ?? []}
          layout={layout}
          onChoose={(chosen) => show({ choice, layout: chosen, turn })}
          onError={(text) => setState({ ...state, message: text })}
        />
      </div>
      {message && (
        <p className="demo-error" role="alert">
          {message}
        </p>
      )}
      <div className="demo-fill">
        {facts && (
          <PivotGrid
            key={turn}
            data={facts.data}
            source={facts.source}
            name={facts.title}
            spec={layout.spec}
            onSpecChange={(spec) => show({ choice, turn, layout: { ...layout, spec } })}
            display={layout.display ?? { version: 1 }}
            onDisplayChange={(display) => show({ choice, turn, layout: { ...layout, display } })}
            expanded={layout.expanded ?? ['[]']}
            onExpandedChange={(expanded) => setState({ ...state, layout: { ...layout, expanded } })}
          />
        )}
        {failed && (
          <div className="demo-empty">
            <h2>{choice === DATABASE ? 'The database server is not running' : 'The data could not be loaded'}</h2>
            {choice === DATABASE && (
              <p>
                Run <code>npm run database</code> in the repository. It serves 20 million generated sales from DuckDB.
              </p>
            )}
            <button type="button" className="demo-button" onClick={retry}>
              Retry
            </button>
          </div>
        )}
      </div>
      {(facts?.credit || facts?.description) && (
        <div className="demo-status">
          {facts.credit ? (
            <span>
              Data: <a href={facts.credit.url}>{facts.credit.name}</a> (a work of the US government), from vega-datasets
            </span>
          ) : (
            `${facts.title}: ${facts.description}`
          )}
        </div>
      )}
    </DropPage>
  )
}
