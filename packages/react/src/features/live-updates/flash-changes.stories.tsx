import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useEffect } from 'react'
import { TreeGrid, useTreeModel } from 'rowan-grid'

interface Depot {
  id: string
  parcels?: number
  children?: Depot[]
}

const REGIONS = {
  North: ['Oslo', 'Turku', 'Umeå'],
  South: ['Bari', 'Porto', 'Split'],
  West: ['Cork', 'Ghent', 'Nantes'],
}
const TOWNS = Object.values(REGIONS).flat()
const depots: Depot[] = Object.entries(REGIONS).map(([id, towns]) => ({
  id,
  children: towns.map((town) => ({ id: town, parcels: 100 * town.length })),
}))

function Parcels({ isSorted }: { isSorted: boolean }): ReactElement {
  const model = useTreeModel({
    data: depots,
    columns: [
      { field: 'id', header: 'Depot' },
      { field: 'parcels', aggregate: 'sum' },
    ],
  })
  useEffect(() => {
    const timer = setInterval(() => {
      const id = TOWNS[Math.floor(Math.random() * TOWNS.length)] as string
      model.receive([{ type: 'set', id, column: 'parcels', value: Math.floor(Math.random() * 900) }])
    }, 1200)
    return () => clearInterval(timer)
  }, [model])
  const sort = isSorted ? [{ column: 'parcels', descending: true }] : []
  return <TreeGrid aria-label="Depots" model={model} defaultExpanded="all" defaultSort={sort} footer flashChanges />
}

const meta: Meta<typeof Parcels> = { title: 'TreeGrid/Flash Changes', component: Parcels }
export default meta

type Story = StoryObj<typeof Parcels>

export const WithTotals: Story = { args: { isSorted: false } }

/** A flash moves with its row. */
export const Sorted: Story = { args: { isSorted: true } }
