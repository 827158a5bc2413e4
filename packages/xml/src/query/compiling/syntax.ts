import fontoxpath from 'fontoxpath'
import { Document, type Element } from 'slimdom'

/**
 * A node of XQueryX, the syntax tree that the engine parses to and runs from. Rewrites share nodes; none is changed.
 */
export interface Syntax {
  readonly kind: string
  readonly children: readonly Syntax[]
  readonly text?: string
  readonly prefix?: string
  readonly uri?: string
  /** Where an expression starts in the query. Templates have no place. */
  readonly at?: number
}

const XQUERYX = 'http://www.w3.org/2005/XQueryX'

export function syntax(kind: string, ...children: Syntax[]): Syntax {
  return { kind, children }
}

export function leaf(kind: string, text: string): Syntax {
  return { kind, children: [], text }
}

export function stringLiteral(text: string): Syntax {
  return syntax('stringConstantExpr', leaf('value', text))
}

export function integerLiteral(value: number): Syntax {
  return syntax('integerConstantExpr', leaf('value', String(value)))
}

/**
 * The engine guesses types before it runs, and computes wrongly when it guessed wrongly. It makes no guess about a
 * `thenClause`, which it otherwise takes as brackets.
 */
export function untyped(node: Syntax): Syntax {
  return syntax('thenClause', node)
}

export function part(node: Syntax | undefined, kind: string): Syntax | undefined {
  return node?.children.find((child) => child.kind === kind)
}

export function parts(node: Syntax | undefined, kind: string): Syntax[] {
  return node?.children.filter((child) => child.kind === kind) ?? []
}

/** The expression in a wrapper that the grammar guarantees, such as a `for` clause's `forExpr`. */
export function inner(node: Syntax, kind: string): Syntax {
  return part(node, kind)?.children[0] as Syntax
}

export function lexicalName(name: Syntax): string {
  return name.prefix ? `${name.prefix}:${name.text}` : (name.text ?? '')
}

export function mapChildren(node: Syntax, change: (child: Syntax) => Syntax): Syntax {
  return { ...node, children: node.children.map(change) }
}

export function contains(node: Syntax, test: (node: Syntax) => boolean): boolean {
  return test(node) || node.children.some((child) => contains(child, test))
}

/** Parses with the engine. `placed` records where each expression starts. */
export function parseModule(source: string, placed: boolean): Syntax {
  const options = { language: fontoxpath.Language.XQUERY_3_1_LANGUAGE, debug: placed, annotateAst: false }
  return fromEngine(fontoxpath.parseScript<Element>(source, options, new Document()))
}

/**
 * How far the parser gets in a text that it refuses. It does not say, so it is given a text that notes where it is
 * read.
 */
export function farthestParsed(source: string): number {
  let farthest = 0
  const read = (start: number, end?: number): string => {
    farthest = Math.max(farthest, start)
    return source.slice(start, end)
  }
  const watched = Object.assign(Object(source), { replace: () => watched, slice: read, substring: read })
  try {
    parseModule(watched, false)
  } catch {
    // That it fails is known.
  }
  return farthest
}

function fromEngine(element: Element, at?: number): Syntax {
  const attribute = (name: string): string | undefined =>
    element.attributes.find((each) => each.localName === name)?.value
  if (element.localName === 'stackTrace')
    return fromEngine(element.firstElementChild as Element, JSON.parse(attribute('start') as string).offset)
  return {
    kind: element.localName,
    children: element.children.map((child) => fromEngine(child)),
    text: element.childNodes.find((child) => child.nodeType === 3)?.nodeValue ?? undefined,
    prefix: attribute('prefix'),
    uri: attribute('URI'),
    at,
  }
}

/** The minimal DOM interface through which the engine reads a program. */
export interface EngineProgram {
  nodeType: number
  namespaceURI: string
  localName: string
  nodeName: string
  prefix: null
  attributes: { localName: string; value: string }[]
  childNodes: object[]
}

/** A `traced` program says where an error arose, but is slower and needs more stack. */
export function toEngine(node: Syntax, traced: boolean): EngineProgram {
  const children: object[] = node.children.map((child) => toEngine(child, traced))
  if (node.text) children.unshift({ nodeType: 3, data: node.text })
  const element = engineElement(node.kind, { prefix: node.prefix, URI: node.uri }, children)
  if (!traced || node.at === undefined || node.kind.endsWith('Clause')) return element
  // The engine quotes the lines near an error; from a line this far off it quotes none.
  const place = JSON.stringify({ offset: node.at, line: 1000 })
  return engineElement('stackTrace', { start: place, end: place }, [element])
}

function engineElement(name: string, values: Record<string, string | undefined>, childNodes: object[]): EngineProgram {
  const attributes = Object.entries(values).flatMap(([localName, value]) =>
    value === undefined ? [] : { localName, value },
  )
  return { nodeType: 1, namespaceURI: XQUERYX, localName: name, nodeName: name, prefix: null, attributes, childNodes }
}
