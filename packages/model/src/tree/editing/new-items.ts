import type { Id } from '../../contract/roles.ts'
import type { RowCopy } from '../../contract/row-copy.ts'
import { isBlank } from '../../contract/values.ts'
import type { MovedRow } from '../../contract/writes.ts'
import { formulaCellsOf, isFormula } from '../calculated/formula-cells.ts'
import type { EditableTree } from '../changes/editable-tree.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import type { Columns } from '../columns/columns.ts'
import { topParentValue } from '../flat/flat-index.ts'
import { assertItem, duplicateError } from '../items/errors.ts'
import { ABSENT, fieldOf, isPlain, withField } from '../items/fields.ts'
import { Walk } from '../items/shape.ts'
import { Node, ownOf, type Slot } from '../nodes/node.ts'
import { type Converted, convert } from './convert.ts'

// New ids are checked against this many rows at once, and against the others when those get their nodes.
const COMPARED_AT_ONCE = 10_000

/** What `RowCopy.content` holds: the item without its children. `dates` names the fields that JSON turns into text. */
interface Content {
  version: 1
  item: Record<string, unknown>
  dates: string[]
}

/** Where the item that was made from a copy is. */
interface MadeItem<T> {
  copy: RowCopy
  list: T[]
  row: number
}

function isContent(content: unknown): content is Content {
  return isPlain(content) && content.version === 1 && isPlain(content.item) && Array.isArray(content.dates)
}

/** Makes the items and nodes of new rows: blank ones, given ones and copies. */
export class NewItems<T> {
  readonly #tree: EditableTree<T>
  readonly #columns: Columns<T>
  // The least and the greatest numeric id seen so far, and the input that was last searched for them.
  #range = { least: 0, greatest: 0, input: undefined as unknown }

  constructor(tree: EditableTree<T>, columns: Columns<T>) {
    this.#tree = tree
    this.#columns = columns
  }

  /** Gives a function that makes items with fresh ids. */
  factory(): (parent: T | null) => T {
    const tree = this.#tree
    const { createItem, loadChildren, hasChildren, parentId } = tree.settings()
    if (createItem) return createItem
    const { idField, childrenField } = tree
    const sample = tree.sample()
    const known = sample.map(tree.shape.idOf).find((id) => id !== undefined)
    const hasIds = known !== undefined || sample.length === 0 || parentId !== undefined
    const blank: [string, unknown][] = []
    for (const { type, definition } of this.#columns.list)
      if (type === 'text' && definition.field !== undefined) blank.push([definition.field, ''])
    return () => {
      const fields = blank.filter(([field]) => field !== idField)
      if (hasIds && idField !== undefined) fields.unshift([idField, this.#freshId(typeof known === 'number')])
      if (loadChildren && !hasChildren && childrenField !== undefined) fields.push([childrenField, []])
      return fields.reduce((item, [field, value]) => tree.withValue(item, field, value), {} as T)
    }
  }

  /** A flat row with `parent` in its parent field. */
  under(parent: Node<T>, item: T): T {
    const { flat } = this.#tree
    if (!flat) return item
    const named = fieldOf(item, flat.parentField)
    if (parent.parent) return named === parent.id ? item : withField(item, flat.parentField, parent.id)
    return isBlank(named) ? item : withField(item, flat.parentField, topParentValue(flat))
  }

  /** Records ids that fresh ids must avoid, even after their rows have been removed. */
  noteIds(ids: readonly (Id | undefined)[]): void {
    for (const id of ids) this.#widenRange(id)
  }

  assertNew(ids: ReadonlySet<Id>): void {
    const tree = this.#tree
    for (const id of ids) {
      if (tree.flat && !tree.settings().loadChildren ? tree.finder.find(id) : tree.nodes.has(id))
        throw duplicateError(id)
      this.#widenRange(id)
    }
    const walk = new Walk(tree.root.slots)
    for (let count = 0; ids.size > 0 && count < COMPARED_AT_ONCE && walk.next(); count++) {
      const id = tree.idOf(walk.entry)
      if (id !== undefined && ids.has(id)) throw duplicateError(id)
      walk.enter(tree.below(walk.entry))
    }
  }

  /** Copies rows with their subtrees. `computed` returns the value of a cell in a `compute` or `formula` column. */
  copy(nodes: readonly Node<T>[], computed: (slot: Slot<T>, column: ResolvedColumn<T>) => unknown): RowCopy[] {
    const tree = this.#tree
    const { childrenField } = tree
    const copies: RowCopy[] = []
    const queue = nodes.map((node) => ({ slot: node as Node<T> | T, into: copies }))
    for (const { slot, into } of queue) {
      const own = ownOf(slot)
      const item: Record<string, unknown> = { ...(own as object) }
      if (childrenField !== undefined && Array.isArray(item[childrenField])) item[childrenField] = []
      const fields = new Set([...Object.keys(item), ...tree.shownFields()])
      const dates = Array.from(fields).filter((field) => fieldOf(item, field) instanceof Date)
      const whole = slot instanceof Node ? slot.item : slot
      const cells = Object.fromEntries(
        this.#columns.list.map((column) => [
          column.id,
          column.definition.probe ? computed(slot, column) : column.read(whole),
        ]),
      )
      const children: RowCopy[] = []
      into.push({ cells, children, content: { version: 1, item, dates } satisfies Content })
      for (const child of tree.below(slot)) queue.push({ slot: child, into: children })
    }
    return copies
  }

  /** Returns the id and item with which a row moves to another model. */
  moved(own: T): MovedRow {
    const { shape, structureField } = this.#tree
    return { id: shape.idOf(own), item: structureField === undefined ? own : withField(own, structureField, ABSENT) }
  }

  /** The items to insert, made from copies. They get fresh ids, unless the copies name theirs. */
  paste(parent: Node<T>, copies: readonly RowCopy[]): T[] {
    const { flat, childrenField, idField, shape, root } = this.#tree
    const create = this.factory()
    const tops: T[] = []
    const made: MadeItem<T>[] = []
    const queue = copies.map((copy) => ({ copy, above: parent === root ? null : parent.item, into: tops }))
    for (const [turn, { copy, above, into }] of queue.entries()) {
      let item = (copy.item as T | undefined) ?? this.#itemFromCopy(copy, create(above), idField)
      const id = copy.id ?? (copy.item && idField !== undefined ? shape.idOf(create(above)) : undefined)
      if (id !== undefined && idField !== undefined) item = withField(item, idField, id)
      const original = copy.item && isContent(copy.content) ? copy.content.item : item
      let children = tops
      if (flat) {
        item = withField(item, flat.parentField, turn < copies.length ? topParentValue(flat) : shape.idOf(above as T))
      } else if (copy.children.length > 0 || Array.isArray(fieldOf(original, childrenField as string))) {
        children = []
        item = withField(item, childrenField as string, children)
      }
      made.push({ copy, list: into, row: into.push(item) - 1 })
      for (const child of copy.children) queue.push({ copy: child, above: item, into: children })
    }
    this.#repointFormulas(made)
    return tops
  }

  /** Rewrites formulas that refer to another copied row, so that they refer to its copy. */
  #repointFormulas(made: readonly MadeItem<T>[]): void {
    const tree = this.#tree
    const formulas = formulaCellsOf(tree.settings().formulas)
    if (!formulas) return
    const ids = new Map<string, Id>()
    for (const { copy, list, row } of made) {
      const from = isContent(copy.content) ? tree.shape.idOf(copy.content.item as T) : undefined
      const to = tree.shape.idOf(list[row] as T)
      if (from !== undefined && to !== undefined) ids.set(String(from), to)
    }
    for (const { definition, read } of this.#columns.list) {
      for (const { list, row } of definition.allowFormulas ? made : []) {
        const text = read(list[row] as T)
        if (isFormula(text))
          list[row] = tree.withValue(list[row] as T, definition.field as string, formulas.withIds(text, ids))
      }
    }
  }

