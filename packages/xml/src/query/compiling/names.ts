import { Fault } from '../fault.ts'
import { ATOM_TYPES, isAtomType, LIST_TYPES } from '../values/atom.ts'
import type { Prefixes } from '../values/casts.ts'
import { didYouMean } from './did-you-mean.ts'
import { PREDECLARED, XS } from './namespaces.ts'
import { findName } from './source.ts'
import { lexicalName, mapChildren, part, parts, type Syntax } from './syntax.ts'

/** The nodes whose prefix must be declared. That of a variable which the caller binds need not be. */
const PREFIXED = new Set(['nameTest', 'QName', 'tagName', 'attributeName', 'functionName', 'EQName', 'atomicType'])
const ABSTRACT_TYPES = new Set(['anyAtomicType', 'NOTATION'])

/** The prefixes inside a module or an element constructor. Any other node declares none. */
export function prefixesIn(node: Syntax, around: Prefixes = Object.fromEntries(PREDECLARED)): Prefixes {
  const declarations = [
    ...parts(part(node, 'attributeList'), 'namespaceDeclaration'),
    ...parts(part(node, 'prolog'), 'namespaceDecl'),
    ...parts(part(node, 'prolog'), 'defaultNamespaceDecl').filter(({ children }) => children[0]?.text === 'element'),
  ]
  if (declarations.length === 0) return around
  const pairs = declarations.map((each) => [part(each, 'prefix')?.text ?? '', part(each, 'uri')?.text ?? ''])
  return { ...around, ...Object.fromEntries(pairs) }
}

export function uriOf(prefix: string, prefixes: Prefixes): string | undefined {
  return (Object.hasOwn(prefixes, prefix) && prefixes[prefix]) || undefined
}

function resolveType(type: Syntax, parent: Syntax, prefixes: Prefixes, at: number): Syntax {
  const name = type.text as string
  const isStandard = (type.uri ?? uriOf(type.prefix ?? '', prefixes)) === XS
  const isCast = parent.kind === 'singleType'
  if (isStandard && isCast && LIST_TYPES.has(name)) return type
  if (isStandard && isCast && (ABSTRACT_TYPES.has(name) || name === 'anySimpleType'))
    throw new Fault('XPST0080', `Nothing can be cast to xs:${name}.`, at)
  if (isStandard && (isAtomType(name) || ABSTRACT_TYPES.has(name) || name === 'numeric' || name === 'error'))
    return { kind: type.kind, children: [], prefix: 'xs', text: name }
  throw unknownType(lexicalName(type), at)
}

export function unknownType(name: string, at: number | undefined): Fault {
  const local = name.replace(/^.*:/, '')
  const advice = didYouMean(local, isAtomType(local) ? [local] : ATOM_TYPES, 'xs:')
  return new Fault('XPST0051', `There is no type ${name}.${advice}`, at)
}

export function unknownPrefix(prefix: string, at: number | undefined): Fault {
  const advice = `Start the query with: declare namespace ${prefix} = "…";`
  return new Fault('XPST0081', `The prefix "${prefix}" is not declared. ${advice}`, at)
}

/** The static errors that the engine lets pass. */
function refuseRepeats(node: Syntax, source: string, from: number): void {
  const check = (names: (Syntax | undefined)[], code: string, mark: string): void => {
    const spelled = names.flatMap((name) => (name ? mark + lexicalName(name) : []))
    const name = spelled.find((each, i) => spelled.indexOf(each) < i)
    if (name === undefined) return
    throw new Fault(code, `${name} is declared twice.`, findName(source, name, findName(source, name, from) + 1))
  }
  const named = (kind: string, name: string): (Syntax | undefined)[] => parts(node, kind).map((it) => part(it, name))
  if (node.kind === 'paramList') check(named('param', 'varName'), 'XQST0039', '$')
  if (node.kind === 'prolog') check(named('namespaceDecl', 'prefix'), 'XQST0033', '')
  if (node.kind === 'prolog') check(named('varDecl', 'varName'), 'XQST0049', '$')
  if (node.kind === 'forClauseItem')
    check([...named('typedVariableBinding', 'varName'), part(node, 'positionalVariableBinding')], 'XQST0089', '$')
}

export interface Named {
  main: Syntax
  /** The elements that the query looks for in no namespace, without saying so, and where it first does. */
  plainElements: Map<string, number>
}

/** Checks the prefixes and types of a module, and gives each variable its place. The parser places only expressions. */
export function resolveNames(module: Syntax, source: string): Named {
  const plainElements = new Map<string, number>()
  const visit = (node: Syntax, parent: Syntax, around: Prefixes, from: number): Syntax => {
    const [prefixes, start] = [prefixesIn(node, around), node.at ?? from]
    const place = (): number => findName(source, lexicalName(node), start)
    refuseRepeats(node, source, start)
    if (node.kind === 'varRef')
      return { ...node, at: findName(source, `$${lexicalName(node.children[0] as Syntax)}`, start) }
    if (PREFIXED.has(node.kind) && node.prefix && !uriOf(node.prefix, prefixes))
      throw unknownPrefix(node.prefix, place())
    const wildPrefix = node.kind === 'Wildcard' && node.children[0]?.kind === 'NCName' && node.children[0].text
    if (wildPrefix && !uriOf(wildPrefix, prefixes))
      throw unknownPrefix(wildPrefix, findName(source, `${wildPrefix}:*`, start))
    if (node.kind === 'piTarget') return { ...node, text: node.text?.trim() }
    if (node.kind === 'atomicType') return resolveType(node, parent, prefixes, place())

    const isNameTest = node.kind === 'nameTest' || parent.kind === 'elementName'
    if (!isNameTest || node.kind === 'star' || node.uri !== undefined)
      return mapChildren(node, (child) => visit(child, node, prefixes, start))
    if (!node.prefix && part(parent, 'xpathAxis')?.text === 'attribute') return node
    // The engine would overlook the namespaces that a constructor declares anew.
    const uri = uriOf(node.prefix ?? '', prefixes) ?? ''
    if (!uri && !plainElements.has(node.text as string)) plainElements.set(node.text as string, place())
    return { ...node, uri }
  }
  return { main: visit(module, module, Object.fromEntries(PREDECLARED), 0), plainElements }
}
