import type { AggregateName } from '../contract/roles.ts'
import { canWriteAt, editedAt } from '../tree/changes/nested-writes.ts'
import { idOfColumn, ResolvedColumn } from '../tree/columns/column.ts'
import { checkDefinitions, inferColumns } from '../tree/columns/columns.ts'
import { edited, sameValue } from '../tree/items/fields.ts'
import type { ColumnDefinition } from '../tree/items/options.ts'
import { hasKey, pathOf } from '../tree/items/paths.ts'
import type { Settings } from './options.ts'

const SAMPLE_SIZE = 50

/** A copy of the item with a plain or dotted field set. */
export function withValue<T>(item: T, field: string, value: unknown): T {
  const path = hasKey(item, field) ? undefined : pathOf(field)
  return path && canWriteAt(item, path) ? (editedAt(item, path, value, item) as T) : edited(item, field, value, item)
}

/** The columns of a `RemoteModel`. Types that are not stated are guessed from the first rows that have values. */
export class RemoteColumns<T> {
  list: readonly ResolvedColumn<T>[] = []
  /** The first few items, from which column types are inferred. */
  sample: readonly T[] = []
  #locale = ''

  /** The totals to ask for, by field. */
  get aggregates(): Record<string, AggregateName> | undefined {
    const totalled = this.list.map(({ definition }) => definition).filter(({ aggregate }) => aggregate)
    return totalled[0] && Object.fromEntries(totalled.map(({ field, aggregate }) => [field, aggregate]))
  }

  byId(id: string): ResolvedColumn<T> | undefined {
    return this.list.find((column) => column.id === id)
  }

  /** Returns the source's field for a column. `purpose` is the verb for the error "Cannot … by". */
  fieldOf(id: string, purpose: string): string {
    const column = this.byId(id)
    // Inferred columns come with the first rows, and their ids are fields.
    if (!column && this.list.length === 0) return id
    if (!column) throw new Error(`Cannot ${purpose} by "${id}": there is no such column.`)
    if (column.definition.value || column.definition.field === undefined)
      throw new Error(`Cannot ${purpose} by "${id}" on the server: the column has no field.`)
    return column.definition.field
  }

  /** Updates the columns from new settings, or from the items of a page. Returns whether any column changed. */
  refresh({ columns, locale = 'en-US' }: Settings<T>, items: readonly T[] = []): boolean {
    const isWaiting = this.list.length === 0 || this.list.some(({ isUnknown }) => isUnknown)
    if (items.length > 0 && !isWaiting && this.sample.length > 0) return false
    if (items.length > 0) this.sample = items.slice(0, SAMPLE_SIZE)
    const before = this.list
    const given =
      (columns as readonly ColumnDefinition<T>[] | undefined) ??
      (before.length > 0 ? before.map(({ definition }) => definition) : inferColumns(this.sample, []))
    checkRemoteDefinitions(given)
    const list = given.map((definition) => {
      const column = this.byId(idOfColumn(definition))
      const isSame = column && locale === this.#locale && sameValue(column.definition, definition, true)
      if (isSame) column.definition = definition
      if (isSame && !(column.isUnknown && items.length > 0)) return column
      const fresh = new ResolvedColumn(definition, locale, this.sample)
      return isSame && fresh.isUnknown ? column : fresh
    })
    this.#locale = locale
    this.list = list
    return list.length !== before.length || list.some((column, at) => column !== before[at])
  }
}

/** The column options that need all rows to be loaded, each with advice on what to do instead. */
const LOCAL_OPTIONS = {
  compute: 'Use "value" for what follows from the row itself, or have the server send a field.',
  formula: 'Use "value" for what follows from the row itself, or have the server send a field.',
  allowFormulas: 'The server could not sort, filter or total a formula.',
  spread: 'Edit the rows below the total.',
  includeOwn: 'Totals are shown as the server sends them.',
}

function refuseLocalOptions<T>(definition: ColumnDefinition<T>): void {
  for (const [option, advice] of Object.entries(LOCAL_OPTIONS))
    if (definition?.[option as keyof typeof LOCAL_OPTIONS])
      throw new TypeError(
        `Column "${idOfColumn(definition)}" cannot have "${option}" in a RemoteModel, which loads only some rows. ${advice}`,
      )
}

function checkRemoteDefinitions<T>(definitions: readonly ColumnDefinition<T>[]): void {
  if (Array.isArray(definitions)) for (const definition of definitions) refuseLocalOptions(definition)
  checkDefinitions(definitions)
  const totals = new Map<string | undefined, unknown>()
  for (const definition of definitions) {
    const { aggregate, field, value } = definition
    const id = idOfColumn(definition)
    if (!aggregate) continue
    if (typeof aggregate !== 'string' || value)
      throw new TypeError(`The server totals column "${id}", so it needs a field, and sum, count, avg, min or max.`)
    if ((totals.get(field) ?? aggregate) !== aggregate)
      throw new Error(`Column "${id}" asks for a second total of "${field}". A request has one for each field.`)
    totals.set(field, aggregate)
  }
}
