import type { Id } from 'rowan-grid/model'
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, enterAndLeave, subtree, TEXT, TreeNode } from '../trees/tree-node.ts'
import { NamespaceScope } from './namespace-scope.ts'
import type { Result } from './result.ts'

/** What an event says about its node besides its name and content. */
export interface QueryEventDetails {
  /** The namespace of an element or attribute that has one. */
  namespace?: string
  /** The id of the model's row that shows the node. */
  id?: Id
}

/** Takes a result as events, like Qt's `QAbstractXmlReceiver`. It needs only the methods that it cares about. */
export interface QueryReceiver {
  /** The first event, even of an empty result. */
  startOfSequence?(): void
  /** The last event. */
  endOfSequence?(): void
  /** A document node begins. Its children follow. */
  startDocument?(): void
  /** A document node ends. */
  endDocument?(): void
  /** Followed by the element's namespaces, its attributes, its content and `endElement`. */
  startElement?(name: string, details: QueryEventDetails): void
  /** An element ends, after its children. */
  endElement?(name: string): void
  /** A namespace that the last element declares. The default namespace has the empty prefix. */
  namespace?(prefix: string, uri: string): void
  /** An attribute of the element just started, or one that is a result item by itself. */
  attribute?(name: string, value: string, details: QueryEventDetails): void
  /** A text node. */
  characters?(text: string, details: QueryEventDetails): void
  /** A comment, without its marks. */
  comment?(text: string, details: QueryEventDetails): void
  /** `<?target text?>`. */
  processingInstruction?(target: string, text: string, details: QueryEventDetails): void
  /** The `value` and `text` of an item that is not a node. */
  atomicValue?(value: unknown, text: string): void
}

/** Reads every node that `send` will, so that it is loaded before the first event. */
export function loadEveryNode(results: Result[]): Result[] {
  for (const result of results) if (result instanceof TreeNode) for (const _ of subtree(result));
  return results
}

function details(node: TreeNode): QueryEventDetails {
  const id = node.id()
  return { ...(node.namespaceURI && { namespace: node.namespaceURI }), ...(id !== undefined && { id }) }
}

function sendStart(node: TreeNode, receiver: QueryReceiver, scope: NamespaceScope): void {
  if (node.nodeType === ELEMENT) {
    const { declarations, attributes } = scope.enter(node)
    receiver.startElement?.(node.nodeName, details(node))
    for (const [prefix, uri] of declarations) receiver.namespace?.(prefix, uri)
    for (const [name, attribute] of attributes) receiver.attribute?.(name, attribute.value, details(attribute))
  } else if (node.nodeType === DOCUMENT) receiver.startDocument?.()
  else if (node.nodeType === ATTRIBUTE) receiver.attribute?.(node.nodeName, node.value, details(node))
  else if (node.nodeType === TEXT) receiver.characters?.(node.value, details(node))
  else if (node.nodeType === COMMENT) receiver.comment?.(node.value, details(node))
  else receiver.processingInstruction?.(node.nodeName, node.value, details(node))
}

export function send(results: readonly Result[], receiver: QueryReceiver): void {
  const scope = new NamespaceScope()
  receiver.startOfSequence?.()
  for (const result of results) {
    if (!(result instanceof TreeNode)) {
      receiver.atomicValue?.(result.value, result.text)
      continue
    }
    for (const [node, entering] of enterAndLeave(result)) {
      if (entering) sendStart(node, receiver, scope)
      else if (node.nodeType === DOCUMENT) receiver.endDocument?.()
      else if (node.nodeType === ELEMENT) {
        scope.leave()
        receiver.endElement?.(node.nodeName)
      }
    }
  }
  receiver.endOfSequence?.()
}
