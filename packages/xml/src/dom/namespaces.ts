import { type Attr, Element, type Node } from 'slimdom'
import { elementsIn } from './nodes.ts'
import { Fault } from './xml-error.ts'

const XML = 'http://www.w3.org/XML/1998/namespace'
export const XMLNS = 'http://www.w3.org/2000/xmlns/'

/** Namespaces by prefix, with `''` for the default one. An inner scope inherits from the outer. */
export type Scope = Readonly<Record<string, string | undefined>>

const TOP_SCOPE: Scope = Object.assign(Object.create(null), { xml: XML })

/** The prefix that this attribute declares, if it is a namespace declaration. */
export function declaredPrefix(attribute: Attr): string | undefined {
  if (attribute.prefix === 'xmlns') return attribute.localName
  return attribute.name === 'xmlns' ? '' : undefined
}

function widen(outer: Scope, element: Element): Scope {
  let scope: Record<string, string | undefined> = outer
  for (const attribute of element.attributes) {
    const prefix = declaredPrefix(attribute)
    if (prefix === undefined) continue
    const { value } = attribute
    if (prefix !== '' && value === '') throw new Fault(`The prefix "${prefix}" needs a namespace.`)
    if (prefix === 'xmlns' || value === XMLNS || (prefix === 'xml') !== (value === XML))
      throw new Fault(`${attribute.name}="${value}" redefines a namespace that XML reserves.`)
    if (scope === outer) scope = Object.create(outer)
    scope[prefix] = value
  }
  return scope
}

/** The namespaces that hold inside `node`. */
export function scopeAt(node: Node | null): Scope {
  const path: Element[] = []
  for (let above = node; above instanceof Element; above = above.parentNode) path.push(above)
  return path.reduceRight(widen, TOP_SCOPE)
}

function resolve(prefix: string, scope: Scope): string {
  const namespace = scope[prefix]
  if (namespace === undefined) throw new Fault(`The prefix "${prefix}" has no xmlns:${prefix} declaration.`)
  return namespace
}

/** Gives an element and its attributes the namespaces that their prefixes stand for. Returns the scope inside it. */
export function bind(element: Element, outer: Scope): Scope {
  const scope = widen(outer, element)
  const namespaceURI = element.prefix === null ? scope[''] || null : resolve(element.prefix, scope)
  Object.assign(element, { namespaceURI })
  let seen: Set<string> | undefined
  for (const attribute of element.attributes) {
    let namespaceURI: string | null = null
    if (declaredPrefix(attribute) !== undefined) namespaceURI = XMLNS
    else if (attribute.prefix !== null) {
      namespaceURI = resolve(attribute.prefix, scope)
      const expanded = `${attribute.localName} ${namespaceURI}`
      seen ??= new Set()
      if (seen.has(expanded)) throw new Fault(`${attribute.name} repeats an attribute under another prefix.`)
      seen.add(expanded)
    }
    Object.assign(attribute, { namespaceURI })
  }
  return scope
}

/** Binds `top` and all below it afresh, after a name or a declaration changed. */
export function rebind(top: Element): void {
  const scopes = [scopeAt(top.parentNode)]
  for (const [element, depth] of elementsIn(top)) scopes[depth + 1] = bind(element, scopes[depth] as Scope)
}

/** The declarations, by name, that `top` must gain for its names to mean under `parent` what they mean now. */
export function missingDeclarations(top: Element, parent: Node): Map<string, string> {
  const missing = new Map<string, string>()
  const scopes = [scopeAt(parent)]
  for (const [element, depth] of elementsIn(top)) {
    const scope = widen(scopes[depth] as Scope, element)
    scopes[depth + 1] = scope
    const prefixed = element.attributes.filter(({ prefix }) => prefix !== null && prefix !== 'xmlns')
    for (const { prefix, namespaceURI } of [element, ...prefixed]) {
      if ((scope[prefix ?? ''] || null) !== namespaceURI)
        missing.set(prefix === null ? 'xmlns' : `xmlns:${prefix}`, namespaceURI ?? '')
    }
  }
  return missing
}
