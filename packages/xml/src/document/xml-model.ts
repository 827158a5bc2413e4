import type { Flags, Role, Roles } from 'rowan-grid/model'
import {
  Attr,
  Comment,
  type Document,
  DocumentType,
  Element,
  type Node,
  ProcessingInstruction,
  Text,
  unsafeCreateAttribute,
  unsafeCreateElement,
} from 'slimdom'
import { rebind, scopeAt } from '../dom/namespaces.ts'
import { isBlankText, isName, ownerOf, splitName, textProblem } from '../dom/nodes.ts'
import { spellingOf } from '../dom/spelling.ts'
import { writePlain, writeXml } from '../dom/write-xml.ts'
import type { XmlInput } from '../reading/byte-decoder.ts'
import { readHtml } from '../reading/read-html.ts'
import { readXml } from '../reading/read-xml.ts'
import { XmlReader } from '../reading/xml-reader.ts'
import { problemWith, type Work } from './dom-editor.ts'
import { DomModel } from './dom-model.ts'
import { holdsRawText, isVoid, writeHtml } from './write-html.ts'
import { cellRole, cellValue, checkAttributes, checkValue, isEditable, VALUE, writeCell } from './xml-cells.ts'

/** A row of an `XmlModel`: a node of its DOM, to be read and not changed. Edits go through the model. */
export type XmlNode = Node

const COLUMNS = [
  { id: 'name', header: 'Name' },
  { id: 'value', header: 'Value' },
]

function rowsIn(container: Node): Node[] {
  const children = container.childNodes.filter((node) => !isBlankText(node))
  return container instanceof Element ? [...container.attributes, ...children] : children
}

/**
 * An XML or HTML document as a tree with the columns `name` and `value`. An element's rows are its attributes, then its
 * children. White space between tags is kept, but has no row.
 */
export class XmlModel extends DomModel<XmlNode> {
  /** The DOM behind the rows, to be read and not changed. */
  readonly document: Document
  #isHtml: boolean

  private constructor(document: Document, isHtml: boolean) {
    super(isHtml ? 'html' : 'xml', COLUMNS, document, rowsIn)
    this.document = document
    this.#isHtml = isHtml
  }

  /** Reads XML. Bytes are decoded by their byte order mark or declaration. Throws an `XmlError`. */
  static parse(input: XmlInput): XmlModel {
    return new XmlModel(readXml(input), false)
  }

  /** Reads HTML as a browser does. Its elements are in no namespace. */
  static parseHtml(input: XmlInput): XmlModel {
    return new XmlModel(readHtml(input), true)
  }

  /** The document, to be saved as UTF-8. XML is written as it was read, but for its edits. */
  override toString(): string {
    return this.#isHtml ? writeHtml(this.document.childNodes) : writeXml(this.document)
  }

  override data<R extends Role>(node: XmlNode, column: number, role: R): Roles[R] | undefined {
    return (COLUMNS[column] && this.rows.has(node) ? cellRole(node, column, role) : undefined) as Roles[R] | undefined
  }

