import { unsupported } from '../fault.ts'
import { lexicalName, type Rewrite, type Scope } from './scope.ts'
import { contains, inner, part, parts, type Syntax, stringLiteral, syntax } from './syntax.ts'
import { flwor, letClause, variable, xq } from './template.ts'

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
export function namesNode(type: Syntax | undefined): type is Syntax {
  const isNamed = (node: Syntax): boolean => NODE_TESTS.has(node.kind) && node.children.length > 0
  return type !== undefined && contains(type, isNamed)
}

export function isDateType(name: Syntax | undefined): boolean {
  return name?.prefix === 'xs' && (name.text === 'date' || name.text === 'dateTime')
}

/** `cast as` and `castable as`, already rewritten. The engine gives every month 31 days. */
export function mendCast(node: Syntax): Syntax {
  const type = part(node, 'singleType') as Syntax
  if (!isDateType(type.children[0])) return node
  if (node.kind === 'castExpr') return xq`lib:real-day(${node})`
  const test = syntax(node.kind, syntax('argExpr', variable('value')), type)
  return xq`let $value := data(${inner(node, 'argExpr')}) return ${test} and host:is-real-day(string($value))`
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
