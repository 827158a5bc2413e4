import { History, type Id, ItemModel, type Role, type Roles, type RowCopy } from 'rowan-grid/model'
import { type Attr, type Document, Element, type Node, unsafeAppendAttribute, unsafeCreateAttribute } from 'slimdom'
import { isWithin, MOVED_ROW, type MovedRow, outermost } from '#model'
import { missingDeclarations, XMLNS } from '../dom/namespaces.ts'
import { depthOf, elementsIn, ownerOf, splitName } from '../dom/nodes.ts'
import { MAX_DEPTH } from '../reading/limits.ts'
import { DomEditor } from './dom-editor.ts'
import { DomRows } from './dom-rows.ts'
import { type Format, restore, snapshotOf } from './snapshot.ts'

interface Column {
  id: string
  header: string
}

/** What `XmlModel` and `BookmarkModel` share: rows that are nodes of a DOM, with structural edits and undo. */
export abstract class DomModel<N extends Node> extends ItemModel<N> {
  /** Undo and redo of every edit. */
  override readonly history: History = new History()
  /** @internal */
  protected readonly rows: DomRows
  /** @internal */
  protected readonly editor: DomEditor
  #document: Document
  #format: Format
  #columns: readonly Column[]
  #byId = new Map<Id, N>()

  /** @internal `top` holds the top rows, and `read` picks the rows in a node. */
  protected constructor(format: Format, columns: readonly Column[], top: Node, read: (container: Node) => Node[]) {
    super()
    this.#format = format
    this.#columns = columns
    this.#document = top.ownerDocument ?? (top as Document)
    this.rows = new DomRows(top, read)
    this.editor = new DomEditor(this.rows, {
      history: this.history,
      id: (node) => this.id(node as N),
      emit: (change) => this.emit(change as never),
      item: (node) => this.markup(node),
    })
  }

  /** @internal Whether `node` may stand at this row of `container`. */
  protected abstract accepts(container: Node, row: number, node: Node): boolean
  /** @internal */
  protected abstract markup(node: Node): string

  /** @internal The declarations that an element needs in order to keep its namespaces in `container`. */
  protected declarationsFor(node: Node, container: Node): Attr[] {
    if (!(node instanceof Element)) return []
    return Array.from(missingDeclarations(node, container), ([name, value]) => {
      return unsafeCreateAttribute(XMLNS, ...splitName(name), value, null)
    })
  }

  override columnCount(): number {
    return this.#columns.length
  }

  override columnId(column: number): string {
    return this.#columns[column]?.id ?? ''
  }

  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    return (role === 'display' ? this.#columns[column]?.header : undefined) as Roles[R] | undefined
  }

  override rowCount(parent: N | null): number {
    return this.#children(parent).length
  }

  override child(parent: N | null, row: number): N | undefined {
    return this.#children(parent)[row] as N | undefined
  }

  override parent(node: N): N | null {
    const owner = ownerOf(node)
    return owner === this.rows.top ? null : (owner as N | null)
  }

  override row(node: N): number {
    return this.rows.rowOf(node)
  }

  override id(node: N): Id {
    const id = super.id(node)
    this.#byId.set(id, node)
    return id
  }

  override find(id: Id): N | undefined {
    const node = this.#byId.get(id)
    return node && this.rows.has(node) ? node : undefined
  }

  override removeRows(parent: N | null, row: number, count: number): boolean {
    const container = this.containerAt(parent, row)
    if (!container || !Number.isInteger(count) || count < 1 || row + count > this.rowCount(parent)) return false
    return this.removeNodes(container, row, count)
  }

  override moveRows(nodes: readonly N[], parent: N | null, row: number): boolean {
    const container = this.containerAt(parent, row)
    if (!container || nodes.length === 0) return false
    const isMovable = (node: N): boolean =>
      this.rows.has(node) && this.flags(node, 0).draggable && !isWithin(this, parent, node)
    if (!nodes.every(isMovable)) return false
    const moving = new Set<Node>(outermost(this, nodes))
    if (![...moving].every((node) => this.#fits(container, row, node))) return false
    const next = this.rows.of(container).find((node, at) => at >= row && !moving.has(node))
    this.history.batch(() => {
      for (const node of moving) {
        const declarations = this.declarationsFor(node, container)
        // Where attributes are rows, they come as a change of their own.
        const areRows = declarations.some((attribute) => this.accepts(node, 0, attribute))
        this.editor.move(node, container, next, (patch) => {
          if (!areRows) for (const attribute of declarations) patch.place(attribute, { parent: node, next: null })
        })
        if (areRows) this.editor.insert(node, (node as Element).attributes.length, declarations)
      }
    })
    return true
  }

  override copyRows(nodes: readonly N[]): RowCopy[] {
    return super.copyRows(nodes).map((copy, at) => ({ ...copy, content: snapshotOf(nodes[at] as N, this.#format) }))
  }

  /** @internal Ids are no part of a document, so rows take none along to another model. */
  [MOVED_ROW](): MovedRow {
    return {}
  }

  override insertCopies(parent: N | null, row: number, copies: readonly RowCopy[]): boolean {
    const container = this.containerAt(parent, row)
    if (!container) return false
    const nodes: Node[] = []
    for (const copy of copies) {
      const node = restore(copy.content, this.#format, this.#document) ?? this.nodeFromCells(copy)
      if (!node) return false
      for (const declaration of this.declarationsFor(node, container)) {
        unsafeAppendAttribute(declaration, node as Element)
      }
      nodes.push(node)
    }
    return this.insertNodes(container, row, nodes)
  }

  /** @internal A node for a row that was copied from another kind of model, if its cells make one. */
  protected nodeFromCells(_copy: RowCopy): Node | undefined {
    return undefined
  }

  /** @internal The DOM node that holds the rows of `parent`, if `row` is a place in it. */
  protected containerAt(parent: N | null, row: number): Node | undefined {
    if (parent !== null && !this.rows.has(parent)) return undefined
    return Number.isInteger(row) && row >= 0 && row <= this.rowCount(parent) ? (parent ?? this.rows.top) : undefined
  }

  /** @internal */
  protected insertNodes(container: Node, row: number, nodes: readonly Node[]): boolean {
    if (nodes.length === 0 || !nodes.every((node) => this.#fits(container, row, node))) return false
    return this.editor.insert(container, row, nodes)
  }

  /** @internal */
  protected removeNodes(container: Node, row: number, count: number): boolean {
    return this.editor.remove(container, row, count)
  }

  /** An edit must not make a file that could not be read again. */
  #fits(container: Node, row: number, node: Node): boolean {
    const room = MAX_DEPTH - depthOf(container)
    for (const [, depth] of elementsIn(node)) if (depth >= room) return false
    return this.accepts(container, row, node)
  }

  #children(parent: N | null): readonly Node[] {
    if (parent === null) return this.rows.of(this.rows.top)
    return parent instanceof Element && this.rows.has(parent) ? this.rows.of(parent) : []
  }
}
