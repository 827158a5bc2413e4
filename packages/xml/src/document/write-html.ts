import { Attr, Comment, DocumentType, Element, type Node, Text } from 'slimdom'
import { escapeMarkup } from '../dom/write-xml.ts'

const VOID = /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/
const RAW_TEXT = /^(style|script|xmp|iframe|noembed|noframes|plaintext)$/
const SKIPS_NEWLINE = /^(pre|textarea|listing)$/

/** Whether HTML gives this element no content. */
export function isVoid(node: Node): boolean {
  return VOID.test(node.nodeName)
}

/** Whether HTML reads this element's text as it stands, with no tags or references. */
export function holdsRawText(node: Node | null): boolean {
  if (!RAW_TEXT.test(node?.nodeName ?? '')) return false
  for (let above = node; above; above = above.parentNode) {
    if (above.nodeName === 'foreignObject') break
    if (above.nodeName === 'svg' || above.nodeName === 'math') return false
  }
  return true
}

function writeAttribute({ name, value, ownerElement }: Attr): string {
  let text = value
  // As with XML, the saved string will be UTF-8 whatever the file was.
  if (ownerElement?.nodeName === 'meta' && !/utf-8/i.test(value)) {
    if (name === 'charset') text = 'utf-8'
    else if (name === 'content' && ownerElement.hasAttribute('http-equiv'))
      text = value.replace(/(charset\s*=\s*)[\w.:-]+/i, '$1utf-8')
  }
  return `${name}="${escapeMarkup(text, /[&"\r]/g)}"`
}

function writeDoctype({ name, publicId, systemId }: DocumentType): string {
  const ids = publicId ? ` PUBLIC "${publicId}"` : systemId && ' SYSTEM'
  return `<!DOCTYPE ${name}${ids}${systemId && ` "${systemId}"`}>`
}

/** Writes nodes by HTML's rules, as `outerHTML` does. */
export function writeHtml(nodes: readonly Node[]): string {
  let out = ''
  const stack: (Node | string)[] = nodes.toReversed()
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === 'string') out += next
    else if (next instanceof Text)
      out += holdsRawText(next.parentNode) ? next.data : escapeMarkup(next.data, /[&<>\r]/g)
    else if (next instanceof Comment) out += `<!--${next.data}-->`
    else if (next instanceof DocumentType) out += writeDoctype(next)
    else if (next instanceof Attr) out += writeAttribute(next)
    else if (next instanceof Element) {
      out += `<${next.nodeName}${next.attributes.map((attribute) => ` ${writeAttribute(attribute)}`).join('')}>`
      const { firstChild } = next
      if (SKIPS_NEWLINE.test(next.nodeName) && firstChild instanceof Text && firstChild.data[0] === '\n') out += '\n'
      if (!isVoid(next) || firstChild) stack.push(`</${next.nodeName}>`)
      for (let child = next.lastChild; child; child = child.previousSibling) stack.push(child)
    }
  }
  return out
}
