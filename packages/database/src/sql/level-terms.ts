import { type Bins, binIndex, binKey, type DatePart } from '#model'
import { dateCodec, doubleCodec, integerCodec } from './codecs.ts'
import { type Dialect, DOUBLE } from './dialects.ts'
import { cast, parameter } from './statement.ts'
import type { Term } from './term.ts'

export function dateTerm(
  date: string,
  { by, fiscalStart }: { by: DatePart; fiscalStart: number },
  dialect: Dialect,
): Term {
  if (by === 'date') return { sql: cast(date, 'date'), codec: dateCodec(dialect) }
  const part = (name: string): string => cast(`EXTRACT(${name} FROM ${date})`, 'integer')
  const period = (months: number): string =>
    cast(`floor(((${part('MONTH')} + ${12 - fiscalStart}) % 12) / ${cast(String(months), DOUBLE)}) + 1`, 'integer')
  const nextYear = `CASE WHEN ${part('MONTH')} >= ${fiscalStart} THEN 1 ELSE 0 END`
  const parts = {
    year: part('YEAR'),
    fiscalYear: fiscalStart === 1 ? part('YEAR') : `(${part('YEAR')} + ${nextYear})`,
    half: period(6),
    quarter: fiscalStart === 1 ? part('QUARTER') : period(3),
    month: part('MONTH'),
    weekYear: part(dialect.isoParts.weekYear),
    week: part('WEEK'),
    weekday: part(dialect.isoParts.weekday),
    day: part('DAY'),
  }
  return { sql: parts[by], codec: integerCodec(dialect) }
}

/** The database works with a bin's index, by the same arithmetic as `binIndex`. */
export function binTerm(number: string, { bins }: { bins: Required<Bins> }): Term {
  const double = (value: number): string => cast(parameter(String(value)), DOUBLE)
  return {
    sql: `floor((${cast(number, DOUBLE)} - ${double(bins.start)}) / ${double(bins.size)} + 1e-9)`,
    codec: {
      ...doubleCodec,
      read: (index) => binKey(Number(index), bins),
      write(key) {
        const index = binIndex(Number(key) + bins.size / 2, bins)
        return binKey(index, bins) === key ? String(index) : undefined
      },
    },
  }
}
