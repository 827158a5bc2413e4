import { FN, HOST, LIBRARY, PREDECLARED } from './namespaces.ts'
import { inner, leaf, mapChildren, parseModule, part, type Syntax, stringLiteral, syntax, untyped } from './syntax.ts'

const PREFIXES = new Map([...PREDECLARED, ['', FN], ['host', HOST], ['lib', LIBRARY]])
const PROLOG = `declare namespace host = "${HOST}"; declare namespace lib = "${LIBRARY}";`

/**
 * Parses XQuery of our own. Its functions get full names, so that nothing a query declares can redirect them. The prefix
 * `typed` calls a typed function.
 */
export function parseOwn(source: string): Syntax {
  const qualify = (node: Syntax): Syntax => {
    const [name, given] = node.children
    if (node.kind === 'functionCallExpr' && name?.prefix === 'typed')
      return typed(name.text as string, ...(given as Syntax).children.map(qualify))
    if (node.kind === 'functionName') return { ...node, prefix: undefined, uri: PREFIXES.get(node.prefix ?? '') }
    // A template may come to hold itself, and the engine refuses two typed variables of one name.
    return mapChildren(node, node.kind === 'letExpr' ? (value) => untyped(qualify(value)) : qualify)
  }
  return qualify(part(parseModule(PROLOG + source, false), 'mainModule') as Syntax)
}

const parsed = new WeakMap<TemplateStringsArray, Syntax>()

/**
 * Builds an expression from XQuery with holes. A template's variables cannot capture the query's, which are all renamed
 * (see `Scope`).
 */
export function xq(strings: TemplateStringsArray, ...holes: Syntax[]): Syntax {
  let template = parsed.get(strings)
  if (!template) {
    template = inner(parseOwn(strings.reduce((source, next, i) => `${source} $hole${i - 1} ${next}`)), 'queryBody')
    parsed.set(strings, template)
  }
  const fill = (node: Syntax): Syntax => {
    const hole = node.kind === 'varRef' && /^hole(\d+)$/.exec(node.children[0]?.text ?? '')
    return hole ? (holes[Number(hole[1])] as Syntax) : mapChildren(node, fill)
  }
  return fill(template)
}

export function variable(name: string): Syntax {
  return syntax('varRef', leaf('name', name))
}

export function binding(name: string): Syntax {
  return syntax('typedVariableBinding', leaf('varName', name))
}

export function letClause(name: string, value: Syntax): Syntax {
  return syntax('letClause', syntax('letClauseItem', binding(name), syntax('letExpr', value)))
}

export function forClause(name: string, source: Syntax, position?: string): Syntax {
  const positional = position ? [leaf('positionalVariableBinding', position)] : []
  return syntax('forClause', syntax('forClauseItem', binding(name), ...positional, syntax('forExpr', source)))
}

export function flwor(clauses: readonly Syntax[], result: Syntax): Syntax {
  return syntax('flworExpr', ...clauses, syntax('returnClause', result))
}

export function squareArray(members: readonly Syntax[]): Syntax {
  return syntax('arrayConstructor', syntax('squareArray', ...members.map((member) => syntax('arrayElem', member))))
}

const FOCUS_KINDS = new Set(['contextItemExpr', 'xpathAxis', 'rootExpr', 'unaryLookup'])

/** For a rewritten expression, in which no other function reads the focus without an argument for it. */
function mayUseFocus(node: Syntax): boolean {
  if (node.kind === 'functionName') return node.text === 'position' || node.text === 'last'
  return FOCUS_KINDS.has(node.kind) || (node.kind !== 'inlineFunctionExpr' && node.children.some(mayUseFocus))
}

/** Calls one of the `TypedFunctions`. Only inside a function do values reach the host with their types. */
export function typed(name: string, ...given: Syntax[]): Syntax {
  // A function has no focus. Binding the values outside it takes more time and stack.
  if (!given.some(mayUseFocus)) return xq`host:typed(${stringLiteral(name)}, function() { ${squareArray(given)} })`
  return xq`let $given := ${squareArray(given)} return host:typed(${stringLiteral(name)}, function() { $given })`
}
