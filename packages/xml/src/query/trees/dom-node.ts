import type { Id, ItemModel } from 'rowan-grid/model'
import type { Attr, Element, Node } from 'slimdom'
import { ATTRIBUTE, ELEMENT, INSTRUCTION, TEXT, TreeNode } from './tree-node.ts'

const CDATA = 4
const DOCTYPE = 10

/** A node of an XML document. To a query, text and the CDATA sections beside it are one node, and there is no DOCTYPE. */
export class DomNode extends TreeNode {
  readonly #node: Node
  readonly #model: ItemModel<Node> | undefined
  #children: DomNode[] | undefined
  #attributes: DomNode[] | undefined

  constructor(node: Node, model?: ItemModel<Node>) {
    const type = node.nodeType === CDATA ? TEXT : node.nodeType
    const named = type === ELEMENT || type === ATTRIBUTE || type === INSTRUCTION
    super(type, named ? nameOf(node) : '', (node as Element).namespaceURI)
    this.value = node.nodeValue ?? ''
    this.#node = node
    this.#model = model
  }

  override id(): Id | undefined {
    if (!this.#model || !this.parent) return undefined
    return this.#model.row(this.#node) < 0 ? this.parent.id() : this.#model.id(this.#node)
  }

  override children(): readonly TreeNode[] {
    if (this.#children) return this.#children
    const children: DomNode[] = []
    for (let node = this.#node.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === DOCTYPE) continue
      const child = new DomNode(node, this.#model)
      const last = children.at(-1)
      if (child.nodeType === TEXT && last?.nodeType === TEXT) last.value += child.value
      else if (child.nodeType !== TEXT || child.value) children.push(this.adopt(child, children.length))
    }
    this.#children = children
    return children
  }

  override attributes(): readonly TreeNode[] {
    const given: Attr[] = this.nodeType === ELEMENT ? (this.#node as Element).attributes : []
    this.#attributes ??= given.map((attribute, i) => this.adopt(new DomNode(attribute, this.#model), i))
    return this.#attributes
  }
}

/** Not `nodeName`, which is in capitals in an HTML document. */
function nameOf(node: Node): string {
  const { prefix, localName = node.nodeName } = node as Partial<Element>
  return prefix ? `${prefix}:${localName}` : localName
}
