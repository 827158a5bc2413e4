import { arrowAsCall, rewriteCall, rewriteFunctionReference } from './calls.ts'
import { constructorRules } from './constructors.ts'
import { rewriteFlwor, rewriteQuantified } from './flwor.ts'
import { operatorRules } from './operators.ts'
import { rewriteFocused, rewritePath, rewritePredicates } from './paths.ts'
import type { Rewrite, Scope } from './scope.ts'
import { inner, leaf, lexicalName, mapChildren, part, parts, type Syntax, syntax } from './syntax.ts'
import { flwor, letClause, typed, variable, xq } from './template.ts'
import { atomicTypeOf, checked, converted, isInstance, rewriteCast, rewriteTypeswitch } from './types.ts'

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

/** The engine gets no atomic type to convert to, since `converted` does that. */
function withoutAtomicType(node: Syntax): Syntax {
  return {
    ...node,
    children: node.children.filter((child) => child.kind !== 'typeDeclaration' || !atomicTypeOf(child)),
  }
}

/** An inline or a declared function. */
export function rewriteFunction(node: Syntax, scope: Scope): Syntax {
  const body = inner(node, 'functionBody')
  const at = body.at ?? node.at
  let inside = scope
  const conversions: [name: string, value: Syntax][] = []
  const parameters = parts(part(node, 'paramList'), 'param').map((parameter) => {
    const [name, given] = [part(parameter, 'varName') as Syntax, scope.fresh()]
    const argument = { ...variable(given.name), at }
    const value = converted(argument, part(parameter, 'typeDeclaration'), `The value of $${lexicalName(name)}`)
    const used = value === argument ? given : scope.fresh()
    if (used !== given) conversions.push([used.name, value])
    inside = inside.with(name, used)
    return mapChildren(withoutAtomicType(parameter), (child) => (child === name ? leaf('varName', given.name) : child))
  })
  // Counting makes the engine run each conversion, whether or not the body uses that parameter.
  const clauses = conversions.flatMap(([name, value]) => [
    letClause(name, value),
    syntax('whereClause', xq`count(${variable(name)}) ge 0`),
  ])
  const result = converted(rewrite(body, inside), part(node, 'typeDeclaration'), 'The result')
  return mapChildren(withoutAtomicType(node), (child) => {
    if (child.kind === 'paramList') return syntax('paramList', ...parameters)
    return child.kind === 'functionBody' ? syntax(child.kind, clauses.length ? flwor(clauses, result) : result) : child
  })
}

/** The engine takes a node as a key without reading its text. */
function rewriteLookup(node: Syntax, scope: Scope): Syntax {
  const isLiteral = ['NCName', 'star', 'integerConstantExpr'].includes(node.children[0]?.kind ?? '')
  return isLiteral ? node : mapChildren(node, (key) => typed('op.map-keys', rewrite(key, scope)))
}

const RULES: Record<string, Rewrite> = {
  varRef: (node, scope) => variable(scope.use(node.children[0] as Syntax, node.at).name),
  pathExpr: (node, scope) => rewritePath(node, scope, rewrite),
  predicate: (node, scope) => rewritePredicates(node, scope, rewrite),
  predicates: (node, scope) => rewritePredicates(node, scope, rewrite),
  lookup: rewriteLookup,
  unaryLookup: rewriteLookup,
  simpleMapExpr: (node, scope) => ({
    ...node,
    children: node.children.map((step, i) => (i ? rewriteFocused(step, scope, rewrite) : rewrite(step, scope))),
  }),
  flworExpr: (node, scope) => rewriteFlwor(node, scope, rewrite, rewrite),
  quantifiedExpr: (node, scope) => rewriteQuantified(node, scope, rewrite),
  typeswitchExpr: (node, scope) => rewriteTypeswitch(node, scope, rewrite),
  instanceOfExpr: (node, scope) =>
    isInstance(rewrite(inner(node, 'argExpr'), scope), part(node, 'sequenceType') as Syntax, node.at),
  castExpr: (node, scope) => rewriteCast(below(node, scope), scope),
  castableExpr: (node, scope) => rewriteCast(below(node, scope), scope),
  treatExpr: (node, scope) =>
    checked(
      rewrite(inner(node, 'argExpr'), scope),
      part(node, 'sequenceType'),
      'XPDY0050',
      'The value does not have the type that "treat as" names.',
    ),

  functionCallExpr: (node, scope) => rewriteCall(below(node, scope), scope),
  functionItem: (node, scope) => mapChildren(node, (item) => xq`lib:callable(${rewrite(item, scope)})`),
  arrowExpr: (node, scope) => rewrite(arrowAsCall(node), scope),
  namedFunctionRef: rewriteFunctionReference,
  inlineFunctionExpr: rewriteFunction,

  ...constructorRules(rewrite),
  ...operatorRules(rewrite),

  unionOp: binary((first, second) => xq`host:in-order(array { ${first}, ${second} })`),
  intersectOp: binary((first, second) => xq`host:among(array { ${first} }, array { ${second} }, true())`),
  exceptOp: binary((first, second) => xq`host:among(array { ${first} }, array { ${second} }, false())`),
  nodeBeforeOp: binary((first, second) => xq`host:precedes(${first}, ${second})`),
  nodeAfterOp: binary((first, second) => xq`host:precedes(${second}, ${first})`),
}
