import { FN } from './namespaces.ts'
import type { Rewrite, Scope } from './scope.ts'
import { contains, inner, leaf, mapChildren, part, parts, type Syntax, syntax } from './syntax.ts'
import { typed, xq } from './template.ts'

/**
 * What is known of the nodes that a path has reached. The engine's `/` restores document order by scanning siblings
 * for every comparison, so steps are joined with `!`, and the host sorts only where this calls for it.
 *
 * - `single`: one at most.
 * - `apart`: in order, and none inside another.
 * - `ordered`: in order, without repeats.
 * - `distinct`: in any order, without repeats.
 * - `unknown`: anything.
 */
type Shape = 'single' | 'apart' | 'ordered' | 'distinct' | 'unknown'

function shapeAfter(from: Shape, axis: string, step: Syntax): Shape {
  if (axis === 'self') return from
  if (axis === 'attribute') {
    // The engine sorts an element's attributes by name, where people expect them as they were written.
    if (!part(step, 'nameTest')) return from === 'unknown' ? from : 'distinct'
    return from === 'ordered' ? 'apart' : from
  }
  if (from === 'single') {
    if (axis === 'parent') return 'single'
    return axis === 'child' || axis.endsWith('-sibling') ? 'apart' : 'ordered'
  }
  if (axis === 'child') return from === 'ordered' ? 'distinct' : from
  return from === 'apart' && axis.startsWith('descendant') ? 'ordered' : 'unknown'
}

const BOOLEAN_KIND =
  /^(?:(?:and|or|is|eq|ne|[lg][te])Op|(?:equal|notEqual|lessThan|greaterThan|node).*Op|(?:quantified|instanceOf|castable)Expr)$/
const BOOLEAN_FUNCTIONS = new Set(
  'not boolean exists empty true false contains contains-token starts-with ends-with matches lang has-children deep-equal doc-available'.split(
    ' ',
  ),
)

/** Whether a predicate surely selects by something other than position. */
function ignoresPosition(predicate: Syntax, scope: Scope): boolean {
  const isPositional = ({ kind, text }: Syntax): boolean =>
    kind === 'functionName' && (text === 'position' || text === 'last')
  return !contains(predicate, isPositional) && isTest(predicate, scope)
}

/** Whether it surely gives nodes or a boolean. */
function isTest(predicate: Syntax, scope: Scope): boolean {
  if (predicate.kind === 'pathExpr') return part(predicate.children.at(-1), 'xpathAxis') !== undefined
  const name = predicate.kind === 'functionCallExpr' ? part(predicate, 'functionName') : undefined
  if (name) return scope.functionNamespace(name) === FN && BOOLEAN_FUNCTIONS.has(name.text as string)
  return BOOLEAN_KIND.test(predicate.kind)
}

function usesLast(node: Syntax): boolean {
  if (node.kind === 'functionName') return node.text === 'last'
  return node.kind !== 'predicates' && node.kind !== 'predicate' && node.children.some(usesLast)
}

/** An expression that is run for each item. The engine can count the items only while it is at the first. */
export function rewriteFocused(node: Syntax, scope: Scope, rewrite: Rewrite): Syntax {
  const mended = rewrite(node, scope)
  return usesLast(node) ? xq`if (last() gt 0) then ${mended} else ()` : mended
}

const ONE_NUMBER_KIND = /^(?:integerConstantExpr|(?:add|subtract|multiply|i?div|mod)Op)$/

export function rewritePredicates(node: Syntax, scope: Scope, rewrite: Rewrite): Syntax {
  return mapChildren(node, (predicate) => {
    const mended = rewriteFocused(predicate, scope, rewrite)
    const { kind, at } = predicate
    const isSafe = ONE_NUMBER_KIND.test(kind) || isSingle(predicate, scope) || isTest(predicate, scope)
    return isSafe ? mended : { ...typed('op.predicate', mended), at }
  })
}

function axisOf(step: Syntax | undefined): string | undefined {
  return part(step, 'xpathAxis')?.text
}

