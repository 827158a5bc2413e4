export { GroupModel, type GroupModelOptions } from './arranging/group-model.ts'
export { SortFilterModel, type SortFilterOptions } from './arranging/sort-filter-model.ts'
export type { ComputeRow } from './calculation/compute-row.ts'
export type { Formulas } from './calculation/formula-language.ts'
export { checkModel } from './check/check-model.ts'
export type { Arrangement, SortKey } from './contract/arrangement.ts'
export type { Change } from './contract/change.ts'
export type { ColumnFilter, ColumnValuesPage, ColumnValuesRequest } from './contract/column-filter.ts'
export type { GroupBy } from './contract/group-by.ts'
export type { GroupInfo } from './contract/group-info.ts'
export type { GroupNode } from './contract/groups.ts'
export { ItemModel, type LoadState, type Operation, type WriteResult } from './contract/item-model.ts'
export { ProxyModel } from './contract/proxy-model.ts'
export type { Choice, ColumnType, Flags, Icon, Id, InputRules, Role, Roles } from './contract/roles.ts'
export type { RowCopy } from './contract/row-copy.ts'
export { ARRANGE, COLUMN_VALUES, FETCH_RANGE, FETCH_ROW, LOADED_RANGES } from './contract/symbols.ts'
export type { Filter } from './filtering/row-test.ts'
export type { Edit } from './history/edit.ts'
export { type Action, History, type HistoryEvent, type Step } from './history/history.ts'
export { parseJsonTree } from './outline/json-tree.ts'
export { type NestByPathOptions, nestByPath, type PathItem } from './outline/nest-by-path.ts'
export { formatOutline, type OutlineItem, parseOutline } from './outline/outline.ts'
export { ConflictError } from './remote/conflict-error.ts'
export type { RemoteModelOptions } from './remote/options.ts'
export { RemoteModel } from './remote/remote-model.ts'
export type {
  GrandTotals,
  GroupsPage,
  RowGroup,
  RowPath,
  RowSource,
  RowsPage,
  RowsRequest,
  RowTotals,
  SaveResult,
  ValuesPage,
  ValuesRequest,
} from './remote/row-source.ts'
export { applyEdits } from './tree/apply-edits.ts'
export type { Column, TreeColumn, TreeItem, TreeModelOptions } from './tree/items/options.ts'
export { TreeModel } from './tree/tree-model.ts'
