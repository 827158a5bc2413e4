import type { Column, Dialect, Relation, Term } from '#database'
import { type Codec, cast, isAmong, listQuery, parameter, type Row, readValue } from '#database'
import type { Level } from '../query/query.ts'
import { isOthers, type Key, OTHERS, type Path, type Value } from '../spec/keys.ts'
import { levelTerm } from './level-keys.ts'

/** One level's columns in a statement. */
export interface LevelKey {
  /** The column with the key. It is NULL for blank, for Others, and in a subtotal. */
  name: string
  term: Term
  /** Under a top N: what it keeps, and the column that is 1 for Others and 0 for the rest. */
  top?: { keep: readonly Path[]; others: string }
  label?: Column
}

export function guideKeys(levels: readonly Level[], prefix: string, relation: Relation): LevelKey[] {
  return levels.map((level, depth) => {
    const name = `${prefix}${depth}`
    const labelField = level.kind === 'field' ? level.labelField : undefined
    return {
      name,
      term: levelTerm(level, relation),
      top: level.keep && { keep: level.keep, others: `${name}_others` },
      label: labelField === undefined ? undefined : relation.column(labelField),
    }
  })
}

export function groupColumns(keys: readonly LevelKey[]): string[] {
  return keys.flatMap(({ name, top }) => (top ? [name, top.others] : [name]))
}

/** How many of the levels a result row is grouped by. This, not a NULL, is what tells a subtotal from a blank. */
export function depthSql(keys: readonly LevelKey[]): string {
  return cast([keys.length, ...keys.map(({ name }) => `GROUPING(${name})`)].join(' - '), 'integer')
}

export function keyOutputs(keys: readonly LevelKey[]): string[] {
  return keys.flatMap(({ name, term, top }) => [
    `${term.codec.select(name)} AS ${name}_key`,
    ...(top ? [top.others] : []),
  ])
}

export function readPath(row: Row, keys: readonly LevelKey[]): Key[] {
  return keys.map(({ name, term, top }) =>
    top && Number(row[top.others]) === 1 ? OTHERS : readValue(term.codec, row[`${name}_key`]),
  )
}

// NULL equals nothing, so paths are compared as a state and a value for each level.
const STATE = { value: '0', blank: '1', others: '2' }

function stateAndValue(key: Key, codec: Codec): string[] {
  if (key === null || isOthers(key)) return [key === null ? STATE.blank : STATE.others, codec.filler]
  return [STATE.value, codec.write(key as Value) ?? codec.filler]
}

/** Whether the top N of the last of these levels keeps a fact's key. */
function isKept(keys: readonly LevelKey[], keep: readonly Path[], dialect: Dialect): string {
  const [first] = keys as [LevelKey]
  if (keys.length === 1) return isAmong({ sql: first.name, codec: first.term.codec }, keep.flat() as Value[], dialect)
  const own = keys.flatMap(({ name, term: { codec }, top }, depth) => {
    const others = top && depth < keys.length - 1 ? `WHEN ${top.others} = 1 THEN ${STATE.others} ` : ''
    return [
      `CASE ${others}WHEN ${name} IS NULL THEN ${STATE.blank} ELSE ${STATE.value} END`,
      `COALESCE(${cast(name, codec.type)}, ${cast(parameter(codec.filler), codec.type)})`,
    ]
  })
  const rows = keep.map((path) => keys.flatMap(({ term }, depth) => stateAndValue(path[depth] as Key, term.codec)))
  const types = keys.flatMap(({ term }) => ['integer', term.codec.type])
  return `(${own.join(', ')}) IN (${listQuery(rows, types, dialect)})`
}

/** Wraps a query that gives `columns`, so that the keys which a top N does not keep become Others. */
export function gatherOthers(source: string, columns: string[], guides: LevelKey[][], dialect: Dialect): string {
  let sql = source
  const names = [...columns]
  for (const keys of guides) {
    for (const [depth, { name, top }] of keys.entries()) {
      if (!top) continue
      const others = `CASE WHEN ${isKept(keys.slice(0, depth + 1), top.keep, dialect)} THEN 0 ELSE 1 END`
      // Each level names all those above it. Inlined, the statement would grow several times over with each.
      const marked = `SELECT ${names.join(', ')}, ${others} AS ${top.others} FROM (${sql}) AS keyed${dialect.fence}`
      names.push(top.others)
      const outputs = names.map((other) =>
        other === name ? `CASE WHEN ${top.others} = 0 THEN ${name} END AS ${name}` : other,
      )
      sql = `SELECT ${outputs.join(', ')} FROM (${marked}) AS marked`
    }
  }
  return sql
}
