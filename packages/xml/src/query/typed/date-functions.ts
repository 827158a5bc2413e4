import { Fault } from '../fault.ts'
import type { RunState } from '../running/run-state.ts'
import { type Atom, type AtomType, stringAtom } from '../values/atom.ts'
import { cast } from '../values/casts.ts'
import { type Moment, momentAtom, momentOf } from '../values/dates.ts'
import { DAY, type Duration, durationAtom, durationOf, HOUR, MINUTE } from '../values/durations.ts'
import { integerAtom, type TypedFunctions } from './signature.ts'

type Fields<T> = Record<string, (from: T) => Atom | undefined>

const CLOCK: Fields<{ time: bigint }> = {
  hours: ({ time }) => integerAtom((time % DAY) / HOUR),
  minutes: ({ time }) => integerAtom((time % HOUR) / MINUTE),
  seconds: ({ time }) => ({ type: 'decimal', value: Number(`${time % MINUTE}e-9`) }),
}
const CALENDAR: Fields<Moment> = {
  year: ({ year }) => integerAtom(year),
  month: ({ month }) => integerAtom(month),
  day: ({ day }) => integerAtom(day),
}
const ZONE: Fields<Moment> = {
  timezone: ({ zone }) =>
    zone === undefined ? undefined : durationAtom('dayTimeDuration', { time: BigInt(zone) * MINUTE }),
}
const LENGTH: Fields<Duration> = {
  years: ({ months }) => integerAtom(months / 12n),
  months: ({ months }) => integerAtom(months % 12n),
  days: ({ time }) => integerAtom(time / DAY),
}

/** Such as `year-from-date`. */
function accessors<T>(type: AtomType, read: (atom: Atom) => T, fields: Fields<T>): TypedFunctions {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [
      `fn.${name}-from-${type}(${type}?)`,
      (atom?: Atom) => atom && field(read(atom)),
    ]),
  )
}

function current(type: AtomType): (this: RunState) => Atom {
  return function () {
    return cast(cast(stringAtom(this.started.toISOString()), 'dateTimeStamp'), type)
  }
}

export const DATE_FUNCTIONS: TypedFunctions = {
  ...accessors<Moment>('dateTime', momentOf, { ...CALENDAR, ...CLOCK, ...ZONE }),
  ...accessors<Moment>('date', momentOf, { ...CALENDAR, ...ZONE }),
  ...accessors<Moment>('time', momentOf, { ...CLOCK, ...ZONE }),
  ...accessors<Duration>('duration', durationOf, { ...LENGTH, ...CLOCK }),
  'fn.current-dateTime()': current('dateTimeStamp'),
  'fn.current-date()': current('date'),
  'fn.current-time()': current('time'),
  'fn.dateTime(date?, time?)': (date?: Atom, clock?: Atom) => {
    if (!date || !clock) return undefined
    const [day, { time, zone }] = [momentOf(date), momentOf(clock)]
    if (zone !== undefined && (day.zone ?? zone) !== zone)
      throw new Fault('FORG0008', `${date.value} and ${clock.value} are in different time zones.`)
    return momentAtom('dateTime', { ...day, time, zone: zone ?? day.zone })
  },
}
