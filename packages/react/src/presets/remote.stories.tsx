import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { type RowSource, TreeGrid, useRemoteModel } from 'rowan-grid'

interface Ticket {
  id: number
  title: string
  hours: number
}

const TOTAL = 1_000_000_000

/** A billion tickets, which come after a moment. With `fails`, a page fails the first time that it is asked for. */
function tickets(fails: boolean): RowSource<Ticket> {
  const failed = new Set<number>()
  return {
    async rows({ start, count }) {
      await new Promise((resolve) => setTimeout(resolve, 300))
      if (fails && failed.size < failed.add(start).size) throw new Error('The server is busy.')
      const ids = Array.from({ length: Math.min(count, TOTAL - start) }, (_, at) => start + at + 1)
      return { items: ids.map((id) => ({ id, title: `Ticket ${id}`, hours: (id * 7) % 40 })), total: TOTAL }
    },
  }
}

const reliable = tickets(false)
const unreliable = tickets(true)

function Tickets({ fails }: { fails?: boolean }): ReactElement {
  const source = fails ? unreliable : reliable
  const model = useRemoteModel({
    source,
    columns: [{ field: 'title' }, { field: 'hours' }],
    firstPage: { items: [{ id: 1, title: 'Ticket 1', hours: 7 }], total: TOTAL },
  })
  const columns = ['title', 'hours'].map((field) => ({ field, sortable: false }))
  return <TreeGrid aria-label="Tickets" model={model} columns={columns} statusBar style={{ height: 400 }} />
}

const meta: Meta<typeof Tickets> = { title: 'TreeGrid/Rows on a server', component: Tickets }
export default meta

/** Drag the scrollbar, or press End. Rows are asked for once the view rests, and bars stand for them until they come. */
export const Default: StoryObj<typeof Tickets> = {}

/** Each page fails once. Click Retry, or press Enter on one of its rows. */
export const Failing: StoryObj<typeof Tickets> = { args: { fails: true } }
