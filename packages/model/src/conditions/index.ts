export {
  PERIOD_UNITS,
  PERIODS,
  type PlainValue,
  type RelativeDates,
  type ValueRange,
  type ValueTests,
} from '../contract/column-filter.ts'
export { type Bins, DATE_PARTS, type DatePart, type GroupLevel } from '../contract/group-by.ts'
export { binIndex, binKey } from './bins.ts'
export { clockOfIso, datePart, isoDay, localToday, parseIsoDate, relativeRange } from './calendar.ts'
export { type Condition, conditionTest, toConditions } from './conditions.ts'
export { binLabel, datePartLabel } from './key-labels.ts'
