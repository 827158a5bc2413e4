import { type ReactElement, useMemo } from 'react'
import { Segments } from '../../controls/segments.tsx'
import { CodeEditor } from './code-editor.tsx'
import { chosen, edited, type Queries, readyQueriesFor } from './queries.ts'
import type { ReadyQuery } from './ready-queries.ts'
import { ResultPane, summaryOf } from './result-pane.tsx'
import type { RowPath, Source } from './source.ts'
import { useQuery } from './use-query.ts'

interface WorkbenchProps {
  source: Source
  queries: Queries
  onChange: (queries: Queries) => void
  /** A row of the result was chosen. It has no path if the query made it. */
  onChoose: (path: RowPath | undefined) => void
}

const VIEWS = [
  { value: 'tree', label: 'Tree' },
  { value: 'text', label: 'Text' },
] as const

/** The query, its variables and its result. */
export function Workbench({ source, queries, onChange, onChoose }: WorkbenchProps): ReactElement {
  const { current: query, own, view } = queries
  const offered = [...readyQueriesFor(source), ...own]
  const question = useMemo(() => ({ text: query.text, variables: query.variables ?? {}, view }), [query, view])
  const { state, answer, run, stop } = useQuery(source, question)

  return (
    <section className="query-workbench" aria-label="Query and result">
      <div className="demo-toolbar">
        <select
          className="demo-input"
          aria-label="Ready query"
          value={query.title}
          onChange={({ target }) =>
            onChange(chosen(queries, offered.find(({ title }) => title === target.value) as ReadyQuery))
          }
        >
          {offered.map(({ title }) => (
            <option key={title}>{title}</option>
          ))}
        </select>
        {Object.entries(question.variables).map(([name, value]) => (
          <label key={name} className="demo-field query-variable" dir="ltr">
            ${name}
            <input
              className="demo-input"
              spellCheck={false}
              value={value}
              onChange={({ target }) =>
                onChange(edited(queries, { variables: { ...query.variables, [name]: target.value } }))
              }
            />
          </label>
        ))}
        <span className="demo-spacer" />
        <span className="demo-group">
          <button
            type="button"
            className="demo-button"
            aria-disabled={state !== 'running'}
            onClick={() => state === 'running' && stop()}
          >
            Stop
          </button>
          <button type="button" className="demo-button primary" title="Ctrl+Enter or ⌘ Enter" onClick={run}>
            Run
          </button>
        </span>
      </div>
      <CodeEditor
        label="Query"
        value={query.text}
        onChange={(text) => onChange(edited(queries, { text }))}
        onSubmit={run}
        problem={answer?.problem}
        hints={answer?.hints}
      />
      <div className="demo-toolbar query-result-bar">
        <h2>Result</h2>
        <span role="status">{summaryOf(state, answer)}</span>
        <span className="demo-spacer" />
        <Segments
          label="Show the result as"
          options={VIEWS}
          value={view}
          onChange={(next) => onChange({ ...queries, view: next })}
        />
      </div>
      <div aria-live="polite">
        {answer?.hints?.map(({ line, column, reason }) => (
          <p key={reason} className="query-hint" dir="ltr">
            Line {line}, column {column}: {reason}
          </p>
        ))}
      </div>
      <div className="demo-fill query-result" aria-busy={state === 'running'}>
        <ResultPane state={state} answer={answer} onChoose={onChoose} />
      </div>
    </section>
  )
}
