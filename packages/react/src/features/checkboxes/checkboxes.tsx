import type { ReactNode } from 'react'
import type { Change, Id } from 'rowan-grid/model'
import { type CheckState, Checks, displayText, type IdChange } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { Controlled } from '../../core/state/controlled.ts'
import { Checkbox } from '../../ui/marks.tsx'
import { memoizeLast, same } from '../../ui/same.ts'
import { FormFields } from './form-fields.tsx'

/** The rows' tri-state checkboxes. */
export class Checkboxes implements GridPlugin {
  readonly redrawOn = ['checkable'] as const
  readonly stateProps = ['checked'] as const
  readonly parts: GridPlugin['parts'] = { check: (_, { row }) => this.toggle(row.node as GridNode) }
  readonly keys: GridPlugin['keys'] = {
    Space: ({ props }, { row }) => Boolean(props.checkable) && row.node !== undefined && this.toggle(row.node),
  }
  readonly #grid: Grid
  readonly #checked: Controlled<readonly Id[], Checks>
  /** Goes up when rows are added, removed or changed, which invalidates the cached states and ids. */
  #generation = 0
  #grown = false
  readonly #states = memoizeLast((_checks: Checks, _generation: number) => new Map<GridNode, CheckState>())
  readonly #ids = memoizeLast((checks: Checks, _generation: number) => checks.ids(this.#grid.source))
  #parsed: { ids: readonly Id[]; checks: Checks } | undefined

  constructor(grid: Grid) {
    this.#grid = grid
    grid.set({ checks: Checks.from(grid.props.defaultChecked ?? []) })
    this.#checked = new Controlled({
      prop: () => grid.props.checked ?? undefined,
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

  isCheckable(): unknown {
    return this.#grid.props.checkable
  }

  canCheck(node: GridNode): boolean {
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
    const grid = this.#grid
    // Marks go on the shown rows of a group, and never on the group's own id.
    const onlyShown = Boolean(grid.ask('isFiltered')) || grid.isGroup(node)
    if (this.canCheck(node))
      this.#checked.change(this.#checked.latest.toggled(grid.model, grid.source, node, onlyShown))
  }

  /** Where a click would neither select nor edit, the whole row is the label of its checkbox. */
  onClick({ row }: Hit): void {
    const grid = this.#grid
    if (grid.props.checkable && !grid.ask('isSelectable') && !grid.ask('isEditable')) this.toggle(row.node as GridNode)
  }

  describeRows(): ((row: FrameRow) => void) | undefined {
    if (!this.#grid.props.checkable) return undefined
    return (row) => {
      row.checked = row.node === undefined ? undefined : this.state(row.node)
      row.controlsKey += row.checked
    }
  }

  decorateRow(attributes: ElementProps, { node, checked }: FrameRow): void {
    const { isTree, model, labels } = this.#grid
    if (checked === undefined) return
    if (isTree) {
      attributes['aria-checked'] = checked
      // The checkbox's own name would otherwise be read as part of the item's.
      attributes['aria-label'] = displayText(model, node as GridNode, 0)
    } else attributes['aria-description'] = labels.checkState(checked)
  }

  /**
   * ARIA has no checked state for a grid's rows and cells, and the checkbox never has the focus. So the first cell's
   * description gives the state.
   */
  decorateCell(attributes: ElementProps, { checked }: FrameRow, { number }: ShownColumn): void {
    const { isTree, labels } = this.#grid
    if (checked !== undefined && number === 0 && !isTree)
      attributes['aria-description'] = `${labels.checkState(checked)} ${attributes['aria-description'] ?? ''}`.trim()
  }

  drawRowControl({ node, checked }: FrameRow): ReactNode {
    const { labels, model } = this.#grid
    if (node === undefined || checked === undefined) return undefined
    const label = labels.check(displayText(model, node, 0))
    return <Checkbox state={checked} label={label} part="check" disabled={!this.canCheck(node)} />
  }

  drawOverlay(): ReactNode {
    const { name } = this.#grid.props
    return name !== undefined && <FormFields name={name} ids={this.ids} onReset={() => this.reset()} />
  }

  /** Goes back to `defaultChecked`, as a form's reset asks. */
  reset(): void {
    this.#checked.change(Checks.from(this.#grid.props.defaultChecked ?? []))
  }

  sync(): void {
    this.#checked.sync()
  }

  follow(change: Change<GridNode>): void {
    const { source, state } = this.#grid
    if (change.type === 'move') this.#grid.set({ checks: state.checks.moved(source, change.node, change.from) })
    if (change.type !== 'data' || !change.columns) this.#generation++
    if (change.type === 'insert') this.#grown = true
  }

  /** `onCheckedChange` lists a leaf's id even if the check is stored on a branch above it. */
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

  /** Rows that load under a checked branch are checked too, so `onCheckedChange` has to report them. */
  commit(): void {
    if (!this.#grown) return
    this.#grown = false
    this.#checked.restate((told, now) => {
      const known = new Set(told)
      return now.some((id) => !known.has(id))
    })
  }
}
