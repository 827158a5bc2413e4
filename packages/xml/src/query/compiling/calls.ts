import { Fault, unsupported } from '../fault.ts'
import { typedArities } from '../typed/registry.ts'
import { libraryArities, typedDeclarationName } from './library.ts'
import { ENGINE, FN, LIBRARY, PREDECLARED, XS } from './namespaces.ts'
import { concat } from './operators.ts'
import type { Scope } from './scope.ts'
import { inner, leaf, part, type Syntax, stringLiteral, syntax } from './syntax.ts'
import { typed, variable, xq } from './template.ts'
import { castTo, isCastable } from './types.ts'

/** Functions whose last argument is the focus when it is left out, with their full number of arguments. */
const FOCUS_DEFAULTS = new Map([
  ...`base-uri data document-uri generate-id has-children local-name name namespace-uri node-name normalize-space number
  path root string string-length`
    .split(/\s+/)
    .map((name) => [name, 1] as const),
  ...['id', 'element-with-id', 'lang'].map((name) => [name, 2] as const),
])

/** Standard functions that neither the engine nor the library has, and those that would get past the rewrites. */
const MISSING = new Set(
  `adjust-date-to-timezone adjust-dateTime-to-timezone adjust-time-to-timezone analyze-string apply
  available-environment-variables collation-key collection default-collation default-language environment-variable
  format-date format-dateTime format-time function-lookup in-scope-prefixes json-doc json-to-xml
  load-xquery-module namespace-uri-for-prefix nilled parse-ietf-date parse-xml-fragment resolve-QName transform
  unparsed-text unparsed-text-available unparsed-text-lines uri-collection xml-to-json`.split(/\s+/),
)

/** Such as `fn.sum` or `array.sort`, as the library and the typed functions are named. */
function standardName(name: Syntax, scope: Scope): string {
  const namespace = scope.functionNamespace(name)
  return `${[...PREDECLARED].find(([, uri]) => uri === namespace)?.[0]}.${name.text}`
}

/** Points a standard function's name at ours, where we have one. */
function redirect(name: Syntax, arity: number, scope: Scope, at: number | undefined): Syntax {
  const namespace = scope.functionNamespace(name)
  const local = name.text as string
  if (namespace === ENGINE || (namespace === FN && MISSING.has(local))) throw unsupported(`${local}()`, at)
  const ours = standardName(name, scope)
  const isTyped = typedArities(ours).length > 0
  const arities = isTyped ? typedArities(ours) : libraryArities(ours)
  if (arities.length === 0) return name
  if (!arities.includes(arity)) {
    const counts = `${arities.join(' or ')} argument${String(arities) === '1' ? '' : 's'}`
    throw new Fault('XPST0017', `${local}() takes ${counts} here, not ${arity}.`, at)
  }
  return { kind: 'functionName', children: [], text: isTyped ? typedDeclarationName(ours, arity) : ours, uri: LIBRARY }
}

function usesFocus(name: Syntax, arity: number, scope: Scope): boolean {
  return scope.functionNamespace(name) === FN && FOCUS_DEFAULTS.get(name.text as string) === arity + 1
}

/** Casts and `concat` are rewritten where they are called, so there is no function of ours to refer to. */
function isInlined(name: Syntax, arity: number, scope: Scope): boolean {
  if (scope.functionNamespace(name) === XS) return arity === 1 && isCastable(name.text)
  return standardName(name, scope) === 'fn.concat' && arity > 1
}

function call(name: Syntax, given: readonly Syntax[]): Syntax {
  return syntax('functionCallExpr', name, syntax('arguments', ...given))
}

/** A static call whose arguments are already rewritten. */
export function rewriteCall(node: Syntax, scope: Scope): Syntax {
  const name = part(node, 'functionName') as Syntax
  const given = [...(part(node, 'arguments') as Syntax).children]
  if (usesFocus(name, given.length, scope))
    given.push(name.text === 'normalize-space' || name.text === 'string-length' ? typed('fn.string', xq`.`) : xq`.`)
  const isPartial = given.some(({ kind }) => kind === 'argumentPlaceholder')
  if (isInlined(name, given.length, scope)) {
    const inline = (values: Syntax[]): Syntax =>
      name.text === 'concat' ? concat(values) : castTo(values[0] as Syntax, name.text as string, true, scope)
    if (!isPartial) return inline(given)
    const whole = inlineFunction(given.length, inline, scope)
    return syntax('dynamicFunctionInvocationExpr', syntax('functionItem', whole), syntax('arguments', ...given))
  }
  const target = redirect(name, given.length, scope, node.at)
  const ours = standardName(name, scope)
  return !isPartial && typedArities(ours).length > 0 ? typed(ours, ...given) : call(target, given)
}

function inlineFunction(arity: number, body: (parameters: Syntax[]) => Syntax, scope: Scope): Syntax {
  const names = Array.from({ length: arity }, () => scope.fresh().name)
  return syntax(
    'inlineFunctionExpr',
    syntax('paramList', ...names.map((name) => syntax('param', leaf('varName', name)))),
    syntax('functionBody', body(names.map(variable))),
  )
}

/** Far more than any function takes but `concat`, whose reference would have to spell them all out. */
const MOST_ARGUMENTS = 1000

export function rewriteFunctionReference(node: Syntax, scope: Scope): Syntax {
  const [name, count] = node.children as [Syntax, Syntax]
  const arity = Number(count.children[0]?.text)
  if (arity > MOST_ARGUMENTS) throw unsupported(`${name.text}#${arity}`, node.at)
  const called = (parameters: Syntax[]): Syntax => rewriteCall({ ...call(name, parameters), at: node.at }, scope)
  const remade = (made: Syntax): Syntax => typed('op.named', made, stringLiteral(standardName(name, scope)))
  if (arity === 0 && ['fn.position', 'fn.last'].includes(standardName(name, scope)))
    return xq`let $place := ${called([])} return ${remade(inlineFunction(0, () => variable('place'), scope))}`
  if (isInlined(name, arity, scope)) return remade(inlineFunction(arity, called, scope))
  if (!usesFocus(name, arity, scope)) return syntax(node.kind, redirect(name, arity, scope, node.at), count)
  // The engine would take the focus of the place where the function is called.
  const focused = inlineFunction(arity, (parameters) => xq`$focus ! ${called(parameters)}`, scope)
  return xq`let $focus := . return ${remade(focused)}`
}

/** `a => f(b)` as `f(a, b)`. */
export function arrowAsCall(node: Syntax): Syntax {
  const [, target, given] = node.children as [Syntax, Syntax, Syntax]
  const all = syntax('arguments', inner(node, 'argExpr'), ...given.children)
  const result =
    target.kind === 'EQName'
      ? syntax('functionCallExpr', { ...target, kind: 'functionName' }, all)
      : syntax('dynamicFunctionInvocationExpr', syntax('functionItem', target), all)
  return { ...result, at: node.at }
}
