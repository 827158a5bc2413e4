import type { GridColumn } from 'rowan-grid'
import type { Part } from './parts.ts'

const EUROS = { style: 'currency', currency: 'EUR' } as const

/** An assembly has no quantity, price, stock or rating of its own. A part keeps them when it is given parts. */
const isPart = (part: Part): boolean => part.quantity !== undefined

export const columns: GridColumn<Part>[] = [
  {
    field: 'name',
    header: 'Part',
    width: 240,
    flex: 1,
    validate: (name) => (name?.trim() ? undefined : 'A part needs a name.'),
  },
  { field: 'supplier', type: 'choice', width: 120, choices: ['Workshop', 'Local shop', 'Wholesale', 'Import'] },
  { field: 'quantity', type: 'number', width: 100, min: 1, max: 999, step: 1, editable: isPart },
  { field: 'price', type: 'number', width: 100, min: 0, format: EUROS, editable: isPart },
  {
    id: 'cost',
    type: 'number',
    width: 110,
    value: (part) => (part.quantity ?? 0) * (part.price ?? 0),
    aggregate: 'sum',
    includeOwn: true,
    format: EUROS,
    roles: { font: { bold: true } },
  },
  { field: 'due', type: 'date', width: 130, editable: isPart, aggregate: 'max', includeOwn: true },
  {
    field: 'inStock',
    type: 'boolean',
    width: 96,
    editable: isPart,
    aggregate: (all) => all.every(Boolean),
    includeOwn: true,
  },
  { field: 'rating', type: 'rating', width: 110, editable: isPart },
]
