import type { Action } from '../../history/history.ts'
import { assertArray } from '../items/errors.ts'
import { isPlain, sameValue } from '../items/fields.ts'
import type { ColumnDefinition } from '../items/options.ts'
import type { Tree } from '../nodes/tree.ts'
import { idOfColumn, ResolvedColumn } from './column.ts'

// When columns are inferred, one of these comes first, since the first column draws the tree.
const NAME_FIELDS = ['name', 'title', 'label']

/** A column for each field that holds plain values, other than those in `except`. */
export function inferColumns<T>(sample: readonly T[], except: readonly (string | undefined)[]): ColumnDefinition<T>[] {
  const fields = new Set<string>()
  const skipped = new Set(except)
  for (const item of sample) {
    for (const [field, value] of Object.entries(item as object)) {
      const part: unknown = Array.isArray(value) ? value[0] : value
      if (isPlain(part) || typeof part === 'function') skipped.add(field)
      else fields.add(field)
    }
  }
  const shown = Array.from(fields).filter((field) => !skipped.has(field))
  const first = shown.find((field) => NAME_FIELDS.includes(field.toLowerCase()))
  return (first ? [first, ...shown.filter((field) => field !== first)] : shown).map((field) => ({ field }))
}

function checkDefinitions<T>(definitions: readonly ColumnDefinition<T>[]): void {
  assertArray(definitions, 'The columns')
  const ids = new Set<string>()
  for (const [index, definition] of definitions.entries()) {
    const id = definition ? idOfColumn(definition) : undefined
    if (typeof id !== 'string' || (definition.field === undefined && typeof definition.value !== 'function'))
      throw new TypeError(`Column ${index} needs a "field", or else an "id" and a "value" function.`)
    if (ids.has(id)) throw new Error(`Two columns have the id "${id}". Give one of them an "id" of its own.`)
    ids.add(id)
    const { aggregate } = definition
    if (typeof aggregate === 'string' && !['sum', 'count', 'avg', 'min', 'max'].includes(aggregate))
      throw new Error(`Column "${id}" has the unknown aggregate "${aggregate}". Use sum, count, avg, min or max.`)
  }
}

/** The model's columns: those that were given or inferred, with what people have since done to them. */
export class Columns<T> {
  list: readonly ResolvedColumn<T>[] = []
  hasAggregates = false
  readonly #tree: Tree<T>
  #given: readonly ColumnDefinition<T>[] = []
  #locale = ''
  readonly #usedFields = new Set<string>()

  constructor(tree: Tree<T>) {
    this.#tree = tree
    this.refresh(true)
  }

