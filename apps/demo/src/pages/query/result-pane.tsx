import { type ReactElement, useMemo } from 'react'
import { type Column, type Icon, TreeGrid, TreeModel } from 'rowan-grid'
import { CodeEditor } from './code-editor.tsx'
import type { Answer } from './query-worker.ts'
import type { ResultRow } from './result-rows.ts'
import type { RowPath } from './source.ts'
import type { QueryRun } from './use-query.ts'

interface ResultPaneProps extends Pick<QueryRun, 'state' | 'answer'> {
  onChoose: (path: RowPath | undefined) => void
}

const ICONS: Record<ResultRow['kind'], Icon> = {
  element: 'code',
  attribute: { path: 'M3.5 6h9M3.5 10h9' },
  text: 'text',
  other: 'tag',
}

const COLUMNS: Column<ResultRow>[] = [
  { field: 'name', header: 'Node', roles: { icon: ({ kind }) => ICONS[kind] } },
  { field: 'value', header: 'Value' },
]

const WIDTHS = [
  { id: 'name', width: 150, flex: 1 },
  { id: 'value', width: 150, flex: 2 },
]

export function summaryOf(state: QueryRun['state'], answer: Answer | undefined): string {
  if (state !== 'done') return state === 'running' ? 'Running…' : 'Stopped'
  if (answer?.milliseconds === undefined) return ''
  const time = `${Math.ceil(answer.milliseconds).toLocaleString()} ms`
  const count = answer.rows?.length
  return count === undefined ? time : `${count.toLocaleString()} ${count === 1 ? 'item' : 'items'} in ${time}`
}

export function ResultPane({ state, answer, onChoose }: ResultPaneProps): ReactElement | null {
  if (state === 'stopped') return <p className="demo-empty">The query was stopped. Change it, or run it again.</p>
  if (!answer) return null
  const { problem, rows, text, serial } = answer
  if (problem) {
    return (
      <p className="demo-error" role="alert">
        {problem.line && `Line ${problem.line}, column ${problem.column}: `}
        {problem.reason}
      </p>
    )
  }
  if (text) return <CodeEditor label="Result" value={text} />
  if (rows?.length) return <ResultTree key={serial} rows={rows} onChoose={onChoose} />
  return <p className="demo-empty">The query found nothing.</p>
}

function ResultTree({ rows, onChoose }: { rows: ResultRow[] } & Pick<ResultPaneProps, 'onChoose'>): ReactElement {
  const model = useMemo(() => new TreeModel({ data: rows, columns: COLUMNS }), [rows])
  return (
    <TreeGrid
      aria-label="Result"
      model={model}
      columns={WIDTHS}
      defaultExpanded={rows.length === 1 ? 3 : 0}
      onFocusChange={(cell) => cell && onChoose(cell.item.path)}
    />
  )
}
