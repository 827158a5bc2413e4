import type { DataGridProps } from 'rowan-grid'

export interface Line {
  id: string
  name: string
  hours?: number
  rate?: number
  cost?: number | string
  children?: Line[]
}

export const estimate: Line[] = [
  {
    id: 'design',
    name: 'Design',
    children: [
      { id: 'research', name: 'Research', hours: 24, rate: 90, cost: '=[hours] * [rate]' },
      { id: 'mockups', name: 'Mockups', hours: 40, rate: 85, cost: '=[hours] * [rate]' },
    ],
  },
  {
    id: 'build',
    name: 'Build',
    children: [
      { id: 'frontend', name: 'Front end', hours: 120, rate: 100, cost: '=[hours] * [rate]' },
      { id: 'backend', name: 'Back end', hours: 80, rate: 110 },
      { id: 'hosting', name: 'Hosting', cost: 600 },
    ],
  },
  { id: 'reserve', name: 'Reserve', cost: '=ROUND(([cost]@"design" + [cost]@"build") * 0.1, -2)' },
]

export const estimateColumns: NonNullable<DataGridProps<Line>['columns']> = [
  { field: 'name', header: 'Task', width: 180 },
  { field: 'hours', header: 'Hours', type: 'number', aggregate: 'sum', width: 100 },
  { field: 'rate', header: 'Hourly rate', type: 'number', width: 120 },
  { field: 'cost', header: 'Cost', type: 'number', aggregate: 'sum', allowFormulas: true, width: 120 },
  {
    id: 'share',
    header: 'Share',
    type: 'number',
    formula: '=[cost] / PARENT([cost])',
    format: { style: 'percent' },
    width: 100,
  },
]