  /** Follows the settings and, if `dataChanged`, the data. Says whether any column is now different. */
  refresh(dataChanged: boolean): boolean {
    const tree = this.#tree
    const { columns, locale = 'en-US' } = tree.settings()
    let sample: T[] | undefined
    const getSample = (): T[] => {
      sample ??= tree.sample()
      return sample
    }
    let given = (columns as readonly ColumnDefinition<T>[] | undefined) ?? this.#given
    if (columns) checkDefinitions(given)
    else if (dataChanged && getSample().length > 0) given = this.#inferred(getSample())

    const before = this.list
    const current = new Map(before.map((column) => [column.id, column]))
    const list = this.#merge(given).map((definition) => {
      const column = current.get(idOfColumn(definition))
      if (!column || locale !== this.#locale || !sameValue(column.definition, definition, true))
        return new ResolvedColumn(definition, locale, getSample())
      column.definition = definition
      if (!dataChanged || !(column.isGuessed || column.isUnknown)) return column
      const fresh = new ResolvedColumn(definition, locale, getSample())
      return fresh.isUnknown || (fresh.type === column.type && fresh.dateKind === column.dateKind) ? column : fresh
    })
    this.#given = given
    this.#locale = locale
    if (list.length === before.length && list.every((column, index) => column === before[index])) return false
    this.#set(list)
    return true
  }

  /** Rows were loaded or inserted, which may be the first that columns or their types can be guessed from. */
  followNewRows(): void {
    if (this.list.length > 0 && !this.list.some((column) => column.isUnknown)) return
    if (this.refresh(true)) this.#tree.announcer.send({ type: 'columns' })
  }

  /** The columns whose cells may read differently when these fields change, or `undefined` for all. */
  readingFields(fields: ReadonlySet<string | undefined>): number[] | undefined {
    if (fields.size === 0) return []
    if (fields.has(undefined) || this.#tree.settings().flags) return undefined
    return this.list.flatMap(({ definition: { field, value, roles, format, editable } }, index) => {
      const readsItem = value || roles || typeof editable === 'function' || typeof format === 'function'
      return readsItem || fields.has(field) ? [index] : []
    })
  }

  /** Inserts columns for fields that the data does not have yet. */
  insert(index: number, count: number): Action {
    const sample = this.#tree.sample()
    const added: ResolvedColumn<T>[] = []
    for (let number = this.list.length + 1; added.length < count; number++) {
      const field = `column${number}`
      if (this.#usedFields.has(field) || sample.some((item) => field in (item as object))) continue
      added.push(new ResolvedColumn<T>({ field, type: 'text' }, this.#locale, []))
    }
    return this.#toggle(added, index)
  }

  remove(index: number, count: number): Action {
    return this.#toggle(this.list.slice(index, index + count), index)
  }

  rename({ id }: ResolvedColumn<T>, text: string): Action {
    let other: string | undefined = text
    return this.#perform(() => {
      const index = this.list.findIndex((column) => column.id === id)
      const column = this.list[index]
      if (!column) return
      const { header, ...rest } = column.definition
      column.definition = other === undefined ? rest : { ...rest, header: other }
      other = header
      this.#tree.announcer.send({ type: 'header', column: index })
    })
  }

  #toggle(columns: ResolvedColumn<T>[], index: number): Action {
    const ids = new Set(columns.map((column) => column.id))
    let away = columns
    return this.#perform(() => {
      this.#tree.announcer.flush()
      const present = this.list.filter((column) => ids.has(column.id))
      if (present.length > 0) away = present
      const rest = this.list.filter((column) => !ids.has(column.id))
      this.#set(present.length > 0 ? rest : rest.toSpliced(index, 0, ...away))
      this.#tree.announcer.send({ type: 'columns' })
    })
  }

  #perform(flip: () => void): Action {
    flip()
    return { undo: flip, redo: flip, isPossible: () => true, subjects: [this], reliesOn: (keys) => keys.has(this) }
  }

  #set(list: readonly ResolvedColumn<T>[]): void {
    // Totals are not kept up while no column shows them.
    if (!this.hasAggregates) for (const node of this.#tree.nodes.values()) node.totals &&= undefined
    this.list = list
    this.hasAggregates = list.some((column) => column.definition.aggregate)
    for (const { id, definition } of list) this.#usedFields.add(id).add(definition.field ?? id)
  }

  /** Keeps the order of the columns so far, so that a refetch in another order does not shuffle them. */
  #inferred(sample: readonly T[]): readonly ColumnDefinition<T>[] {
    const inferred = inferColumns(sample, [this.#tree.childrenField, this.#tree.settings().parentId])
    const known = new Set(this.#given.map(idOfColumn))
    return inferred.every((definition) => known.has(idOfColumn(definition))) ? this.#given : inferred
  }

  /** Applies the difference between the previous and the new `given` to the current columns. */
  #merge(given: readonly ColumnDefinition<T>[]): ColumnDefinition<T>[] {
    const previous = new Map(this.#given.map((definition) => [idOfColumn(definition), definition]))
    const current = new Map(this.list.map((column) => [column.id, column.definition]))
    const merged: ColumnDefinition<T>[] = []
    for (const definition of given) {
      const id = idOfColumn(definition)
      const was = previous.get(id)
      const now = current.get(id)
      if (was && !now) continue
      const isRenamed = was && now && now.header !== was.header && definition.header === was.header
      merged.push(isRenamed ? { ...definition, header: now.header } : definition)
    }
    const ids = new Set(given.map(idOfColumn))
    for (const [index, { id, definition }] of this.list.entries()) {
      if (previous.has(id) || ids.has(id)) continue
      const after = merged.findIndex((other) => idOfColumn(other) === this.list[index - 1]?.id)
      merged.splice(after < 0 ? Math.min(index, merged.length) : after + 1, 0, definition)
    }
    return merged
  }
}
