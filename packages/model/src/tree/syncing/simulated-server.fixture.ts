import type { Edit, Id } from '../../index.ts'
import type { Item, Kind } from '../tree.fixture.ts'

interface Row {
  fields: Omit<Item, 'children' | 'up'>
  parent: Row | undefined
  children: Row[]
}

/** The rule for edits, written the slow and obvious way, with nothing of the model's. */
export class NaiveTree {
  readonly #kind: Kind
  readonly #root: Row = { fields: { id: '' }, parent: undefined, children: [] }

  constructor(kind: Kind, items: readonly Item[]) {
    this.#kind = kind
    this.apply({ type: 'insert', parentId: null, row: 0, items: [...items] })
  }

  find(id: Id | null): Row | undefined {
    return id === null ? this.#root : this.#rows(this.#root).find((row) => row.fields.id === id)
  }

  ids(): string[] {
    return this.#rows(this.#root).map((row) => row.fields.id)
  }

  apply(edit: Edit<Item>): void {
    if (edit.type === 'set') {
      const row = this.find(edit.id)
      if (row) row.fields = { ...row.fields, [edit.column]: edit.value }
    } else if (edit.type === 'remove') {
      for (const row of edit.ids.map((id) => this.find(id))) if (row) this.#detach(row)
    } else if (edit.type === 'move') {
      const rows = [...new Set(edit.ids)].flatMap((id) => this.find(id) ?? [])
      if (this.#takes(edit.parentId, rows)) this.#place(rows, this.find(edit.parentId) as Row, edit.row)
    } else this.#insert(edit)
  }

  /** The children of a row as new objects, as the kind of data has them; `deep` with all below them. */
  items(parentId: Id | null = null, deep = true): Item[] {
    return (this.find(parentId)?.children ?? []).flatMap(({ fields }) => {
      const below = deep ? this.items(fields.id) : []
      if (this.#kind === 'flat') return [{ ...fields, up: parentId as string | null }, ...below]
      return below.length > 0 ? { ...fields, children: below } : { ...fields }
    })
  }

  /** The notation of `shown`. */
  shown(parentId: Id | null = null): string {
    const written = ({ fields: { id, size }, children }: Row): string =>
      id + (size == null ? '' : `=${size}`) + (children.length > 0 ? `(${children.map(written).join(' ')})` : '')
    return (this.find(parentId)?.children ?? []).map(written).join(' ')
  }

  #insert({ parentId, row, items }: Edit<Item> & { type: 'insert' }): void {
    const isFlat = this.#kind === 'flat'
    const below = (item: Item): Item[] => (isFlat ? items.filter(({ up }) => up === item.id) : (item.children ?? []))
    const tops = items.filter(({ up }) => !isFlat || !items.some(({ id }) => id === up))
    const all = [...tops]
    for (const item of all) all.push(...below(item))
    const known = new Map(all.map(({ id }) => [id, this.find(id)]))
    const rows = all.flatMap(({ id }) => known.get(id) ?? [])
    if (!this.#takes(parentId, rows)) return
    const parent = this.find(parentId) as Row
    const next = parent.children.slice(row).find((child) => !rows.includes(child))
    for (const one of rows) this.#detach(one)
    const build = (item: Item): Row => {
      const { children: _, up: __, ...fields } = item
      const made = Object.assign(known.get(item.id) ?? { parent: undefined, children: [] }, { fields })
      this.#place(below(item).map(build), made, 0)
      return made
    }
    this.#place(tops.map(build), parent, next ? parent.children.indexOf(next) : Infinity)
  }

  #takes(parentId: Id | null, rows: readonly Row[]): boolean {
    let above = this.find(parentId)
    while (above?.parent && !rows.includes(above)) above = above.parent
    return above === this.#root
  }

  #place(rows: readonly Row[], parent: Row, row: number): void {
    const next = parent.children.slice(row).find((child) => !rows.includes(child))
    for (const one of rows) this.#detach(one)
    parent.children.splice(next ? parent.children.indexOf(next) : parent.children.length, 0, ...rows)
    for (const one of rows) one.parent = parent
  }

  #detach(row: Row): void {
    row.parent?.children.splice(row.parent.children.indexOf(row), 1)
    row.parent = undefined
  }

  #rows(parent: Row): Row[] {
    return parent.children.flatMap((row) => [row, ...this.#rows(row)])
  }
}

/** The same edits, with other ids. */
export function withIds(edits: readonly Edit<Item>[], ids: ReadonlyMap<string, string>): Edit<Item>[] {
  return JSON.parse(JSON.stringify(edits), (_, value) => ids.get(value) ?? value)
}
