import { checkModel } from 'rowan-grid/model'
import { type CubeOptions, type GuideItemModel, type PivotSpec, pivot } from 'rowan-grid/pivot'
import { onTestFinished } from 'vitest'

export const sales = [
  { country: 'ES', name: 'Spain', city: 'Alba', date: '2023-02-10', amount: 10, units: 1 },
  { country: 'ES', name: 'Spain', city: 'Alba', date: '2024-01-05', amount: 20, units: 4 },
  { country: 'ES', name: 'Spain', city: 'Vigo', date: '2024-05-20', amount: 30, units: 5 },
  { country: 'FR', name: 'France', city: 'Nice', date: '2023-11-30', amount: -5, units: 2 },
  { country: 'FR', name: 'France', city: 'Nice', date: '2024-05-01', amount: 45, units: 3 },
  { country: 'DE', name: 'West Germany', city: 'Bonn', date: '2024-12-31', amount: 100, units: 5 },
]

export const sum = { field: 'amount', aggregate: 'sum' } as const
export const years = { field: 'date', by: 'year' } as const

/** A cube of sums, unless the spec says otherwise, whose guides run under `checkModel` until the test ends. */
export function cubeFor(spec: PivotSpec, facts: object[] = sales, options: CubeOptions = {}) {
  const cube = pivot(facts, { values: [sum], ...spec }, { locale: 'en-US', ...options })
  onTestFinished(checkModel(cube.rows))
  onTestFinished(checkModel(cube.columns))
  return cube
}

export function itemOf(guide: GuideItemModel, ...path: Parameters<GuideItemModel['searchHierarchy']>[0]) {
  const item = guide.searchHierarchy(path)
  if (!item) throw new Error(`No item at ${JSON.stringify(path)}`)
  return item
}

/** A row's cells as a view shows them. */
export function shown(guide: GuideItemModel, ...path: Parameters<GuideItemModel['searchHierarchy']>[0]) {
  const item = itemOf(guide, ...path)
  return Array.from({ length: guide.lenPayload() }, (_, index) => guide.data(item, index + 1, 'display'))
}

/** The labels below the total, in pre-order. */
export function labels(guide: GuideItemModel) {
  return guide.asHdrFilter((item) => !item.isTotal()).join(' ')
}
