import type { Id } from 'rowan-grid/model'
import { splitName } from '../../dom/nodes.ts'

export const ELEMENT = 1
export const ATTRIBUTE = 2
export const TEXT = 3
export const INSTRUCTION = 7
export const COMMENT = 8
export const DOCUMENT = 9

export const XML = 'http://www.w3.org/XML/1998/namespace'
export const XMLNS = 'http://www.w3.org/2000/xmlns/'

const NONE: readonly TreeNode[] = []

/**
 * A node as a query sees it, whether it stands for a model's row or a document's node, or was constructed. The DOM's
 * property names are those that the engine reads.
 */
export class TreeNode {
  readonly nodeType: number
  readonly nodeName: string
  readonly localName: string
  readonly prefix: string | null
  readonly namespaceURI: string | null
  /** The content of anything but an element or a document. */
  value = ''
  parent: TreeNode | null = null
  /** Its place among its parent's children, or among its attributes. */
  index = 0
  /** Of a document: where it came from. */
  declare uri?: string

  constructor(nodeType: number, name = '', namespaceURI: string | null = null) {
    this.nodeType = nodeType
    this.nodeName = name
    ;[this.prefix, this.localName] = splitName(name)
    this.namespaceURI = namespaceURI || null
  }

  get name(): string {
    return this.nodeName
  }

  get target(): string {
    return this.nodeName
  }

  /** The id of the model's row that shows this node. */
  id(): Id | undefined {
    return this.parent?.id()
  }

  children(): readonly TreeNode[] {
    return NONE
  }

  /** Unlike `children`, this needs no more of a lazy branch than it returns. */
  childAt(index: number): TreeNode | undefined {
    return this.children()[index]
  }

  /** With the declarations of namespaces. */
  attributes(): readonly TreeNode[] {
    return NONE
  }

  attribute(name: string): string | undefined {
    return this.attributes().find((attribute) => attribute.nodeName === name)?.value
  }

  /** XQuery's string value. */
  text(): string {
    if (this.nodeType !== ELEMENT && this.nodeType !== DOCUMENT) return this.value
    let text = ''
    for (const node of subtree(this)) if (node.nodeType === TEXT) text += node.value
    return text
  }

  root(): TreeNode {
    let node: TreeNode = this
    while (node.parent) node = node.parent
    return node
  }

  protected adopt<T extends TreeNode>(node: T, index: number): T {
    node.parent = this
    node.index = index
    return node
  }
}

export function leafNode(nodeType: number, value: string, name?: string, namespaceURI?: string | null): TreeNode {
  const node = new TreeNode(nodeType, name, namespaceURI)
  node.value = value
  return node
}

/** Each node of a subtree as it is entered and as it is left, without attributes. */
export function* enterAndLeave(top: TreeNode): Generator<[node: TreeNode, entering: boolean]> {
  let node = top
  for (;;) {
    yield [node, true]
    let next = node.childAt(0)
    while (!next) {
      yield [node, false]
      if (node === top) return
      const parent = node.parent as TreeNode
      next = parent.childAt(node.index + 1)
      node = parent
    }
    node = next
  }
}

export function* subtree(top: TreeNode): Generator<TreeNode> {
  for (const [node, entering] of enterAndLeave(top)) if (entering) yield node
}
