import { type TreeNode, XML, XMLNS } from '../trees/tree-node.ts'

/** What an element's start tag must say, given the namespaces that are already declared. */
export interface StartTag {
  /** By prefix; the default namespace has the empty one. */
  declarations: Map<string, string>
  attributes: [name: string, node: TreeNode][]
}

/** The namespaces in force while a tree is written out. A copied node has left its declarations behind. */
export class NamespaceScope {
  readonly #stack: ReadonlyMap<string, string>[] = [
    new Map([
      ['', ''],
      ['xml', XML],
    ]),
  ]

  enter(element: TreeNode): StartTag {
    const outer = this.#stack.at(-1) as ReadonlyMap<string, string>
    const wanted = new Map<string, string>()
    for (const { namespaceURI, prefix, localName, value } of element.attributes())
      if (namespaceURI === XMLNS) wanted.set(prefix ? localName : '', value)
    wanted.set(element.prefix ?? '', element.namespaceURI ?? '')

    const attributes: StartTag['attributes'] = []
    for (const attribute of element.attributes()) {
      const { namespaceURI, localName } = attribute
      if (namespaceURI === XMLNS) continue
      let prefix = attribute.prefix ?? (namespaceURI === XML ? 'xml' : 'ns')
      if (namespaceURI) {
        for (let n = 1; (wanted.get(prefix) ?? namespaceURI) !== namespaceURI; n++) prefix = `ns${n}`
        wanted.set(prefix, namespaceURI)
      }
      attributes.push([namespaceURI ? `${prefix}:${localName}` : attribute.nodeName, attribute])
    }

    // HTML has names such as `o:p` whose prefix stands for nothing.
    const declarations = new Map([...wanted].filter(([prefix, uri]) => outer.get(prefix) !== uri && (uri || !prefix)))
    this.#stack.push(declarations.size > 0 ? new Map([...outer, ...declarations]) : outer)
    return { declarations, attributes }
  }

  leave(): void {
    this.#stack.pop()
  }
}
