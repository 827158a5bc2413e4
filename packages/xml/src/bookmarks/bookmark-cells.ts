import type { Icon, Role, Roles } from 'rowan-grid/model'
import type { Element } from 'slimdom'
import { embeddedIcon } from './browser-metadata.ts'
import { descriptionOf, titleOf } from './entries.ts'

export const TITLE = 0
export const LOCATION = 1

export function cellText(entry: Element | undefined, column: number): string {
  if (!entry) return ''
  return column === TITLE ? titleOf(entry) : (entry.getAttribute('href') ?? '')
}

function iconOf(entry: Element): Icon | undefined {
  if (entry.nodeName === 'alias') return 'link'
  if (entry.nodeName === 'folder') return 'folder'
  if (entry.nodeName === 'separator') return undefined
  const src = embeddedIcon(entry)
  return src ? { src } : 'bookmark'
}

/** `target` is the entry itself, or what an alias refers to. */
export function cellRole(entry: Element, target: Element | undefined, column: number, role: Role): Roles[Role] {
  if (role === 'display' || role === 'edit') return cellText(target, column)
  if (role === 'font') return entry === target ? undefined : { italic: true }
  if (column !== TITLE) return undefined
  switch (role) {
    case 'icon':
      return iconOf(entry)
    case 'toolTip':
      return (target && descriptionOf(target)) || undefined
    case 'separator':
      return entry.nodeName === 'separator'
    case 'error':
      return target ? undefined : `This alias refers to "${entry.getAttribute('ref') ?? ''}", which does not exist.`
    case 'element':
      return entry.nodeName
    default:
      return undefined
  }
}
