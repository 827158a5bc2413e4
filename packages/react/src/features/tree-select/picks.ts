import type { Id, ItemModel } from 'rowan-grid/model'
import { ancestors, type CheckState, Checks, displayText, hasUnloadedRows } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { type Summary, summarize } from './summarize.ts'

/** The label and ancestors of a picked row, which are kept in case the row is unloaded. */
export interface SeenRow {
  label: string
  ancestors: readonly Id[]
}

export type SeenRows = Map<Id, SeenRow>

export function seenRow(model: ItemModel<GridNode>, node: GridNode): SeenRow {
  return { label: displayText(model, node, 0), ancestors: ancestors(model, node).map((above) => model.id(above)) }
}

/** The rows that a list shows. Under a search by the server, `source` holds only the matches and their ancestors. */
type Shown = Pick<Grid, 'model' | 'source'>

/** Works out which rows the value of a `multiple` select picks. A new one is made when the value or the model changes. */
export class Picks {
  readonly summary: Summary
  readonly #model: ItemModel<GridNode>
  readonly #value: readonly Id[]
  readonly #seen: SeenRows
  readonly #states = new Map<GridNode, CheckState>()
  #checks: Checks | undefined

  constructor(model: ItemModel<GridNode>, value: readonly Id[], seen: SeenRows) {
    this.#model = model
    this.#value = value
    this.#seen = seen
    this.summary = summarize(model, value)
  }

  get #marks(): Checks {
    this.#checks ??= Checks.from(this.#value)
    return this.#checks
  }

  state({ source }: Shown, node: GridNode): CheckState {
    if (!this.#states.has(node)) this.#states.set(node, this.#stateOf(source, node))
    return this.#states.get(node) as CheckState
  }

  /** Returns the value after a click on a row, or else the label of a branch that would have to load first. */
  toggled(shown: Shown, node: GridNode, isFiltered: boolean): Id[] | { unloaded: string } {
    const { source } = shown
    const model = this.#model
    const id = source.id(node)
    const isOn = this.state(shown, node) === true
    const own = source === model ? node : model.find(id)
    const partial = own === undefined ? this.#pickedAbove(source, node)[0] : this.#partlyLoadedAbove(own)
    if (partial !== undefined) return { unloaded: displayText(source, partial, 0) }
    const unknown = new Set(this.summary.unknown)
    // Toggling a branch also drops the unloaded rows that were last seen inside it.
    const others = [...unknown].filter((each) => each !== id && !this.#isBelow(each, id))
    const loaded = this.summary.ids.filter((each) => !unknown.has(each))
    if (own === undefined) return loaded.concat(others, isOn ? [] : [id])
    const onlyShown = isFiltered && source === model
    const next = Checks.from(loaded).toggled(onlyShown ? shown.model : model, model, own, onlyShown)
    return next.ids(model).concat(others)
  }

  #stateOf(source: ItemModel<GridNode>, node: GridNode): CheckState {
    const id = source.id(node)
    const own = source === this.#model ? node : this.#model.find(id)
    const state =
      own === undefined
        ? this.#value.includes(id) || this.#pickedAbove(source, node).length > 0
        : this.#marks.state(this.#model, own)
    if (state !== false || !source.hasChildren(node)) return state
    const hasPicks = this.summary.unknown.some((each) => this.#isBelow(each, id)) || this.#marks.state(source, node)
    return hasPicks ? 'mixed' : false
  }

  #isBelow(id: Id, branch: Id): boolean {
    return this.#seen.get(id)?.ancestors.includes(branch) ?? false
  }

  /** Returns the node's ancestors, starting at the outermost one whose id is in the value. */
  #pickedAbove(model: ItemModel<GridNode>, node: GridNode): GridNode[] {
    const path = ancestors(model, node)
    const first = path.findIndex((above) => this.#value.includes(model.id(above)))
    return first < 0 ? [] : path.slice(first)
  }

  /** Finds a picked ancestor that is partly loaded. Unpicking a row in it would need the ids of all its other rows. */
  #partlyLoadedAbove(node: GridNode): GridNode | undefined {
    const model = this.#model
    return this.#pickedAbove(model, node).find((above) => model.canFetchMore(above) || hasUnloadedRows(model, above))
  }
}
