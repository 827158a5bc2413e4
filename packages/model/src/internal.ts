export { ArrangedModel } from './arranging/arranged-model.ts'
export { firstWhere } from './base/first-where.ts'
export { asView } from './base/listeners.ts'
export { CellError, type CellErrorCode } from './calculation/cell-error.ts'
export type * from './calculation/formula-editing.ts'
export {
  type CompiledFormula,
  type FormulaLanguage,
  type FormulaRow,
  type Formulas,
  LANGUAGE,
  type SheetFormula,
  type SheetRange,
  type SheetRanges,
} from './calculation/formula-language.ts'
export { splitColumnFilters, splitGroupBy } from './conditions/check.ts'
export * from './conditions/index.ts'
export { RESORTED, REST_FOUND } from './contract/change.ts'
export { withoutGroups } from './contract/groups.ts'
export { type IdChange, idChangeIn } from './contract/id-change.ts'
export {
  canLeaveModel,
  clashingId,
  copyRowsToMove,
  isWhollyLoaded,
  loadWholly,
} from './contract/moving-rows.ts'
export { ownerOf } from './contract/owner.ts'
export { loadAllRanges, RangeLoader } from './contract/range-loader.ts'
export { hasUnloadedRows } from './contract/ranges.ts'
export { OWN_VALUE } from './contract/row-readers.ts'
export { type Entry, type Scan, scanOf, walkEntries, withIds } from './contract/scan.ts'
export { columnIds, displayText, editValue, isBlank, sortValue, truthOf } from './contract/values.ts'
export { ancestors, descendants, isWithin, outermost } from './contract/walk.ts'
export { batched, inTurn, MOVED_ROW, type MovedRow, removeNodes } from './contract/writes.ts'
export { columnTest } from './filtering/column-test.ts'
export { type ColumnValue, columnValues } from './filtering/column-values.ts'
export { itemFilter } from './filtering/row-test.ts'
export { containing, containingNumber, fold, matchRanges, queryTerms } from './filtering/text-match.ts'
export { GroupingModel } from './grouping/grouping-model.ts'
export { editsRefusedIn, retryOf } from './history/history.ts'
export { callSender } from './history/save-queue.ts'
export { SOURCE_NAME } from './remote/options.ts'
export type { RowAbilities, RowCallOptions } from './remote/row-source.ts'
export { type VisibleRow, VisibleRows } from './rows/visible-rows.ts'
export { type CheckState, Checks } from './selection/checks.ts'
export { type IdList, IdSet } from './selection/id-set.ts'
export { checkSort } from './sorting/check-sort.ts'
export { presorted } from './sorting/presorted.ts'
export * from './text/index.ts'
export { TotalsModel } from './totals/totals-model.ts'
export { CalculatingTreeModel } from './tree/calculating-tree-model.ts'
export { CellSearch } from './tree/cells/cell-search.ts'
export { createFormulas } from './tree/formulas/create-formulas.ts'
export type { FieldPath, FieldValue } from './tree/items/options.ts'
export { ReadOnlyTreeModel } from './tree/read-only-tree-model.ts'
export { ON_DATA_CHANGE } from './tree/tree-model.ts'
export * from './values/index.ts'
