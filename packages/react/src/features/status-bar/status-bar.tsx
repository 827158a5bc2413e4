import type { ReactNode } from 'react'
import { ItemModel } from 'rowan-grid/model'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { memoizeLast } from '../../ui/same.ts'
import { countRows, ROWS_BETWEEN_YIELDS, type RowCount } from './count-rows.ts'
import type { Status } from './status.ts'

/** The first render counts at most this many rows. A limit in rows, not in time, gives a server and a browser the same text. */
const MOST_COUNTED_AT_ONCE = 20_000

function countAtOnce(grid: Grid, model: ItemModel<GridNode>): RowCount | undefined {
  if (model.rowCount(grid.rows.root) > MOST_COUNTED_AT_ONCE) return undefined
  const pass = countRows(grid, model)
  for (let counted = 0; counted < MOST_COUNTED_AT_ONCE; counted += ROWS_BETWEEN_YIELDS) {
    const step = pass.next()
    if (step.done) return step.value
  }
  return undefined
}

/** Draws the bar. It counts the rows for the first render, which may be a server's, and the tools do all later counting. */
export class StatusBar implements GridPlugin {
  readonly #grid: Grid
  readonly #firstStatus = memoizeLast((model: ItemModel<GridNode>, _revision: number, hidesRows: unknown): Status => {
    const grid = this.#grid
    const all = hidesRows ? countAtOnce(grid, grid.source) : undefined
    return hidesRows && !all ? {} : { shown: countAtOnce(grid, model), all }
  })

  constructor(grid: Grid) {
    this.#grid = grid
  }

  wantsTools(): unknown {
    return this.#grid.props.statusBar
  }

  drawBelow(): ReactNode {
    const { props, labels } = this.#grid
    if (!props.statusBar) return undefined
    const { shown, all: unfiltered, selected, range } = this.#status()
    const all = unfiltered?.count === shown?.count ? undefined : unfiltered
    const text = ({ count, isPartial }: RowCount): string => count.toLocaleString(props.locale) + (isPartial ? '+' : '')
    const isKnown = shown && (shown.count > 0 || !shown.isPartial || all)
    return (
      <div className="rowan-status-bar">
        <div role="status">
          <span>{isKnown && labels.statusRows(text(shown), all && text(all), (all ?? shown).count)}</span>{' '}
          {selected ? <b>{labels.statusSelected(selected.toLocaleString(props.locale))}</b> : undefined}
        </div>
        <div role="status">
          {range?.map(([label, figure]) => (
            <span key={label}>
              {label} <b>{figure}</b>{' '}
            </span>
          ))}
        </div>
      </div>
    )
  }

  #status(): Status {
    const grid = this.#grid
    const { tools, statusBarTools, model, source } = grid
    if (tools.isLoaded && statusBarTools.status.shown) return statusBarTools.status
    return this.#firstStatus(model, ItemModel.revisionOf(model), source !== model && grid.ask('isFiltered'))
  }
}
