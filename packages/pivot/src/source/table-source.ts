import { Table } from 'rowan-grid/table'
import { type Cube, cubeOf } from '../cube/cube.ts'
import type { CubeOptions } from '../cube/cube-state.ts'
import type { PivotSpec } from '../spec/spec.ts'
import { type Abortable, type PivotSource, type ResultOf, withResults } from './source.ts'
import { TableEngine } from './table-engine.ts'

function engineOf(data: Table | Iterable<object>): TableEngine {
  return new TableEngine(data instanceof Table ? data : Table.from(data))
}

/** Pivots a table, or objects. To pivot the same objects again, make a `Table` of them once. */
export function pivot(data: Table | Iterable<object>, spec: PivotSpec, options: CubeOptions = {}): Cube {
  return cubeOf(engineOf(data).result(spec, { today: options.today }), options)
}

/** The source for a table, or objects, on this thread. */
export function tableSource(data: Table | Iterable<object>): PivotSource {
  const engine = engineOf(data)
  const answer = async <T>({ signal }: Abortable, compute: () => T): Promise<T> => {
    // A call that is superseded in the same turn costs nothing.
    await undefined
    signal?.throwIfAborted()
    return compute()
  }
  const result: ResultOf = (spec, options) =>
    answer(options, () =>
      options.limits ? engine.resultWithin(options.limits, spec, options) : engine.result(spec, options),
    )
  return withResults(result, {
    fields: (options = {}) => answer(options, () => engine.fields()),
    members: (field, options = {}) => answer(options, () => engine.members(field, options)),
    pivot: (spec, options = {}) =>
      answer(options, () => cubeOf(engine.result(spec, { today: options.today }), options)),
    facts: (spec, rowPath, columnPath, options = {}) =>
      answer(options, () => engine.facts(spec, rowPath, columnPath, options)),
  })
}
