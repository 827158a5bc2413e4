import type { Id, Role } from '../../contract/roles.ts'
import { assertNoneMoved, type RowCopy } from '../../contract/row-copy.ts'
import type { ResolvedColumn } from '../../tree/columns/column.ts'
import { type Converted, convert } from '../../tree/editing/convert.ts'
import { assertItem, duplicateError } from '../../tree/items/errors.ts'
import type { RemoteCells } from '../cells.ts'
import { withValue } from '../columns.ts'
import { RemoteGroup, type RemoteNode, RemoteRow } from '../rows/nodes.ts'
import type { List } from '../rows/row-tree.ts'
import { type Store, type StoreView, valueIn } from '../store.ts'
import { type Editor, loadedChildren, targetAt } from './editor.ts'

// Draft ids are negative, since a server's ids rarely are. They start at random, so that clients do not collide on a
// server that keeps them.
let lastDraftId = /* @__PURE__ */ Math.floor(/* @__PURE__ */ Math.random() * -(2 ** 30))

/** The writes of one arrangement. Each refuses, with nothing changed, what the source or the rows do not allow. */
export class Writes<T> {
  readonly #store: Store<T>
  readonly #editor: Editor<T>
  readonly #view: StoreView<T>
  readonly #cells: RemoteCells<T>

  constructor(store: Store<T>, editor: Editor<T>, view: StoreView<T>, cells: RemoteCells<T>) {
    this.#store = store
    this.#editor = editor
    this.#view = view
    this.#cells = cells
  }

  allows(type: 'insert' | 'remove' | 'move'): boolean {
    const { capabilities, settings } = this.#store
    const canMakeIds = settings.createItem !== undefined || typeof settings.id !== 'function'
    return (
      Boolean(capabilities.save) && (capabilities.allow?.includes(type) ?? true) && (type !== 'insert' || canMakeIds)
    )
  }

  /** The value that a write would store, or why it would be refused. */
  accept(node: RemoteNode<T>, number: number, input: unknown): Converted {
    const column = this.#store.columns.list[number]
    if (!column || !this.#view.tree.isShown(node)) return { problem: 'This cell no longer exists.' }
    if (node instanceof RemoteGroup || !this.#cells.flags(node, number).editable)
      return { problem: 'This cell is read-only.' }
    const result = convert(column, input, column.read(node.item))
    const problem = result.problem ?? column.definition.validate?.(result.value, node.item)
    return problem ? { problem } : result
  }

  set(node: RemoteNode<T>, number: number, input: unknown, role: Role): boolean {
    const column = this.#store.columns.list[number]
    if (role !== 'edit' && role !== 'display' && !(role === 'checked' && column?.type === 'boolean')) return false
    const result = this.accept(node, number, input)
    if (result.problem !== undefined || !column) return false
    const row = node as RemoteRow<T>
    const { value } = result
    const field = column.definition.field as string
    const previous = valueIn(row.item, field)
    if (this.#store.isSameValue(field, previous, value)) return true
    return this.#editor.write(this.#view, { type: 'set', rows: [row], column: column.id, field, value, previous })
  }

  /** Inserts a row for each copy, or a blank one for `undefined`. */
  insertCopies(parent: RemoteNode<T> | null, row: number, copies: readonly (RowCopy | undefined)[]): boolean {
    if (!this.#listToFill(parent, row) || !this.allows('insert')) return false
    return this.#editor.history.batch(() => {
      const queue = [{ parent, row, copies }]
      for (const task of queue) {
        const items = task.copies.map((copy) => this.#newItem(task.parent, copy))
        if (!this.insert(task.parent, task.row, items)) {
          if (task === queue[0]) return false
          assertNoneMoved(task.copies)
          return true
        }
        for (const [at, copy] of task.copies.entries()) {
          const made = this.#view.tree.childrenOf(task.parent).at(task.row + at) as RemoteNode<T>
          if (copy?.children.length) queue.push({ parent: made, row: 0, copies: copy.children })
        }
      }
      return true
    })
  }

  insert(parent: RemoteNode<T> | null, row: number, given: readonly T[]): boolean {
    const store = this.#store
    const list = this.#listToFill(parent, row)
    const { save, allow } = store.capabilities
    if (!list || given.length === 0 || !save || allow?.includes('insert') === false) return false
    const ids = new Set<Id>()
    const items = given.map((item) => this.#withKeysOf(parent, item))
    const rows = items.map((item, at) => {
      assertItem(item, at)
      const id = store.idOf(item)
      if (id === undefined) throw new TypeError('A new row needs a draft id. Have createItem give it one.')
      const known = store.rowOf(id)
      if (ids.has(id) || (known && store.views().some(({ tree }) => tree.listOf(known)))) throw duplicateError(id)
      ids.add(id)
      return new RemoteRow(id, item)
    })
    const target = targetAt(this.#view, list, row)
    return this.#editor.write(
      this.#view,
      { type: 'insert', rows, items, target },
      { type: 'insert', parent, row, count: rows.length },
    )
  }

  remove(parent: RemoteNode<T> | null, row: number, count: number): boolean {
    const { tree } = this.#view
    const list = tree.isShown(parent) ? tree.lists.get(parent) : undefined
    if (!list || !this.allows('remove')) return false
    const nodes: RemoteNode<T>[] = []
    while (nodes.length < count) {
      const node = list.at(row + nodes.length)
      if (!node) return false
      nodes.push(node)
    }
    const rows = this.#rowsFor(nodes)
    if (!rows || rows.length === 0) return false
    const change = tree.containsGroups(list) ? undefined : ({ type: 'remove', parent, row, nodes: rows } as const)
    return this.#editor.write(this.#view, { type: 'remove', rows }, change)
  }

  move(nodes: readonly RemoteNode<T>[], parent: RemoteNode<T> | null, row: number): boolean {
    const { tree } = this.#view
    const list = this.#listToFill(parent, row)
    const rows = this.#outermost(this.#rowsFor(nodes) ?? [])
    const canGo = (each: RemoteRow<T>): boolean => this.#cells.flags(each, 0).draggable && !tree.isWithin(parent, each)
    if (!list || rows.length === 0 || !rows.every(canGo)) return false
    const isIntoGroup = parent instanceof RemoteGroup
    if (isIntoGroup && !this.#cells.flags(parent, 0).droppable) return false

    // Between groups only values change, and within a group nothing would.
    const isLocal = isIntoGroup && rows.every((each) => tree.listOf(each)?.owner instanceof RemoteGroup)
    if (isLocal && rows.every((each) => tree.listOf(each) === list)) return false
    if (!isLocal && !this.allows('move')) return false

    const { list: columns } = this.#store.columns
    const sets = this.#keysOf(parent).flatMap(([column, key]) =>
      rows.map((each) => [each, columns.indexOf(column), key] as const),
    )
    if (sets.some((set) => this.accept(...set).problem !== undefined)) return false
    return this.#editor.history.batch(() => {
      for (const set of sets) this.set(...set, 'edit')
      return this.#editor.write(this.#view, { type: 'move', rows, target: targetAt(this.#view, list, row), isLocal })
    })
  }

  /** Leaves out the rows that are below another of them. */
  #outermost(rows: readonly RemoteRow<T>[]): RemoteRow<T>[] {
    const { tree } = this.#view
    const all = new Set<RemoteNode<T>>(rows)
    return rows.filter((row) => {
      let above = tree.listOf(row)?.owner
      while (above && !all.has(above)) above = tree.listOf(above)?.owner
      return !above
    })
  }

  /** Replaces each group among the nodes with its rows. Returns `undefined` if any row is not loaded. */
  #rowsFor(nodes: readonly (RemoteNode<T> | undefined)[]): RemoteRow<T>[] | undefined {
    const { tree } = this.#view
    const rows = new Set<RemoteRow<T>>()
    for (const node of nodes) {
      if (!node || !tree.isShown(node)) return undefined
      const inner = node instanceof RemoteGroup ? this.#rowsFor(loadedChildren(tree, node) ?? [undefined]) : [node]
      if (!inner) return undefined
      for (const row of inner) rows.add(row)
    }
    return [...rows]
  }

