import type { Role, Roles } from 'rowan-grid/model'
import { suffixOf } from '../paths.ts'
import type { FileNode, Item } from './file-node.ts'
import { typeGroupOf } from './file-types.ts'

export const COLUMNS: readonly { id: string; header: Partial<Roles> }[] = [
  { id: 'name', header: { display: 'Name', type: 'text' } },
  { id: 'size', header: { display: 'Size', type: 'number', align: 'end' } },
  { id: 'kind', header: { display: 'Kind', type: 'text' } },
  { id: 'modified', header: { display: 'Modified', type: 'date' } },
]

const UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB']

/** Turns sizes and times into text for one locale. */
export class Formats {
  readonly #number: Intl.NumberFormat
  readonly #time: Intl.DateTimeFormat

  constructor(locale: string | undefined) {
    this.#number = new Intl.NumberFormat(locale, { maximumSignificantDigits: 3 })
    this.#time = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' })
  }

  size(bytes: number): string {
    let value = bytes
    let unit = 0
    for (; value >= 999.5 && unit < UNITS.length - 1; unit++) value /= 1000
    return `${this.#number.format(value)} ${UNITS[unit]}`
  }

  time(milliseconds: number): string {
    return Number.isNaN(new Date(milliseconds).getTime()) ? '' : this.#time.format(milliseconds)
  }
}

export function defaultKindName(node: FileNode): string {
  if (node.kind !== 'file') return node.kind === 'folder' ? 'Folder' : 'Link'
  const suffix = suffixOf(node.name).toUpperCase()
  if (suffix === '') return 'File'
  return suffix === 'TXT' ? 'Plain text' : `${suffix} ${typeGroupOf(node.mimeType ?? '').noun}`
}

export interface Wording {
  formats: Formats
  kindName(node: FileNode): string
}

export function cellData(item: Item, column: number, role: Role, wording: Wording): unknown {
  if (role === 'type' || role === 'align') return COLUMNS[column]?.header[role]
  if (role !== 'display' && role !== 'edit' && role !== 'sort') return column === 0 ? rowData(item, role) : undefined
  switch (COLUMNS[column]?.id) {
    case 'name':
      return item.name
    case 'size':
      if (role !== 'display') return item.size ?? null
      return item.size === undefined ? '' : wording.formats.size(item.size)
    case 'kind':
      return wording.kindName(item)
    case 'modified':
      if (item.modified === undefined) return role === 'display' ? '' : null
      if (role === 'display') return wording.formats.time(item.modified)
      return role === 'edit' ? new Date(item.modified) : item.modified
    default:
      return undefined
  }
}

function rowData(item: Item, role: Role): unknown {
  switch (role) {
    case 'icon':
      return item.kind === 'file' ? typeGroupOf(item.mimeType ?? '').icon : item.kind
    case 'sortGroup':
      return item.kind === 'folder' ? 0 : 1
    case 'error':
      return item.error ?? item.listing?.failure?.message ?? item.statError
    case 'element':
      return item.kind === 'folder' ? 'directory' : 'file'
    case 'attributes':
      return attributes(item)
    default:
      return undefined
  }
}

function attributes(item: Item): Roles['attributes'] {
  const { path: filePath, name: fileName, size, mimeType } = item
  if (mimeType === undefined) return { filePath, fileName }
  return { filePath, fileName, suffix: suffixOf(fileName), ...(size === undefined ? {} : { size }), mimeType }
}
