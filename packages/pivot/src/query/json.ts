import type { Members, PivotResult } from './query.ts'

type MembersJson = Omit<Members, 'parents'> & { parents: number[] }

/** A `PivotResult` as JSON can carry it. */
export interface ResultJson extends Omit<PivotResult, 'aggregation'> {
  version: 1
  rows: MembersJson
  columns: MembersJson
  starts: number[]
  cellColumns: number[]
  values: (number | null)[][]
}

export function resultToJson({ aggregation, ...rest }: PivotResult): ResultJson {
  const plain = (members: Members): MembersJson => ({ ...members, parents: Array.from(members.parents) })
  return {
    version: 1,
    ...rest,
    rows: plain(aggregation.rows),
    columns: plain(aggregation.columns),
    starts: Array.from(aggregation.starts),
    cellColumns: Array.from(aggregation.cellColumns),
    values: aggregation.values.map((array) => Array.from(array, (value) => (Number.isFinite(value) ? value : null))),
  }
}

export function resultFromJson(json: ResultJson): PivotResult {
  if (json?.version !== 1) throw new Error(`This release reads version 1 of a pivot result, not ${json?.version}.`)
  const typed = (members: MembersJson): Members => ({ ...members, parents: Int32Array.from(members.parents) })
  const aggregation = {
    rows: typed(json.rows),
    columns: typed(json.columns),
    starts: Int32Array.from(json.starts),
    cellColumns: Int32Array.from(json.cellColumns),
    values: json.values.map((list) => Float64Array.from(list, (value) => value ?? Number.NaN)),
  }
  return { spec: json.spec, fields: json.fields, rowDepth: json.rowDepth, aggregation }
}
