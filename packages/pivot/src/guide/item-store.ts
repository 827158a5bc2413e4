import type { Key } from '../spec/keys.ts'
import type { GuideItem } from './guide-item.ts'
import type { NumberStyle } from './payload.ts'

/** Where a guide's items come from: `appendRow`, or a cube. */
export interface ItemStore {
  /** The number of loaded items at all levels. */
  readonly size: number
  rowCount(parent: GuideItem | null): number
  child(parent: GuideItem | null, row: number): GuideItem | undefined
  childByKey(parent: GuideItem | null, key: Key): GuideItem | undefined
  /** What the item sorts by among its siblings. */
  sortValue(item: GuideItem): unknown
  /** How a column's numbers read, where that is the same in every row. */
  columnStyle(index: number): NumberStyle | undefined
}

/** The key under which a guide keeps its item store, out of the public API. */
export const ITEM_STORE: unique symbol = Symbol('item store')
