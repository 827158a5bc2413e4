import type { Relation, Term } from '#database'
import { allOf, binTerm, cast, conditionSql, dateTerm, integerCodec, isAmong, isNotAmong } from '#database'
import type { FactQuery, Level } from '../query/query.ts'
import { isOthers, type Path, type Value } from '../spec/keys.ts'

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
