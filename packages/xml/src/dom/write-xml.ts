import { Attr, CDATASection, Comment, type Document, Element, type Node, ProcessingInstruction } from 'slimdom'
import { type Spelling, spellingOf } from './spelling.ts'

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' }

/** Replaces each match of `special` by a reference. */
export function escapeMarkup(text: string, special: RegExp): string {
  return text.replace(special, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`)
}

interface Style {
  spelling(node: Node): Spelling
  newline: string
}

const NO_SPELLING: Spelling = {}
const PLAIN: Style = { spelling: () => NO_SPELLING, newline: '\n' }

function writeAttribute(attribute: Attr, style: Style): string {
  const { before = ' ', equals = '="', raw, value, implied } = style.spelling(attribute)
  const unchanged = value === attribute.value
  if (implied && unchanged) return ''
  const quote = equals.slice(-1)
  const text = unchanged ? raw : escapeMarkup(attribute.value, quote === '"' ? /[&<"\t\n\r]/g : /[&<'\t\n\r]/g)
  return `${before}${attribute.name}${equals}${text}${quote}`
}

function writeLeaf(node: Node, style: Style): string {
  const { raw, value } = style.spelling(node)
  // After an edit has joined two texts, a plain ">" could complete a "]]>".
  const joined = node.previousSibling?.nodeName === '#text' && /^\]?>/.test(raw ?? '')
  if (raw !== undefined && value === leafValue(node) && !joined) return raw
  const data = node.nodeValue ?? ''
  let markup: string
  if (node instanceof CDATASection) markup = `<![CDATA[${data.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
  else if (node instanceof Comment) markup = `<!--${data}-->`
  else if (node instanceof ProcessingInstruction) markup = `<?${node.target}${data && ` ${data}`}?>`
  else if (node.nodeValue === null) markup = `<!DOCTYPE ${node.nodeName}>`
  else markup = escapeMarkup(data, /[&<>\r]/g)
  return style.newline === '\n' ? markup : markup.replaceAll('\n', style.newline)
}

/** All that an edit can change in a node without children. */
export function leafValue(node: Node): string {
  return node instanceof ProcessingInstruction ? `${node.target} ${node.data}` : (node.nodeValue ?? '')
}

function write(nodes: readonly Node[], style: Style): string {
  let out = ''
  // Nodes still to write, and end tags; the next one is last.
  const stack: (Node | string)[] = nodes.toReversed()
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === 'string') {
      out += next
      continue
    }
    const { reference, after = '', endTag } = style.spelling(next)
    const others = reference ? stack.slice(stack.length - reference.count + 1).reverse() : []
    if (reference && others.every((node) => typeof node !== 'string')) {
      if (writePlain([next, ...others]) === reference.markup) {
        out += reference.raw
        stack.length -= others.length
        continue
      }
    }
    if (next instanceof Element) {
      out += `<${next.nodeName}`
      for (const attribute of next.attributes) out += writeAttribute(attribute, style)
      const paired = next.firstChild !== null || endTag !== undefined
      out += paired ? `${after}>` : `${after}/>`
      if (paired) stack.push(`</${next.nodeName}${endTag ?? ''}>`)
      for (let child = next.lastChild; child; child = child.previousSibling) stack.push(child)
    } else out += next instanceof Attr ? writeAttribute(next, style).trimStart() : writeLeaf(next, style)
  }
  return out
}

/** The nodes' markup, free of their file's entities and layout within tags. */
export function writePlain(nodes: readonly Node[]): string {
  return write(nodes, PLAIN)
}

function writeDocument(document: Document, spelling: Style['spelling']): string {
  const { before = '', after = '', newline = '\n' } = spellingOf(document)
  // Whoever saves a JavaScript string saves UTF-8, and any other declaration would then garble the file.
  let out = before.replace(/(encoding\s*=\s*["'])(?!utf-8["'])[^"']+/i, '$1UTF-8')
  for (const node of document.childNodes)
    out += (spellingOf(node).before ?? (out && newline)) + write([node], { spelling, newline })
  return out + after
}

/** The document as it was read, but for its edits. */
export function writeXml(document: Document): string {
  return writeDocument(document, spellingOf)
}

/** The document with its entities and default attributes written out, and blank lines in place of its DOCTYPE. */
export function writeStandalone(document: Document): string {
  return writeDocument(document, (node) => {
    const { raw, value, before, after, equals, endTag, implied } = spellingOf(node)
    if (node === document.doctype) return { raw: raw?.replace(/[^\r\n]+/g, ''), value }
    const usesEntities = implied || /&(?!#|(amp|lt|gt|quot|apos);)/.test(raw ?? '')
    return usesEntities ? { before, equals } : { raw, value, before, after, equals, endTag }
  })
}
