import type { Relation, Row } from '#database'
import { readValue } from '#database'
import type { CellRecord } from '../query/builder.ts'
import type { Query } from '../query/query.ts'
import { depthSql, gatherOthers, groupColumns, guideKeys, keyOutputs, type LevelKey, readPath } from './guide-keys.ts'
import { factTests } from './level-keys.ts'
import { Measures } from './measures.ts'

function prefixes<T>(list: readonly T[]): T[][] {
  return Array.from({ length: list.length + 1 }, (_, length) => list.slice(0, length))
}

function named(names: Map<string, string>): string[] {
  return Array.from(names, ([sql, name]) => `${sql} AS ${name}`)
}

/** The SQL for a query's cells, and the way back from its rows. */
export class CellStatement {
  readonly #query: Query
  readonly #relation: Relation
  readonly #rows: LevelKey[]
  readonly #columns: LevelKey[]
  readonly #measures: Measures

  constructor(query: Query, relation: Relation) {
    this.#query = query
    this.#relation = relation
    this.#rows = guideKeys(query.rows, 'row', relation)
    this.#columns = guideKeys(query.columns, 'column', relation)
    this.#measures = new Measures(query.aggregates, relation)
  }

  /** Every cell. Those of the outer row levels come first, so that a limit cuts off the deepest. */
  cells(limit: number): string {
    return `${this.#cells()}\nORDER BY row_depth LIMIT ${limit}`
  }

  /** How many cells the first few facts make at each `row_depth`, as `cell_count`. */
  cellCounts(factLimit: number): string {
    const cells = this.#cells(factLimit)
    return `SELECT row_depth, CAST(count(*) AS integer) AS cell_count FROM (${cells}) AS cells GROUP BY row_depth`
  }

  /** Only the cells of the last row level that are among the best under their parent. Ties go by key. */
  bestCells({ top, measure }: NonNullable<Query['best']>, limit: number): string {
    const measures = this.#measures
    const score =
      measure.aggregate === 'ratio'
        ? `(${measures.value(measure.numerator)}) / NULLIF(${measures.value(measure.denominator)}, 0)`
        : measures.value(measure)
    const { name, term } = this.#rows.at(-1) as LevelKey
    const key = term.codec.isText ? this.#relation.dialect.binary(name) : name
    const parents = groupColumns(this.#rows.slice(0, -1))
    const partition = parents.length > 0 ? `PARTITION BY ${parents.join(', ')} ` : ''
    const outputs = [
      `${this.#rows.length} AS row_depth, 0 AS column_depth`,
      ...this.#outputs(),
      `row_number() OVER (${partition}ORDER BY ${score} ${top.bottom ? 'ASC' : 'DESC'} NULLS LAST, ${key} NULLS LAST) AS place`,
    ]
    const ranked = `SELECT ${outputs.join(', ')}\nFROM (${this.#source()}) AS facts\nGROUP BY ${groupColumns(this.#rows).join(', ')}`
    return `SELECT * FROM (${ranked}) AS ranked WHERE place <= ${top.count} LIMIT ${limit}`
  }

  read(row: Row): CellRecord {
    const rows = this.#rows.slice(0, Number(row.row_depth))
    const columns = this.#columns.slice(0, Number(row.column_depth))
    return {
      rowPath: readPath(row, rows),
      columnPath: readPath(row, columns),
      values: this.#query.aggregates.map((_, index) => Number(row[`value${index}`] ?? Number.NaN)),
      rowLabel: readLabel(row, rows.at(-1)),
      columnLabel: readLabel(row, columns.at(-1)),
    }
  }

  #cells(factLimit?: number): string {
    const sets = prefixes(this.#rows).flatMap((rows) =>
      prefixes(this.#columns).map((columns) => `(${groupColumns([...rows, ...columns]).join(', ')})`),
    )
    const depths = [`${depthSql(this.#rows)} AS row_depth`, `${depthSql(this.#columns)} AS column_depth`]
    const outputs = [...depths, ...this.#outputs()]
    // The database returns the total row even without facts. It is dropped, as only cells with facts exist.
    const hasFacts = `${this.#measures.count()} > 0`
    return `SELECT ${outputs.join(', ')}
FROM (${this.#source(factLimit)}) AS facts
GROUP BY GROUPING SETS (${sets.join(', ')})
HAVING ${hasFacts}`
  }

  #outputs(): string[] {
    const keys = [...this.#rows, ...this.#columns]
    return [
      ...keyOutputs(keys),
      ...keys.flatMap(({ name, label }) => (label ? `${this.#measures.label(label)} AS ${name}_label` : [])),
      ...this.#query.aggregates.map((aggregate, index) => `${this.#measures.value(aggregate)} AS value${index}`),
    ]
  }

  /** What the aggregates are computed from. Call it once they have all been written. */
  #source(factLimit?: number): string {
    const { inputs, partials, inTwoSteps } = this.#measures
    const keys = [...this.#rows, ...this.#columns]
    const keyNames = keys.map(({ name }) => name)
    const outputs = [...keys.map(({ name, term }) => `${term.sql} AS ${name}`), ...named(inputs)]
    let sql = this.#relation.select(outputs.length > 0 ? outputs : ['1 AS one'], factTests(this.#query, this.#relation))
    if (factLimit !== undefined) sql += ` LIMIT ${factLimit}`
    if (inTwoSteps) {
      const grouping = keys.length > 0 ? ` GROUP BY ${keyNames.join(', ')}` : ''
      sql = `SELECT ${[...keyNames, ...named(partials)].join(', ')} FROM (${sql}) AS chosen${grouping}`
    }
    const columns = [...keyNames, ...(inTwoSteps ? partials : inputs).values()]
    return gatherOthers(sql, columns, [this.#rows, this.#columns], this.#relation.dialect)
  }
}

function readLabel(row: Row, key: LevelKey | undefined): string | undefined {
  return key?.label && readValue(key.label.codec, row[`${key.name}_label`])?.toString()
}
