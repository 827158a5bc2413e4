import { type Document, type Element, type Node, unsafeCreateAttribute, unsafeCreateElement } from 'slimdom'
import { attach } from '../document/indentation.ts'
import { Patch } from '../document/patch.ts'

/** What a row of a `BookmarkModel` is. An alias stands for a folder or a bookmark elsewhere in the file. */
export type BookmarkKind = 'folder' | 'bookmark' | 'separator' | 'alias'

/** A row to add to a `BookmarkModel`. */
export type NewBookmark =
  | { kind: 'bookmark'; title: string; location: string; description?: string }
  | { kind: 'folder'; title: string; description?: string }
  | { kind: 'separator' }

export function isEntry(node: Node): boolean {
  return node.nodeType === 1 && /^(folder|bookmark|separator|alias)$/.test(node.nodeName)
}

/** The rows in the root or in a folder. Whatever else is there stays in the file, unseen. */
export function entriesIn(container: Node): Element[] {
  if (!/^(xbel|folder)$/.test(container.nodeName)) return []
  return (container as Element).children.filter(isEntry)
}

/** All the entries below a container, in no set order. */
export function allEntries(container: Node): Element[] {
  const entries = entriesIn(container)
  for (const entry of entries) for (const child of entriesIn(entry)) entries.push(child)
  return entries
}

export function childNamed(element: Element, name: string): Element | undefined {
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    if (child.nodeName === name) return child
  }
  return undefined
}

export function titleOf(entry: Element): string {
  // Pretty-printers wrap long titles.
  const text = childNamed(entry, 'title')?.textContent ?? ''
  return text.replace(/[ \t\r\n]+/g, (space) => (/[\r\n]/.test(space) ? ' ' : space)).trim()
}

export function descriptionOf(entry: Element): string {
  return childNamed(entry, 'desc')?.textContent?.trim() ?? ''
}

/** An element in the namespace of `beside`, which is none in all but odd files. */
export function createElement(beside: Element, name: string, text = ''): Element {
  const element = unsafeCreateElement(beside.ownerDocument as Document, name, beside.namespaceURI)
  if (text) element.textContent = text
  return element
}

/** Sets an entry's title or description, making its element where XBEL wants it if there is none. */
export function setText(patch: Patch, entry: Element, name: 'title' | 'desc', text: string): void {
  const holder = childNamed(entry, name)
  if (holder) {
    for (const child of holder.childNodes.toReversed()) patch.place(child, null)
    patch.place((entry.ownerDocument as Document).createTextNode(text), { parent: holder, next: null })
  } else {
    const next = name === 'title' ? entry.firstElementChild : entriesIn(entry)[0]
    attach(patch, createElement(entry, name, text), entry, next ?? null)
  }
}

export function setLocation(patch: Patch, bookmark: Element, location: string): void {
  const href = bookmark.getAttributeNode('href')
  if (href) patch.setValue(href, location)
  else patch.place(unsafeCreateAttribute(null, null, 'href', location, null), { parent: bookmark, next: null })
}

export function createEntry(root: Element, entry: NewBookmark): Element {
  const element = createElement(root, entry.kind)
  if (entry.kind === 'separator') return element
  if (entry.kind === 'bookmark') element.setAttribute('href', entry.location)
  setText(new Patch(), element, 'title', entry.title)
  if (entry.description) setText(new Patch(), element, 'desc', entry.description)
  return element
}
