import type { Codec } from './codecs.ts'

/** Something that each fact has: a column's value, or a key made from it. */
export interface Term {
  /** NULL for every kind of blank. */
  sql: string
  /** The same wherever that is not NULL, but plain enough for an index to serve a test of it. */
  bare?: string
  codec: Codec
  native?: NativeTerm
}

/** A column in its own type, where it is read as text. Only a test of this can use its index. */
export interface NativeTerm extends Pick<Codec, 'type' | 'write'> {
  sql: string
  /** Whether it takes some different texts for equal, so that the text must be tested too. */
  isLoose?: boolean
  /** Whether the column may hold a value that `write` does not know. */
  isPartial?: boolean
}
