import type { Table } from 'rowan-grid/table'
import { conditionTest } from '#model'
import type { FactQuery, Level } from '../query/query.ts'
import { isOthers, type Key, type Path, type Value } from '../spec/keys.ts'
import { type Coding, finiteOrNull, levelCoding, requireColumn } from './coding.ts'

/** The indexes of the facts that count, ascending; `undefined` for all. */
export type Selection = Int32Array | undefined

function narrow(selection: Selection, rowCount: number, passes: (fact: number) => boolean): Int32Array {
  const kept = selection ?? new Int32Array(rowCount)
  let count = 0
  for (let i = 0; i < kept.length; i++) {
    const fact = selection ? (selection[i] as number) : i
    if (passes(fact)) kept[count++] = fact
  }
  return kept.subarray(0, count)
}

function byCode({ codes, dictionary }: Coding, test: (value: Value) => boolean): (fact: number) => boolean {
  const passing = Uint8Array.from(dictionary, (value) => Number(test(value)))
  return (fact) => passing[codes[fact] as number] === 1
}

/** The keys that a top N keeps, by the JSON of their parent's path. */
export function keptByParent(keep: readonly Path[]): Map<string, Set<Key>> {
  const kept = new Map<string, Set<Key>>()
  for (const path of keep) {
    const parent = JSON.stringify(path.slice(0, -1))
    kept.set(parent, (kept.get(parent) ?? new Set<Key>()).add(path.at(-1) as Key))
  }
  return kept
}

function memberTest({ keep }: Level, parent: Path, key: Key): (value: Value) => boolean {
  if (!keep) return (value) => value === key
  const kept = keptByParent(keep).get(JSON.stringify(parent)) ?? new Set()
  return isOthers(key) ? (value) => !kept.has(value) : (value) => value === key && kept.has(value)
}

export function selectFacts(table: Table, query: FactQuery): Selection {
  let selection: Selection
  for (const condition of query.conditions) {
    const column = requireColumn(table, condition.field)
    const test = conditionTest(condition)
    const passes =
      column.type === 'number'
        ? (fact: number): boolean => test(finiteOrNull(column.values[fact] as number))
        : byCode(column, test)
    selection = narrow(selection, table.rowCount, passes)
  }
  for (const [levels, path] of [
    [query.rows, query.rowPath],
    [query.columns, query.columnPath],
  ] as const) {
    for (const [depth, key] of path.entries()) {
      const level = levels[depth] as Level
      const test = memberTest(level, path.slice(0, depth), key)
      selection = narrow(selection, table.rowCount, byCode(levelCoding(table, level), test))
    }
  }
  return selection
}
