import { binIndex, binKey } from '#model'
import type { FactQuery, Level } from '../query/query.ts'
import { isOthers, type Path, type Value } from '../spec/keys.ts'
import { dateCodec, doubleCodec, integerCodec } from './codecs.ts'
import { conditionSql, isAmong, isNotAmong } from './conditions.ts'
import { type Dialect, DOUBLE } from './dialects.ts'
import type { Relation } from './relation.ts'
import { allOf, cast, parameter } from './statement.ts'
import type { Term } from './term.ts'

type LevelOf<Kind> = Extract<Level, { kind: Kind }>

/** A fact's key at this level, before any top N. */
export function levelTerm(level: Level, relation: Relation): Term {
  const column = relation.column(level.field)
  switch (level.kind) {
    case 'field':
      return column
    case 'date':
      return dateTerm(column.sql, level, relation.dialect)
    case 'bins':
      return binTerm(column.sql, level)
    case 'categories':
      return categoryTerm(level, relation)
  }
}

function dateTerm(date: string, { by, fiscalStart }: LevelOf<'date'>, dialect: Dialect): Term {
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
function binTerm(number: string, { bins }: LevelOf<'bins'>): Term {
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

/** The database works with the index of a category's name, among the names in order. */
function categoryTerm({ field, categories, otherwise }: LevelOf<'categories'>, relation: Relation): Term {
  const { dialect } = relation
  const names = [...categories.map(({ name }) => name), otherwise].sort()
  const cases = categories.map(({ name, conditions }) => {
    const tests = conditions.map((condition) => conditionSql(condition, relation.column(field), dialect))
    return `WHEN ${allOf(tests)} THEN ${names.indexOf(name)}`
  })
  const rest = names.indexOf(otherwise)
  return {
    sql: cases.length > 0 ? `CASE ${cases.join(' ')} ELSE ${rest} END` : cast(String(rest), 'integer'),
    codec: {
      ...integerCodec(dialect),
      read: (index) => names[Number(index)] as string,
      write: (name) => (names.includes(name as string) ? String(names.indexOf(name as string)) : undefined),
    },
  }
}

function pathTests(levels: readonly Level[], path: Path, relation: Relation): string[] {
  return path.map((key, depth) => {
    const level = levels[depth] as Level
    const term = levelTerm(level, relation)
    const parent = JSON.stringify(path.slice(0, depth))
    const kept = level.keep
      ?.filter((other) => JSON.stringify(other.slice(0, -1)) === parent)
      .map((other) => other.at(-1) as Value)
    if (isOthers(key)) return kept ? isNotAmong(term, kept, relation.dialect) : 'FALSE'
    return kept?.includes(key as Value) === false ? 'FALSE' : isAmong(term, [key as Value], relation.dialect)
  })
}

/** What a fact must pass to count for this query. */
export function factTests(query: FactQuery, relation: Relation): string[] {
  return [
    ...query.conditions.map((condition) => conditionSql(condition, relation.column(condition.field), relation.dialect)),
    ...pathTests(query.rows, query.rowPath, relation),
    ...pathTests(query.columns, query.columnPath, relation),
  ]
}
