import { type ReactElement, useCallback, useMemo, useRef, useState } from 'react'
import { type CellRange, type GridColumn, type GridHandle, TreeGrid, type TreeItem } from 'rowan-grid'
import type { Facts, GuideItem, TreeFormat } from 'rowan-grid/pivot'
import type { Value } from 'rowan-grid/table'
import { Dialog, useBrowserLayoutEffect } from '#react'
import { Button } from '../controls/button.tsx'
import { useSurroundings } from '../grid/context.ts'
import { columnItem, measureAt } from '../grid/shown.ts'
import { fieldOf } from '../layout/edits.ts'
import { isCode } from '../layout/first-layout.ts'
import { Figure } from '../reading/range-summary.tsx'
import { SourceState } from '../source/source-state.tsx'
import { useAnswer } from '../source/use-answer.ts'
import type { Result } from '../source/use-cube.ts'

const FIRST_LIMIT = 1000
const LAST_LIMIT = 10_000

/** Wrapped, since a fact may have fields of its own called `id` or `children`. */
interface FactRow {
  id: number
  fact: Record<string, Value>
}

function plainNumber(value: number, format: TreeFormat): string {
  const decimals =
    /\.(\d*?)0*$/.exec(Number(value.toPrecision(14)).toFixed(Math.abs(value) < 1e5 ? 10 : 4))?.[1]?.length ?? 0
  return format.text(value, { decimals: decimals && Math.max(decimals, Math.min(2, format.decimalPlaces)) })
}

function factColumns({ fields, rows }: Facts, format: TreeFormat, measured?: string): GridColumn<FactRow>[] {
  return fields.map((field) => {
    const { name, type } = field
    const text = (value: unknown): string => {
      if (typeof value === 'number' && !isCode(field)) return plainNumber(value, format)
      return type === 'date' ? String(value ?? '').replace('T', ' ') : String(value ?? '')
    }
    const longest = Math.max(name.length + 2, ...rows.slice(0, 50).map((fact) => text(fact[name]).length))
    const width = Math.min(260, Math.round(longest * 7.6) + 28)
    return {
      id: name,
      header: name,
      type,
      width,
      pinned: name === measured && fields.length > 1 && 'end',
      value: ({ fact }: FactRow) => fact[name],
      format: text,
    } as GridColumn<FactRow>
  })
}

interface FactsDialogProps {
  result: Result
  row: GuideItem
  /** The payload index; -1 for the whole row. */
  index: number
}

/** The facts behind one cell. */
export function FactsDialog({ result, row, index }: FactsDialogProps): ReactElement {
  const { labels, locale, close } = useSurroundings()
  const { cube, source, today } = result
  const { format } = cube.rows
  const column = index < 0 ? undefined : columnItem(cube.rows, index)
  const measure = cube.measures[column ? measureAt(cube.rows, index) : 0]
  const measured = measure && fieldOf(measure.spec)
  const [limit, setLimit] = useState(FIRST_LIMIT)
  const [range, setRange] = useState<CellRange<TreeItem<FactRow>>>()
  const grid = useRef<GridHandle<TreeItem<FactRow>>>(null)
  const answer = useAnswer(
    useCallback(
      (signal: AbortSignal) =>
        source.facts(cube.spec, row.getPath(), column?.getPath() ?? [], { limit, today, signal }),
      [source, cube, row, column, limit, today],
    ),
  )
  const facts = answer.value
  const data = useMemo(() => facts?.rows.map((fact, id) => ({ id, fact })), [facts])
  const columns = useMemo(() => facts && factColumns(facts, format, measured), [facts, format, measured])
  useBrowserLayoutEffect(() => void (facts && grid.current?.focus()), [facts])

  const members = column?.measure() === undefined ? column?.getFullDesc() : column.getFullDesc().slice(0, -1)
  const title =
    [row.getFullDesc(), members ?? []]
      .map((path) => path.join(' › '))
      .filter(Boolean)
      .join(', ') || labels.total
  const picked = range?.nodes().flatMap(({ item }) => range.columns.map((name) => item.fact[name])) ?? []
  const numbers = picked.filter((value) => typeof value === 'number')

  return (
    <Dialog title={title} className="rowan-pivot-facts" onClose={close}>
      <Button icon="close" iconOnly label={labels.close} onClick={close} />
      <div className="rowan-pivot-result" data-status={answer.status} data-empty={facts ? undefined : ''}>
        <SourceState answer={answer} hasResult={false} />
        {data && (
          <TreeGrid
            ref={grid}
            aria-label={labels.facts}
            data={data}
            columns={columns}
            flat
            selectionMode="cells"
            onRangeChange={setRange}
            locale={locale}
            labels={labels.grid}
          />
        )}
      </div>
      <div className="rowan-pivot-status">
        {facts && <span role="status">{labels.factCount(facts.rows.length, facts.total)}</span>}
        {facts && facts.rows.length < facts.total && limit < LAST_LIMIT && (
          <Button label={labels.loadMore} onClick={() => setLimit(LAST_LIMIT)} />
        )}
        <span className="rowan-pivot-spacer" />
        <span className="rowan-pivot-figures">
          {numbers.length > 1 ? (
            <Figure
              label={labels.aggregates.sum}
              value={plainNumber(
                numbers.reduce((sum, value) => sum + value, 0),
                format,
              )}
            />
          ) : (
            column && measure && <Figure label={measure.title} value={originalText(row, index) || undefined} />
          )}
        </span>
      </div>
    </Dialog>
  )
}

/** What the cell shows, unless a what-if has taken it away from its facts. */
function originalText(row: GuideItem, index: number): string | undefined {
  return row.isChanged(index) ? undefined : row.model.data(row, index + 1, 'display')
}
