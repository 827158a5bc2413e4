import type { SheetView } from '../calculation/sheet.ts'
import { applySpread, planSpread, type SpreadPlan } from '../calculation/spread.ts'
import { GroupNode } from '../contract/groups.ts'
import type { ItemModel, WriteResult } from '../contract/item-model.ts'
import type { Flags, Role } from '../contract/roles.ts'
import { INCLUDES_OWN, READ_ONLY_REASON, SPREADS } from '../values/roles.ts'

const READ_ONLY = 'This cell is read-only.'

/**
 * Handles an edit of a view's total: it is refused, spread over the leaves, or sets the branch's own value. `null` is
 * the grand total.
 */
export class TotalEdits<N> {
  readonly #model: ItemModel<N>
  readonly #source: ItemModel<N>
  readonly #hasTotals: (column: number) => boolean
  readonly #view: () => SheetView

  constructor(
    model: ItemModel<N>,
    source: ItemModel<N>,
    hasTotals: (column: number) => boolean,
    view: () => SheetView,
  ) {
    this.#model = model
    this.#source = source
    this.#hasTotals = hasTotals
    this.#view = view
  }

  flags(node: N, column: number): Flags {
    const flags = this.#source.flags(node, column)
    if (node instanceof GroupNode && column > 0 && this.#spreads(node, column)) return { ...flags, editable: true }
    return flags.editable && this.#isReadOnlyTotal(node, column) ? { ...flags, editable: false } : flags
  }

  readOnlyReason(node: N, column: number): unknown {
    if (this.#isReadOnlyTotal(node, column)) return 'total'
    return this.#source.data(node, column, READ_ONLY_REASON)
  }

  validate(node: N | null, column: number, value: unknown): string | undefined {
    if (this.#spreads(node, column)) return this.#plan(node, column, value).problem
    return node === null || this.#isReadOnlyTotal(node, column) ? READ_ONLY : this.#source.validate(node, column, value)
  }

  setData(node: N | null, column: number, value: unknown, role: Role | undefined): WriteResult {
    if (this.#spreads(node, column)) return applySpread(this.#model, column, this.#plan(node, column, value))
    return node !== null && !this.#isReadOnlyTotal(node, column) && this.#source.setData(node, column, value, role)
  }

  #isTotal(node: N | null, column: number): boolean {
    return this.#hasTotals(column) && (node === null || this.#source.hasChildren(node))
  }

  /**
   * Whether an edit of this cell is spread over the leaves. It never is if the view shows an aggregate other than the
   * sum.
   */
  #spreads(node: N | null, column: number): boolean {
    const spreads = this.#isTotal(node, column) && this.#source.headerData(column, SPREADS)
    return Boolean(spreads) && this.#model.headerData(column, 'aggregate') === 'sum'
  }

  #isReadOnlyTotal(node: N, column: number): boolean {
    if (!this.#isTotal(node, column) || this.#spreads(node, column)) return false
    return node instanceof GroupNode || !this.#source.headerData(column, INCLUDES_OWN)
  }

  #plan(node: N | null, column: number, value: unknown): SpreadPlan {
    if (node !== null && !this.flags(node, column).editable) return { problem: READ_ONLY }
    return planSpread(this.#model, this.#view(), node, column, value)
  }
}
