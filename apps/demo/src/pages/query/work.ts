import type { ItemModel } from 'rowan-grid'
import { KeptWork } from '../../shell/keep/index.ts'
import { isSample, type Queries, queriesFor } from './queries.ts'
import { SAMPLES } from './samples.ts'
import { modelOf, type Source, sourceFromFile } from './source.ts'

export interface QueryWork {
  source: Source
  model: ItemModel<unknown>
  queries: Queries
  /** Counts the sources opened, so that each gets a grid and a result of its own. */
  serial: number
}

let opened = 0

function workOn(source: Source, queries: Queries): QueryWork {
  return { source, model: modelOf(source), queries, serial: opened++ }
}

export const work = new KeptWork<QueryWork, { kind: Source['kind']; queries: Queries }>({
  name: 'query',
  version: 1,
  sample: () => ({ name: SAMPLES.xml.source.name, value: workOn(SAMPLES.xml.source, queriesFor(SAMPLES.xml.source)) }),
  save: ({ source, queries }) => ({ kind: source.kind, queries }),
  load: async ({ data, file }) => workOn(file ? await sourceFromFile(file) : SAMPLES[data.kind].source, data.queries),
})

export function setQueries(queries: Queries): void {
  work.update({ ...work.getState().value, queries })
}

export async function openFile(file: File): Promise<void> {
  const source = await sourceFromFile(file)
  work.open(file.name, workOn(source, queriesFor(source, work.getState().value.queries)), file)
}

export function openSample(source: Source): void {
  const { value, entry } = work.getState()
  const next = workOn(source, queriesFor(source, value.queries))
  // One sample can take another's place. A file stays under Recent.
  if (entry && isSample(value.source)) work.update(next, source.name)
  else if (next.queries.own.length > 0) work.open(source.name, next)
  else work.preview(source.name, next)
}
