import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Html, parse } from 'parse5'
import {
  Document,
  type Element,
  type Node,
  unsafeAppendAttribute,
  unsafeCreateAttribute,
  unsafeCreateElement,
} from 'slimdom'
import { decodeText } from '#model'
import { XMLNS } from '../dom/namespaces.ts'
import { splitName } from '../dom/nodes.ts'
import { errorAt, Fault } from '../dom/xml-error.ts'
import { bytesOf, evidentEncoding, HEAD_SIZE, type XmlInput } from './byte-decoder.ts'
import { checkDepth, checkNodes, checkSize, checkTags } from './limits.ts'

/** An HTML file's text, by its byte order mark, else its `<meta>`, else the look of its bytes. */
export function decodeHtml(input: XmlInput): string {
  const content = typeof input === 'string' ? input : bytesOf(input)
  checkSize(content.length)
  if (typeof content === 'string' || evidentEncoding(content)) return decodeText(content)
  const head = decodeText(content.subarray(0, HEAD_SIZE), 'windows-1252')
  const declared = /<meta[^>]*charset\s*=\s*["']?([\w.:-]+)/i.exec(head)?.[1]
  try {
    // A file that claims UTF-8 may have been saved again as something else, which the look of its bytes shows.
    return decodeText(content, /^utf/i.test(declared ?? '') ? undefined : declared)
  } catch {
    return decodeText(content)
  }
}

/** Parses as a browser does, within the limits. */
export function parseHtml(text: string): Html.Document {
  checkTags(text)
  let depth = 0
  let nodes = 0
  let offset = 0
  const count = (added: number): void => {
    nodes += added
    checkNodes(nodes)
  }
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: () => checkDepth(++depth),
    onItemPop: () => depth--,
    // HTML makes an unclosed <b> again in each later paragraph, with all its attributes, so a small file can have many.
    createElement(tagName, namespace, attrs) {
      count(1 + attrs.length)
      return defaultTreeAdapter.createElement(tagName, namespace, attrs)
    },
    adoptAttributes(recipient, attrs) {
      count(attrs.length)
      defaultTreeAdapter.adoptAttributes(recipient, attrs)
    },
    createCommentNode(text) {
      count(1)
      return defaultTreeAdapter.createCommentNode(text)
    },
    insertText(parent, text) {
      const before = parent.childNodes.length
      defaultTreeAdapter.insertText(parent, text)
      count(parent.childNodes.length - before)
    },
    // Only the latest place is kept, since one for every node would double the memory.
    setNodeSourceCodeLocation(_node, location) {
      offset = location?.startOffset ?? offset
    },
  }
  try {
    return parse(text, { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false })
  } catch (error) {
    throw error instanceof Fault ? errorAt(text, offset, error.message) : error
  }
}

// Elements are in no namespace, so that a query finds them as plain `img` and `a`.
function convertElement(document: Document, { tagName, attrs }: Html.Element): Element {
  const element = unsafeCreateElement(document, tagName, null)
  for (const { name, value, prefix, namespace } of attrs) {
    const attribute = /^xmlns(:|$)/.test(name)
      ? unsafeCreateAttribute(XMLNS, ...splitName(name), value, element)
      : unsafeCreateAttribute(namespace ?? null, prefix || null, name, value, element)
    unsafeAppendAttribute(attribute, element)
  }
  return element
}

function convert(document: Document, node: Html.ChildNode): Node {
  if (defaultTreeAdapter.isElementNode(node)) return convertElement(document, node)
  if (defaultTreeAdapter.isTextNode(node)) return document.createTextNode(node.value)
  if (defaultTreeAdapter.isCommentNode(node)) return document.createComment(node.data)
  const { name, publicId, systemId } = node
  return Object.assign(document.implementation.createDocumentType('html', publicId, systemId), { name })
}

function convertAll(document: Document, top: Html.ParentNode, into: Node): void {
  const queue: [Html.ParentNode, Node][] = [[top, into]]
  for (const [source, parent] of queue) {
    for (const child of ('content' in source ? source.content : source).childNodes) {
      const node = parent.appendChild(convert(document, child))
      if ('childNodes' in child) queue.push([child, node])
    }
  }
}

export function readHtml(input: XmlInput): Document {
  const document = new Document()
  convertAll(document, parseHtml(decodeHtml(input)), document)
  return document
}

/** Reads a `<template>`, in which any element may stand, even a table's row. */
export function readHtmlFragment(template: string, document: Document): Node[] {
  const fragment = document.createDocumentFragment()
  convertAll(document, parseHtml(decodeHtml(template)), fragment)
  return fragment.firstElementChild?.firstElementChild?.childNodes ?? []
}