  override flags(node: XmlNode, column: number): Flags {
    return {
      enabled: true,
      selectable: true,
      checkable: true,
      editable: column in COLUMNS && isEditable(node, column, this.#isHtml),
      draggable: !(node instanceof Attr || this.#isFixed(node)),
      droppable: node instanceof Element && !(this.#isHtml && isVoid(node)),
    }
  }

  override validate(node: XmlNode, column: number, value: unknown): string | undefined {
    if (!this.rows.has(node) || !this.flags(node, column).editable) return 'This cell cannot be edited.'
    const text = String(value ?? '')
    if (column === VALUE && node instanceof Element) return problemWith(() => checkValue(node, text, this.#isHtml))
    return problemWith((patch) => writeCell(patch, node, column, text, this.#isHtml))
  }

  override setData(node: XmlNode, column: number, value: unknown, role: Role = 'edit'): boolean {
    if (role !== 'edit' || this.validate(node, column, value) !== undefined) return false
    const text = String(value ?? '')
    const previous = cellValue(node, column)
    if (text === previous) return true
    const target = column === VALUE && node instanceof Element ? node.firstChild : node
    if (!target) return this.editor.insert(node, this.rowCount(node), [this.document.createTextNode(text)])
    if (!this.rows.has(target)) return this.#replaceBlank(node, target, text)
    const changed = [target, ownerOf(target) as Node].filter((row) => this.rows.has(row))
    const cell = { node, column: this.columnId(column), value: text, previous }
    return this.editor.set(cell, changed, (patch) => writeCell(patch, target, column, text, this.#isHtml))
  }

  /** Inserts empty elements; among attributes, empty attributes; outside the root, empty comments. */
  override insertRows(parent: XmlNode | null, row: number, count: number): boolean {
    const container = this.containerAt(parent, row)
    if (!container || !Number.isInteger(count) || count < 1) return false
    const names = new Set(container instanceof Element ? container.attributes.map(({ name }) => name) : [])
    const namespace = this.#isHtml ? null : scopeAt(container)[''] || null
    let serial = 0
    const make = (): Node => {
      if (!(container instanceof Element)) return this.document.createComment('')
      if (row >= container.attributes.length) return unsafeCreateElement(this.document, 'element', namespace)
      while (names.has(`attribute${++serial}`));
      return this.#attribute(`attribute${serial}`, '')
    }
    return this.insertNodes(container, row, Array.from({ length: count }, make))
  }

  /** Inserts elements, text or comments, given as XML. Throws an `XmlError` if that is malformed. */
  insertXml(parent: XmlNode | null, row: number, markup: string): boolean {
    const container = this.containerAt(parent, row)
    if (!container) return false
    const nodes = XmlReader.fragment(markup, this.document, this.#isHtml ? this.document : container)
    const isLayout = (node: Node): boolean => isBlankText(node) && (parent === null || node.data.includes('\n'))
    const content = nodes.filter((node) => !isLayout(node))
    return this.insertNodes(container, row, content)
  }

  /** Sets an element's attribute, adding it if need be. `xmlns:prefix` declares a namespace. */
  setAttribute(element: XmlNode, name: string, value: string): boolean {
    if (!(element instanceof Element) || !this.rows.has(element)) return false
    const existing = element.attributes.find((attribute) => attribute.name === name)
    if (existing) return this.setData(existing, VALUE, value)
    if (!isName(name) || textProblem(value)) return false
    return this.insertNodes(element, element.attributes.length, [this.#attribute(name, value)])
  }

  /** @internal */
  protected override accepts(container: Node, row: number, node: Node): boolean {
    if (!(container instanceof Element)) {
      return container === this.document && (node instanceof Comment || node instanceof ProcessingInstruction)
    }
    if (node instanceof Attr) return row <= container.attributes.length
    if (row < container.attributes.length || node instanceof DocumentType) return false
    if (!this.#isHtml) return true
    if (isVoid(container) || node instanceof ProcessingInstruction) return false
    if (!holdsRawText(container)) return true
    return node instanceof Text && !problemWith(() => checkValue(container, node.data, true))
  }

  /** @internal */
  protected override markup(node: Node): string {
    return this.#isHtml ? writeHtml([node]) : writePlain([node])
  }

  /** @internal */
  protected override declarationsFor(node: Node, container: Node): Attr[] {
    return this.#isHtml ? [] : super.declarationsFor(node, container)
  }

  /** @internal */
  protected override insertNodes(container: Node, row: number, nodes: readonly Node[]): boolean {
    if (!nodes.some((node) => node instanceof Attr)) return super.insertNodes(container, row, nodes)
    if (!nodes.every((node) => node instanceof Attr && this.accepts(container, row, node))) return false
    return this.editor.insert(container, row, nodes, this.#checkTag(container as Element))
  }

  /** @internal */
  protected override removeNodes(container: Node, row: number, count: number): boolean {
    const nodes = this.rows.of(container).slice(row, row + count)
    if (nodes.some((node) => node === this.document.documentElement || spellingOf(node).implied)) return false
    // Its entities may be in use.
    if (!this.#isHtml && nodes.some((node) => node instanceof DocumentType)) return false
    const check = nodes[0] instanceof Attr ? this.#checkTag(container as Element) : undefined
    return this.editor.remove(container, row, count, check)
  }

  #isFixed(node: Node): boolean {
    return node === this.document.documentElement || node instanceof DocumentType
  }

  #attribute(name: string, value: string): Attr {
    const [prefix, localName] = this.#isHtml ? [null, name] : splitName(name)
    return this.document.adoptNode(unsafeCreateAttribute(null, prefix, localName, value, null))
  }

  #checkTag(element: Element): Work {
    return (patch) => {
      checkAttributes(element)
      if (!this.#isHtml) patch.settle(() => rebind(element))
    }
  }

  #replaceBlank(element: Node, blank: Node, text: string): boolean {
    const nodes = [this.document.createTextNode(text)]
    return this.editor.insert(element, this.rowCount(element), nodes, (patch) => patch.place(blank, null))
  }
}
