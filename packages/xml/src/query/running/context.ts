import type { ItemModel } from 'rowan-grid/model'

/**
 * What a variable can be bound to. A whole number is an `xs:integer`, a date an `xs:dateTime`, an array a sequence, `null`
 * the empty sequence, a model its document node, and any other object a map.
 */
export type QueryValue =
  | string
  | number
  | bigint
  | boolean
  | Date
  | null
  | undefined
  | ItemModel<unknown>
  | readonly QueryValue[]
  | { readonly [key: string]: QueryValue }

/** What `doc()` can open: a model, or XML as text or bytes. `undefined` and `null` mean that there is no such document. */
export type QueryDocument = ItemModel<unknown> | string | Uint8Array | undefined | null

/** Advice on a query that ran without an error, but likely not as it was meant. */
export interface QueryHint {
  /** What is amiss, and how to mend it. */
  reason: string
  /** The line in the query, from 1. */
  line: number
  /** The column in that line, from 1. */
  column: number
}

/** What one run of a query works on. */
export interface QueryContext {
  /** The model that `/` and `.` stand for. */
  focus?: ItemModel<unknown>
  /** Values by name, without the `$`. They are bound, never spliced into the text, and a query need not declare them. */
  variables?: Readonly<Record<string, QueryValue>>
  /**
   * Opens a document for `doc()` and `doc-available()`, once for each URI: a model, XML as text or bytes, or
   * `undefined` for none. Without it a query can open nothing.
   */
  resolver?: (uri: string, options: { signal?: AbortSignal }) => QueryDocument | Promise<QueryDocument>
  /** What the query's relative URIs are resolved against. */
  baseUri?: string
  /** Where the focus came from, for `base-uri()` and `document-uri()`. `baseUri` by default. */
  focusUri?: string
  /** Called before the result comes, for a name that matches nothing because the document has it in a namespace. */
  onHint?: (hint: QueryHint) => void
  /** Stops the run while it waits for branches or documents. To stop one that computes, run it in a worker. */
  signal?: AbortSignal
}
