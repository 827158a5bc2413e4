import type { Change } from '../contract/change.ts'
import { idChangeIn } from '../contract/id-change.ts'
import type { ItemModel } from '../contract/item-model.ts'
import type { Id } from '../contract/roles.ts'
import { FETCH_RANGE } from '../contract/symbols.ts'
import { broken, checkCells, checkColumns, isIndex, label, mustNotThrow, sample, usesDefault } from './rules.ts'
import { LONGEST_READ, readSiblings, type Siblings, spliced } from './siblings.ts'

const CHANGE_TYPES = ['data', 'insert', 'remove', 'move', 'layout', 'header', 'columns', 'reset']
/** Once the copy has this many nodes, no more lists of children are read. */
const MOST_NODES = 2 * LONGEST_READ

type ChangeOf<N, Type> = Extract<Change<N>, { type: Type }>

/** A copy of a model's structure that is updated only from its changes, so that it can be compared with the model. */
export class Shadow<N> {
  readonly nodesById = new Map<Id, N>()
  /** Whether the model is too large to copy whole. If so, each change reads a sample again instead of being applied. */
  isSample = false
  readonly #model: ItemModel<N>
  readonly #children = new Map<N | null, Siblings<N>>()
  readonly #ids = new Map<N, Id>()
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
    if (!CHANGE_TYPES.includes(change.type))
      broken('a change must be of a known type', `one has the type "${change.type}"`)
    if (this.isSample) return void this.#reset()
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
    }
  }

  /** Checks that nothing anywhere has changed unannounced. */
  compareAll(rule = 'every change of rows must be announced'): void {
    const model = this.#model
    if (model.columnCount() !== this.#columns)
      broken('a change of columns must be announced', `${this.#columns} became ${model.columnCount()} in silence`)
    for (const parent of this.#children.keys()) this.#compare(parent, rule)
    for (const [node, id] of this.#ids) {
      if (model.id(node) !== id) broken('a node must keep its id', `${JSON.stringify(id)} is now ${label(model, node)}`)
    }
  }

  #reset(): void {
    this.#children.clear()
    this.#ids.clear()
    this.nodesById.clear()
    this.#columns = checkColumns(this.#model)
    this.isSample = false
    this.#learn(this.#read(null).nodes)
  }

  #read(parent: N | null): Siblings<N> {
    const siblings = readSiblings(this.#model, parent)
    this.#children.set(parent, siblings)
    this.isSample ||= siblings.isSample
    return siblings
  }

  #learn(tops: readonly N[]): void {
    const model = this.#model
    const queue = tops.slice()
    for (const node of queue) {
      if (this.#ids.has(node)) broken('a node must stand in one place only', `${label(model, node)} comes twice`)
      const id = model.id(node)
      if (typeof id !== 'string' && typeof id !== 'number') broken('an id must be text or a number', `one is ${id}`)
      if (this.nodesById.has(id)) broken('ids must be unique', `${JSON.stringify(id)} comes twice`)
      this.#ids.set(node, id)
      this.nodesById.set(id, node)
      checkCells(model, node)
      if (queue.length > MOST_NODES) this.isSample = true
      else for (const child of this.#read(node).nodes) queue.push(child)
    }
    // The default `find` walks the whole model.
    if (this.isSample && usesDefault(model, 'find')) return
    for (const index of sample(queue.length, this.size > 2000 ? 8 : 64)) {
      const node = queue[index] as N
      const found = model.find(model.id(node))
      if (found !== node) broken('find must be the inverse of id', `${label(model, node)} gives ${label(model, found)}`)
    }
  }

  #forget(tops: readonly N[]): void {
    const queue = tops.slice()
    for (const node of queue) {
      for (const child of this.#children.get(node)?.nodes ?? []) queue.push(child)
      this.nodesById.delete(this.#ids.get(node) as Id)
      this.#ids.delete(node)
      this.#children.delete(node)
    }
  }

  #known(node: N | null, type: string): Siblings<N> {
    return (
      this.#children.get(node) ??
      broken(`a "${type}" change must name nodes that are in the model`, `${label(this.#model, node)} is not`)
    )
  }

  #compare(parent: N | null, rule: string, actual: Siblings<N> = readSiblings(this.#model, parent)): void {
    const model = this.#model
    const expected = this.#children.get(parent) as Siblings<N>
    if (actual.count !== expected.count)
      broken(rule, `${label(model, parent)} has ${actual.count} rows where ${expected.count} were expected`)
    for (let index = 0; index < Math.max(actual.nodes.length, expected.nodes.length); index++) {
      if (actual.nodes[index] === expected.nodes[index] && actual.rows[index] === expected.rows[index]) continue
      const row = Math.min(actual.rows[index] ?? Infinity, expected.rows[index] ?? Infinity)
      const nodes = `${label(model, nodeAt(actual, row))} where ${label(model, nodeAt(expected, row))} was expected`
      broken(rule, `row ${row} of ${label(model, parent)} holds ${nodes}`)
    }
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
      if (this.nodesById.has(ids.to)) broken('ids must be unique', `${JSON.stringify(ids.to)} comes twice`)
      this.nodesById.delete(ids.from)
      this.nodesById.set(ids.to, node)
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
    if (!isIndex(row, before.count + 1) || !isIndex(count - 1, Infinity))
      broken(rule, `it names ${count} at row ${row} of ${label(this.#model, parent)}, which had ${before.count}`)
    const actual = readSiblings(this.#model, parent)
    if (actual.isSample) return void this.#reset()
    const isNew = (_: unknown, index: number): boolean => isIndex((actual.rows[index] as number) - row, count)
    const added = { nodes: actual.nodes.filter(isNew), rows: actual.rows.filter(isNew) }
    this.#children.set(parent, spliced(before, row, 0, count, added))
    this.#compare(parent, rule, actual)
    this.#learn(added.nodes)
  }

  #remove({ parent, row, nodes }: ChangeOf<N, 'remove'>): void {
    const model = this.#model
    const rule = 'a "remove" change must name the rows that went'
    const siblings = this.#known(parent, 'remove')
    const first = siblings.rows.indexOf(row)
    const wasAt = (node: N, offset: number): boolean =>
      siblings.nodes[first + offset] === node && siblings.rows[first + offset] === row + offset
    if (nodes.length === 0 || !nodes.every(wasAt))
      broken(rule, `its ${nodes.length} nodes were not at row ${row} of ${label(model, parent)}`)
    this.#children.set(parent, spliced(siblings, row, nodes.length))
    this.#compare(parent, rule)
    this.#checkGone(nodes)
  }

  /** Checks how the model answers for nodes that were removed or evicted, and drops them from the copy. */
  #checkGone(nodes: readonly N[]): void {
    const model = this.#model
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
    if (nodeAt(source, fromRow) !== node)
      broken(rule, `${label(this.#model, node)} was not at row ${fromRow} of ${label(this.#model, from)}`)
    this.#children.set(from, spliced(source, fromRow, 1))
    const target = this.#known(to, 'move')
    if (!isIndex(toRow, target.count + 1)) broken(rule, `${label(this.#model, to)} has no row ${toRow}`)
    this.#children.set(to, spliced(target, toRow, 0, 1, { nodes: [node], rows: [toRow] }))
    this.#compare(from, rule)
    this.#compare(to, rule)
  }

  #layout(parent: N | null): void {
    const gone = new Set(this.#known(parent, 'layout').nodes)
    const after = this.#read(parent)
    if (after.isSample) return void this.#reset()
    const arrived = after.nodes.filter((node) => !gone.delete(node))
    if (gone.size + arrived.length > 0 && !this.#model[FETCH_RANGE])
      broken('a "layout" change must keep the same children', `those of ${label(this.#model, parent)} differ`)
    this.#checkGone([...gone])
    this.#learn(arrived)
  }
}

function nodeAt<N>({ nodes, rows }: Siblings<N>, row: number): N | undefined {
  return nodes[rows.indexOf(row)]
}
