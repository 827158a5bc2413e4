import { type ReactElement, useCallback, useMemo, useRef, useState } from 'react'
import { type CellRange, type GridColumn, type GridHandle, TreeGrid, type TreeItem } from 'rowan-grid'
import type { Facts, GuideItem, TreeFormat } from 'rowan-grid/pivot'
import type { Value } from 'rowan-grid/table'
import { Dialog, useBrowserLayoutEffect } from '#react'
import { Button } from '../controls/button.tsx'
import { Figure } from '../reading/range-summary.tsx'
import { useSurroundings } from '../shared/context.ts'
import { columnItem, measureAt } from '../shared/shown.ts'
import type { TextWidth } from '../shared/use-text-width.ts'
import { SourceState } from '../source/source-state.tsx'
import { useAnswer } from '../source/use-answer.ts'
import type { Result } from '../source/use-cube.ts'
import { fieldOf } from '../spec/edits.ts'
import { isCode } from '../spec/first-layout.ts'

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

function factColumns(
  { fields, rows }: Facts,
  format: TreeFormat,
  textWidth: TextWidth,
  measured?: string,
): GridColumn<FactRow>[] {
  return fields.map((field) => {
    const { name, type } = field
    const text = (value: unknown): string => {
      if (typeof value === 'number' && !isCode(field)) return plainNumber(value, format)
      return type === 'date' ? String(value ?? '').replace('T', ' ') : String(value ?? '')
    }
    // Text may be cut, but no number or date.
    const texts = (type === 'text' ? rows.slice(0, 50) : rows).map((fact) => text(fact[name]))
    const longest = texts.reduce((most, each) => (each.length > most.length ? each : most), '')
    const width = Math.ceil(
      Math.max(
        Math.min(260, textWidth(name) + 36),
        Math.min(type === 'text' ? 260 : Infinity, textWidth(longest) + 24),
      ),
    )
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
  const { labels, locale, textWidth, close } = useSurroundings()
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
  const columns = useMemo(
    () => facts && factColumns(facts, format, textWidth, measured),
    [facts, format, textWidth, measured],
  )
  useBrowserLayoutEffect(() => void (facts && grid.current?.focus()), [facts])

  const members = column?.measure() === undefined ? column?.getFullDesc() : column.getFullDesc().slice(0, -1)
  const title =
    [row.getFullDesc(), members ?? []]
      .map((path) => path.join(' › '))
      .filter(Boolean)
      .join(', ') || labels.total
  // Two fields are two kinds of number, which have no sum.
  const numeric = facts?.fields.filter(({ name, type }) => type === 'number' && range?.columns.includes(name)) ?? []
  const [summed] = numeric.length === 1 ? numeric : []
  const picked = summed ? (range?.nodes().map(({ item }) => item.fact[summed.name]) ?? []) : []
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
