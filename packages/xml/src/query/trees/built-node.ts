import { Fault } from '../fault.ts'
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, INSTRUCTION, leafNode, TEXT, TreeNode } from './tree-node.ts'

/** An element or a document that a query constructed. */
class BuiltNode extends TreeNode {
  readonly #children: TreeNode[] = []
  readonly #attributes: TreeNode[] = []

  override id(): undefined {
    return undefined
  }

  override children(): readonly TreeNode[] {
    return this.#children
  }

  override attributes(): readonly TreeNode[] {
    return this.#attributes
  }

  append(node: TreeNode): void {
    const last = this.#children.at(-1)
    if (node.nodeType === ATTRIBUTE) this.#attributes.push(this.adopt(node, this.#attributes.length))
    else if (node.nodeType === TEXT && last?.nodeType === TEXT) last.value += node.value
    else if (node.nodeType !== TEXT || node.value) this.#children.push(this.adopt(node, this.#children.length))
  }

  /** The engine calls this to join neighbouring text, which `append` has done. */
  normalize(): void {}
}

/** A document with the content of an element that nothing else holds. */
export function documentFrom(holder: TreeNode): TreeNode {
  if (holder.attributes().length > 0) throw new Fault('XPTY0004', 'A document cannot have attributes.')
  const document = new BuiltNode(DOCUMENT)
  for (const child of holder.children()) document.append(child)
  return document
}

function comment(text: string): TreeNode {
  if (/--|-$/.test(text)) throw new Fault('XQDY0072', 'A comment cannot hold "--" or end in "-".')
  return leafNode(COMMENT, text)
}

/** What the engine builds constructed nodes with. It only ever appends. */
export const builder = {
  createDocument: (): TreeNode => new BuiltNode(DOCUMENT),
  createElementNS: (namespace: string | null, name: string): TreeNode => new BuiltNode(ELEMENT, name, namespace),
  createAttributeNS: (namespace: string | null, name: string): TreeNode => new TreeNode(ATTRIBUTE, name, namespace),
  createTextNode: (text: string): TreeNode => leafNode(TEXT, text),
  createCDATASection: (text: string): TreeNode => leafNode(TEXT, text),
  createComment: comment,
  createProcessingInstruction: (target: string, text: string): TreeNode => leafNode(INSTRUCTION, text, target),
  insertBefore: (parent: BuiltNode, node: TreeNode): void => parent.append(node),
  setAttributeNS: (element: BuiltNode, namespace: string | null, name: string, value: string): void =>
    element.append(leafNode(ATTRIBUTE, value, name, namespace)),
}
