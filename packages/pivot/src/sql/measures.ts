import type { Column, Relation } from '#database'
import { cast, DOUBLE } from '#database'
import type { AggregateSpec } from '../spec/spec.ts'

const NEED_EVERY_FACT = ['median', 'distinct', 'stdev']

/**
 * Writes a statement's aggregates, and collects the columns that they read. A database works out each grouping set
 * from its whole input, so where it can be done the facts are first reduced to the finest cells, and those are merged.
 */
export class Measures {
  /** Whether the facts are first reduced. */
  readonly inTwoSteps: boolean
  /** What to select from the table, with the name of each. */
  readonly inputs = new Map<string, string>()
  /** The aggregates of the first step, with the name of each. */
  readonly partials = new Map<string, string>()
  readonly #relation: Relation

  constructor(aggregates: readonly AggregateSpec[], relation: Relation) {
    this.inTwoSteps = !aggregates.some(({ aggregate }) => NEED_EVERY_FACT.includes(aggregate))
    this.#relation = relation
  }

  /** The aggregate, as a double. */
  value({ aggregate, field, weight }: AggregateSpec): string {
    if (field === undefined) return this.count()
    const column = this.#relation.column(field)
    const double = cast(column.sql, DOUBLE)
    switch (aggregate) {
      case 'count':
        return this.count(column)
      case 'sum':
        return this.#sum(column)
      // Trino's avg would round a decimal's average to the column's scale.
      case 'avg':
        return `${this.#sum(column)} / NULLIF(${this.count(column)}, 0)`
      case 'min':
      case 'max': {
        const extreme = this.#merged(aggregate, column.sql)
        return column.type === 'date' ? column.codec.select(extreme) : cast(extreme, DOUBLE)
      }
      case 'weightedAvg': {
        const weights = this.#relation.column(weight as string)
        const products = this.#merged(this.#relation.dialect.floatSum, `${double} * ${cast(weights.sql, DOUBLE)}`)
        const counted = { ...weights, sql: `CASE WHEN ${column.sql} IS NOT NULL THEN ${weights.sql} END` }
        return `${products} / NULLIF(${this.#sum(counted)}, 0)`
      }
      case 'distinct':
        return cast(`count(DISTINCT ${this.#input(column.sql)})`, DOUBLE)
      case 'median':
        return this.#relation.dialect.median(this.#input(double))
      case 'stdev':
        return `stddev_samp(${this.#input(double)})`
    }
  }

  count(column?: Column): string {
    return cast(this.#merged('count', column?.sql), DOUBLE)
  }

  /** The least value, for the column's codec to read. */
  label({ sql, codec }: Column): string {
    return codec.select(this.#merged('min', codec.isText ? this.#relation.dialect.binary(sql) : sql))
  }

  /** Integers and decimals are added exactly, and rounded once. */
  #sum({ sql, codec }: Column): string {
    const { dialect } = this.#relation
    if (codec.type === DOUBLE) return this.#floatSum(sql)
    // Only Trino keeps a sum of bigints in a bigint, which can overflow.
    const addend = dialect.name === 'trino' && codec.type === 'bigint' ? cast(sql, 'decimal(19, 0)') : sql
    return cast(this.#merged('sum', addend), DOUBLE)
  }

  /** Zero where the fractions cancel but for rounding, as 0.1 + 0.2 - 0.3 does, so that nothing is divided by that. */
  #floatSum(sql: string): string {
    const sum = this.#merged(this.#relation.dialect.floatSum, sql)
    const fractions = this.#merged('sum', `CASE WHEN ${sql} <> floor(${sql}) THEN abs(${sql}) END`)
    // Without compensated summation, a database's rounding error grows with the number of facts.
    const strays = `least(sqrt(${cast(this.#merged('count', sql), DOUBLE)}), 64)`
    return `(CASE WHEN abs(${sum}) <= ${Number.EPSILON} * ${strays} * ${fractions} THEN 0 ELSE ${sum} END)`
  }

  #merged(aggregate: string, argument: string | undefined): string {
    const whole = `${aggregate}(${argument === undefined ? '*' : this.#input(argument)})`
    if (!this.inTwoSteps) return whole
    return `${aggregate === 'count' ? 'sum' : aggregate}(${nameIn(this.partials, whole, 'part')})`
  }

  #input(sql: string): string {
    return nameIn(this.inputs, sql, 'input')
  }
}

function nameIn(names: Map<string, string>, sql: string, prefix: string): string {
  const name = names.get(sql) ?? `${prefix}${names.size}`
  names.set(sql, name)
  return name
}