  #listToFill(parent: RemoteNode<T> | null, row: number): List<T> | undefined {
    const { tree } = this.#view
    if (!tree.isShown(parent) || (parent instanceof RemoteRow && !this.#cells.flags(parent, 0).droppable))
      return undefined
    const list = tree.childrenOf(parent)
    // A date part or a bin has no single value that a new row could be given.
    const isCut = parent instanceof RemoteGroup && parent.path.some(([, by]) => by)
    if (isCut || tree.containsGroups(list)) return undefined
    return Number.isInteger(row) && row >= 0 && row <= list.count ? list : undefined
  }

  #withKeysOf(parent: RemoteNode<T> | null, item: T): T {
    for (const [{ definition }, key] of this.#keysOf(parent)) item = withValue(item, definition.field as string, key)
    return item
  }

  /** The values that put a row in this group. */
  #keysOf(parent: RemoteNode<T> | null): [column: ResolvedColumn<T>, key: unknown][] {
    return (parent instanceof RemoteGroup ? parent.path : []).flatMap(([id, , key]) => {
      const column = this.#store.columns.byId(id)
      return column ? [[column, key] as [ResolvedColumn<T>, unknown]] : []
    })
  }

  #newItem(parent: RemoteNode<T> | null, copy: RowCopy | undefined): T {
    const { settings, columns, idOf } = this.#store
    const { createItem, id: idField = 'id' } = settings
    const [first] = columns.sample
    const withKeptId = (item: T): T =>
      copy?.id === undefined || typeof idField === 'function' ? item : withValue(item, idField, copy.id)
    if (copy?.item && copy.id !== undefined) return withKeptId(copy.item as T)
    const id = first && typeof idOf(first) === 'number' ? --lastDraftId : `draft-${Math.random().toString(36).slice(2)}`
    let item = createItem ? createItem(parent?.item ?? null) : ({ [idField as string]: id } as T)
    if (copy?.item) return { ...item, ...copy.item }
    for (const column of columns.list) {
      const { field } = column.definition
      if (field === undefined || field === idField || !this.#cells.canSet(column)) continue
      const result = copy && Object.hasOwn(copy.cells, column.id) && convert(column, copy.cells[column.id], undefined)
      if (result && result.problem === undefined) item = withValue(item, field, result.value)
      else if (!createItem && column === columns.list[0] && column.type === 'text') item = withValue(item, field, '')
    }
    return withKeptId(item)
  }
}
