import { fireEvent, render, screen } from '@testing-library/react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { TreeModel } from '../../index.ts'
import { TreeGrid } from '../../presets/tree-grid.tsx'

interface Job {
  id: string
  hours?: number
  fee?: number
  children?: Job[]
}

const jobs: Job[] = [
  {
    id: 'all',
    children: [
      { id: 'hourly', hours: 10 },
      { id: 'fixed', fee: 15 },
    ],
  },
]

function Costs({ rate, data = jobs, onRead }: { rate: number; data?: Job[]; onRead?: () => void }) {
  const cost = (job: Job) => {
    onRead?.()
    return (job.hours ?? 0) * rate + (job.fee ?? 0)
  }
  return (
    <TreeGrid
      aria-label="Costs"
      data={data}
      defaultExpanded="all"
      defaultSort={[{ column: 'cost' }]}
      columns={[{ field: 'id' }, { id: 'cost', value: cost, aggregate: 'sum' }]}
    />
  )
}

const cells = () => screen.getAllByRole('gridcell').map((cell) => cell.textContent)

test('totals and the sort follow a value function that now computes something else', () => {
  const { rerender } = render(<Costs rate={1} />)
  expect(cells()).toEqual(['all', '25', 'hourly', '10', 'fixed', '15'])
  rerender(<Costs rate={2} />)
  expect(cells()).toEqual(['all', '35', 'fixed', '15', 'hourly', '20'])
})

test('a render with the same inline columns makes no pass over the rows', () => {
  const data = [{ id: 'all', children: Array.from({ length: 20_000 }, (_, row) => ({ id: `job ${row}`, hours: row })) }]
  let reads = 0
  const { rerender } = render(<Costs rate={1} data={data} onRead={() => reads++} />)
  expect(reads).toBeGreaterThan(20_000)
  reads = 0
  rerender(<Costs rate={1} data={data} onRead={() => reads++} />)
  expect(reads).toBeLessThan(1000)
})

test('a render that the grid itself causes does not compare the columns again', () => {
  render(<Costs rate={1} />)
  const configure = vi.spyOn(TreeModel.prototype, 'configure')
  onTestFinished(() => configure.mockRestore())
  fireEvent.click(document.querySelector('[data-part=toggle]'))
  expect([cells(), configure.mock.calls.length]).toEqual([['all', '25'], 0])
})
