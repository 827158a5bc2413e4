import type { ReactNode } from 'react'
import { TreeGrid } from 'rowan-grid'
import { nestByPath } from 'rowan-grid/model'
import { PivotGrid } from 'rowan-grid/pivot-grid'

const sales = [
  { region: 'North', town: 'Alder', product: 'Tea', amount: 1200 },
  { region: 'North', town: 'Birch', product: 'Coffee', amount: 850 },
  { region: 'South', town: 'Cedar', product: 'Tea', amount: 430 },
  { region: 'South', town: 'Maple', product: 'Coffee', amount: 2100 },
]

// This is a Server Component, so the props are plain data. Give functions, such as `render`, in a 'use client' file.
export default function Page(): ReactNode {
  const towns = sales.map((sale) => ({ ...sale, path: `${sale.region}/${sale.town}` }))
  return (
    <main>
      <h1>Sales</h1>
      <p>
        <a href="/docs">Documentation</a>
      </p>
      <TreeGrid
        aria-label="Towns"
        data={nestByPath(towns, { path: 'path' })}
        defaultExpanded="all"
        columns={[{ field: 'name' }, { field: 'product' }, { field: 'amount', type: 'number', aggregate: 'sum' }]}
      />
      <h2>By product</h2>
      <PivotGrid
        aria-label="By product"
        data={sales}
        defaultSpec={{ rows: ['region'], columns: ['product'], values: [{ field: 'amount', aggregate: 'sum' }] }}
        style={{ height: 480 }}
      />
    </main>
  )
}