/** `//x[p]` as `descendant::x[p]`, which yields its first node without opening every branch. */
function joinDescendants(steps: Syntax[], scope: Scope): Syntax[] {
  const joined: Syntax[] = []
  for (const step of steps) {
    const before = joined.at(-1)
    const joins =
      axisOf(before) === 'descendant-or-self' &&
      before?.children.length === 2 &&
      part(before, 'anyKindTest') &&
      axisOf(step) === 'child' &&
      (part(step, 'predicates')?.children ?? []).every((predicate) => ignoresPosition(predicate, scope))
    if (joins) joined.splice(-1, 1, syntax('stepExpr', leaf('xpathAxis', 'descendant'), ...step.children.slice(1)))
    else joined.push(step)
  }
  return joined
}

function isSingle(node: Syntax, scope: Scope): boolean {
  if (node.kind === 'sequenceExpr') return node.children.length === 1 && isSingle(node.children[0] as Syntax, scope)
  if (node.kind === 'varRef') return scope.find(node.children[0] as Syntax)?.single ?? false
  const name = node.kind === 'functionCallExpr' ? part(node, 'functionName') : undefined
  if (name) return scope.functionNamespace(name) === FN && (name.text === 'doc' || name.text === 'root')
  return node.kind === 'contextItemExpr' || node.kind === 'elementConstructor'
}

function axisStep(step: Syntax): Syntax {
  const [axis, test, ...predicates] = step.children as [Syntax, Syntax, ...Syntax[]]
  if (axis.text?.endsWith('self') && (test.kind === 'nameTest' || test.kind === 'Wildcard')) {
    // On these axes a name means an element, but the engine also takes an attribute.
    const elements = syntax('predicates', xq`self::element()`)
    return syntax('pathExpr', syntax('stepExpr', axis, test, elements, ...predicates))
  }
  if (axis.text !== 'following') return syntax('pathExpr', step)
  // From an attribute, the engine skips the content of its element.
  const along = (name: string): Syntax => syntax('pathExpr', syntax('stepExpr', leaf('xpathAxis', name), test))
  const nodes = xq`(self::attribute() ! .. ! ${along('descendant')}, ${along('following')})`
  return syntax('pathExpr', syntax('stepExpr', syntax('filterExpr', nodes), ...predicates))
}

/** A primary expression with its predicates and lookups. */
function rewritePostfix(step: Syntax, scope: Scope, rewrite: Rewrite): Syntax {
  let result = rewrite(inner(step, 'filterExpr'), scope)
  for (const postfix of step.children.slice(1)) {
    const mended = rewrite(postfix, scope)
    const on = (base: Syntax): Syntax => syntax('pathExpr', syntax('stepExpr', syntax('filterExpr', base), mended))
    // A lookup in many maps at once overflows the engine's stack.
    result = postfix.kind === 'lookup' ? xq`for $each in ${result} return ${on(xq`$each`)}` : on(result)
  }
  return result
}

export function rewritePath(node: Syntax, scope: Scope, rewrite: Rewrite): Syntax {
  let path = part(node, 'rootExpr') && xq`self::node() ! (/)`
  let shape: Shape = 'single'
  let unsorted = false
  const then = (next: Syntax): Syntax => (path ? xq`${path} ! ${next}` : next)

  for (const step of joinDescendants(parts(node, 'stepExpr'), scope)) {
    const axis = axisOf(step)
    if (path && unsorted && (shape === 'unknown' || !axis)) {
      path = xq`lib:in-order(${path})`
      shape = 'ordered'
    }
    if (axis) {
      path = then(axisStep(mapChildren(step, (child) => rewrite(child, scope))))
      shape = shapeAfter(shape, axis, step)
      unsorted = shape === 'distinct' || shape === 'unknown'
    } else {
      unsorted = path !== undefined
      shape = !path && isSingle(inner(step, 'filterExpr'), scope) && !part(step, 'lookup') ? 'single' : 'unknown'
      const postfix: Rewrite = () => rewritePostfix(step, scope, rewrite)
      const next = path ? rewriteFocused(step, scope, postfix) : postfix(step, scope)
      path = path ? xq`lib:nodes(${path}) ! ${next}` : next
    }
  }
  return unsorted ? xq`lib:in-order(${path as Syntax})` : (path as Syntax)
}
