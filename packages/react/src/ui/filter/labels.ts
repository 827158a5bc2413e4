import { counted, type PERIOD_UNITS, type PERIODS } from '#model'

/** The strings of a filter's panel, in a grid and in a pivot. The pivot has released these, so this type cannot grow. */
export interface FilterLabels {
  apply: string
  cancel: string
  clear: string
  all: string
  none: string
  blank: string
  filterOf: (field: string) => string
  activeFilters: string
  byMember: string
  byCondition: string
  searchMembers: string
  membersOf: (field: string) => string
  noMembers: string
  memberCount: (count: number, more: boolean) => string
  tooManyMatches: string
  tests: Record<'min' | 'max' | 'below' | 'contains' | 'startsWith' | 'endsWith', string>
  backwardRange: string
  period: string
  fixedDates: string
  lastPeriods: string
  howMany: string
  periodUnit: string
  periods: Record<(typeof PERIODS)[number], string>
  periodUnits: Record<(typeof PERIOD_UNITS)[number], string>
  last: (count: number, units: string) => string
  except: (members: string) => string
}

export const FILTER_LABELS: Omit<FilterLabels, 'blank'> = {
  apply: 'Apply',
  cancel: 'Cancel',
  clear: 'Clear',
  all: 'All',
  none: 'None',
  howMany: 'How many',
  filterOf: (field) => `Filter ${field}`,
  activeFilters: 'Active filters',
  byMember: 'Values',
  byCondition: 'Condition',
  searchMembers: 'Search values',
  membersOf: (field) => `Values of ${field}`,
  noMembers: 'No values match',
  memberCount: (count, more) => (more ? `First ${counted(count, 'value')}` : counted(count, 'value')),
  tooManyMatches: 'Too many values match to list them. Use a condition instead.',
  tests: {
    min: 'From',
    max: 'Up to',
    below: 'Below',
    contains: 'Contains',
    startsWith: 'Starts with',
    endsWith: 'Ends with',
  },
  backwardRange: 'The range ends before it starts.',
  period: 'Period',
  fixedDates: 'Fixed dates',
  lastPeriods: 'The last…',
  periodUnit: 'Unit',
  periods: {
    today: 'Today',
    yesterday: 'Yesterday',
    thisWeek: 'This week',
    lastWeek: 'Last week',
    thisMonth: 'This month',
    lastMonth: 'Last month',
    thisQuarter: 'This quarter',
    lastQuarter: 'Last quarter',
    thisYear: 'This year',
    lastYear: 'Last year',
    monthToDate: 'Month to date',
    quarterToDate: 'Quarter to date',
    yearToDate: 'Year to date',
  },
  periodUnits: {
    day: 'days',
    week: 'weeks',
    month: 'months',
    quarter: 'quarters',
    year: 'years',
  },
  last: (count, units) => `Last ${count} ${count === 1 ? units.replace(/s$/, '') : units}`,
  except: (members) => `not ${members}`,
}
