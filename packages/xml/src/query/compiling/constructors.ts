import { rewriteFlwor } from './flwor.ts'
import type { Rewrite, Scope } from './scope.ts'
import { mapChildren, part, type Syntax, stringLiteral, syntax } from './syntax.ts'
import { typed, xq } from './template.ts'

const NODE_KINDS = [
  'elementConstructor',
  'computedElementConstructor',
  'computedAttributeConstructor',
  'computedTextConstructor',
  'computedCommentConstructor',
  'computedPIConstructor',
]

/** The rewrites of what constructs nodes and maps. */
export function constructorRules(rewrite: Rewrite): Record<string, Rewrite> {
  /** An expression whose nodes go straight into an element, and need no tree of their own. */
  const content = (node: Syntax, scope: Scope): Syntax => {
    if (NODE_KINDS.includes(node.kind)) return { ...construct(node, scope.inside(node)), at: node.at }
    if (node.kind === 'flworExpr') return rewriteFlwor(node, scope, rewrite, content)
    if (node.kind === 'sequenceExpr') return mapChildren(node, (child) => content(child, scope))
    const isText = node.kind === 'stringConstantExpr' || node.kind === 'CDataSection'
    return isText ? node : { ...typed('op.content', rewrite(node, scope)), at: node.at }
  }

  const construct = (node: Syntax, scope: Scope): Syntax =>
    mapChildren(node, (child) => {
      const through = (name: string, ...more: Syntax[]): Syntax =>
        mapChildren(child, (value) => ({ ...typed(name, rewrite(value, scope), ...more), at: value.at }))
      switch (child.kind) {
        case 'elementContent':
        case 'contentExpr':
          return mapChildren(child, (each) => content(each, scope))
        case 'attributeList':
          return mapChildren(child, (attribute) => construct(attribute, scope))
        case 'attributeValueExpr':
        case 'valueExpr':
        case 'argExpr':
          return through('op.text')
        case 'piValueExpr':
          return through('op.instruction')
        case 'piTargetExpr':
          return through('op.target')
        case 'tagNameExpr': {
          const isElement = node.kind === 'computedElementConstructor'
          return through('op.name', stringLiteral(JSON.stringify({ ...scope.prefixes, ...(!isElement && { '': '' }) })))
        }
        default:
          return child
      }
    })

  // A constructed node becomes a tree of ours, since the engine navigates wrongly among the nodes copied into one.
  const built: Rewrite = (node, scope) => xq`host:built(${content(node, scope)})`
  return {
    ...Object.fromEntries(NODE_KINDS.map((kind) => [kind, built])),
    computedDocumentConstructor: (node, scope) => {
      const children = syntax('sequenceExpr', ...(part(node, 'argExpr')?.children ?? []))
      return xq`host:document(element holder { ${content(children, scope)} })`
    },
    mapConstructor: (node, scope) => {
      const map = mapChildren(node, (entry) => mapChildren(entry, (child) => rewrite(child, scope)))
      const keys = node.children.map((entry) => part(entry, 'mapKeyExpr')?.children[0] as Syntax)
      const texts = keys.flatMap(({ kind, children }) => (kind === 'stringConstantExpr' ? [children[0]?.text] : []))
      return keys.length < 2 || new Set(texts).size === keys.length ? map : typed('op.map', map)
    },
    mapKeyExpr: (node, scope) =>
      mapChildren(node, (key) => (key.kind === 'stringConstantExpr' ? key : typed('op.map-key', rewrite(key, scope)))),
  }
}
