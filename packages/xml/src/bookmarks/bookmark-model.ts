import type { Change, Flags, Id, Role, Roles, RowCopy } from 'rowan-grid/model'
import type { Document, Element, Node } from 'slimdom'
import { DomModel } from '../document/dom-model.ts'
import { textProblem } from '../dom/nodes.ts'
import { writePlain, writeXml } from '../dom/write-xml.ts'
import type { XmlInput } from '../reading/byte-decoder.ts'
import { cellRole, cellText, LOCATION, TITLE } from './bookmark-cells.ts'
import {
  allEntries,
  type BookmarkKind,
  createEntry,
  descriptionOf,
  entriesIn,
  isEntry,
  type NewBookmark,
  setLocation,
  setText,
  titleOf,
} from './entries.ts'
import { safeLink } from './links.ts'
import { type BookmarkFile, type BookmarkStream, readBookmarks, streamBookmarks } from './read-bookmarks.ts'
import { References } from './references.ts'
import { writeBrowserExport } from './write-browser-export.ts'

/** A row of a `BookmarkModel`: its XBEL element, to be read and not changed. Edits go through the model. */
export type BookmarkNode = Element

const COLUMNS = [
  { id: 'title', header: 'Title' },
  { id: 'location', header: 'Location' },
]

/**
 * Bookmarks as a tree with the columns `title` and `location`. A description is the title's `toolTip`, which `setData`
 * can set. Whatever else the file holds is kept, and moves with its folder or bookmark.
 */
export class BookmarkModel extends DomModel<BookmarkNode> {
  /** What looked damaged in a browser's export, for the user to see. */
  readonly notes: readonly string[]
  #root: Element
  #references: References

  private constructor({ document, notes }: BookmarkFile) {
    super('xbel', COLUMNS, document.documentElement as Element, entriesIn)
    this.notes = notes
    this.#root = document.documentElement as Element
    this.#references = new References(this.#root)
  }

  /** Reads XBEL, or the HTML that browsers export. Throws an `XmlError`. */
  static parse(input: XmlInput): BookmarkModel {
    return new BookmarkModel(readBookmarks(input))
  }

  /** As `parse`, from a stream. It stops reading at the first error. */
  static async parseStream(stream: BookmarkStream): Promise<BookmarkModel> {
    return new BookmarkModel(await streamBookmarks(stream))
  }

