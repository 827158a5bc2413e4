import type { Id } from '../../contract/roles.ts'
import type { Edit } from '../../history/edit.ts'
import { messageOf } from '../../text/message.ts'
import { nestedCopyProblem } from '../changes/copying.ts'
import type { Columns } from '../columns/columns.ts'
import { ABSENT, changedFields, fieldOf, sameValue } from '../items/fields.ts'
import { pathOf } from '../items/paths.ts'
import type { Node } from '../nodes/node.ts'
import { canFetchMore, forgetLoad, keepLoadable } from '../nodes/unloaded.ts'
import { checkEdits, editError } from './check-edits.ts'
import type { Draft } from './draft.ts'
import { assertWritable, type EditLog } from './edit-log.ts'
import type { Entry } from './entry.ts'
import { type Insertion, markLoaded, type NewRows, planInsertion, readRows } from './insertion.ts'
import { apply, rowAfterTaking, uncovered } from './operations.ts'
import { Reconciler, type Statement } from './reconciler.ts'
import { transition } from './transition.ts'

type EditOf<T, Type> = Extract<Edit<T>, { type: Type }>

/** Changes the confirmed data as the edits say. One that is malformed throws, and then nothing changes. */
export function receive<T>(log: EditLog<T>, columns: Columns<T>, edits: readonly Edit<T>[]): void {
  checkEdits(edits)
  if (edits.length === 0) return
  const confirmed = log.confirmed()
  const reconciler = new Reconciler(log, confirmed)
  const reader = new ReceivedEditApplier(log, columns, confirmed)
  const forPages = log.pages.isIdle ? undefined : log.pages.collector(confirmed)
  const { finder, nodes } = log.tree
  finder.expect(edits.filter((edit) => edit.type === 'set' && !nodes.has(edit.id)).length)
  for (const [index, edit] of edits.entries()) {
    try {
      forPages?.add(edit)
      reader.apply(edit)
    } catch (error) {
      throw editError(edit, index, messageOf(error), error)
    }
  }
  assertWritable(confirmed)
  forPages?.keep()
  reconciler.afterReceive(confirmed, reader.statements)
  const keepsRows = edits.every(({ type }) => type === 'set')
  log.history.batch(() => {
    reconciler.dropOverruledSteps()
    log.show(confirmed, transition(confirmed), keepsRows)
    if (!keepsRows) columns.followNewRows()
  })
}

/** Applies edits to a draft by the one rule that every client and server follows. */
export class ReceivedEditApplier<T> {
  /** What the edits say about rows that have nodes, including edits that could not be applied. */
  readonly statements: Statement<T>[] = []
  readonly #log: EditLog<T>
  readonly #columns: Columns<T>
  readonly #draft: Draft<T>
  #sentRows: Set<Node<T>> | undefined

  constructor(log: EditLog<T>, columns: Columns<T>, draft: Draft<T>) {
    this.#log = log
    this.#columns = columns
    this.#draft = draft
  }

  apply(edit: Edit<T>): void {
    const draft = this.#draft
    if (edit.type === 'set') return void this.#set(edit)
    if (edit.type === 'insert') return void this.#insert(edit)
    const nodes = this.#present(this.#named(edit.ids, edit.type === 'move' ? edit.parentId : undefined))
    if (edit.type === 'remove') return void draft.take(nodes)
    const parent = this.#destination(edit, nodes, nodes[0])
    if (parent) this.#place(nodes, parent, edit.row)
  }

  /** Appends a page to the parent's children. Returns false if the page contains the parent or one of its ancestors. */
  appendPage(rows: NewRows<T>, parent: Node<T>): boolean {
    const draft = this.#draft
    const known = (id: Id): Node<T> | undefined => (draft.tree.mayHave(id) ? draft.known(id) : undefined)
    const present = this.#present(Array.from(rows.ids, known))
    if (this.#wouldLoop(parent, present)) return false
    const plan = planInsertion(draft, rows, known)
    for (const [node, item] of plan.reused) node.source = item
    for (const node of plan.emptied) forgetLoad(node)
    this.#applyInsertion(plan, present, parent, draft.count(parent))
    return true
  }

  /**
   * Inserts the planned rows, updating and moving those that exist already. `present` lists the ones that the draft
   * has.
   */
  #applyInsertion(plan: Insertion<T>, present: readonly Node<T>[], parent: Node<T>, row: number): void {
    const draft = this.#draft
    const { tree } = draft
    const nestedFields = tree.shownFields().filter(pathOf)
    for (const node of plan.created) draft.created.set(node.id, node)
    for (const [node, item] of plan.reused) {
      for (const field of draft.has(node)
        ? changedFields(draft.own(node), item, nestedFields, tree.structureField)
        : [])
        this.statements.push({ node, field, value: fieldOf(item, field) })
      draft.setOwn(node, item)
      draft.renewed.add(node)
    }
    // They are all taken out first, since a known row may now go below one of its former descendants.
    const toRow = rowAfterTaking(draft.take(present), parent, row)
    for (const operation of plan.operations) apply(draft, operation)
    this.#place(plan.tops, parent, toRow)
    const parentId = tree.handle(parent)?.id ?? null
    for (const node of plan.tops) if (!plan.reused.has(node)) this.statements.push({ node, parentId })
    tree.finder.noteArrival([])
  }

