import type { RemoteModelOptions } from 'rowan-grid'
import { dollars } from './sales.ts'

/** A row of the table that `npm run database` serves. */
export interface Account {
  id: number
  parentId: number | null
  name: string | null
  country: string | null
  status: string | null
  opened: string | null
  balance: number | null
  verified: boolean | null
}

export const accountColumns: RemoteModelOptions<Account>['columns'] = [
  { field: 'name', type: 'text' },
  { field: 'id', header: 'Number', type: 'number', format: { useGrouping: false } },
  { field: 'country', type: 'text' },
  { field: 'status', choices: ['Active', 'Prospect', 'On hold', 'Closed'] },
  { field: 'opened', type: 'date', format: { dateStyle: 'medium' } },
  { field: 'verified', type: 'boolean' },
  { field: 'balance', type: 'number', aggregate: 'sum', format: dollars },
]

export const accountLooks = [
  { field: 'name', flex: 1, minWidth: 240 },
  { field: 'id', width: 110, groupable: false },
  { field: 'country', width: 120 },
  { field: 'status', width: 110 },
  { field: 'opened', width: 130 },
  { field: 'verified', width: 110 },
  { field: 'balance' },
]
