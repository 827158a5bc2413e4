import { CellError } from '../../calculation/cell-error.ts'
import { type RowReader, TrackedRow } from '../../calculation/tracked-row.ts'
import { idOfColumn, readerOf } from '../columns/column.ts'
import type { ColumnDefinition, Settings } from '../items/options.ts'
import { type FormulaCells, formulaCellsOf, isFormula } from './formula-cells.ts'

type Definitions<T> = readonly ColumnDefinition<T>[]

// A trial gives up after this many reads, so that it is quick whatever the columns refer to.
const MOST_READS = 200

// A trial comes before any column's type is known.
const unresolved: readonly never[] = []

const prepared = new WeakMap<object, unknown>()

function isCalculated<T>(definition: ColumnDefinition<T> | undefined): boolean {
  return Boolean(definition?.compute || definition?.formula !== undefined || definition?.allowFormulas)
}

function check<T>(definition: ColumnDefinition<T>, cells: FormulaCells | undefined): void {
  const { field, compute, formula, allowFormulas, aggregate, includeOwn, spread } = definition
  const refuse = (problem: string): never => {
    throw new TypeError(`Column "${idOfColumn(definition)}" ${problem}`)
  }
  if ((formula !== undefined || allowFormulas) && !cells)
    refuse(
      `has "${allowFormulas ? 'allowFormulas' : 'formula'}", which needs the "formulas" option. Import it from 'rowan-grid/formulas'.`,
    )
  if ([field, compute, formula].filter((source) => source !== undefined).length > 1)
    refuse('can have only one of "field", "compute" and "formula".')
  if (compute && typeof compute !== 'function') refuse('has a "compute" that is not a function.')
  if (formula !== undefined && !isFormula(formula)) refuse('has a "formula" that does not start with "=".')
  if ((allowFormulas || spread) && field === undefined)
    refuse(`needs a "field" for "${spread ? 'spread' : 'allowFormulas'}".`)
  if (spread && aggregate !== 'sum') refuse(`needs aggregate: 'sum' for "spread".`)
  if (spread && includeOwn)
    refuse('cannot have both "spread" and "includeOwn", since each decides what editing a branch does.')
}

/**
 * Runs a computed column on one item, with no tree: every other row is that item too. Row 0 is the grand total, and
 * rows 1 and 2 are a branch and its leaf.
 */
function tryOn<T>(
  definitions: Definitions<T>,
  cells: FormulaCells | undefined,
  id: string,
  item: T,
  at: number,
): unknown {
  let reads = 0
  const reader: RowReader = {
    valueAt(row, columnId) {
      const column = definitions.find((other) => idOfColumn(other) === columnId)
      if (!column || ++reads > MOST_READS) throw new RangeError(columnId)
      if (column.compute) return column.compute(row as never)
      const value = column.formula ?? readerOf(column)(item)
      return isCalculated(column) && isFormula(value) ? cells?.evaluate(value, row, unresolved) : value
    },
    holdsNumbers: (columnId) => definitions.some((other) => other.type === 'number' && idOfColumn(other) === columnId),
    idOf: () => undefined,
    itemOf: ({ entry }) => (entry === 0 ? undefined : item),
    parentOf: ({ entry }) => rows[(entry as number) - 1],
    childrenOf: ({ entry }) => rows.slice((entry as number) + 1, (entry as number) + 2),
    rowById: (row) => row,
  }
  const rows = [0, 1, 2].map((level) => new TrackedRow(reader, level, undefined))
  try {
    const value = reader.valueAt(rows[at] as TrackedRow, id)
    return value instanceof CellError ? undefined : value
  } catch {
    return undefined
  }
}

function prepare<T>(definitions: Definitions<T>, cells: FormulaCells | undefined): Definitions<T> {
  return definitions.map((definition) => {
    if (!isCalculated(definition)) return definition
    if (definition.allowFormulas) return { ...definition, isCalculated: true }
    const id = idOfColumn(definition)
    return {
      ...definition,
      isCalculated: true,
      value: (item: T) => tryOn(definitions, cells, id, item, 2),
      probe: (item: T) => [0, 1].map((level) => tryOn(definitions, cells, id, item, level)),
    }
  })
}

/**
 * Checks the columns that calculate, and gives each computed one a `value` that tries it on an item. From that, the
 * model guesses its type and notices when an inline function has changed, as it does for any `value`.
 */
export function withCalculatedColumns<S extends Pick<Settings<never>, 'formulas'> & { columns?: unknown }>(
  settings: S,
): S {
  const columns = settings.columns as Definitions<unknown> | undefined
  if (!Array.isArray(columns)) return settings
  const cells = formulaCellsOf(settings.formulas)
  for (const definition of columns) if (definition) check(definition, cells)
  if (!columns.some(isCalculated)) return settings
  if (!prepared.has(columns)) prepared.set(columns, prepare(columns, cells))
  return { ...settings, columns: prepared.get(columns) }
}
