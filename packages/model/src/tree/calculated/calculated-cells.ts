import { CALCULATION, type CalculatedModel } from '../../calculation/calculated-model.ts'
import { Calculator } from '../../calculation/calculator.ts'
import { errorIn, isFailure } from '../../calculation/interrupt.ts'
import type { Role } from '../../contract/roles.ts'
import { OWN_VALUE, type RowScan } from '../../contract/row-readers.ts'
import type { Entry } from '../../contract/scan.ts'
import { isBlank, truthOf } from '../../contract/values.ts'
import { FORMULA_LANGUAGE, FORMULAS, SPREADS } from '../../values/roles.ts'
import type { Aggregates } from '../cells/aggregates.ts'
import type { CellSearch } from '../cells/cell-search.ts'
import { Cells } from '../cells/cells.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import type { Columns } from '../columns/columns.ts'
import { itemOf, Node, ownOf, type Slot } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import { Calculation } from './calculation.ts'
import { isFormula } from './formula-cells.ts'
import { isRow } from './tree-sheet.ts'

const RESULT_ROLES = new Set<Role>(['edit', 'display', 'sort', 'checked', 'error', 'total', 'totalText'])

function valueIn(result: unknown): unknown {
  return isFailure(result) || Number.isNaN(result) ? undefined : result
}

/** Reads cells, those that `compute` or a formula works out included. */
export class CalculatedCells<T> extends Cells<T> {
  readonly calculation: Calculation<T>
  readonly #tree: Tree<T>
  readonly #columns: Columns<T>

  constructor(tree: Tree<T>, columns: Columns<T>, aggregates: Aggregates<T>, Search: typeof CellSearch) {
    super(tree, aggregates, Search)
    this.#tree = tree
    this.#columns = columns
    this.calculation = new Calculation(tree, columns, aggregates)
  }

  override data(slot: Slot<T>, column: ResolvedColumn<T>, role: Role): unknown {
    if (!column.definition.isCalculated) return super.data(slot, column, role)
    return this.#data(this.calculation.calculator, slot, this.#columns.list.indexOf(column), role)
  }

  override header(column: ResolvedColumn<T>, role: Role): unknown {
    const { isCalculated, formula, allowFormulas, spread } = column.definition
    const { formulas } = this.#tree.settings()
    if (role === 'formula') return formula
    if (role === FORMULA_LANGUAGE) return formulas
    if (role === FORMULAS) return allowFormulas ? formulas : undefined
    if (role === SPREADS) return spread
    if (!isCalculated) return super.header(column, role)
    if (role === CALCULATION) return this.#model()
    if (role !== 'total' && role !== 'totalText') return super.header(column, role)
    return this.#data(this.calculation.calculator, null, this.#columns.list.indexOf(column), role)
  }

  override ownValue(slot: Slot<T>, column: ResolvedColumn<T>): unknown {
    const { isCalculated, allowFormulas } = column.definition
    if (!isCalculated) return super.ownValue(slot, column)
    const stored = allowFormulas && column.read(ownOf(slot))
    if (allowFormulas && !isFormula(stored)) return stored
    const { calculator } = this.calculation
    const number = this.#columns.list.indexOf(column)
    return this.#runsOn(calculator, slot, number) ? valueIn(calculator.result(slot, number, true)) : undefined
  }

  override scan(columns: Columns<T>): RowScan {
    const scan = super.scan(columns)
    if (!columns.list.some(({ definition }) => definition.isCalculated)) return scan
    const { locator } = this.calculation
    const calculated = (number: number): ResolvedColumn<T> | undefined =>
      columns.list[number]?.definition.isCalculated ? columns.list[number] : undefined
    return {
      ...scan,
      rows: (parent) => {
        if (parent === null || parent instanceof Node) locator.listed = parent ?? this.#tree.root
        return scan.rows(parent)
      },
      value: (number) => {
        const column = calculated(number)
        return column ? (entry) => this.ownValue(entry as Slot<T>, column) : (scan as Required<RowScan>).value(number)
      },
      sortKey: (number) => {
        const column = calculated(number)
        return column ? (entry) => this.data(entry as Slot<T>, column, 'sort') : scan.sortKey(number)
      },
    }
  }

  #model(): CalculatedModel {
    return {
      columnIds: this.#columns.list.map(({ id }) => id),
      newCalculator: (view) => new Calculator(this.calculation.sheet, view),
      data: (calculator, entry, number, role) => this.#data(calculator, entry, number, role),
    }
  }

  /** Whether a row has a value of its own. A column's function does not run where a total takes its place. */
  #runsOn(calculator: Calculator, entry: Entry, number: number): boolean {
    const { allowFormulas, includeOwn } = (this.#columns.list[number] as ResolvedColumn<T>).definition
    return ((allowFormulas || includeOwn) && isRow(entry)) || !calculator.showsTotal(entry, number)
  }

  #data(calculator: Calculator, entry: Entry, number: number, role: Role): unknown {
    const column = this.#columns.list[number] as ResolvedColumn<T>
    const { roles, format, formula, includeOwn } = column.definition
    const slot = isRow(entry) ? (entry as Slot<T>) : undefined
    const custom: unknown = slot && roles && Object.hasOwn(roles, role) ? roles[role] : undefined
    const given =
      typeof custom === 'function'
        ? custom(itemOf(slot as Slot<T>), custom.length > 1 ? valueIn(calculator.result(entry, number)) : undefined)
        : custom
    if (given !== undefined) return given
    const isTotal = calculator.showsTotal(entry, number)
    const isCount = isTotal && calculator.aggregateOf(number) === 'count'
    if (role === 'type') return isCount ? 'number' : undefined
    if (role === 'formula') {
      const text = isTotal && !(includeOwn && slot) ? undefined : (formula ?? this.#stored(slot, column))
      return isFormula(text) ? text : undefined
    }
    if (role === OWN_VALUE)
      return (this.#runsOn(calculator, entry, number) ? valueIn(calculator.result(entry, number, true)) : null) ?? null
    if (!RESULT_ROLES.has(role)) return slot && super.data(slot, column, role)
    if (role === 'checked' && (column.type !== 'boolean' || isTotal)) return undefined
    const result = calculator.result(entry, number)
    const value = valueIn(result)
    if (role === 'edit' || role === 'total') return value
    if (role === 'error') return errorIn(result)?.message
    if (role === 'sort') return (isCount ? value : column.sortKey(value)) ?? null
    if (role === 'checked') return isFailure(result) ? undefined : !isBlank(value) && truthOf(value)
    const item = slot && typeof format === 'function' ? itemOf(slot) : undefined
    return errorIn(result)?.code ?? (isTotal ? column.totalText(value, item) : column.text(value, item))
  }

  #stored(slot: Slot<T> | undefined, column: ResolvedColumn<T>): unknown {
    return slot && column.definition.allowFormulas && column.read(ownOf(slot))
  }
}
