import type { Field } from 'rowan-grid/table'
import type { Condition as ValueCondition } from '#model'
import type { Key, Path } from '../spec/keys.ts'
import type { AggregateSpec, Bins, CheckedSpec, DatePart, TopSpec, ValueSpec } from '../spec/spec.ts'

// The interface between a cube and whatever holds its facts. Below it an engine only groups and aggregates. Labels,
// order, ranking for a top N, ratios, relative dates and show-as are all worked out above it.

/** One test of one field. */
export type Condition = { field: string } & ValueCondition

/** How facts get their key at one level. A blank gives `null`, except among categories. */
export type Level = {
  field: string
  /**
   * For a top N: the paths, down to this level, that keep their key. Every other fact gets the key `OTHERS`, and
   * deeper levels go on below that.
   */
  keep?: readonly Path[]
} & (
  | { kind: 'field'; labelField?: string }
  | { kind: 'date'; by: DatePart; fiscalStart: number }
  /** The key is `binKey(binIndex(value, bins), bins)`. */
  | { kind: 'bins'; bins: Required<Bins> }
  /** The key is the name of the first category whose conditions all hold, else `otherwise`. */
  | { kind: 'categories'; categories: readonly { name: string; conditions: Condition[] }[]; otherwise: string }
)

/** Picks facts: those that pass every condition, and whose keys start with both paths. */
export interface FactQuery {
  rows: readonly Level[]
  columns: readonly Level[]
  conditions: readonly Condition[]
  rowPath: Path
  columnPath: Path
}

/** Asks for the aggregates of those facts, grouped by every prefix of `rows` with every prefix of `columns`. */
export interface Query extends FactQuery {
  aggregates: readonly AggregateSpec[]
  /**
   * Set when the query only ranks the last of `rows` for a top N of that guide. An engine may then leave out every cell
   * but those of the members that are kept.
   */
  best?: { guide: 'rows' | 'columns'; top: TopSpec; measure: ValueSpec }
}

/** A guide's members, as a tree. Member 0 is the total; a parent comes before its children, in no further order. */
export interface Members {
  /** -1 for the total. */
  parents: Int32Array
  keys: Key[]
  /** From a label field. */
  labels?: (string | null)[]
  /** Where keys have an order of their own, as those of a database's enum do. */
  ranks?: (number | null)[]
}

/** The cells that have facts, for every grouping set, as a compressed sparse row matrix. */
export interface Aggregation {
  rows: Members
  columns: Members
  /** The cells of row member `r` are those from `starts[r]` up to `starts[r + 1]`. */
  starts: Int32Array
  /** Each cell's column member, ascending within a row. */
  cellColumns: Int32Array
  /** For each aggregate of the query, each cell's value. Blank is `NaN`; a date is its clock time in ms, as if UTC. */
  values: Float64Array[]
}

/** All that a cube is made from. It survives `postMessage`, and JSON by way of `resultToJson`. */
export interface PivotResult {
  spec: CheckedSpec
  /** The source's fields, or at least those that the spec names. */
  fields: readonly Field[]
  aggregation: Aggregation
  /** How many of the spec's row levels the aggregation covers. */
  rowDepth: number
  /** Set where the aggregation has the values of each measure, rather than of the aggregates behind them. */
  hasMeasures?: boolean
}
