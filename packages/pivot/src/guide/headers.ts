import { type Key, keyText } from '../spec/keys.ts'

/** The part of a guide's item from which headers are made. */
interface HeaderItem {
  getKey(): Key
  getLabel(): string
  isTotal(): boolean
  parent(): HeaderItem | null
}

/** What a header holds. */
export interface HeaderOptions {
  /** `value` (the label) by default. */
  content?: 'value' | 'key'
  /** `simple`, the default, is the item alone. `string` and `array` give its whole path. */
  format?: 'simple' | 'string' | 'array'
  /** Joins a `string`; `-` by default. */
  delimiter?: string
  /** Leaves the ancestors blank. */
  sparse?: boolean
}

/** What a list of headers holds. */
export interface HeaderListOptions extends HeaderOptions {
  /** That many blank headers come first. */
  offset?: number
  /** Arrays are padded on the right with `''` to at least this length. */
  normArray?: number
}

/** The header that these options give. */
export type Header<Options extends HeaderOptions> = Options extends { format: 'array' }
  ? string[]
  : 'array' extends Options['format' & keyof Options]
    ? string | string[]
    : string

/** The items of an item's path, the top one first. The total is no part of it. */
export function itemsOnPath(item: HeaderItem): HeaderItem[] {
  const items: HeaderItem[] = []
  for (let at: HeaderItem | null = item; at && !at.isTotal(); at = at.parent()) items.push(at)
  return items.reverse()
}

export function headerOf(item: HeaderItem, options: HeaderOptions): string | string[] {
  const { content = 'value', format = 'simple', delimiter = '-', sparse = false } = options
  const text = (of: HeaderItem): string => (content === 'key' ? keyText(of.getKey()) : of.getLabel())
  if (format === 'simple') return text(item)
  const parts = (item.isTotal() ? [item] : itemsOnPath(item)).map((of) => (sparse && of !== item ? '' : text(of)))
  return format === 'array' ? parts : parts.join(delimiter)
}

export function headerList(items: readonly HeaderItem[], options: HeaderListOptions): (string | string[])[] {
  const { offset = 0, normArray = 0, format } = options
  const padded = (header: string | string[]): string | string[] =>
    typeof header === 'string' ? header : header.concat(Array(Math.max(0, normArray - header.length)).fill(''))
  const blanks = Array.from({ length: offset }, () => padded(format === 'array' ? [''] : ''))
  return blanks.concat(items.map((item) => padded(headerOf(item, options))))
}
