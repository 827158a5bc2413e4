import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Html } from 'parse5'
import { type Document, type Element, type Node, unsafeAppendAttribute, unsafeCreateAttribute } from 'slimdom'
import { placeOf } from '#model'
import { depthOf, isName, withoutForbidden } from '../dom/nodes.ts'
import { XmlError } from '../dom/xml-error.ts'
import type { XmlInput } from '../reading/byte-decoder.ts'
import { decodeHtml, parseHtml } from '../reading/read-html.ts'
import { readXml } from '../reading/read-xml.ts'
import { BROWSER_OWNER } from './browser-metadata.ts'
import { childNamed, createElement } from './entries.ts'

const EMPTY_XBEL = '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE xbel>\n<xbel version="1.0"/>\n'
const STRUCTURE = /^(dl|dt|dd|h3|hr)$/

/** The text in an element, short of any entries that an unclosed tag has drawn into it. */
function textIn(element: Html.Element): string {
  let text = ''
  const stack = element.childNodes.toReversed()
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (defaultTreeAdapter.isTextNode(node)) text += node.value
    else if (node.nodeName === 'br') text += '\n'
    else if (defaultTreeAdapter.isElementNode(node) && !STRUCTURE.test(node.tagName))
      for (const child of node.childNodes.toReversed()) stack.push(child)
  }
  return withoutForbidden(text).trim()
}

/** Builds indented XBEL from the elements of an export, met in document order. */
class XbelBuilder {
  readonly document: Document = readXml(EMPTY_XBEL)
  readonly root: Element = this.document.documentElement as Element
  #parents = new Set<Element>()
  /** What a `DD` describes, and what a `DL` fills if it is a folder. */
  #latest: Element | undefined
  // HTML repeats an unclosed link around the text that follows it, with the very same attribute list.
  #seenLinks = new Set<unknown>()
  /** The text of `TITLE`, which browsers set apart from that of `H1`. */
  #pageTitle: string | undefined

  /** Returns the folder to which the element's content belongs. */
  element(element: Html.Element, folder: Element, inDescription: boolean): Element {
    const latest = this.#latest
    switch (element.tagName) {
      case 'title':
        this.#pageTitle ??= textIn(element)
        break
      case 'h1':
        this.#endHeader(element)
        break
      case 'h3':
        this.#entry('folder', element, folder)
        break
      case 'a':
        if (!inDescription && !this.#seenLinks.has(element.attrs)) this.#entry('bookmark', element, folder)
        this.#seenLinks.add(element.attrs)
        break
      case 'hr':
        this.#add(folder, createElement(folder, 'separator'))
        this.#latest = undefined
        break
      case 'dd': {
        const text = textIn(element)
        const described = latest ?? folder
        if (text && !childNamed(described, 'desc')) this.#add(described, createElement(folder, 'desc', text))
        break
      }
      case 'dl':
        this.#endHeader()
        this.#latest = undefined
        if (latest?.nodeName === 'folder') return latest
    }
    return folder
  }

  comment(text: string, folder: Element): void {
    this.#add(folder, this.document.createComment(withoutForbidden(text).replace(/-(?=-|$)/g, '- ')))
  }

  finish(): Document {
    for (const parent of this.#parents) parent.append(this.#indent(parent, 0))
    return this.document
  }

  /** Gives the collection its title, once. The comments before that are the file's header. */
  #endHeader(heading?: Html.Element): void {
    if (this.root.firstElementChild || !(heading || this.#pageTitle || this.root.firstChild)) return
    const title = heading ? textIn(heading) : ''
    this.#add(this.root, createElement(this.root, 'title', title))
    this.#keep(this.root, heading?.attrs ?? [], this.#pageTitle === title ? undefined : this.#pageTitle)
  }

  #entry(kind: 'folder' | 'bookmark', source: Html.Element, folder: Element): void {
    this.#endHeader()
    const entry = this.#add(folder, createElement(folder, kind))
    this.#add(entry, createElement(folder, 'title', textIn(source)))
    const ownName = kind === 'folder' ? 'folded' : 'href'
    const own = source.attrs.find(({ name }) => name === ownName)
    if (kind === 'folder') entry.setAttribute('folded', own ? 'yes' : 'no')
    else if (own) entry.setAttribute('href', withoutForbidden(own.value))
    const others = source.attrs.filter((attribute) => attribute !== own)
    this.#keep(entry, others)
    this.#latest = entry
  }

  /** Puts what XBEL has no place for into metadata. */
  #keep(entry: Element, attributes: Html.Element['attrs'], pageTitle?: string): void {
    const metadata = createElement(entry, 'metadata')
    metadata.setAttribute('owner', BROWSER_OWNER)
    // The parser has dropped repeated names, and setAttribute would look for each among all the others.
    for (const { name, value } of attributes)
      if (isName(name) && !/:|^(owner|xmlns)$/.test(name))
        unsafeAppendAttribute(unsafeCreateAttribute(null, null, name, withoutForbidden(value), metadata), metadata)
    if (pageTitle !== undefined) metadata.append(createElement(entry, 'title', pageTitle))
    if (metadata.attributes.length > 1 || metadata.firstChild)
      this.#add(this.#add(entry, createElement(entry, 'info')), metadata)
  }

  #add<T extends Node>(parent: Element, node: T): T {
    parent.append(this.#indent(parent, 1))
    this.#parents.add(parent)
    return parent.appendChild(node)
  }

  #indent(element: Element, further: number): string {
    return `\n${'  '.repeat(depthOf(element) - 1 + further)}`
  }
}

/** HTML forgives a list that never closes, or closes twice, but rows may then be missing or in the wrong folder. */
function checkLists(text: string): string[] {
  const open: number[] = []
  const line = (offset: number): number => placeOf(text, offset).line
  for (const { 1: slash, index } of text.matchAll(/<!--[\s\S]*?(?:-->|$)|<(\/?)dl[\s>]/gi)) {
    if (slash === '') open.push(index)
    else if (slash && open.pop() === undefined)
      return [`Line ${line(index)}: this </DL> closes no list, so some bookmarks may be in the wrong folder.`]
  }
  const last = open.at(-1)
  if (last === undefined) return []
  return [`Line ${line(last)}: this list is never closed, so bookmarks may be missing or in the wrong folder.`]
}

/** Reads the HTML that browsers export, as XBEL. */
export function readBrowserExport(input: XmlInput): { document: Document; notes: string[] } {
  const text = decodeHtml(input)
  if (!/<!DOCTYPE\s+NETSCAPE-Bookmark|<dt>\s*<(a|h3)[\s>]/i.test(text))
    throw new XmlError('this is a web page, not an XBEL file or a browser’s bookmark export.', 1, 1)
  const builder = new XbelBuilder()
  const stack: [node: Html.Node, folder: Element, inDescription: boolean][] = [[parseHtml(text), builder.root, false]]
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, folder, inDescription] = next
    if (defaultTreeAdapter.isCommentNode(node)) builder.comment(node.data, folder)
    if (!('childNodes' in node)) continue
    const inner = defaultTreeAdapter.isElementNode(node) ? builder.element(node, folder, inDescription) : folder
    const describes = STRUCTURE.test(node.nodeName) ? node.nodeName === 'dd' : inDescription
    for (const child of node.childNodes.toReversed()) stack.push([child, inner, describes])
  }
  return { document: builder.finish(), notes: checkLists(text) }
}
