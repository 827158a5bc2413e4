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

export function checkDefinitions<T>(definitions: readonly ColumnDefinition<T>[]): void {
  assertArray(definitions, 'The columns')
  const ids = new Set<string>()
  for (const [index, definition] of definitions.entries()) {
    const id = definition ? idOfColumn(definition) : undefined
    if ((definition?.compute || definition?.formula || definition?.allowFormulas) && !definition.isCalculated)
      throw new TypeError(`Column "${id}" needs the computedColumns feature.`)
    if (typeof id !== 'string' || (definition.field === undefined && typeof definition.value !== 'function'))
      throw new TypeError(`Column ${index} needs a "field", or else an "id" and a "value" function.`)
    if (ids.has(id)) throw new Error(`Two columns have the id "${id}". Give one of them an "id" of its own.`)
    ids.add(id)
    const { aggregate } = definition
    if (typeof aggregate === 'string' && !['sum', 'count', 'avg', 'min', 'max'].includes(aggregate))
      throw new Error(`Column "${id}" has the unknown aggregate "${aggregate}". Use sum, count, avg, min or max.`)
  }
}

/** The model's columns: those that were given or inferred. It has none until the first `refresh`. */
export class Columns<T> {
  list: readonly ResolvedColumn<T>[] = []
  hasAggregates = false
  readonly #tree: Tree<T>
  readonly #send: (change: { type: 'columns' }) => void
  #given: readonly ColumnDefinition<T>[] = []
  #locale = ''

  constructor(tree: Tree<T>, send: (change: { type: 'columns' }) => void) {
    this.#send = send
    this.#tree = tree
  }

  /** Updates the columns from the settings and, if `dataChanged`, from the data. Returns whether any column changed. */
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
    const list = this.merge(given, this.#given).map((definition) => {
      const column = current.get(idOfColumn(definition))
      if (!column || locale !== this.#locale || !sameValue(column.definition, definition, true))
        return new ResolvedColumn(definition, locale, getSample())
      column.definition = definition
      if (!dataChanged || !(column.isGuessed || column.isUnknown)) return column
      const fresh = new ResolvedColumn(definition, locale, getSample())
      return fresh.isUnknown || (['type', 'dateKind', 'isNested'] as const).every((key) => fresh[key] === column[key])
        ? column
        : fresh
    })
    this.#given = given
    this.#locale = locale
    if (list.length === before.length && list.every((column, index) => column === before[index])) return false
    this.setList(list)
    return true
  }

  /** Call this after rows were loaded or inserted. They may be the first from which columns or types can be guessed. */
  followNewRows(): void {
    if (this.list.length > 0 && !this.list.some((column) => column.isUnknown)) return
    if (this.refresh(true)) this.#send({ type: 'columns' })
  }

  /** The definitions to use, now that `given` has replaced `previous`. */
  protected merge(
    given: readonly ColumnDefinition<T>[],
    _previous: readonly ColumnDefinition<T>[],
  ): readonly ColumnDefinition<T>[] {
    return given
  }

  protected setList(list: readonly ResolvedColumn<T>[]): void {
    // Totals are not kept up while no column shows them.
    if (!this.hasAggregates) for (const node of this.#tree.nodes.values()) node.totals &&= undefined
    this.list = list
    this.hasAggregates = list.some((column) => column.definition.aggregate)
  }

  /** Infers the columns. If none is new it keeps the current list, so that a refetch cannot reorder them. */
  #inferred(sample: readonly T[]): readonly ColumnDefinition<T>[] {
    const inferred = inferColumns(sample, [this.#tree.childrenField, this.#tree.settings().parentId])
    const known = new Set(this.#given.map(idOfColumn))
    return inferred.every((definition) => known.has(idOfColumn(definition))) ? this.#given : inferred
  }
}
