import type { Change, Id } from 'rowan-grid/model'
import { type CheckState, Checks, type IdChange } from '#model'
import { Controlled } from '../grid/controlled.ts'
import type { Feature, Grid, GridProps } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import { remembering, same } from '../grid/same.ts'

/** The rows' tri-state checkboxes. */
export class Checking implements Feature {
  readonly #grid: Grid
  readonly #checked: Controlled<readonly Id[], Checks>
  /** Goes up when rows come, go or change, after which the tallies must be made again. */
  #generation = 0
  #grown = false
  readonly #states = remembering((_checks: Checks, _generation: number) => new Map<GridNode, CheckState>())
  readonly #ids = remembering((checks: Checks, _generation: number) => checks.ids(this.#grid.source))
  #parsed: { ids: readonly Id[]; checks: Checks } | undefined

  constructor(grid: Grid) {
    this.#grid = grid
    this.#checked = new Controlled({
      prop: () => grid.props.checked,
      onChange: () => grid.props.onCheckedChange,
      parse: (ids) => {
        if (!this.#parsed || !same(ids, this.#parsed.ids, 1)) this.#parsed = { ids, checks: Checks.from(ids) }
        return this.#parsed.checks
      },
      format: (checks) => this.#ids(checks, this.#generation),
      equal: Object.is,
      get: () => grid.state.checks,
      set: (checks) => grid.set({ checks }),
    })
  }

  get ids(): readonly Id[] {
    return this.#ids(this.#grid.state.checks, this.#generation)
  }

  isCheckable(node: GridNode): boolean {
    const { enabled, checkable } = this.#grid.source.flags(node, 0)
    return enabled && checkable
  }

  state(node: GridNode): CheckState {
    const { state, source } = this.#grid
    if (source.rowCount(node) === 0) return state.checks.state(source, node)
    const states = this.#states(state.checks, this.#generation)
    if (!states.has(node)) states.set(node, state.checks.state(source, node))
    return states.get(node) as CheckState
  }

  toggle(node: GridNode): void {
    const { model, source, arranging } = this.#grid
    if (this.isCheckable(node))
      this.#checked.change(this.#checked.latest.toggled(model, source, node, arranging.filtered))
  }

  /** Goes back to `defaultChecked`, as a form's reset asks. */
  reset(): void {
    this.#checked.change(Checks.from(this.#grid.props.defaultChecked ?? []))
  }

  sync(previous: GridProps | undefined): void {
    const { defaultChecked } = this.#grid.props
    if (!previous && defaultChecked) this.#grid.set({ checks: Checks.from(defaultChecked) })
    this.#checked.sync()
  }

  follow(change: Change<GridNode>): void {
    const { source, state } = this.#grid
    if (change.type === 'move') this.#grid.set({ checks: state.checks.moved(source, change.node, change.from) })
    if (change.type !== 'data' || !change.columns) this.#generation++
    if (change.type === 'insert') this.#grown = true
  }

  /** The report names a checked leaf even where its mark is on a branch above. */
  changeId({ from, to }: IdChange): void {
    const { source, props } = this.#grid
    const node = source.find(to)
    this.#generation++
    if (!props.checkable) return
    this.#checked.rename((checks) => {
      const renamed = checks.renamed(from, to)
      return renamed ?? (node !== undefined && checks.state(source, node) === true ? checks : undefined)
    })
  }

  /** Rows that arrive under a checked branch are checked, which the last report does not say. */
  commit(): void {
    if (!this.#grown) return
    this.#grown = false
    this.#checked.restate((told, now) => {
      const known = new Set(told)
      return now.some((id) => !known.has(id))
    })
  }
}
