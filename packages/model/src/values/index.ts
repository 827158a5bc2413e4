export { clockOf, hasTimeOfDay, isoOfTime, timeOf } from './dates.ts'
export { memoized } from './memoized.ts'
export { numberKindAt } from './number-kind-at.ts'
export { numberOrDigits } from './number-or-digits.ts'
export { type NumberKind, numberOf, plainDigits, unwrapped } from './numbers.ts'
export { type Key as OrderKey, keyOf, keyOrder } from './order.ts'
export {
  AGGREGATE,
  DRAWN_ONLY,
  FORMATTER,
  FORMULA_LANGUAGE,
  FORMULAS,
  type Formatter,
  INCLUDES_OWN,
  noValue,
  READ_ONLY_REASON,
  type ReadOnlyReason,
  SPREADS,
} from './roles.ts'
export { formatTokens, holdsDays } from './storage.ts'