  #set({ id, column, value }: EditOf<T, 'set'>): void {
    const draft = this.#draft
    const node = draft.known(id)
    const field = this.#fieldOf(column, node)
    if (!node) return
    this.statements.push({ node, field, value })
    if (!this.#has(node)) return
    const { tree } = draft
    const before = draft.own(node)
    const problem = nestedCopyProblem(tree, before, field)
    if (problem) throw new Error(problem)
    // JSON has no `undefined`, so a field that is to be left out comes without a value.
    const own = tree.withValue(before, field, value === undefined ? ABSENT : value, node.source)
    if (pathOf(field) && tree.shape.idOf(own) !== tree.shape.idOf(before))
      throw new Error(`"${column}" holds the id, which cannot be set.`)
    for (const other of tree.overlappingFields(field)) {
      const now = fieldOf(own, other)
      if (!sameValue(now, fieldOf(before, other))) this.statements.push({ node, field: other, value: now })
    }
    draft.setOwn(node, own)
  }

  #insert(edit: EditOf<T, 'insert'>): void {
    const draft = this.#draft
    const rows = readRows(draft.tree, edit.items)
    const known = (id: Id): Node<T> | undefined => draft.known(id)
    // Each new id is looked up several times, and without an index each lookup would scan all rows.
    draft.tree.finder.prepare()
    const topIds = rows.top.flatMap((item) => rows.shape.idOf(item) ?? [])
    const present = this.#present(Array.from(rows.ids, known))
    const parent = this.#destination(edit, present, this.#named(topIds, edit.parentId)[0])
    if (!parent) return
    const plan = planInsertion(draft, rows, known)
    markLoaded(draft.tree, plan)
    this.#applyInsertion(plan, present, parent, edit.row)
  }

  #place(nodes: readonly Node<T>[], parent: Node<T>, row: number): void {
    keepLoadable(parent)
    apply(this.#draft, { type: 'insert', isSilent: true, nodes, parent, row, after: undefined, before: undefined })
  }

  #named(ids: readonly Id[], parentId: Id | null | undefined): Node<T>[] {
    const nodes = Array.from(new Set(ids)).flatMap((id) => this.#draft.known(id) ?? [])
    for (const node of nodes) this.statements.push({ node, parentId })
    return nodes
  }

  #present(nodes: readonly (Node<T> | undefined)[]): Node<T>[] {
    return nodes.filter((node): node is Node<T> => node !== undefined && this.#has(node))
  }

  /**
   * Whether the draft has the node, or it was inserted locally and has been sent. A received edit may refer to either.
   */
  #has(node: Node<T>): boolean {
    const draft = this.#draft
    if (draft.has(node)) return true
    // An undo's insert does not count: edits received for that row may date from while it was removed.
    const isSent = ({ state, undoes }: Entry<T>): boolean => state === 'unsaved' || (state !== 'queued' && !undoes)
    this.#sentRows ??= new Set(
      this.#log.entries
        .filter(isSent)
        .flatMap(({ operations }) => operations.flatMap((one) => (one.type === 'insert' ? uncovered(one) : []))),
    )
    return draft.isUnder(node, (above) => !draft.parent(above) && Boolean(this.#sentRows?.has(above)))
  }

  #wouldLoop(parent: Node<T>, nodes: readonly Node<T>[]): boolean {
    const moving = new Set(nodes)
    return this.#draft.isUnder(parent, (above) => moving.has(above))
  }

  /**
   * Returns the parent for inserted or moved rows, or `undefined` if the edit is skipped. If their position is not
   * loaded, `nodes` are removed from the draft instead, unless this user put the `first` of them there.
   */
  #destination(
    { parentId, row }: EditOf<T, 'insert' | 'move'>,
    nodes: readonly Node<T>[],
    first: Node<T> | undefined,
  ): Node<T> | undefined {
    const draft = this.#draft
    const { tree } = draft
    const parent = parentId === null ? tree.root : this.#present([draft.known(parentId)])[0]
    if (parent && this.#wouldLoop(parent, nodes)) return undefined
    if (!tree.settings().loadChildren) return parent
    const count = parent ? draft.count(parent) : 0
    const isOwn = ({ operations }: Entry<T>): boolean =>
      operations.some((one) => 'parent' in one && one.parent === parent && one.nodes.includes(first as Node<T>))
    if (parent && ((count > 0 && row <= count) || !canFetchMore(tree, parent) || this.#log.entries.some(isOwn)))
      return parent
    draft.take(nodes)
    return undefined
  }

  /** The field that a column writes. Without such a column it is the field of that name, if the rows have one. */
  #fieldOf(column: string, node: Node<T> | undefined): string {
    const { tree } = this.#draft
    const definition = this.#columns.list.find(({ id }) => id === column)?.definition
    if (definition?.value) throw new Error(`column "${column}" is computed, and cannot be set.`)
    const field = definition?.field ?? column
    const keys = tree.pathIn(node ? this.#draft.own(node) : ({} as T), field) ?? [field]
    if (keys[0] === tree.idField) throw new Error(`"${column}" holds the id, which cannot be set.`)
    if (keys[0] === tree.structureField)
      throw new Error(`"${column}" holds the structure. Use insert, move and remove.`)
    if (definition) return field
    const has = (item: T): boolean => fieldOf(item, field) !== ABSENT
    const isField = (node && has(this.#draft.own(node))) || tree.sample().some(has)
    if (isField || (!keys.some((key) => key in Object.prototype) && !(node && tree.settings().columns))) return field
    throw new Error(`there is no column "${column}", and the rows have no such field.`)
  }
}
