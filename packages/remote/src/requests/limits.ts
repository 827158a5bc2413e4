import { SourceError } from '#database'

/** The most of each part of a request. `docs/remote-sql.md` lists them. */
export const LIMITS = {
  rows: 10_000,
  sortKeys: 10,
  groupLevels: 10,
  aggregates: 100,
  filters: 100,
  listedValues: 10_000,
  /** Each list of more than `LONG_LIST` values is a join, for which DuckDB sets several megabytes aside. */
  longLists: 20,
  words: 10,
  /** Of a search, a text test, an id, a group's key or a field's name. */
  characters: 1000,
  cursorCharacters: 4000,
  edits: 10_000,
  removedRows: 100_000,
  depth: 1000,
  trinoDepth: 8,
}

export const LONG_LIST = 50

export function refuseOver(most: number, found: number, what: string, subject = 'A request'): void {
  if (found > most)
    throw new SourceError('tooLarge', `${subject} can have at most ${most.toLocaleString('en-US')} ${what}.`)
}
