import type { Flags } from '../../contract/roles.ts'
import { type NumberKind, numberKindOf } from '../../values/numbers.ts'
import type { ReadOnlyReason } from '../../values/roles.ts'
import type { CalculatedCells } from '../calculated/calculated-cells.ts'
import { formulaCellsOf, isFormula } from '../calculated/formula-cells.ts'
import { nestedCopyProblem } from '../changes/copying.ts'
import type { EditableTree } from '../changes/editable-tree.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import type { Node } from '../nodes/node.ts'
import { type Converted, convert } from './convert.ts'

const WRITABLE: Flags = /* @__PURE__ */ Object.freeze({
  enabled: true,
  selectable: true,
  editable: true,
  checkable: true,
  draggable: true,
  droppable: true,
})
const READ_ONLY: Flags = /* @__PURE__ */ Object.freeze({ ...WRITABLE, editable: false })

/** Says which cells may be written, and with what. */
export class CellRules<T> {
  readonly #tree: EditableTree<T>
  readonly #cells: CalculatedCells<T>

  constructor(tree: EditableTree<T>, cells: CalculatedCells<T>) {
    this.#tree = tree
    this.#cells = cells
  }

  /** Why the cell can never be edited, whatever the row's flags and the column's `editable` say. */
  readOnlyReason(node: Node<T>, column: ResolvedColumn<T>): ReadOnlyReason | undefined {
    const { field, value, includeOwn, spread } = column.definition
    const { id = 'id', parentId, children = 'children' } = this.#tree.settings()
    if (!includeOwn && !spread && this.#cells.calculation.aggregates.covers(node, column)) return 'total'
    if (value) return 'computed'
    const key = column.isNested ? field?.split('.')[0] : field
    return key === id || key === (parentId ?? children) ? 'id' : undefined
  }

  /** A cell without a number follows its column, which may have had no rows yet when it was resolved. */
  numberKind(node: Node<T>, column: ResolvedColumn<T>): NumberKind | undefined {
    if (!column.isNumeric || column.definition.value) return undefined
    const known = numberKindOf(column.read(node.own)) ?? column.numberKind
    if (known) return known
    column.numberKind = this.#tree.sample().map(column.read).map(numberKindOf).find(Boolean)
    return column.numberKind
  }

  readonly flags = (node: Node<T>, column: ResolvedColumn<T> | undefined): Flags => {
    const base = column && this.#isWritable(node, column) ? WRITABLE : READ_ONLY
    const given = this.#tree.settings().flags?.(node.item)
    if (!given) return base
    const { enabled = true, selectable = true, editable = true, checkable = true } = given
    const { draggable = true, droppable = true } = given
    return { enabled, selectable, editable: base.editable && editable && enabled, checkable, draggable, droppable }
  }

  /** The value that a write would store, or why it would be refused. */
  accept(node: Node<T>, column: ResolvedColumn<T>, input: unknown): Converted {
    if (!this.flags(node, column).editable) return { problem: 'This cell is read-only.' }
    const takesFormula = column.definition.allowFormulas && isFormula(input)
    const mistake = takesFormula && formulaCellsOf(this.#tree.settings().formulas)?.check(input)
    if (mistake) return { problem: mistake.message }
    const result: Converted = takesFormula
      ? { value: input }
      : convert(column, input, column.read(node.own), this.numberKind(node, column))
    if (result.problem !== undefined) return result
    const { idOf } = this.#tree.shape
    const { field, validate } = column.definition
    if (typeof this.#tree.settings().id === 'function') {
      if (idOf(this.#tree.withValue(node.own, field as string, result.value)) !== idOf(node.own))
        return { problem: 'This would change the row’s id.' }
    }
    // `validate` is for values of the column's type, which a formula's text is not.
    const problem =
      nestedCopyProblem(this.#tree, node.own, field as string) ??
      (takesFormula ? undefined : validate?.(result.value, node.item))
    return problem ? { problem } : result
  }

  #isWritable(node: Node<T>, column: ResolvedColumn<T>): boolean {
    const { editable = true } = column.definition
    if (this.readOnlyReason(node, column)) return false
    return typeof editable === 'function' ? editable(node.item) : editable
  }
}
