import type { Edit, GridArrangement, Id } from 'rowan-grid'
import { KeptWork } from '../../shell/keep/index.ts'
import type { Order } from './orders.ts'

export interface Work {
  edits: Edit<Order>[]
  state: GridArrangement
  pinned: Id[]
}

/** What somebody has changed, kept in this browser. */
export const work = new KeptWork<Work, Work>({
  name: 'orders',
  version: 1,
  sample: () => ({
    name: 'Orders by region',
    value: { edits: [], pinned: [], state: { version: 1, groupBy: ['region', { column: 'date', by: 'year' }] } },
  }),
  save: (value) => value,
  load: ({ data }) => data,
})
