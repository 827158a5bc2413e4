import type { Id } from 'rowan-grid/model'
import type { QueryEventDetails, QueryReceiver } from 'rowan-grid/xml'
import type { RowPath } from './source.ts'

export interface ResultRow {
  id: number
  kind: 'element' | 'attribute' | 'text' | 'other'
  name: string
  value: string
  /** Where the node is in the source, unless the query made it. */
  path?: RowPath
  children?: ResultRow[]
}

const SUMMARY_PARTS = 20
const SUMMARY_LENGTH = 200

/** Builds the rows of the result's tree from a query's events. */
export class RowBuilder implements QueryReceiver {
  readonly rows: ResultRow[] = []
  readonly #open: ResultRow[] = []
  readonly #pathOf: (id: Id) => RowPath
  #count = 0

  constructor(pathOf: (id: Id) => RowPath) {
    this.#pathOf = pathOf
  }

  startDocument(): void {
    this.#open.push(this.#add('other', '#document', ''))
  }

  endDocument(): void {
    this.#open.pop()
  }

  startElement(name: string, details: QueryEventDetails): void {
    this.#open.push(this.#add('element', name, '', details))
  }

  /** An element shows its attributes and its text, or what is inside it, so that a closed row hides no answer. */
  endElement(): void {
    const element = this.#open.pop() as ResultRow
    const children = element.children ?? []
    const attributes = children.filter(({ kind }) => kind === 'attribute')
    const [only, second] = children.slice(attributes.length)
    const values = children.slice(0, SUMMARY_PARTS).flatMap(({ value }) => value || [])
    const summary = values.join(' · ')
    if (only?.kind === 'text' && !second) {
      element.value = [...attributes, only].flatMap(({ value }) => value || []).join(' · ')
      children.pop()
    } else {
      const isCut = summary.length > SUMMARY_LENGTH || children.length > SUMMARY_PARTS
      element.value = isCut ? `${summary.slice(0, SUMMARY_LENGTH)}…` : summary
    }
  }

  namespace(prefix: string, uri: string): void {
    this.#add('attribute', prefix ? `@xmlns:${prefix}` : '@xmlns', uri)
  }

  attribute(name: string, value: string, details: QueryEventDetails): void {
    this.#add('attribute', `@${name}`, value, details)
  }

  characters(text: string, details: QueryEventDetails): void {
    if (text.trim() || this.#open.length === 0) this.#add('text', '#text', text.trim(), details)
  }

  comment(text: string, details: QueryEventDetails): void {
    this.#add('other', '#comment', text, details)
  }

  processingInstruction(target: string, text: string, details: QueryEventDetails): void {
    this.#add('other', `?${target}`, text, details)
  }

  atomicValue(value: unknown, text: string): void {
    this.#add('other', Array.isArray(value) ? 'array' : typeof value === 'object' ? 'map' : typeof value, text)
  }

  #add(kind: ResultRow['kind'], name: string, value: string, { id }: QueryEventDetails = {}): ResultRow {
    const row = { id: this.#count++, kind, name, value, path: id === undefined ? undefined : this.#pathOf(id) }
    const parent = this.#open.at(-1)
    if (parent) parent.children ??= []
    ;(parent?.children ?? this.rows).push(row)
    return row
  }
}
