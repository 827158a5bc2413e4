import birdsUrl from '../../../node_modules/vega-datasets/data/birdstrikes.csv?url'
import unemploymentUrl from '../../../node_modules/vega-datasets/data/unemployment-across-industries.json?url'
import weatherUrl from '../../../node_modules/vega-datasets/data/weather.csv?url'
import type { NamedLayout } from './layouts.ts'

export interface Sample {
  title: string
  url: string
  credit: { name: string; url: string }
  views: NamedLayout[]
}

const COST = { field: 'Cost Total $', aggregate: 'sum', title: 'Cost', format: { currency: 'USD' } } as const
const STRIKES = { aggregate: 'count', title: 'Strikes' } as const
const GREATEST = { by: 'value', descending: true } as const
const MONTH = { field: 'Flight Date', by: 'month' } as const
const DAMAGE = 'Effect Amount of damage'

const birds: Sample = {
  title: 'Bird strikes',
  url: birdsUrl,
  credit: { name: 'FAA Wildlife Strike Database', url: 'https://wildlife.faa.gov/' },
  views: [
    {
      name: 'States and airports by month',
      spec: { rows: [{ field: 'Origin State', sort: GREATEST }, 'Airport Name'], columns: [MONTH], values: [STRIKES] },
      display: { version: 1, shading: 'heat' },
    },
    {
      name: 'The ten costliest species',
      spec: {
        rows: [{ field: 'Wildlife Species', top: { count: 10 }, sort: GREATEST }],
        values: [COST, { ...COST, title: 'Share of cost', showAs: 'percentOfTotal' }, STRIKES],
        filters: [{ field: DAMAGE, notIn: ['None'] }],
      },
      display: { version: 1, shading: 'bars' },
    },
    {
      name: 'Phase of flight by year and quarter',
      spec: {
        rows: ['Phase of flight', 'Time of day'],
        columns: [
          { field: 'Flight Date', by: 'year' },
          { field: 'Flight Date', by: 'quarter' },
        ],
        values: [STRIKES],
      },
      display: { version: 1, chart: 'stacked' },
    },
    {
      name: 'Speed bins by size of bird',
      spec: {
        rows: [{ field: 'Speed IAS in knots', bins: { size: 50 } }],
        columns: [{ field: 'Wildlife Size', sort: { by: 'order', order: ['Small', 'Medium', 'Large'] } }],
        values: [
          STRIKES,
          { ...COST, aggregate: 'avg', title: 'Average cost', format: { currency: 'USD', decimals: 0 } },
        ],
      },
    },
    {
      name: 'On the ground or in the air',
      spec: {
        rows: [
          {
            field: 'Phase of flight',
            title: 'Where',
            categories: [{ name: 'On the ground', in: ['Parked', 'Taxi', 'Take-off run', 'Landing Roll'] }],
            otherwise: 'In the air',
          },
          'Phase of flight',
        ],
        columns: ['Time of day'],
        values: [{ ...STRIKES, title: 'Share of strikes', showAs: 'percentOfRow', format: { decimals: 1 } }],
      },
      expanded: 'all',
    },
  ],
}

const RATE = { field: 'rate', aggregate: 'avg', title: 'Rate in %', format: { decimals: 1 } } as const
const INDUSTRY = { field: 'series', title: 'Industry' }

const unemployment: Sample = {
  title: 'US unemployment',
  url: unemploymentUrl,
  credit: { name: 'US Bureau of Labor Statistics', url: 'https://www.bls.gov/cps/' },
  views: [
    {
      name: 'Rate by industry, with outliers',
      spec: { rows: [INDUSTRY], columns: ['year'], values: [RATE] },
      display: { version: 1, format: { stats: true } },
    },
    {
      name: 'Change from year to year',
      spec: {
        rows: [INDUSTRY],
        columns: ['year'],
        values: [{ ...RATE, title: 'Change in points', showAs: 'change' }],
        totals: { columns: false },
      },
    },
    {
      name: 'Spread of monthly rates',
      spec: { rows: [INDUSTRY], columns: ['year', { field: 'date', by: 'month' }], values: [RATE] },
      display: { version: 1, chart: 'box' },
    },
  ],
}

const weather: Sample = {
  title: 'Weather',
  url: weatherUrl,
  credit: { name: 'NOAA Climate Data Online', url: 'https://www.ncei.noaa.gov/cdo-web/' },
  views: [
    {
      name: 'Lowest temperature by month',
      spec: {
        rows: ['location', { field: 'date', by: 'year' }],
        columns: [{ field: 'date', by: 'month' }],
        values: [{ field: 'temp_min', aggregate: 'min', title: 'Lowest °C', format: { decimals: 1 } }],
      },
      display: { version: 1, chart: 'line' },
      expanded: 'all',
    },
    {
      name: 'Rain so far in the water year',
      spec: {
        rows: ['location', { field: 'date', by: 'fiscalYear', fiscalStart: 10, title: 'water year' }],
        columns: [{ field: 'date', by: 'month' }],
        values: [
          {
            field: 'precipitation',
            aggregate: 'sum',
            showAs: 'runningTotal',
            title: 'Millimetres so far',
            format: { decimals: 0 },
          },
        ],
        filters: [{ field: 'date', min: '2012-10-01', max: '2015-09-30' }],
      },
      display: { version: 1, shading: 'bars' },
      expanded: 'all',
    },
  ],
}

export const SAMPLES = new Map(Object.entries({ birds, unemployment, weather }))
