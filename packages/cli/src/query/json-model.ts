import { ItemModel, type Role, type Roles } from 'rowan-grid/model'

interface JsonNode {
  name: string
  value: unknown
  parent: JsonNode | null
  children?: JsonNode[]
}

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function nodesFor(name: string, value: unknown, parent: JsonNode | null): JsonNode[] {
  return (Array.isArray(value) ? value : [value]).map((each) => ({ name, value: each, parent }))
}

/**
 * Any JSON, for a query. An object is an element named by its key, with its plain members as attributes; an array
 * repeats that element. What has no key, or the key `children`, is an `item`, as in a `TreeModel`.
 */
export class JsonModel extends ItemModel<JsonNode> {
  readonly #top: JsonNode[]

  constructor(json: unknown) {
    super()
    this.#top = nodesFor('item', json, null)
  }

  rowCount(parent: JsonNode | null): number {
    return this.#rows(parent).length
  }

  child(parent: JsonNode | null, row: number): JsonNode | undefined {
    return this.#rows(parent)[row]
  }

  parent(node: JsonNode): JsonNode | null {
    return node.parent
  }

  data<R extends Role>({ name, value }: JsonNode, column: number, role: R): Roles[R] | undefined {
    if (column !== 0) return undefined
    if (role === 'element' || role === 'display') return name as Roles[R]
    if (role !== 'attributes') return undefined
    const members = Array.isArray(value) ? [] : Object.entries(isNested(value) ? value : { value })
    return Object.fromEntries(members.filter(([, member]) => typeof member !== 'object')) as Roles[R]
  }

  #rows(node: JsonNode | null): JsonNode[] {
    if (!node) return this.#top
    node.children ??= Array.isArray(node.value)
      ? nodesFor('item', node.value, node)
      : Object.entries(isNested(node.value) ? node.value : {}).flatMap(([key, member]) =>
          isNested(member) ? nodesFor(key === 'children' ? 'item' : key, member, node) : [],
        )
    return node.children
  }
}
