import type { Role } from 'rowan-grid/model'
import type { GuideItem } from './guide-item.ts'
import { type Amount, cellAt, PAYLOAD, restored, update, withBackup } from './payload.ts'

/** A handle on one payload entry. It always reads the entry as it is now. */
export class GuideCell {
  /** The item whose row it is in. */
  readonly item: GuideItem
  /** Its column, which is its payload index plus one. */
  readonly column: number

  /** @internal */
  constructor(item: GuideItem, column: number) {
    this.item = item
    this.column = column
  }

  /** One of its roles; the raw value by default. */
  data(): Amount
  data(role: Role): unknown
  data(role?: Role): unknown {
    return this.item.getColumnData(this.column - 1, role as Role)
  }

  /** The value that `restoreBackup` would bring back; `null` without a backup. */
  get originalValue(): Amount {
    return cellAt(this.item[PAYLOAD], this.column - 1).backup?.value ?? null
  }

  /** Keeps the value. The first backup wins until it is restored. */
  setBackup(): void {
    update(this.item[PAYLOAD], this.column - 1, withBackup)
  }

  /** Brings back the kept value, if there is one. */
  restoreBackup(): void {
    const payload = this.item[PAYLOAD]
    if (!cellAt(payload, this.column - 1).backup) return
    update(payload, this.column - 1, restored)
    payload.announce([this.column - 1])
  }
}
