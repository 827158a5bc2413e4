import { type ReactElement, useEffect, useState } from 'react'
import { PivotGrid, type PivotState } from 'rowan-grid/pivot-grid'
import { ErrorLine } from '../../controls/error-line.tsx'
import { DropPage, OpenButton } from '../../controls/files.tsx'
import { RecentWork, useKept } from '../../shell/keep/index.ts'
import { writeQuery } from '../../shell/route.ts'
import { useFacts } from './facts.ts'
import { LayoutPicker } from './layout-picker.tsx'
import { savedLayouts } from './layouts.ts'
import { NoFacts } from './no-facts.tsx'
import { useOpening } from './opening.ts'
import { SAMPLES } from './samples.ts'
import { addressOf, DATABASE, followAddress, OWN_FILE, showData, work } from './work.ts'

const TOO_LONG = 'This layout is too long for the address. It is still kept in this browser.'

export default function Pivot(): ReactElement | null {
  const { value: report, turn, problem } = useKept(work)
  const layouts = useKept(savedLayouts)
  const [message, setMessage] = useState<string>()
  // Nothing shows, or is written to the address, until what that names has been found.
  const [visits, setVisits] = useState(0)
  const { facts, failure, retry } = useFacts(report)
  const { open, reading } = useOpening(setMessage)
  const { data, file } = report
  const state = report.state ?? facts?.views[0] ?? {}
  const change = (next: PivotState): void => work.update({ ...report, state: next })
  const { isCut, ...address } = addressOf(report)

  useEffect(() => {
    async function follow(): Promise<void> {
      if (!location.hash.startsWith('#/pivot')) return
      const wrong = await followAddress()
      if (wrong) setMessage(wrong)
      setVisits((count) => count + 1)
    }
    void follow()
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [])
  // biome-ignore lint/correctness/useExhaustiveDependencies: the address is made of the report
  useEffect(() => {
    if (visits > 0 && location.hash.startsWith('#/pivot')) writeQuery(address)
  }, [report, visits])

  if (visits === 0) return null
  return (
    <DropPage onFile={open}>
      <div className="demo-toolbar">
        <select
          className="demo-input"
          style={{ maxWidth: 220 }}
          aria-label="Data"
          value={data}
          onChange={({ target }) => {
            setMessage(undefined)
            showData(target.value)
          }}
        >
          {[...SAMPLES].map(([name, { title }]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
          <option value={DATABASE}>Database</option>
          {data === OWN_FILE && <option value={OWN_FILE}>{file?.name ?? 'Your file'}</option>}
        </select>
        <OpenButton accept=".csv,.tsv,.txt,.xlsx,.json,.jsonl,.ndjson" onFile={open} />
        <RecentWork work={work} />
        <span className="demo-spacer" />
        <LayoutPicker
          views={facts?.views ?? []}
          state={state}
          data={file ? `${file.name} ${file.size}` : data}
          onChoose={change}
        />
      </div>
      <ErrorLine error={message ?? problem ?? layouts.problem ?? (isCut && TOO_LONG)} />
      <div className="demo-fill">
        {facts ? (
          <PivotGrid
            key={turn}
            data={facts.data}
            source={facts.source}
            name={facts.title}
            state={state}
            onStateChange={change}
          />
        ) : (
          <NoFacts data={data} failure={failure} onRetry={retry} />
        )}
      </div>
      {reading ? (
        <div className="demo-status">
          <span role="status">Reading {reading.name}…</span>
          <progress aria-label="Read so far" value={reading.done} />
          <button type="button" className="demo-button quiet" onClick={reading.cancel}>
            Cancel
          </button>
        </div>
      ) : (
        (facts?.credit || facts?.description) && (
          <div className="demo-status">
            {facts.credit ? (
              <span>
                Data: <a href={facts.credit.url}>{facts.credit.name}</a> (a work of the US government), from
                vega-datasets
              </span>
            ) : (
              `${facts.title}: ${facts.description}`
            )}
          </div>
        )
      )}
    </DropPage>
  )
}
