import { Calculator } from '../../calculation/calculator.ts'
import type { Invalidator } from '../../calculation/invalidator.ts'
import type { Sheet, SheetView } from '../../calculation/sheet.ts'
import type { TrackedRow } from '../../calculation/tracked-row.ts'
import type { Change } from '../../contract/change.ts'
import type { Aggregates } from '../cells/aggregates.ts'
import type { Columns } from '../columns/columns.ts'
import { overlaps } from '../items/paths.ts'
import type { Node } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import { RowLocator } from './row-locator.ts'
import { treeSheet, treeView } from './tree-sheet.ts'

/** Keeps a tree's calculator in step with its rows and columns. It does nothing until a calculated cell is read. */
export class Calculation<T> {
  readonly locator: RowLocator<T>
  readonly aggregates: Aggregates<T>
  readonly #tree: Tree<T>
  readonly #columns: Columns<T>
  readonly #removed = new Set<string>()
  #made: { list: unknown; calculator: Calculator } | undefined

  constructor(tree: Tree<T>, columns: Columns<T>, aggregates: Aggregates<T>) {
    this.#tree = tree
    this.#columns = columns
    this.aggregates = aggregates
    this.locator = new RowLocator(tree)
  }

  get view(): SheetView {
    return treeView(this.#tree, this.#columns.list, this.aggregates)
  }

  get sheet(): Sheet<TrackedRow> {
    return treeSheet(this.#tree, this.#columns.list, this.locator, this.#removed)
  }

  get calculator(): Calculator {
    const { list } = this.#columns
    if (this.#made?.list !== list) this.#made = { list, calculator: new Calculator(this.sheet, this.view) }
    return this.#made.calculator
  }

  get #changes(): Invalidator | undefined {
    return this.#made?.list === this.#columns.list ? this.#made.calculator.changes : undefined
  }

  /** To be called when the options' functions may give other results. */
  forget(): void {
    this.aggregates.forget()
    this.#made = undefined
  }

  /** A node's field has changed, or without `field`, anything about it. */
  edited(node: Node<T>, field: string | undefined): void {
    const changes = this.#changes
    if (!changes || !node.attached) return
    const columns =
      field === undefined
        ? undefined
        : this.#columns.list.flatMap(({ definition }, number) =>
            overlaps(definition.field ?? '', field) ? [number] : [],
          )
    changes.follow({ type: 'data', nodes: [node], columns })
  }

  /** Call this for each change that the model sends. Except for a `data` change, call it before the change is sent. */
  follow(change: Change<Node<T>>): void {
    if (change.type !== 'data') this.locator.forget()
    const { formulas, loadChildren } = this.#tree.settings()
    if (change.type === 'remove' && formulas && loadChildren)
      for (const top of change.nodes) for (const { id } of top.subtreeNodes()) this.#removed.add(String(id))
    if (change.type === 'reset' || change.type === 'columns') this.#made = undefined
    else this.#changes?.follow(change)
  }

  /**
   * Returns the changes to send for the calculated cells that are out of date, merged with `edits`, which is a change
   * of other cells.
   */
  announce(edits?: Change<Node<T>> & { type: 'data' }): Change<Node<T>>[] {
    const stale = this.#changes?.take()
    if (!stale || (stale.columns.size === 0 && !stale.isEverywhere)) return edits ? [edits] : []
    if (stale.isEverywhere) return [{ type: 'columns' }]
    const { nodes, columns } = stale
    const headers = Array.from(nodes.delete(null) ? columns : [], (column) => ({ type: 'header', column }) as const)
    for (const node of edits?.nodes ?? []) nodes.add(node)
    const shown = (Array.from(nodes) as Node<T>[]).filter((node) => node.attached)
    const all = edits && !edits.columns ? undefined : [...new Set([...(edits?.columns ?? []), ...columns])]
    return shown.length > 0 ? [{ type: 'data', nodes: shown, columns: all }, ...headers] : headers
  }
}
