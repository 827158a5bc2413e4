import type { Node } from 'slimdom'
import { ownerOf } from '../dom/nodes.ts'

const SEARCHES_PER_INDEX = 200

interface List {
  nodes: Node[]
  /** Built once linear searches have cost as much as building it, and dropped when the list changes. */
  rows?: Map<Node, number>
  searches: number
}

/**
 * Which DOM nodes are rows, and in what order. A list is read from the DOM on first use and edited from then on, so a
 * row stays a row whatever becomes of its content.
 */
export class DomRows {
  readonly top: Node
  #read: (container: Node) => Node[]
  #lists = new WeakMap<Node, List>()

  /** `read` picks the rows among a node's attributes and children. */
  constructor(top: Node, read: (container: Node) => Node[]) {
    this.top = top
    this.#read = read
  }

  /** The rows in a container, even in one that has been removed. */
  of(container: Node): readonly Node[] {
    return this.#list(container).nodes
  }

  /** Whether the node is a row, and has not been removed with itself or with an ancestor. */
  has(node: Node): boolean {
    return this.rowOf(node) >= 0
  }

  rowOf(node: Node): number {
    const owner = ownerOf(node)
    let above = owner
    while (above && above !== this.top) above = above.parentNode
    if (!owner || !above) return -1
    const list = this.#list(owner)
    if (list.nodes.length < 16 || list.searches++ < SEARCHES_PER_INDEX) return list.nodes.indexOf(node)
    list.rows ??= new Map(list.nodes.map((sibling, row) => [sibling, row]))
    return list.rows.get(node) ?? -1
  }

  /** Call `of` before the DOM changes, and this after. */
  splice(container: Node, row: number, count: number, added: readonly Node[]): void {
    let { nodes } = this.#list(container)
    if (added.length > 1) nodes = nodes.slice(0, row).concat(added, nodes.slice(row + count))
    else nodes.splice(row, count, ...added)
    this.#lists.set(container, { nodes, searches: 0 })
  }

  #list(container: Node): List {
    let list = this.#lists.get(container)
    if (!list) {
      list = { nodes: this.#read(container), searches: 0 }
      this.#lists.set(container, list)
    }
    return list
  }
}
