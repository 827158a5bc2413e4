import { Attr, type Document, Element, type Node } from 'slimdom'
import { declaredPrefix, scopeAt } from '../dom/namespaces.ts'
import { ownerOf } from '../dom/nodes.ts'
import { escapeMarkup, writePlain } from '../dom/write-xml.ts'
import { XmlError } from '../dom/xml-error.ts'
import { readHtmlFragment } from '../reading/read-html.ts'
import { XmlReader } from '../reading/xml-reader.ts'
import { Patch } from './patch.ts'
import { writeHtml } from './write-html.ts'

/** Copies pass between models of one format. */
export type Format = 'xml' | 'html' | 'xbel'

/** A copied row as plain JSON, for the clipboard. */
interface Snapshot {
  version: 1
  format: Format
  /** An element that holds the row as its child or last attribute, and declares the namespaces that held there. */
  markup: string
}

export function snapshotOf(node: Node, format: Format): Snapshot {
  // A clone has no parent, so the text of a script is escaped like any other.
  const own = format === 'html' ? writeHtml([node.cloneNode(true)]) : writePlain([node])
  const scope = format === 'html' ? {} : scopeAt(ownerOf(node))
  let declarations = ''
  for (const prefix in scope) {
    if (prefix === 'xml' || (node instanceof Attr && declaredPrefix(node) === prefix)) continue
    declarations += ` xmlns${prefix && `:${prefix}`}="${escapeMarkup(scope[prefix] ?? '', /[&<"\t\n\r]/g)}"`
  }
  const [attribute, child] = node instanceof Attr ? [` ${own}`, ''] : ['', own]
  return { version: 1, format, markup: `<template${declarations}${attribute}>${child}</template>` }
}

/** The row in a snapshot of this format. A clipboard can hold anything, so it is read as a file would be. */
export function restore(content: unknown, format: Format, document: Document): Node | undefined {
  const snapshot = content as Partial<Snapshot> | null | undefined
  if (snapshot?.version !== 1 || snapshot.format !== format || typeof snapshot.markup !== 'string') return undefined
  let holder: Node | undefined
  try {
    const { markup } = snapshot
    holder = (
      format === 'html' ? readHtmlFragment(markup, document) : XmlReader.fragment(markup, document, document)
    )[0]
  } catch (error) {
    if (!(error instanceof XmlError)) throw error
  }
  if (!(holder instanceof Element) || holder.childNodes.length > 1) return undefined
  const node = holder.firstChild ?? holder.attributes.at(-1)
  if (node) new Patch().place(node, null)
  return node
}
