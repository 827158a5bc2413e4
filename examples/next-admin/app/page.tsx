'use client'

import { type ReactNode, useState } from 'react'
import { TreeGrid, useRemoteModel } from 'rowan-grid'
import { httpRows } from 'rowan-grid/remote'

type Account = { id: number; name: string; country: string; opened: string; balance: number }

export default function Page(): ReactNode {
  const [search, setSearch] = useState('')
  const model = useRemoteModel({
    source: httpRows<Account>('/api/accounts'),
    columns: [
      { field: 'name' },
      { field: 'country' },
      { field: 'opened', type: 'date' },
      { field: 'balance', type: 'number', aggregate: 'sum', format: { style: 'currency', currency: 'EUR' } },
    ],
  })
  return (
    <main style={{ display: 'grid', gridTemplateRows: 'auto auto minmax(0, 1fr)', gap: 12, height: '90vh' }}>
      <h1>Accounts</h1>
      <input aria-label="Search" placeholder="Search" onChange={(event) => setSearch(event.target.value)} />
      <TreeGrid aria-label="Accounts" model={model} filter={search} editable filterable groupable footer statusBar />
    </main>
  )
}
