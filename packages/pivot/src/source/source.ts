import type { Field } from 'rowan-grid/table'
import type { Cube } from '../cube/cube.ts'
import type { CubeOptions } from '../cube/cube-state.ts'
import type { PlanOptions } from '../query/plan.ts'
import type { PivotResult } from '../query/query.ts'
import type { Path, Value } from '../spec/keys.ts'
import type { SourceField } from '../spec/source-field.ts'
import type { PivotSpec } from '../spec/spec.ts'
import type { CellLimits } from './cell-limits.ts'

/** One distinct value of a field. */
export interface Member {
  /** `null` for blank. */
  key: Value
  /** The number of facts that have it. */
  count: number
}

/** The facts behind a cell. */
export interface Facts {
  /** The keys of each row, with their types. */
  fields: readonly Field[]
  /** As many as the limit allows. */
  rows: Record<string, Value>[]
  /** How many there are in all. */
  total: number
}

/** Aborting the signal rejects the call with the signal's reason. */
export interface Abortable {
  /** Stops the call, which then rejects with the signal's reason. */
  signal?: AbortSignal
}

/** Which of a field's members to list. */
export interface MemberOptions extends Abortable {
  /** Only those whose text contains this, in any case and with or without accents. */
  search?: string
  /** 1,000 by default. Ask for one more than you show to learn whether there are more. */
  limit?: number
}

/** Which of a cell's facts to list. */
export interface FactOptions extends Abortable, Pick<CubeOptions, 'today'> {
  /** 1,000 by default. */
  limit?: number
}

export const DEFAULT_LIMIT = 1000

/** Facts that can be pivoted, wherever they are: in memory, in a worker or in a database. */
export interface PivotSource {
  /** What a spec may name. */
  fields(options?: Abortable): Promise<SourceField[]>
  /** A field's distinct values in ascending order, with blank last. */
  members(field: string, options?: MemberOptions): Promise<Member[]>
  /** Rejects with a `SpecError` if the spec does not fit the fields. */
  pivot(spec: PivotSpec, options?: Abortable & CubeOptions): Promise<Cube>
  /** The facts that make up the cell at these paths. */
  facts(spec: PivotSpec, rowPath: Path, columnPath: Path, options?: FactOptions): Promise<Facts>
}

/** The key of the method by which the built-in sources give a plain result, to send elsewhere, instead of a cube. */
export const RESULT: unique symbol = Symbol('result')

/** A source may give fewer row levels than were asked for, to keep within the limits. */
export type ResultOf = (
  spec: unknown,
  options: PlanOptions & Abortable & { limits?: CellLimits },
) => Promise<PivotResult>

export interface ResultSource extends PivotSource {
  [RESULT]: ResultOf
}

/** A spread does not copy the method, so a handler cannot go round a `pivot` that someone has wrapped in a check. */
export function withResults(result: ResultOf, source: PivotSource): PivotSource {
  return Object.defineProperty(source, RESULT, { value: result })
}
