import type { Icon, Role, Roles } from 'rowan-grid/model'
import { Attr, CDATASection, Comment, DocumentType, Element, type Node, ProcessingInstruction, Text } from 'slimdom'
import { rebind } from '../dom/namespaces.ts'
import { isName, ownerOf, rename, splitName, textProblem } from '../dom/nodes.ts'
import { spellingOf } from '../dom/spelling.ts'
import { Fault } from '../dom/xml-error.ts'
import type { Patch } from './patch.ts'
import { holdsRawText, isVoid } from './write-html.ts'

export const NAME = 0
export const VALUE = 1

const ATTRIBUTE_ICON: Icon = { path: 'M3.5 6h9M3.5 10h9' }
const COMMENT_ICON: Icon = { path: 'M2.5 3.5h11v7.5h-6l-3 2.5V11h-2z' }

/** The text of an element that holds nothing else: `''` when it is empty, and `undefined` when it holds more. */
function simpleText({ firstChild, lastChild }: Element): string | undefined {
  if (!firstChild) return ''
  return firstChild === lastChild && firstChild instanceof Text ? firstChild.data : undefined
}

export function cellValue(node: Node, column: number): string {
  if (column === NAME) return node.nodeName
  if (node instanceof DocumentType) return [node.publicId, node.systemId].filter(Boolean).join(' ')
  return (node instanceof Element ? simpleText(node) : node.nodeValue) ?? ''
}

function label(node: Node): string {
  if (node instanceof Attr) return `@${node.name}`
  if (node instanceof ProcessingInstruction) return `?${node.target}`
  if (node instanceof DocumentType) return `!DOCTYPE ${node.name}`
  return node instanceof CDATASection ? '#cdata' : node.nodeName
}

function icon(node: Node): Icon {
  if (node instanceof Attr) return ATTRIBUTE_ICON
  if (node instanceof Comment) return COMMENT_ICON
  return node instanceof Text ? 'text' : node instanceof Element ? 'code' : 'tag'
}

export function cellRole(node: Node, column: number, role: Role): Roles[Role] {
  switch (role) {
    case 'display':
      return column === NAME
        ? label(node)
        : cellValue(node, column)
            .replace(/[ \t\r\n]+/g, ' ')
            .trim()
    case 'edit':
      return cellValue(node, column)
    case 'icon':
      return column === NAME ? icon(node) : undefined
    case 'toolTip':
      return (column === NAME && (node instanceof Element || node instanceof Attr) && node.namespaceURI) || undefined
    case 'font':
      return node instanceof Comment ? { italic: true } : undefined
    default:
      return undefined
  }
}

export function isEditable(node: Node, column: number, isHtml: boolean): boolean {
  if (column === NAME) {
    const isNamed = node instanceof Element || node instanceof Attr || node instanceof ProcessingInstruction
    return isNamed && !spellingOf(node).implied
  }
  if (node instanceof Element) return simpleText(node) !== undefined && !(isHtml && isVoid(node))
  return column === VALUE && !(node instanceof DocumentType)
}

export function checkAttributes(element: Element): void {
  const names = new Set<string>()
  for (const { name } of element.attributes) {
    if (names.has(name)) throw new Fault(`<${element.nodeName}> already has the attribute "${name}".`)
    names.add(name)
  }
}

export function checkName(name: string): void {
  if (name === '') throw new Fault('A name cannot be empty.')
  if (!isName(name)) throw new Fault(`"${name}" is not a name. Start with a letter, and use no spaces or symbols.`)
}

/** Throws a `Fault` unless `node` can hold this text. For an element, the text is its content. */
export function checkValue(node: Node, value: string, isHtml: boolean): void {
  const problem = textProblem(value)
  if (problem) throw new Fault(problem)
  if (node instanceof Comment && /--|-$/.test(value)) throw new Fault('A comment cannot contain "--" or end in "-".')
  if (node instanceof Comment && isHtml && /^-?>/.test(value)) throw new Fault('A comment cannot start with ">".')
  if (node instanceof ProcessingInstruction && value.includes('?>'))
    throw new Fault('A processing instruction cannot contain "?>".')
  const holder = node instanceof Text ? node.parentNode : node
  if (isHtml && holder && holdsRawText(holder) && value.toLowerCase().includes(`</${holder.nodeName}`))
    throw new Fault(`The text of <${holder.nodeName}> cannot contain its end tag.`)
}

function setName(patch: Patch, node: Node, name: string, isHtml: boolean): void {
  checkName(name)
  if (node instanceof ProcessingInstruction && /^xml$|:/i.test(name))
    throw new Fault('A processing instruction cannot be named "xml" or have a colon in its name.')
  const wasRaw = holdsRawText(node)
  const { prefix = null, localName = node.nodeName } = node as Partial<Element>
  patch.change(
    () => (isHtml ? rename(node, null, name) : rename(node, ...splitName(name))),
    () => rename(node, prefix, localName),
  )
  if (node instanceof Attr) checkAttributes(node.ownerElement as Element)
  if (isHtml && node.firstChild && (isVoid(node) || (holdsRawText(node) && !wasRaw)))
    throw new Fault(`<${name}> cannot hold this element's content.`)
}

/** Writes a cell that is a node's own name or value, or throws a `Fault`. */
export function writeCell(patch: Patch, node: Node, column: number, value: string, isHtml: boolean): void {
  if (column === NAME) setName(patch, node, value, isHtml)
  else {
    checkValue(node, value, isHtml)
    // Only where references are read can a carriage return be written.
    const isLiteral = !(node instanceof Attr) && node.nodeName !== '#text'
    const text = isLiteral ? value.replace(/\r\n?/g, '\n') : value
    patch.setValue(node, node instanceof ProcessingInstruction ? text.trimStart() : text)
  }
  const element = node instanceof Attr ? ownerOf(node) : node
  const bearsOnNamespaces = column === NAME || node.nodeName.startsWith('xmlns')
  if (element instanceof Element && bearsOnNamespaces && !isHtml) patch.settle(() => rebind(element))
}
