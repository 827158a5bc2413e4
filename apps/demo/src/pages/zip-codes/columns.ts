import type { GridColumn } from 'rowan-grid'
import type { Place } from './places.ts'

const LEVELS = [
  { name: 'State', icon: { path: 'M3.5 14V2.5h9L10.5 5.5l2 3h-9', color: '#e0623f' } },
  {
    name: 'County',
    icon: { path: 'M2 4l4-1.5 4 1.5 4-1.5V12l-4 1.5L6 12l-4 1.5zM6 2.5V12M10 4v9.5', color: '#3f9f72' },
  },
  {
    name: 'City',
    icon: { path: 'M1.5 13.5h13M3 13.5v-11h6v11M9 6.5h4v7M5.5 5.5h1M5.5 8h1M5.5 10.5h1', color: '#6672e5' },
  },
  { name: 'Zip code', icon: { path: 'M2 3.5h12v9H2zM2 4.5L8 9l6-4.5' } },
]

function levelOf(place: Place): (typeof LEVELS)[number] | undefined {
  return place.children ? LEVELS[place.id.split('/').length - 1] : LEVELS[3]
}

function degrees(positive: string, negative: string): (value: number) => string {
  return (value) => `${Math.abs(value).toFixed(3)}° ${value < 0 ? negative : positive}`
}

export const columns: GridColumn<Place>[] = [
  { field: 'name', header: 'Place', width: 240, flex: 1, roles: { icon: (place) => levelOf(place)?.icon } },
  { id: 'level', header: 'Kind', width: 110, value: (place) => levelOf(place)?.name },
  { id: 'count', header: 'Zip codes', type: 'number', width: 120, value: () => 1, aggregate: 'sum' },
  { field: 'latitude', type: 'number', width: 130, aggregate: 'avg', format: degrees('N', 'S') },
  { field: 'longitude', type: 'number', width: 130, aggregate: 'avg', format: degrees('E', 'W') },
]
