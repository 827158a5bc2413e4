import { Fault } from '../fault.ts'
import { COMMENT, INSTRUCTION, type TreeNode, XMLNS } from '../trees/tree-node.ts'
import { identityOf, isSame } from '../values/compare.ts'
import { entriesOf, type Item, isAtom, membersOf, nodeOf } from '../values/items.ts'

function attributesOf(node: TreeNode): Map<string, string> {
  const own = node.attributes().filter(({ namespaceURI }) => namespaceURI !== XMLNS)
  return new Map(own.map(({ namespaceURI, localName, value }) => [`{${namespaceURI}}${localName}`, value]))
}

function contentOf(node: TreeNode): TreeNode[] {
  return node.children().filter(({ nodeType }) => nodeType !== COMMENT && nodeType !== INSTRUCTION)
}

function equalNodes(first: TreeNode, second: TreeNode): boolean {
  const pairs: [TreeNode, TreeNode][] = [[first, second]]
  for (const [a, b] of pairs) {
    if (a.nodeType !== b.nodeType || a.localName !== b.localName || a.namespaceURI !== b.namespaceURI) return false
    const [own, others] = [attributesOf(a), attributesOf(b)]
    if (a.value !== b.value || own.size !== others.size) return false
    for (const [name, value] of own) if (others.get(name) !== value) return false
    const [children, otherChildren] = [contentOf(a), contentOf(b)]
    if (children.length !== otherChildren.length) return false
    for (const [i, child] of children.entries()) pairs.push([child, otherChildren[i] as TreeNode])
  }
  return true
}

function equalItems(a: Item, b: Item): boolean {
  if (a.type === 'function' || b.type === 'function') throw new Fault('FOTY0015', 'Functions cannot be compared.')
  if (isAtom(a) || isAtom(b)) return isAtom(a) && isAtom(b) && isSame(a, b)
  if (a.type !== b.type) return false
  if (a.type === 'node') return equalNodes(nodeOf(a), nodeOf(b))
  if (a.type === 'array') {
    const [own, others] = [membersOf(a), membersOf(b)]
    return own.length === others.length && own.every((member, i) => deepEqual(member, others[i] as Item[]))
  }
  const own = entriesOf(a)
  const others = new Map(entriesOf(b).map(([key, value]) => [identityOf(key), value]))
  return (
    own.length === others.size &&
    own.every(([key, value]) => {
      const other = others.get(identityOf(key))
      return other !== undefined && deepEqual(value, other)
    })
  )
}

export function deepEqual(firsts: readonly Item[], seconds: readonly Item[]): boolean {
  return firsts.length === seconds.length && firsts.every((item, i) => equalItems(item, seconds[i] as Item))
}
