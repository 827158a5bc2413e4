import { childrenOf, withoutGroups } from '../contract/groups.ts'
import type { WriteResult } from '../contract/item-model.ts'
import type { RowCopy } from '../contract/row-copy.ts'
import { FETCH_RANGE } from '../contract/symbols.ts'
import { removeNodes } from '../contract/writes.ts'
import { ArrangedModel } from './arranged-model.ts'

/** Adds inserting, moving and removing rows by their sorted and filtered positions. A grid writes to the source instead. */
export class WritableArrangedModel<N> extends ArrangedModel<N> {
  override insertRows(parent: N | null, row: number, count: number): WriteResult {
    return this.source.insertRows(parent, this.#sourceGap(parent, row), count)
  }

  override insertCopies(parent: N | null, row: number, copies: readonly RowCopy[]): WriteResult {
    return this.source.insertCopies(parent, this.#sourceGap(parent, row), copies)
  }

  override moveRows(nodes: readonly N[], parent: N | null, row: number): WriteResult {
    return this.source.moveRows(withoutGroups(this, nodes), parent, this.#sourceGap(parent, row))
  }

  override removeRows(parent: N | null, row: number, count: number): WriteResult {
    if (row < 0 || count < 1 || row + count > this.rowCount(parent)) return false
    // Such a source is never sorted or filtered here, and some of its rows may have no node yet.
    if (this.source[FETCH_RANGE]) return this.source.removeRows(parent, row, count)
    return removeNodes(this.source, withoutGroups(this, childrenOf(this, parent, row, count)))
  }

  override copyRows(nodes: readonly N[]): RowCopy[] {
    return this.source.copyRows(withoutGroups(this, nodes))
  }

  /** Converts an insert position in this model to one in the source. Returns -1 when it is out of range. */
  #sourceGap(parent: N | null, row: number): number {
    const order = this.shown.order(parent)
    if (!order) return row
    return row === order.rows.length ? this.source.rowCount(parent) : (order.rows[row] ?? -1)
  }
}
