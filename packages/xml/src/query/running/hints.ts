import { ELEMENT, subtree, type TreeNode } from '../trees/tree-node.ts'

export interface Hint {
  reason: string
  /** Where in the query's text. */
  offset: number
}

/**
 * Points out the names that a query looks for in no namespace, where the documents have them only in one. One hint for
 * each namespace is enough, since one declaration fixes all its names.
 */
export function namespaceHints(wanted: ReadonlyMap<string, number>, documents: readonly TreeNode[]): Hint[] {
  const missing = new Set(wanted.keys())
  const namespaces = new Map<string, string>()
  for (const document of documents) {
    for (const { nodeType, localName, namespaceURI } of subtree(document)) {
      if (missing.size === 0) return []
      if (nodeType !== ELEMENT || !missing.has(localName)) continue
      if (!namespaceURI) missing.delete(localName)
      else if (!namespaces.has(localName)) namespaces.set(localName, namespaceURI)
    }
  }
  const hints = new Map<string, Hint>()
  for (const name of missing) {
    const uri = namespaces.get(name)
    if (uri === undefined || hints.has(uri)) continue
    const declaration = `declare default element namespace "${uri.replaceAll('&', '&amp;').replaceAll('"', '""')}";`
    const reason = `"${name}" matches nothing, because the document has it in a namespace. Write *:${name}, or start the query with: ${declaration}`
    hints.set(uri, { reason, offset: wanted.get(name) as number })
  }
  return [...hints.values()]
}
