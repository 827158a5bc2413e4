import type { Change } from 'rowan-grid/model'
import { columnIds } from '#model'
import { idOfColumn } from '../../core/columns/layout.ts'
import { EMPTY_VIEW } from '../../core/contract/columns.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { Controlled } from '../../core/state/controlled.ts'
import { memoizeLast } from '../../ui/same.ts'
import type { GridArrangement } from './arrangement.ts'
import { checkArrangement, PARTS, withoutOtherColumns } from './arrangement.ts'

const NOTHING: GridArrangement = { version: 1 }
const NONE: readonly never[] = []

/** Controls the props `view`, `sort`, `columnFilters` and `groupBy` on the app's behalf, so their features need not know of it. */
export class SavedState implements GridPlugin {
  readonly stateProps = ['state'] as const
  readonly #grid: Grid
  readonly #controlled: Controlled<GridArrangement, GridArrangement>
  readonly #withoutGone = memoizeLast((state: GridArrangement, ...ids: string[]) => withoutOtherColumns(state, ids))
  #state: GridArrangement
  /** The arrangement that was last passed on as props, and the columns that were dropped from it. */
  #shown: ReturnType<typeof withoutOtherColumns> | undefined
  #reported = ''
  #isAdapting = false
  #needsValidation = false

  constructor(grid: Grid) {
    const read = (state: GridArrangement): GridArrangement =>
      grid.guard('state', () => checkArrangement(state)) ?? NOTHING
    const { defaultState } = grid.props
    this.#grid = grid
    this.#state = defaultState ? read(defaultState) : NOTHING
    this.#controlled = new Controlled<GridArrangement, GridArrangement>({
      prop: () => grid.given.state ?? undefined,
      onChange: () => grid.given.onStateChange,
      parse: read,
      get: () => this.#state,
      set: (state) => {
        this.#state = state
        if (!this.#isAdapting) grid.sync(grid.given)
      },
    })
  }

  adaptProps(props: GridProps): GridProps {
    if (!props.state && !props.defaultState && !props.onStateChange) return props
    this.#isAdapting = true
    this.#controlled.sync()
    this.#isAdapting = false
    this.#shown = this.#read(props)
    const given = props as unknown as Record<string, unknown>
    const adapted = { ...given }
    for (const part of PARTS) {
      const name = part.charAt(0).toUpperCase() + part.slice(1)
      const callback = `on${name}Change`
      adapted[part] ??= this.#shown[0][part] ?? given[`default${name}`] ?? (part === 'view' ? EMPTY_VIEW : NONE)
      adapted[callback] = (value: unknown): void => {
        ;(given[callback] as ((value: unknown) => void) | undefined)?.(value)
        // A controlled state may lag behind, and quick changes must add up.
        const { latest } = this.#controlled
        const all = Object.fromEntries(
          PARTS.map((each) => [
            each,
            given[each] ?? (latest === this.#state ? adapted[each] : (latest[each] ?? adapted[each])),
          ]),
        )
        this.#controlled.change({ version: 1, ...all, [part]: value })
      }
    }
    return adapted as unknown as GridProps
  }

  follow(change: Change<GridNode>): void {
    this.#needsValidation ||= change.type === 'columns' || change.type === 'reset'
  }

  commit(): void {
    const grid = this.#grid
    const { props } = grid
    if (this.#needsValidation && this.#shown && this.#read(props) !== this.#shown) grid.sync(grid.given)
    this.#needsValidation = false
    const gone = this.#shown?.[1] ?? []
    // Inferred columns arrive with the first rows, so no column is reported as missing until then.
    if (gone.join() === this.#reported || !(props.columns || props.model.rowCount(null) > 0)) return
    this.#reported = gone.join()
    if (gone.length > 0) grid.notify(grid.labels.columnsGone(gone), 'error')
  }

  #read({ model, columns = [], fromData }: GridProps): ReturnType<typeof withoutOtherColumns> {
    return this.#withoutGone(this.#state, ...columnIds(model), ...(fromData ? columns.map(idOfColumn) : []))
  }
}
