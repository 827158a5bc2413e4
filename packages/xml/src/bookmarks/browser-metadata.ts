import type { Element } from 'slimdom'
import { childNamed } from './entries.ts'

/** Owns the `metadata` element whose attributes are those of a link or a folder in a browser's export. */
export const BROWSER_OWNER = 'NETSCAPE-Bookmark-file-1'

export function browserMetadata(entry: Element): Element | undefined {
  return childNamed(entry, 'info')?.children.find((metadata) => metadata.getAttribute('owner') === BROWSER_OWNER)
}

/** The site's icon, if it is in the file itself. Showing one from the web would tell that site about the reader. */
export function embeddedIcon(entry: Element): string | undefined {
  const icon = entry.getAttribute('icon') ?? browserMetadata(entry)?.getAttribute('icon')
  return icon?.startsWith('data:image/') ? icon : undefined
}