  /** The collection's own title, or `''`. */
  get title(): string {
    return titleOf(this.#root)
  }

  /** XBEL, to be saved as UTF-8. A file that came as XBEL is written as it was read, but for its edits. */
  toXbel(): string {
    return writeXml(this.#root.ownerDocument as Document)
  }

  /** The HTML that browsers import. That format has no place for XBEL's ids and metadata, or for a folder's alias. */
  toHtml(): string {
    return writeBrowserExport(this.#root, (alias) => this.#references.resolve(alias))
  }

  /** What the row is. */
  kind(node: BookmarkNode): BookmarkKind {
    return node.nodeName as BookmarkKind
  }

  /** The address to open for a row, if it has one with a safe scheme: http, https, ftp, mailto or tel. */
  link(node: BookmarkNode): string | undefined {
    return safeLink(this.data(node, LOCATION, 'display') ?? '')
  }

  override data<R extends Role>(node: BookmarkNode, column: number, role: R): Roles[R] | undefined {
    if (!COLUMNS[column] || !this.rows.has(node)) return undefined
    return cellRole(node, this.#references.resolve(node), column, role) as Roles[R] | undefined
  }

  override flags(node: BookmarkNode, column: number): Flags {
    const kind = this.kind(node)
    return {
      enabled: true,
      selectable: kind !== 'separator',
      checkable: kind !== 'separator',
      editable: (kind === 'bookmark' && column in COLUMNS) || (kind === 'folder' && column === TITLE),
      draggable: true,
      droppable: kind === 'folder',
    }
  }

  override openBranches(): Id[] {
    const isOpen = (entry: Element): boolean => entry.nodeName === 'folder' && entry.getAttribute('folded') === 'no'
    return allEntries(this.#root)
      .filter(isOpen)
      .map((folder) => this.id(folder))
  }

  /** Sets a folder's `folded`. Like scrolling, it is no step for undo. */
  override setOpen(node: BookmarkNode, open: boolean): void {
    if (this.kind(node) === 'folder' && open !== (node.getAttribute('folded') === 'no'))
      node.setAttribute('folded', open ? 'no' : 'yes')
  }

  override validate(node: BookmarkNode, column: number, value: unknown): string | undefined {
    if (!this.rows.has(node) || !this.flags(node, column).editable) return 'This cell cannot be edited.'
    return textProblem(String(value ?? ''))
  }

  override setData(node: BookmarkNode, column: number, value: unknown, role: Role = 'edit'): boolean {
    const describes = role === 'toolTip' && column === TITLE
    if (!(role === 'edit' || describes) || this.validate(node, column, value) !== undefined) return false
    const text = String(value ?? '')
    const previous = describes ? descriptionOf(node) : cellText(node, column)
    if (text === previous) return true
    const cell = { node, column: describes ? 'description' : this.columnId(column), value: text, previous }
    const aliases = this.#references.aliases.filter((alias) => this.#references.resolve(alias) === node)
    return this.editor.set(cell, [node, ...aliases], (patch) => {
      if (column === LOCATION) setLocation(patch, node, text)
      else setText(patch, node, describes ? 'desc' : 'title', text)
    })
  }

  /** Inserts bookmarks, folders or separators. */
  insert(parent: BookmarkNode | null, row: number, entries: readonly NewBookmark[]): boolean {
    const container = this.containerAt(parent, row)
    if (!container || entries.some((entry) => textProblem(Object.values(entry).join('')))) return false
    const nodes = entries.map((entry) => createEntry(this.#root, entry))
    return this.insertNodes(container, row, nodes)
  }

  /** Inserts blank bookmarks. */
  override insertRows(parent: BookmarkNode | null, row: number, count: number): boolean {
    if (!Number.isInteger(count) || count < 1) return false
    return this.insert(parent, row, new Array(count).fill({ kind: 'bookmark', title: '', location: '' }))
  }

  /** @internal */
  protected override nodeFromCells(top: RowCopy): Node | undefined {
    const holder = createEntry(this.#root, { kind: 'separator' })
    const queue: [RowCopy, Element][] = [[top, holder]]
    for (const [{ cells, children }, parent] of queue) {
      const [title = '', location = ''] = COLUMNS.map(({ id }) => String(cells[id] ?? ''))
      if (!COLUMNS.some(({ id }) => id in cells) || textProblem(title + location)) return undefined
      const kind = children.length > 0 ? 'folder' : 'bookmark'
      const entry = parent.appendChild(createEntry(this.#root, { kind, title, location }))
      for (const child of children) queue.push([child, entry])
    }
    return holder.removeChild(holder.firstChild as Node)
  }

  /** @internal */
  protected override accepts(container: Node, _row: number, node: Node): boolean {
    return isEntry(node) && (container === this.#root || container.nodeName === 'folder')
  }

  /** @internal */
  protected override markup(node: Node): string {
    return writePlain([node])
  }

  /** @internal */
  protected override insertNodes(container: Node, row: number, nodes: readonly Node[]): boolean {
    if (!nodes.every(isEntry)) return false
    const entries = (nodes as Element[]).flatMap((top) => [top, ...allEntries(top)])
    this.#references.dropTakenIds(entries)
    // A view has never opened a new row.
    for (const entry of entries) this.setOpen(entry, false)
    return super.insertNodes(container, row, nodes)
  }

  /** @internal */
  protected override emit(change: Change<BookmarkNode>): void {
    const cameOrWent = change.type === 'insert' || change.type === 'remove'
    if (cameOrWent) this.#references.forget()
    super.emit(change)
    if (cameOrWent && this.#references.aliases.length > 0) super.emit({ type: 'data', nodes: this.#references.aliases })
  }
}
