import { Attr, Element, type Node, Text } from 'slimdom'

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids
const FORBIDDEN = /[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF\p{Surrogate}]/u
const NAME_START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}'
const LOCAL_NAME = `[${NAME_START}][\\u0300-\\u036F${NAME_START}\\-.0-9\\xB7\\u203F\\u2040]*`
const NAME = new RegExp(`^${LOCAL_NAME}(:${LOCAL_NAME})?$`, 'u')

/** Whether this can name an element or an attribute, with or without a prefix. */
export function isName(name: string): boolean {
  return NAME.test(name)
}

/** Why XML cannot hold this text, or `undefined`. */
export function textProblem(text: string): string | undefined {
  const code = FORBIDDEN.exec(text)?.[0].charCodeAt(0)
  if (code === undefined) return undefined
  return `XML cannot hold the character U+${code.toString(16).toUpperCase().padStart(4, '0')}.`
}

/** Replaces each character that XML cannot hold by U+FFFD. */
export function withoutForbidden(text: string): string {
  return FORBIDDEN.test(text) ? text.replace(new RegExp(FORBIDDEN, 'gu'), '\uFFFD') : text
}

/** Whether this is text of only white space, and not a CDATA section. */
export function isBlankText(node: Node | null): node is Text {
  return node instanceof Text && node.nodeName === '#text' && !/[^ \t\r\n]/.test(node.data)
}

/** The DOM's parent, with an attribute's element as its parent. */
export function ownerOf(node: Node): Node | null {
  return node instanceof Attr ? node.ownerElement : node.parentNode
}

/** `top`, if it is an element, and the elements below it, in document order, each with its depth below `top`. */
export function* elementsIn(top: Node): Generator<[element: Element, depth: number]> {
  const stack: [Element, number][] = top instanceof Element ? [[top, 0]] : []
  for (let next = stack.pop(); next; next = stack.pop()) {
    yield next
    const [element, depth] = next
    for (let child = element.lastElementChild; child; child = child.previousElementSibling)
      stack.push([child, depth + 1])
  }
}

export function depthOf(node: Node): number {
  let depth = 0
  for (let above = node.parentNode; above; above = above.parentNode) depth++
  return depth
}

export function splitName(name: string): [prefix: string | null, localName: string] {
  const colon = name.indexOf(':')
  return colon < 0 ? [null, name] : [name.slice(0, colon), name.slice(colon + 1)]
}

/** The DOM has no rename, and a replacement would be another node to every view. */
export function rename(node: Node, prefix: string | null, localName: string): void {
  const name = prefix === null ? localName : `${prefix}:${localName}`
  const alias = node instanceof Element ? 'tagName' : node instanceof Attr ? 'name' : 'target'
  Object.assign(node, { prefix, localName, [alias]: name })
}
