import type { Change } from '../contract/change.ts'
import { idChangeIn } from '../contract/id-change.ts'
import type { ItemModel } from '../contract/item-model.ts'
import type { Id } from '../contract/roles.ts'
import { broken, checkCells, checkColumns, isIndex, label, mustNotThrow, readChildren, sample } from './rules.ts'

type ChangeOf<N, Type> = Extract<Change<N>, { type: Type }>

/** What a listener that has heard every change believes a model to hold. */
export class Shadow<N> {
  readonly #model: ItemModel<N>
  readonly #children = new Map<N | null, N[]>()
  readonly #ids = new Map<N, Id>()
  readonly #taken = new Set<Id>()
  #columns = 0

  constructor(model: ItemModel<N>) {
    this.#model = model
    this.#reset()
  }

  get size(): number {
    return this.#ids.size
  }

  /** Follows a change, and checks the rows that it names. */
  apply(change: Change<N>): void {
    switch (change.type) {
      case 'data':
        this.#data(change)
        break
      case 'insert':
        this.#insert(change)
        break
      case 'remove':
        this.#remove(change)
        break
      case 'move':
        this.#move(change)
        break
      case 'layout':
        this.#layout(change.parent)
        break
      case 'header':
        this.#checkColumn(change.column)
        break
      case 'columns':
        this.#columns = checkColumns(this.#model)
        break
      case 'reset':
        this.#reset()
        break
      default:
        broken('a change must be of a known type', `one has the type "${(change as Change<N>).type}"`)
    }
  }

