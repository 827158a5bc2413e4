import { checkLimit, type HttpSourceOptions, jsonClient } from '#database'
import { localToday } from '#model'
import { cubeOf } from '../cube/cube.ts'
import { type ResultJson, resultFromJson } from '../query/json.ts'
import type { PivotResult } from '../query/query.ts'
import { DEFAULT_LIMIT, type PivotSource } from '../source/source.ts'
import type { Path } from '../spec/keys.ts'
import type { Call } from './protocol.ts'

/** The source for the `pivotHandler` at this address. It sends specs, never SQL. */
export function httpSource(url: string | URL, options: HttpSourceOptions = {}): PivotSource {
  const send = jsonClient<Call>(url, options, 'a pivot')

  return {
    fields: ({ signal } = {}) => send({ call: 'fields' }, signal),
    members: async (field, { search, limit = DEFAULT_LIMIT, signal } = {}) =>
      send({ call: 'members', field, search, limit: checkLimit('limit', limit) }, signal),
    async pivot(spec, { signal, today = localToday(), ...cubeOptions } = {}) {
      const load = async (spec: unknown, rowPath: Path, signal?: AbortSignal): Promise<PivotResult> =>
        resultFromJson(await send<ResultJson>({ call: 'pivot', spec, today, rowPath }, signal))
      const top = await load(spec, [], signal)
      return cubeOf(top, cubeOptions, (rowPath, signal) => load(top.spec, rowPath, signal))
    },
    facts: async (spec, rowPath, columnPath, { limit = DEFAULT_LIMIT, today = localToday(), signal } = {}) =>
      send({ call: 'facts', spec, rowPath, columnPath, today, limit: checkLimit('limit', limit) }, signal),
  }
}
