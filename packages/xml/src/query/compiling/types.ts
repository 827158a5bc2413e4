import { unsupported } from '../fault.ts'
import { isAtomType, LIST_TYPES } from '../values/atom.ts'
import type { Rewrite, Scope } from './scope.ts'
import { contains, inner, lexicalName, part, parts, type Syntax, stringLiteral, syntax } from './syntax.ts'
import { flwor, letClause, typed, variable, xq } from './template.ts'

const UNTESTABLE: Record<string, string> = {
  typedMapTest: 'map(K, V)',
  typedArrayTest: 'array(T)',
  typedFunctionTest: 'function(…) as T',
}

const NODE_TESTS = new Set(['elementTest', 'attributeTest', 'piTest'])

/** `value instance of type`, where `type` is a sequence type or a type declaration. */
export function isInstance(value: Syntax, type: Syntax, at: number | undefined): Syntax {
  let [item, ...occurrence] = type.children as [Syntax, ...Syntax[]]
  while (item.kind === 'parenthesizedItemType') item = item.children[0] as Syntax
  if (item.kind === 'voidSequenceType') return xq`empty(${value})`
  if (item.kind in UNTESTABLE) throw unsupported(`Testing for ${UNTESTABLE[item.kind]}`, at, 'Use * in the brackets.')
  if (item.kind === 'anyFunctionTest') item = { kind: 'atomicType', children: [], text: 'function(*)' }
  return { ...syntax('instanceOfExpr', syntax('argExpr', value), syntax('sequenceType', item, ...occurrence)), at }
}

/** The value, or an error if it is not of the type. The engine has no `treat as`, and skips declared types. */
export function checked(value: Syntax, type: Syntax | undefined, code: string, reason: string): Syntax {
  if (!type) return value
  const test = isInstance(variable('value'), type, value.at)
  const failure = { ...xq`host:fail(${stringLiteral(code)}, ${stringLiteral(reason)})`, at: value.at }
  return xq`let $value := ${value} return if (${test}) then $value else ${failure}`
}

/** Checks what is bound to a variable against the type that it was declared with. */
export function checkedFor(name: Syntax, value: Syntax, type: Syntax | undefined): Syntax {
  return checked(value, type, 'XPTY0004', `The value of $${lexicalName(name)} does not have its declared type.`)
}

/** Whether a declared type is such as `element(title)`. In a function's signature, the engine skips the name. */
function namesNode(type: Syntax | undefined): boolean {
  const isNamed = (node: Syntax): boolean => NODE_TESTS.has(node.kind) && node.children.length > 0
  return type !== undefined && contains(type, isNamed)
}

/** Whether we cast to this type of `xs`. The engine refuses the others. */
export function isCastable(type: string | undefined): boolean {
  return type !== undefined && (isAtomType(type) || type === 'numeric' || LIST_TYPES.has(type))
}

export function castTo(value: Syntax, type: string, optional: boolean, scope: Scope, operation = 'op.cast'): Syntax {
  const prefixes = type === 'QName' ? [stringLiteral(JSON.stringify(scope.prefixes))] : []
  return typed(operation, value, stringLiteral(type), optional ? xq`true()` : xq`false()`, ...prefixes)
}

/** `cast as` and `castable as`, already rewritten. */
export function rewriteCast(node: Syntax, scope: Scope): Syntax {
  const [type, optional] = (part(node, 'singleType') as Syntax).children as [Syntax, Syntax?]
  if (!isCastable(type.text)) return node
  const operation = node.kind === 'castExpr' ? 'op.cast' : 'op.castable'
  return castTo(inner(node, 'argExpr'), type.text as string, optional !== undefined, scope, operation)
}

/** The engine converts to these rightly, and with less stack. */
const ENGINE_CONVERTS = new Set(['string', 'integer', 'boolean'])

/** Such as `date?`, for a declared atomic type that we convert to. */
export function atomicTypeOf(type: Syntax | undefined): string | undefined {
  const name = part(type, 'atomicType')?.text
  return isCastable(name) && !ENGINE_CONVERTS.has(name as string)
    ? `${name}${part(type, 'occurrenceIndicator')?.text ?? ''}`
    : undefined
}

/**
 * A function's argument or result as its declared type wants it. The engine converts some atomic values wrongly, and
 * skips the names of nodes.
 */
export function converted(value: Syntax, type: Syntax | undefined, subject: string): Syntax {
  const atomic = atomicTypeOf(type)
  if (atomic) return { ...typed('op.convert', value, stringLiteral(atomic), stringLiteral(subject)), at: value.at }
  const isSkipped = namesNode(type) || part(type, 'voidSequenceType')
  return isSkipped ? checked(value, type, 'XPTY0004', `${subject} does not have its declared type.`) : value
}

/** The engine's own typeswitch binds no variables. */
export function rewriteTypeswitch(node: Syntax, scope: Scope, rewrite: Rewrite): Syntax {
  const subject = scope.fresh()
  const result = (clause: Syntax, name: Syntax | undefined): Syntax =>
    rewrite(inner(clause, 'resultExpr'), name?.text ? scope.with(name, subject) : scope)
  const fallback = part(node, 'typeswitchExprDefaultClause') as Syntax
  const choice = parts(node, 'typeswitchExprCaseClause').reduceRight(
    (otherwise, clause) => {
      const test = parts(part(clause, 'sequenceTypeUnion') ?? clause, 'sequenceType')
        .map((type) => isInstance(variable(subject.name), type, node.at))
        .reduce((first, second) => xq`${first} or ${second}`)
      return xq`if (${test}) then ${result(clause, part(clause, 'variableBinding'))} else ${otherwise}`
    },
    result(fallback, fallback),
  )
  return flwor([letClause(subject.name, rewrite(inner(node, 'argExpr'), scope))], choice)
}