  /** Checks that nothing anywhere has changed unannounced. */
  compareAll(): void {
    const model = this.#model
    if (model.columnCount() !== this.#columns)
      broken('a change of columns must be announced', `${this.#columns} became ${model.columnCount()} in silence`)
    for (const parent of this.#children.keys()) this.#compare(parent, 'every change of rows must be announced')
    for (const [node, id] of this.#ids) {
      if (model.id(node) !== id) broken('a node must keep its id', `${JSON.stringify(id)} is now ${label(model, node)}`)
    }
  }

  #reset(): void {
    this.#children.clear()
    this.#ids.clear()
    this.#taken.clear()
    this.#columns = checkColumns(this.#model)
    const top = readChildren(this.#model, null)
    this.#children.set(null, top)
    this.#learn(top)
  }

  #learn(tops: readonly N[]): void {
    const model = this.#model
    const queue = tops.slice()
    for (const node of queue) {
      if (this.#ids.has(node)) broken('a node must stand in one place only', `${label(model, node)} comes twice`)
      const id = model.id(node)
      if (typeof id !== 'string' && typeof id !== 'number') broken('an id must be text or a number', `one is ${id}`)
      if (this.#taken.has(id)) broken('ids must be unique', `${JSON.stringify(id)} comes twice`)
      this.#ids.set(node, id)
      this.#taken.add(id)
      checkCells(model, node)
      const children = readChildren(model, node)
      this.#children.set(node, children)
      for (const child of children) queue.push(child)
    }
    // The default `find` walks the whole model.
    for (const index of sample(queue.length, this.size > 2000 ? 8 : 64)) {
      const node = queue[index] as N
      const found = model.find(model.id(node))
      if (found !== node) broken('find must be the inverse of id', `${label(model, node)} gives ${label(model, found)}`)
    }
  }

  #forget(tops: readonly N[]): void {
    const queue = tops.slice()
    for (const node of queue) {
      for (const child of this.#children.get(node) ?? []) queue.push(child)
      this.#taken.delete(this.#ids.get(node) as Id)
      this.#ids.delete(node)
      this.#children.delete(node)
    }
  }

  #known(node: N | null, type: string): N[] {
    return (
      this.#children.get(node) ??
      broken(`a "${type}" change must name nodes that are in the model`, `${label(this.#model, node)} is not`)
    )
  }

  #compare(parent: N | null, rule: string): void {
    const model = this.#model
    const expected = this.#children.get(parent) ?? []
    const actual = readChildren(model, parent)
    if (actual.length !== expected.length)
      broken(rule, `${label(model, parent)} has ${actual.length} rows where ${expected.length} were expected`)
    const row = actual.findIndex((node, index) => node !== expected[index])
    if (row < 0) return
    const nodes = `${label(model, actual[row])} where ${label(model, expected[row])} was expected`
    broken(rule, `row ${row} of ${label(model, parent)} holds ${nodes}`)
  }

  #checkColumn(column: number): void {
    if (!isIndex(column, this.#columns))
      broken('a change must name columns that exist', `one names column ${column} of ${this.#columns}`)
  }

  #data(change: ChangeOf<N, 'data'>): void {
    const { nodes, columns = [] } = change
    const ids = idChangeIn(change)
    for (const node of ids ? nodes : []) {
      if (!ids || this.#ids.get(node) !== ids.from) continue
      if (this.#taken.has(ids.to)) broken('ids must be unique', `${JSON.stringify(ids.to)} comes twice`)
      this.#taken.delete(ids.from)
      this.#taken.add(ids.to)
      this.#ids.set(node, ids.to)
    }
    for (const column of columns) this.#checkColumn(column)
    for (const node of nodes) {
      this.#known(node, 'data')
      checkCells(this.#model, node)
    }
  }

  #insert({ parent, row, count }: ChangeOf<N, 'insert'>): void {
    const rule = 'an "insert" change must say where the new rows are'
    const before = this.#known(parent, 'insert')
    if (!isIndex(row, before.length + 1) || !isIndex(count - 1, Infinity))
      broken(rule, `it names ${count} at row ${row} of ${label(this.#model, parent)}, which had ${before.length}`)
    const added = Array.from({ length: count }, (_, offset) => this.#model.child(parent, row + offset) as N)
    this.#children.set(parent, before.slice(0, row).concat(added, before.slice(row)))
    this.#compare(parent, rule)
    this.#learn(added)
  }

  #remove({ parent, row, nodes }: ChangeOf<N, 'remove'>): void {
    const model = this.#model
    const rule = 'a "remove" change must name the rows that went'
    const siblings = this.#known(parent, 'remove')
    if (nodes.length === 0 || nodes.some((node, offset) => siblings[row + offset] !== node))
      broken(rule, `its ${nodes.length} nodes were not at row ${row} of ${label(model, parent)}`)
    siblings.splice(row, nodes.length)
    this.#compare(parent, rule)
    for (const index of sample(nodes.length, 16)) {
      const node = nodes[index] as N
      const id = this.#ids.get(node) as Id
      if (mustNotThrow('id of a removed node', () => model.id(node)) !== id)
        broken('a removed node must keep its id', `${JSON.stringify(id)} is now ${label(model, node)}`)
      if (mustNotThrow('row of a removed node', () => model.row(node)) !== -1)
        broken('the row of a removed node must be -1', `${label(model, node)} has row ${model.row(node)}`)
      if (model.find(id) === node) broken('find must not give a removed node', `it gives ${label(model, node)}`)
      mustNotThrow('reading a removed node', () => [model.data(node, 0, 'display'), model.rowCount(node)])
    }
    this.#forget(nodes)
  }

  #move({ node, from, fromRow, to, toRow }: ChangeOf<N, 'move'>): void {
    const rule = 'a "move" change must say where the node was and where it is'
    const source = this.#known(from, 'move')
    const target = this.#known(to, 'move')
    if (source[fromRow] !== node)
      broken(rule, `${label(this.#model, node)} was not at row ${fromRow} of ${label(this.#model, from)}`)
    source.splice(fromRow, 1)
    if (!isIndex(toRow, target.length + 1)) broken(rule, `${label(this.#model, to)} has no row ${toRow}`)
    target.splice(toRow, 0, node)
    this.#compare(from, rule)
    this.#compare(to, rule)
  }

  #layout(parent: N | null): void {
    const before = new Set(this.#known(parent, 'layout'))
    const after = readChildren(this.#model, parent)
    if (after.length !== before.size || !after.every((node) => before.delete(node)))
      broken('a "layout" change must keep the same children', `those of ${label(this.#model, parent)} differ`)
    this.#children.set(parent, after)
  }
}
