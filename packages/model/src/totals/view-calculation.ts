import { CALCULATION, type CalculatedModel } from '../calculation/calculated-model.ts'
import type { Calculator } from '../calculation/calculator.ts'
import type { SheetView } from '../calculation/sheet.ts'
import type { Change } from '../contract/change.ts'
import type { ItemModel } from '../contract/item-model.ts'
import type { Role } from '../contract/roles.ts'
import type { Entry } from '../contract/scan.ts'
import { RETOTALLED } from '../contract/stage.ts'
import { columnIds } from '../contract/values.ts'

/** Works a source's calculated columns out again for a view whose groups or totals are not the source's own. */
export class ViewCalculation<N> {
  /** Which columns are calculated, by number. */
  readonly columns: readonly boolean[]
  readonly #source: ItemModel<N>
  readonly #model: CalculatedModel
  #made: { calculator: Calculator; under: unknown } | undefined

  /** Returns `undefined` if the source has no calculated columns, or is a proxy that changes the columns. */
  static of<N>(source: ItemModel<N>): ViewCalculation<N> | undefined {
    const ids = columnIds(source)
    const models = ids.map((_, column) => source.headerData(column, CALCULATION) as CalculatedModel | undefined)
    const model = models.find(Boolean)
    return model && String(model.columnIds) === String(ids)
      ? new ViewCalculation(source, model, models.map(Boolean))
      : undefined
  }

  private constructor(source: ItemModel<N>, model: CalculatedModel, columns: readonly boolean[]) {
    this.#source = source
    this.#model = model
    this.columns = columns
  }

  /**
   * Reads a role of a calculated cell. `under` identifies the filters in force, and a new value starts a new
   * calculator.
   */
  data(under: unknown, view: () => SheetView, entry: Entry, column: number, role: Role): unknown {
    if (!this.#made || this.#made.under !== under) this.#made = { calculator: this.#model.newCalculator(view()), under }
    return this.#model.data(this.#made.calculator, entry, column, role)
  }

  follow(change: Change<N>): void {
    const changes = this.#made?.calculator.changes
    if (!changes || change.type !== 'data') return void changes?.follow(change)
    const nodes = change.nodes.filter((node) => this.#source.row(node) >= 0)
    changes.follow({ ...change, nodes })
  }

  /** The changes to send for the cells that have gone stale. */
  announce(): Change<N>[] {
    const stale = this.#made?.calculator.changes.take()
    if (stale?.isEverywhere) return [RETOTALLED]
    if (!stale || stale.columns.size === 0) return []
    const columns = [...stale.columns]
    const headers = stale.nodes.delete(null) ? columns.map((column) => ({ type: 'header', column }) as const) : []
    const nodes = ([...stale.nodes] as N[]).filter((node) => this.#source.row(node) >= 0)
    return nodes.length > 0 ? [{ type: 'data', nodes, columns }, ...headers] : headers
  }
}
