import { Fault, unsupported } from '../fault.ts'
import { libraryArities } from './library.ts'
import { ENGINE, FN, LIBRARY } from './namespaces.ts'
import type { Scope } from './scope.ts'
import { inner, part, type Syntax, syntax } from './syntax.ts'
import { xq } from './template.ts'
import { isDateType } from './types.ts'

/** Functions whose last argument is the focus when it is left out, with their full number of arguments. */
const FOCUS_DEFAULTS = new Map([
  ['base-uri', 1],
  ['document-uri', 1],
  ['normalize-space', 1],
  ['id', 2],
  ['element-with-id', 2],
])

/** Standard functions that neither the engine nor the library has, and those that would get past the rewrites. */
const MISSING = new Set(
  `adjust-date-to-timezone adjust-dateTime-to-timezone adjust-time-to-timezone analyze-string apply
  available-environment-variables collation-key collection default-collation default-language environment-variable
  format-date format-dateTime format-time function-lookup in-scope-prefixes json-doc json-to-xml load-xquery-module
  namespace-uri-for-prefix nilled parse-ietf-date parse-xml-fragment resolve-QName transform unparsed-text
  unparsed-text-available unparsed-text-lines uri-collection xml-to-json`.split(/\s+/),
)

/** Points a standard function's name at ours, where the library has one. */
function redirect(name: Syntax, arity: number, scope: Scope, at: number | undefined): Syntax {
  const namespace = scope.functionNamespace(name)
  const local = name.text as string
  if (namespace === ENGINE || (namespace === FN && MISSING.has(local))) throw unsupported(`${local}()`, at)
  const arities = namespace === FN ? libraryArities(`fn.${local}`) : []
  if (arities.length === 0) return name
  if (!arities.includes(arity))
    throw new Fault('XPST0017', `${local}() takes ${arities.join(' or ')} arguments here, not ${arity}.`, at)
  return { kind: 'functionName', children: [], text: `fn.${local}`, uri: LIBRARY }
}

/** A static call whose arguments are already rewritten. */
export function mendCall(call: Syntax, scope: Scope): Syntax {
  const name = part(call, 'functionName') as Syntax
  const given = [...(part(call, 'arguments') as Syntax).children]
  if (scope.functionNamespace(name) === FN && FOCUS_DEFAULTS.get(name.text as string) === given.length + 1)
    given.push(name.text === 'normalize-space' ? xq`string()` : xq`.`)
  const mended = syntax('functionCallExpr', redirect(name, given.length, scope, call.at), syntax('arguments', ...given))
  return isDateType(name) && given[0]?.kind !== 'argumentPlaceholder' ? xq`lib:real-day(${mended})` : mended
}

export function mendFunctionReference(node: Syntax, scope: Scope): Syntax {
  const [name, arity] = node.children as [Syntax, Syntax]
  return syntax(node.kind, redirect(name, Number(arity.children[0]?.text), scope, node.at), arity)
}

/** `a => f(b)` as `f(a, b)`. */
export function arrowAsCall(node: Syntax): Syntax {
  const [, target, given] = node.children as [Syntax, Syntax, Syntax]
  const all = syntax('arguments', inner(node, 'argExpr'), ...given.children)
  const call =
    target.kind === 'EQName'
      ? syntax('functionCallExpr', { ...target, kind: 'functionName' }, all)
      : syntax('dynamicFunctionInvocationExpr', syntax('functionItem', target), all)
  return { ...call, at: node.at }
}
