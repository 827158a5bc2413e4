import { nestByPath, type PathItem } from 'rowan-grid'
import { readTable } from 'rowan-grid/table'
import csvUrl from '../../../node_modules/vega-datasets/data/zipcodes.csv?url'
import { stateNames } from './states.ts'

type ZipCode = {
  zip_code: string
  city: string
  county: string
  state: string
  latitude: number
  longitude: number
}

export type Place = PathItem<ZipCode>

export async function loadPlaces(): Promise<Place[]> {
  const response = await fetch(csvUrl)
  if (!response.ok) throw new Error(`The zip codes did not load (HTTP ${response.status}).`)
  const table = await readTable(await response.blob(), { types: { zip_code: 'text' } })
  return nestByPath(table.toObjects() as ZipCode[], {
    path: (row) => [stateNames[row.state] ?? row.state, row.county, row.city, row.zip_code],
  })
}
