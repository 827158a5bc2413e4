import { arithmetic, division, signed } from './arithmetic.ts'
import { arrowAsCall, mendCall, mendFunctionReference } from './calls.ts'
import { rewriteFlwor, rewriteQuantified } from './flwor.ts'
import { rewritePath } from './paths.ts'
import type { Rewrite, Scope } from './scope.ts'
import { inner, leaf, mapChildren, part, parts, type Syntax, syntax } from './syntax.ts'
import { variable, xq } from './template.ts'
import { checked, checkedFor, isInstance, mendCast, namesNode, rewriteTypeswitch } from './types.ts'

/** Replaces whatever the engine lacks or gets wrong in an expression with something that it gets right. */
export function rewrite(node: Syntax, scope: Scope): Syntax {
  const mended = (RULES[node.kind] ?? below)(node, scope)
  return node.at === undefined || mended.at !== undefined ? mended : { ...mended, at: node.at }
}

function below(node: Syntax, scope: Scope): Syntax {
  return mapChildren(node, (child) => rewrite(child, scope))
}

function operands(node: Syntax, scope: Scope): [Syntax, Syntax] {
  return [rewrite(inner(node, 'firstOperand'), scope), rewrite(inner(node, 'secondOperand'), scope)]
}

function binary(build: (first: Syntax, second: Syntax) => Syntax): Rewrite {
  return (node, scope) => build(...operands(node, scope))
}

/** A node made by a constructor becomes a tree of ours, since the engine loses its way in the copies inside one. */
function constructed(node: Syntax, scope: Scope): Syntax {
  return xq`host:built(${rewriteContent(node, scope)})`
}

/** An expression whose nodes go straight into a constructor, and need no tree of their own. */
function rewriteContent(node: Syntax, scope: Scope): Syntax {
  switch (node.kind) {
    case 'flworExpr':
      return rewriteFlwor(node, scope, rewrite, rewriteContent)
    case 'elementConstructor':
    case 'computedElementConstructor':
    case 'elementContent':
    case 'contentExpr':
    case 'sequenceExpr':
      return mapChildren(node, (child) => rewriteContent(child, scope))
    default:
      return rewrite(node, scope)
  }
}

/** An inline or a declared function. */
export function rewriteFunction(node: Syntax, scope: Scope): Syntax {
  let inside = scope
  const checks: Syntax[] = []
  const parameters = parts(part(node, 'paramList'), 'param').map((parameter) =>
    mapChildren(parameter, (child) => {
      if (child.kind !== 'varName') return child
      const fresh = scope.fresh()
      inside = inside.with(child, fresh)
      const type = part(parameter, 'typeDeclaration')
      if (namesNode(type)) checks.push(checkedFor(child, { ...variable(fresh.name), at: placeOfBody(node) }, type))
      return leaf('varName', fresh.name)
    }),
  )
  return mapChildren(node, (child) => {
    if (child.kind === 'paramList') return syntax('paramList', ...parameters)
    if (child.kind !== 'functionBody') return child
    const type = part(node, 'typeDeclaration')
    return mapChildren(child, (body) => {
      let result = rewrite(body, inside)
      if (namesNode(type)) result = checked(result, type, 'XPTY0004', 'The result does not have its declared type.')
      // Counting makes the engine run each check, whether or not the body uses that parameter.
      return checks.reduceRight((rest, check) => xq`if (count(${check}) ge 0) then ${rest} else ()`, result)
    })
  })
}

function placeOfBody(node: Syntax): number | undefined {
  return part(node, 'functionBody')?.children[0]?.at ?? node.at
}

function documentConstructor(node: Syntax, scope: Scope): Syntax {
  const content = syntax('sequenceExpr', ...(part(node, 'argExpr')?.children ?? []))
  return xq`host:document(element holder { ${rewriteContent(content, scope)} })`
}

const RULES: Record<string, Rewrite> = {
  varRef: (node, scope) => variable(scope.use(node.children[0] as Syntax, node.at).name),
  pathExpr: (node, scope) => rewritePath(node, scope, rewrite),
  flworExpr: (node, scope) => rewriteFlwor(node, scope, rewrite, rewrite),
  quantifiedExpr: (node, scope) => rewriteQuantified(node, scope, rewrite),
  typeswitchExpr: (node, scope) => rewriteTypeswitch(node, scope, rewrite),
  instanceOfExpr: (node, scope) =>
    isInstance(rewrite(inner(node, 'argExpr'), scope), part(node, 'sequenceType') as Syntax, node.at),
  castExpr: (node, scope) => mendCast(below(node, scope)),
  castableExpr: (node, scope) => mendCast(below(node, scope)),
  treatExpr: (node, scope) =>
    checked(
      rewrite(inner(node, 'argExpr'), scope),
      part(node, 'sequenceType'),
      'XPDY0050',
      'The value does not have the type that "treat as" names.',
    ),

  functionCallExpr: (node, scope) => mendCall(below(node, scope), scope),
  arrowExpr: (node, scope) => rewrite(arrowAsCall(node), scope),
  namedFunctionRef: mendFunctionReference,
  inlineFunctionExpr: rewriteFunction,

  elementConstructor: constructed,
  computedElementConstructor: constructed,
  computedDocumentConstructor: documentConstructor,

  unionOp: binary((first, second) => xq`host:in-order(array { ${first}, ${second} })`),
  intersectOp: binary((first, second) => xq`host:among(array { ${first} }, array { ${second} }, true())`),
  exceptOp: binary((first, second) => xq`host:among(array { ${first} }, array { ${second} }, false())`),
  nodeBeforeOp: binary((first, second) => xq`host:precedes(${first}, ${second})`),
  nodeAfterOp: binary((first, second) => xq`host:precedes(${second}, ${first})`),

  addOp: (node, scope) => arithmetic(node.kind, operands(node, scope), scope),
  subtractOp: (node, scope) => arithmetic(node.kind, operands(node, scope), scope),
  multiplyOp: (node, scope) => arithmetic(node.kind, operands(node, scope), scope),
  divOp: binary((first, second) => division('divOp', first, second)),
  idivOp: binary((first, second) => division('idivOp', first, second)),
  modOp: binary((first, second) => division('modOp', first, second)),
  unaryMinusOp: (node, scope) => signed(-1, rewrite(inner(node, 'operand'), scope)),
  unaryPlusOp: (node, scope) => signed(1, rewrite(inner(node, 'operand'), scope)),
}
