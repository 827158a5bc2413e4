export type { HttpSourceOptions, SqlDialect, SqlQuery } from '#database'
export { nodeListener, SourceError, SpecError } from '#database'
export { assign } from './cube/assign.ts'
export { Cube, type CubeValues } from './cube/cube.ts'
export type { CubeOptions, Measure } from './cube/cube-state.ts'
export { type CubeCell, type CubeFromCellsOptions, cubeFromCells } from './cube/from-cells.ts'
export type { GuideLabels } from './guide/cell-roles.ts'
export type { GuideCell } from './guide/guide-item.ts'
export { GuideItem } from './guide/guide-item.ts'
export { GuideItemModel, type GuideOptions } from './guide/guide-model.ts'
export type { NewRow } from './guide/hand-built.ts'
export type { HeaderListOptions, HeaderOptions } from './guide/headers.ts'
export type { Amount } from './guide/payload.ts'
export type { Statistics } from './guide/statistics.ts'
export { type FormatOptions, TreeFormat } from './guide/tree-format.ts'
export { httpSource } from './http/http-source.ts'
export { type PivotHandlerOptions, pivotHandler } from './http/pivot-handler.ts'
export type { Abortable, FactOptions, Facts, Member, MemberOptions, PivotSource } from './source/source.ts'
export { pivot, tableSource } from './source/table-source.ts'
export { checkSpec, repairSpec } from './spec/check.ts'
export { type Key, OTHERS, type Path } from './spec/keys.ts'
export type { SourceField } from './spec/source-field.ts'
export type {
  Aggregate,
  AggregateSpec,
  Bins,
  Category,
  CheckedSpec,
  DatePart,
  FilterSpec,
  GuideSort,
  GuideSpec,
  PivotSpec,
  RatioSpec,
  RelativeDates,
  ShowAs,
  TopSpec,
  ValueFormat,
  ValueSpec,
} from './spec/spec.ts'
export { type SqlSourceOptions, sqlSource } from './sql/sql-source.ts'
export type { GuideRange } from './what-if/range.ts'
export { registerUserFunction, type UserFunction, userFunctions } from './what-if/registry.ts'
export { mergeColumns, restore, seed, simulate, transfer } from './what-if/user-functions.ts'
export type { TableSummary } from './worker/protocol.ts'
export { type WorkerSource, workerSource } from './worker/worker-source.ts'