  #itemFromCopy({ cells, content }: RowCopy, blank: T, idField: string | undefined): T {
    assertItem(blank, 0)
    const { list } = this.#columns
    // If the copy has columns that this model lacks, its content is another kind of item, and only its cells are used.
    if (isContent(content) && Object.keys(cells).every((id) => list.some((column) => column.id === id))) {
      let item = Object.setPrototypeOf({ ...content.item }, Object.getPrototypeOf(blank)) as T
      for (const field of content.dates)
        item = this.#tree.withValue(item, field, new Date(fieldOf(item, field) as string))
      return idField === undefined ? { ...item, ...blank } : withField(item, idField, fieldOf(blank, idField))
    }
    let item = blank
    for (const column of list) {
      const { field } = column.definition
      if (field === undefined || field === idField || !Object.hasOwn(cells, column.id)) continue
      const value = cells[column.id]
      const result: Converted =
        column.definition.allowFormulas && isFormula(value) ? { value } : convert(column, value, ABSENT)
      if (result.problem === undefined && result.value !== null) item = this.#tree.withValue(item, field, result.value)
    }
    return item
  }

  #freshId(isNumber: boolean): Id {
    if (!isNumber) return Array.from({ length: 3 }, () => Math.random().toString(36).slice(2, 7)).join('')
    const tree = this.#tree
    const range = this.#range
    if (range.input !== tree.shape) {
      range.input = tree.shape
      for (const walk = new Walk(tree.root.slots); walk.next(); walk.enter(tree.below(walk.entry)))
        this.#widenRange(tree.idOf(walk.entry))
      // A fresh id must not equal the id of a missing parent, or the new row would get that parent's children.
      const { flat } = tree
      if (flat) for (const item of flat.top) this.#widenRange(fieldOf(item, flat.parentField))
    }
    let id: number
    // Rows that are yet to be loaded may have any id above those seen, but hardly one below zero.
    do id = tree.settings().loadChildren ? --range.least : ++range.greatest
    while (tree.nodes.has(id))
    return id
  }

  #widenRange(id: unknown): void {
    if (typeof id !== 'number') return
    if (id > this.#range.greatest) this.#range.greatest = Math.ceil(id)
    if (id < this.#range.least) this.#range.least = Math.floor(id)
  }
}
