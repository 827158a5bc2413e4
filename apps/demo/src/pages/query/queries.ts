import type { Question } from './query-worker.ts'
import type { ReadyQuery } from './ready-queries.ts'
import { SAMPLES } from './samples.ts'
import type { Source } from './source.ts'

/** What the workbench holds. */
export interface Queries {
  current: ReadyQuery
  /** Those that somebody wrote. They go along to each source that is opened. */
  own: ReadyQuery[]
  view: Question['view']
}

const ANY_XML: ReadyQuery[] = [
  {
    title: 'Elements by name',
    text: `for $element in //*
group by $name := name($element)
order by count($element) descending, $name
return <element name="{ $name }" count="{ count($element) }"/>`,
  },
]

export const isSample = (source: Source): boolean => source === SAMPLES[source.kind].source

export function readyQueriesFor(source: Source): ReadyQuery[] {
  return source.kind === 'xml' && !isSample(source) ? ANY_XML : SAMPLES[source.kind].queries
}

const isOwn = ({ current, own }: Queries): boolean => own.some(({ title }) => title === current.title)

/** With another source, a query of one's own stays, and a ready one gives way to that source's first. */
export function queriesFor(source: Source, before?: Queries): Queries {
  if (before && isOwn(before)) return before
  return { own: [], view: 'tree', ...before, current: readyQueriesFor(source)[0] as ReadyQuery }
}

/** A change to the text of a ready query starts a new query of one's own. */
export function edited(queries: Queries, change: Partial<ReadyQuery>): Queries {
  const current = { ...queries.current, ...change }
  if (isOwn(queries))
    return { ...queries, current, own: queries.own.map((query) => (query.title === current.title ? current : query)) }
  if (change.text === undefined) return { ...queries, current }
  const last = Number(/\d+$/.exec(queries.own.at(-1)?.title ?? '') ?? 0)
  current.title = `Your query ${last + 1}`
  return { ...queries, current, own: [...queries.own, current] }
}

/** Queries that were emptied leave the list. */
export function chosen(queries: Queries, current: ReadyQuery): Queries {
  return { ...queries, current, own: queries.own.filter(({ text }) => text.trim()) }
}
