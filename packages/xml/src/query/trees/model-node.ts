import { FETCH_RANGE, type Id, type ItemModel } from 'rowan-grid/model'
import { displayText, editValue } from '#model'
import { columnNames, distinctNames, toName } from './model-names.ts'
import { ATTRIBUTE, DOCUMENT, ELEMENT, leafNode, TreeNode } from './tree-node.ts'

/** What the nodes of one model share. */
export interface ModelView {
  readonly model: ItemModel<unknown>
  /** Told of each branch whose end a query needs, but which has more to load. */
  readonly reached: (branch: ModelNode) => void
  /** In a model with `[FETCH_RANGE]`: how many of a node's first rows are kept loaded for the query. */
  readonly keptRows: (node: unknown) => number
  readonly elementNames: Map<string, string>
  /** By the keys of the `attributes` role, which seldom differ from row to row. */
  readonly attributeNames: Map<string, string[]>
  columnNames?: string[]
}

function cached<T>(cache: Map<string, T>, key: string, compute: () => T): T {
  if (!cache.has(key)) cache.set(key, compute())
  return cache.get(key) as T
}

/** A value as XQuery can cast it back, or `undefined` for one that only its model can put into words. */
function lexical(value: unknown): string | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.toISOString()
  if (typeof value === 'object' || typeof value === 'function') return undefined
  return typeof value === 'number' ? String(value).replace('Infinity', 'INF') : String(value)
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || Number.isNaN(value)
}

/** A model's row as an element, or its invisible root as a document. */
export class ModelNode extends TreeNode {
  readonly view: ModelView
  readonly node: unknown
  #children: ModelNode[] | undefined
  #attributes: TreeNode[] | undefined

  constructor(view: ModelView, node: unknown) {
    const element = node === null ? '' : (view.model.data(node, 0, 'element') ?? 'item')
    super(
      node === null ? DOCUMENT : ELEMENT,
      node === null ? '' : cached(view.elementNames, element, () => toName(element)),
    )
    this.view = view
    this.node = node
  }

  static documentOf(view: Pick<ModelView, 'model' | 'reached' | 'keptRows'>): ModelNode {
    return new ModelNode({ ...view, elementNames: new Map(), attributeNames: new Map() }, null)
  }

  override id(): Id | undefined {
    return this.node === null ? undefined : this.view.model.id(this.node)
  }

  override childAt(index: number): TreeNode | undefined {
    const known = this.#children?.[index]
    if (known) return known
    const { model, reached, keptRows } = this.view
    // A row that was loaded for somebody else could be evicted between two runs.
    const node = model[FETCH_RANGE] && index >= keptRows(this.node) ? undefined : model.child(this.node, index)
    if (node === undefined) {
      const isCounted = model[FETCH_RANGE] && index < model.rowCount(this.node)
      if (isCounted || model.canFetchMore(this.node) || model.loadState(this.node) !== 'idle') reached(this)
      return undefined
    }
    // Rows that are still loading may lack some of their cells.
    if (index === 0 && model.loadState(this.node) === 'loading') reached(this)
    this.#children ??= []
    this.#children[index] = this.adopt(new ModelNode(this.view, node), index)
    return this.#children[index]
  }

  override children(): readonly TreeNode[] {
    for (let index = 0; this.childAt(index); index++);
    return this.#children ?? []
  }

  /** For when rows have loaded, and may have come in anywhere. */
  forgetChildren(): void {
    this.#children = undefined
  }

  /** There is no text in a model, so nothing needs loading. */
  override text(): string {
    return ''
  }

  override attributes(): readonly TreeNode[] {
    if (this.#attributes) return this.#attributes
    const attributes: TreeNode[] = []
    const add = (name: string, value: string): void => {
      attributes.push(this.adopt(leafNode(ATTRIBUTE, value, name), attributes.length))
    }
    const own = this.node === null ? {} : this.view.model.data(this.node, 0, 'attributes')
    if (own) this.#readRole(own, add)
    else this.#readColumns(add)
    this.#attributes = attributes
    return attributes
  }

  #readRole(values: Record<string, unknown>, add: (name: string, value: string) => void): void {
    const keys = Object.keys(values)
    const names = cached(this.view.attributeNames, keys.join('\0'), () => distinctNames(keys))
    for (const [i, key] of keys.entries())
      if (!isAbsent(values[key])) add(names[i] as string, lexical(values[key]) ?? String(values[key]))
  }

  #readColumns(add: (name: string, value: string) => void): void {
    const { model } = this.view
    this.view.columnNames ??= columnNames(model)
    for (const [column, name] of this.view.columnNames.entries()) {
      const value = editValue(model, this.node, column)
      if (!isAbsent(value) && value !== '') add(name, lexical(value) ?? displayText(model, this.node, column))
    }
  }
}
