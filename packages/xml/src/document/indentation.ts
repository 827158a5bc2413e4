import { Attr, type Document, Element, type Node, Text } from 'slimdom'
import { isBlankText } from '../dom/nodes.ts'
import type { Patch } from './patch.ts'

/** The line break and indent before a node that has a line to itself. */
function indentOf(node: Node | null): string | undefined {
  if (!node || node instanceof Text || !isBlankText(node.previousSibling)) return undefined
  if (node.nextSibling && !isBlankText(node.nextSibling)) return undefined
  const { data } = node.previousSibling
  if (!data.includes('\n') || keepsSpace(node.parentNode)) return undefined
  return data.slice(data.lastIndexOf('\n'))
}

function keepsSpace(node: Node | null): boolean {
  for (let above = node; above instanceof Element; above = above.parentNode) {
    const space = above.nodeName === 'pre' ? 'preserve' : above.getAttribute('xml:space')
    if (space !== null) return space === 'preserve'
  }
  return false
}

/** Takes a node out, with the line that it had to itself. */
export function detach(patch: Patch, node: Node): void {
  if (indentOf(node) !== undefined) patch.place(node.previousSibling as Node, null)
  patch.place(node, null)
}

/** Puts a node before `next` or at the end of `parent`, on a line of its own if its neighbours have theirs. */
export function attach(patch: Patch, node: Node, parent: Node, next: Node | null): void {
  const put = (before: Node | null, ...parts: (Node | string | undefined)[]): void => {
    for (const part of parts) {
      const child = typeof part === 'string' ? (parent.ownerDocument as Document).createTextNode(part) : part
      if (child) patch.place(child, { parent, next: before })
    }
  }
  let last = parent.lastChild
  while (isBlankText(last)) last = (last as Node).previousSibling

  if (node instanceof Attr || node instanceof Text) put(next, node)
  else if (next) put(next, node, indentOf(next))
  else if (last) put(indentOf(last) === undefined ? null : last.nextSibling, indentOf(last), node)
  else {
    const outer = keepsSpace(parent) ? undefined : indentOf(parent)
    const step = outer?.slice(indentOf(parent.parentNode)?.length ?? 1)
    if (outer === undefined) put(null, node)
    else put(parent.firstChild, outer + step, node, parent.firstChild ? undefined : outer)
  }
}
