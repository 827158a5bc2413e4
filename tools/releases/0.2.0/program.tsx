// A program written against 0.2.0, as strictly as its types allow. It must compile against every later release, unedited.
// It has only what is new since 0.1.0, whose own program has the rest.
import { createServer } from 'node:http'
import { type ReactElement, useRef } from 'react'
import {
  type DataColumn,
  type DataGridHandle,
  type DataSelectProps,
  type DetailRow,
  type ExternalDrop,
  type GridArrangement,
  type GridLabels,
  type ModelSelectProps,
  type RenderedCell,
  type SidebarRow,
  TreeGrid,
  type TreeGridHandle,
  TreeSelect,
  type TreeSelectHandle,
  type TreeSelectLabels,
  TreeView,
  useRemoteModel,
  useTreeGrid,
} from 'rowan-grid'
import * as core from 'rowan-grid/core'
import { FileExplorer } from 'rowan-grid/file-explorer'
import { type FileSource, FileSystemModel, type WriteOptions, type ZipOptions } from 'rowan-grid/files'
import { formulas } from 'rowan-grid/formulas'
import {
  ARRANGE,
  type Arrangement,
  applyEdits,
  type Change,
  COLUMN_VALUES,
  type ColumnFilter,
  type ColumnValuesPage,
  type ColumnValuesRequest,
  type ComputeRow,
  ConflictError,
  type Edit,
  FETCH_RANGE,
  FETCH_ROW,
  type Formulas,
  type GrandTotals,
  type GroupBy,
  type GroupInfo,
  GroupModel,
  type GroupNode,
  type GroupsPage,
  type Id,
  ItemModel,
  LOADED_RANGES,
  ProxyModel,
  RemoteModel,
  type RemoteModelOptions,
  type Role,
  type Roles,
  type RowGroup,
  type RowPath,
  type RowSource,
  type RowsPage,
  type RowsRequest,
  type SaveResult,
  SortFilterModel,
  type TreeColumn,
  type TreeItem,
  TreeModel,
  type ValuesPage,
  type ValuesRequest,
} from 'rowan-grid/model'
import { type Cube, type CubeCell, type CubeValues, cubeFromCells, type PivotSpec } from 'rowan-grid/pivot'
import { PivotGrid, type PivotGridLabels, type PivotState, type WhatIf } from 'rowan-grid/pivot-grid'
import {
  httpRows,
  nodeListener,
  rowsHandler,
  type SqlRowSource,
  type SqlRowsOptions,
  type SqlTransaction,
  sqlRows,
} from 'rowan-grid/remote'
import { exportModel, type ReadOptions, readTable, Table } from 'rowan-grid/table'
import 'rowan-grid/themes/mui.css'
import 'rowan-grid/themes/shadcn.css'
import { Query, type QueryHint } from 'rowan-grid/xml'

interface Part {
  id: number
  name: string
  cost: number
  maker: { city: string }
  children?: Part[]
}

type PartNode = TreeItem<Part>

const part: Part = { id: 1, name: 'Frame', cost: 40, maker: { city: 'Nice' } }
const parts = [part]

// Exhaustive switches: each stops compiling when its union gains or loses a variant.

export function columnOf(level: GroupBy): string {
  switch (typeof level) {
    case 'string':
      return level
    case 'object':
      return level.column
    default:
      return level satisfies never
  }
}

export function textOf(key: GroupInfo['key']): string {
  switch (typeof key) {
    case 'string':
      return key
    case 'number':
    case 'boolean':
      return String(key)
    default:
      return String(key satisfies null)
  }
}

export function sizeOf(whatIf: WhatIf): number {
  if ('run' in whatIf) return whatIf.rows.length
  if ('cells' in whatIf) return whatIf.cells.length
  return whatIf satisfies never
}

export const stepOf = ({ by }: GroupInfo): number => (by === null || typeof by === 'string' ? 1 : by.size + by.start)

/** Compiles only if the list names every variant. */
const all =
  <Union,>() =>
  <const List extends readonly Union[]>(list: List & ([Union] extends [List[number]] ? unknown : never)): List =>
    list

type Abilities = NonNullable<RowSource<Part>['abilities']>

all<Arrangement['aggregateOver']>()(['shown', 'all', undefined])
all<NonNullable<RowsRequest['aggregates']>[string]>()(['sum', 'count', 'avg', 'min', 'max'])
all<NonNullable<Abilities['allow']>[number]>()(['insert', 'remove', 'move'])
all<NonNullable<PivotState['reading']>['totalRows']>()(['auto', 'keep', 'skip', undefined])
all<GridArrangement['version']>()([1])
all<Extract<GroupInfo['by'], string>>()([
  'year',
  'fiscalYear',
  'half',
  'quarter',
  'month',
  'weekYear',
  'week',
  'weekday',
  'day',
  'date',
])

// Complete literals: each stops compiling when its interface loses a member, or gains a required one.

const text = (): string => ''
const { signal } = new AbortController()

const columnFilters: ColumnFilter[] = [
  { column: 'name', in: ['a', null], notIn: [1, true], contains: '', startsWith: '', endsWith: '' },
  { column: 'cost', min: 0, max: '2024-01-01', below: 1, relative: { last: 7, unit: 'day' } },
]
const groupBy: GroupBy[] = ['name', { column: 'due', by: 'fiscalYear', fiscalStart: 4 }, { column: 'cost', bins: { size: 5 } }]
const state: GridArrangement = { version: 1, view: { version: 1 }, sort: [{ column: 'cost' }], columnFilters, groupBy }
const arrangement: Arrangement = { sort: [], filter: '', columnFilters, groupBy, aggregateOver: 'all' }
const request: RowsRequest = {
  ...arrangement,
  parentId: null,
  groupKeys: ['a', null],
  start: 0,
  count: 1,
  aggregates: { cost: 'sum' },
  today: '2024-12-31',
  cursor: '',
}
const valuesRequest: ValuesRequest = { ...request, search: '' }
const group: RowGroup = { key: 'a', count: 1, totals: { cost: 40 } }
const page: RowsPage<Part> = {
  items: parts,
  total: 1,
  countable: true,
  hasChildren: [false],
  totals: [null],
  next: '',
  previous: '',
}

export const info: GroupInfo = { column: 'name', by: null, key: 'a', label: 'a', count: 1, path: [['name', null, 'a']] }
export const wanted: ColumnValuesRequest = { start: 0, count: 1, search: '', signal }
export const drop: ExternalDrop = { parent: null, row: 0, types: [], files: [], dataTransfer: new DataTransfer() }
export const selectHandle: TreeSelectHandle = { focus() {} }
export const hint: QueryHint = { reason: '', line: 1, column: 1 }
export const values: CubeValues = { values: new Float64Array(), rowPath: () => [], columnPath: () => [] }

export const row: ComputeRow<Part> = {
  id: 1,
  item: part,
  parent: undefined,
  children: [],
  get: (): never => {
    throw new Error('No cells')
  },
}

export const handle: DataGridHandle<Part> = {
  model: new TreeModel({ data: parts }),
  expand() {},
  collapse() {},
  expandAll() {},
  collapseAll() {},
  reveal: () => true,
  edit: () => true,
  selectedIds: () => [],
  focus() {},
  shown: () => new TreeModel({ data: parts }),
  print: async () => {},
}

const ownRows: RowSource<Part> = {
  rows: async (_request: RowsRequest, _options: { signal: AbortSignal }) => page,
  groups: async (): Promise<GroupsPage> => ({ groups: [group], total: 1 }),
  totals: async (): Promise<GrandTotals> => ({ totals: { cost: 40 }, count: 1 }),
  values: async (_field: string, _request: ValuesRequest): Promise<ValuesPage> => ({
    values: [{ value: 'a', count: 1 }],
    total: 1,
  }),
  path: async (id: Id): Promise<RowPath> => ({ groups: [{ key: 'a', index: 0 }], rows: [{ id, index: 0 }] }),
  async save(edits: Edit<Part>[]): Promise<SaveResult> {
    if (edits.length === 0) throw new ConflictError({ id: 1, field: 'cost', current: 41 }, 'Changed')
    return { ids: [['draft', 2]] }
  },
  abilities: { writable: ['cost'], allow: ['insert'] },
}

export const leastRows: RowSource<Part> = { rows: async () => ({ items: [] }) }

const remoteOptions: RemoteModelOptions<Part> = {
  source: ownRows,
  columns: [{ field: 'name' }],
  id: 'id',
  hasChildren: ({ children }) => children !== undefined,
  flags: () => ({ editable: false }),
  createItem: (parent) => parent ?? part,
  firstPage: page,
  pageSize: 100,
  cacheSize: 1000,
  maxRequests: 2,
  locale: 'en',
}

const transaction: SqlTransaction = (work) => work(async () => [])

const sqlOptions: SqlRowsOptions = {
  dialect: 'postgres',
  table: ['shop', 'parts'],
  query: async () => [],
  id: 'id',
  parentId: 'parent',
  fields: ['name'],
  search: ['name'],
  filters: [{ field: 'cost', min: 0 }],
  timeZone: 'UTC',
  count: false,
  transaction,
  writable: ['cost'],
  allow: ['insert', 'remove', 'move'],
}

const ownFiles: FileSource = {
  name: 'Mine',
  checksWrites: true,
  list: async () => [],
  stat: async () => undefined,
  read: async () => new Blob([]),
  readLink: async (path: string) => path,
  write: async (_path, _content, options?: WriteOptions) => options?.onWritten?.({ name: 'a', kind: 'file' }),
  remove: async (_path, _options?: WriteOptions) => {},
  move: async (_from, _to, options?: WriteOptions) => options?.expected === null,
  copy: async (_from, _to, _options?: WriteOptions) => {},
}

const spec: PivotSpec = {
  rows: ['name'],
  values: [{ field: 'cost', aggregate: 'sum', showAs: 'runningTotal', acrossParents: true }],
}
const reading: ReadOptions = { totalRows: 'skip', onProgress: (_done: number) => {} }
const cubeCell: CubeCell = { rowPath: ['a'], columnPath: [], values: [1, null], rowLabel: 'A', columnLabel: null }

const pivotState: PivotState = {
  version: 2,
  spec,
  display: { version: 1 },
  expanded: 2,
  sort: [],
  view: { version: 1 },
  reading: { totalRows: 'keep' },
  whatIfs: [
    { run: 'simulate', values: [10], rows: ['[]'], columns: ['[]'] },
    { cells: [{ row: '[]', column: '[]', value: null }] },
  ],
}

const labels: GridLabels = {
  noRows: '',
  groupByColumn: '',
  findStatus: (current: number, total: number, isDone: boolean) => `${current} ${total} ${isDone}`,
  checkState: (checked: boolean | 'mixed') => String(checked),
  filterPanel: { selectAll: '', blankTests: { any: '', only: '', never: '' } },
}
const selectLabels: TreeSelectLabels = { noRows: '', clearValue: '', removeValue: text, moreValues: text, branchNotLoaded: text }
const pivotLabels: PivotGridLabels = { acrossParents: '', whatIfsLeftOut: text, grid: labels }

// Subclasses.

export class Lines extends ItemModel<number> {
  rowCount(parent: number | null): number {
    return parent === null ? 1e9 : 0
  }

  child(_parent: number | null, row: number): number | undefined {
    return row
  }

  parent(): null {
    return null
  }

  data<R extends Role>(node: number, _column: number, role: R): Roles[R] | undefined {
    return role === 'display' ? (String(node) as Roles[R]) : undefined
  }

  override [ARRANGE](_arrangement: Arrangement): ItemModel<number> {
    return this
  }

  override async [COLUMN_VALUES](_column: string, { start }: ColumnValuesRequest): Promise<ColumnValuesPage> {
    return { values: [{ value: start, count: 1, text: '' }], total: 1 }
  }

  override async [FETCH_RANGE](_parent: number | null, _start: number, _end: number, _signal: AbortSignal): Promise<void> {}

  override async [FETCH_ROW](id: Id, _signal: AbortSignal): Promise<number | undefined> {
    return Number(id)
  }

  override [LOADED_RANGES](_parent: number | null): [number, number][] {
    return [[0, 10]]
  }
}

export class Tinted<N> extends ProxyModel<N> {
  readonly color: string

  constructor(source: ItemModel<N>, color: string) {
    super(source)
    this.color = color
  }

  override data<R extends Role>(node: N, column: number, role: R): Roles[R] | undefined {
    return role === 'foreground' ? (this.color as Roles[R]) : this.source.data(node, column, role)
  }

  protected override sourceChanged(change: Change<N>): void {
    super.sourceChanged(change)
  }

  protected override withSource(source: ItemModel<N>): ItemModel<N> {
    return new Tinted(source, this.color)
  }
}

export class Stock extends RemoteModel<Part> {
  constructor() {
    super(remoteOptions)
  }

  override validate(node: PartNode, column: number, value: unknown): string | undefined {
    return this.getItem(node.item.id)?.cost === 0 ? 'Sold out' : super.validate(node, column, value)
  }
}

export class ByName extends GroupModel<PartNode> {
  constructor(source: ItemModel<PartNode>) {
    super(source, { groupBy: ['name'], aggregates: { cost: 'avg' }, locale: 'en' })
  }

  override hasChildren(node: PartNode | GroupNode): boolean {
    return node.item === undefined || super.hasChildren(node)
  }
}

// Components and hooks.

const language: Formulas = formulas

const treeColumns: TreeColumn<Part>[] = [
  { field: 'maker.city', format: (city) => city.toUpperCase() },
  { field: 'cost', aggregate: 'sum', includeOwn: true, spread: true, allowFormulas: true },
  { id: 'tax', compute: (each) => each.get('cost') * 0.2 + each.children.length },
  { id: 'share', formula: '=[cost] / PARENT([cost])' },
]

const columns: DataColumn<Part>[] = [
  { field: 'name', headerGroup: ['Part'], summary: true, sortable: false, filterable: false, groupable: false },
  { field: 'cost', render: ({ content }) => content, valueColor: (cost) => cost.toFixed(), renderHeader: ({ text }) => text },
  { id: 'actions', render: () => null },
]

const SmallTree = core.createTreeView({ features: [core.sidebar, core.checkboxes] })
const SmallGrid = core.createTreeGrid({ features: [core.sorting, core.editing] })

export const features: core.Feature[] = [
  core.clipboard,
  core.columnControls,
  core.columnFilters,
  core.computedColumns,
  core.details,
  core.dragging,
  core.exporting,
  core.fillHandle,
  core.filtering,
  core.find,
  core.grouping,
  core.headerGroups,
  core.liveUpdates,
  core.pinnedRows,
  core.savedState,
  core.selection,
  core.selectionCheckboxes,
  core.statusBar,
  core.totals,
]

const oneOf: DataSelectProps<Part, number> = { data: parts, field: 'name', value: 1, onChange: (_id: number | null) => {} }
const someOf: ModelSelectProps<number> = { model: new Lines(), multiple: true, onChange: (_ids: Id[]) => {} }

export function App(): ReactElement {
  const dataGrid = useRef<DataGridHandle<Part>>(null)
  const modelGrid = useRef<TreeGridHandle<PartNode>>(null)
  const select = useRef<TreeSelectHandle>(null)
  const remote: RemoteModel<Part> = useRemoteModel(remoteOptions)
  const own: TreeModel<Part> = useTreeGrid({ data: parts }).handle.model
  return (
    <>
      <TreeGrid
        ref={dataGrid}
        data={parts}
        columns={columns}
        formulas={language}
        labels={labels}
        state={state}
        onStateChange={(_state: GridArrangement) => {}}
        onColumnFiltersChange={(_filters: ColumnFilter[]) => {}}
        onGroupByChange={(levels) => levels.map(columnOf)}
        renderDetail={({ item }: DetailRow<PartNode>) => item.name}
        onOpenDetailsChange={(_ids: Id[]) => {}}
        onExternalDrop={({ parent, files }: ExternalDrop<PartNode>) => [parent?.item.name, files]}
        canDropExternal={({ types }) => types.includes('Files')}
        commands={{ fillSeriesDown: false }}
        pinnedRows={{ top: [1], bottom: [] }}
        dragGroup="parts"
        aggregateOver="shown"
        autoLoadMore
        filterable
        findable
        fixedStructure
        flashChanges
        groupable
        saveInOrder
        selectionCheckboxes
        statusBar
      />
      <TreeGrid data={parts} columns={[{ field: 'cost', render: ({ value }) => value.toFixed() }]} />
      <TreeGrid ref={modelGrid} model={remote} columns={[{ id: 'cost', aggregate: 'sum' }]} defaultState={state} />
      <TreeView
        model={own}
        render={({ content }: RenderedCell<PartNode>) => content}
        href={({ id }) => `/parts/${id}`}
        onNavigate={(_href: string) => {}}
        activeId={1}
        icon={({ expanded }: SidebarRow<PartNode>) => (expanded ? '-' : '+')}
        actions={({ item }) => item.name}
      />
      <TreeSelect {...oneOf} ref={select} labels={selectLabels} />
      <TreeSelect {...someOf} maxChips={2} />
      <SmallGrid data={parts} defaultSort={[{ column: 'cost' }]} editable />
      <SmallTree data={parts} field="name" activeId={1} checkable />
      <PivotGrid data={parts} state={pivotState} onStateChange={(_state: PivotState) => {}} labels={pivotLabels} />
      <FileExplorer model={new FileSystemModel(ownFiles)} onBusyChange={(_busy: boolean) => {}} />
    </>
  )
}

// The headless entries.

export async function report(edits: Edit<Part>[]): Promise<unknown[]> {
  const model = new TreeModel({ data: applyEdits(parts, edits), columns: treeColumns, formulas })
  model.receive([...edits, { type: 'set', id: 1, column: 'cost', value: 41 }])
  model.changeId('draft', 2)
  const view = new SortFilterModel(new ByName(model), { columnFilters, aggregateOver: 'all', aggregates: { cost: 'max' } })
  view.setColumnFilters([])
  view.setAggregateOver(undefined)
  const total: string | undefined = view.headerData(1, 'totalText')
  const formula: string | undefined = model.data(model.child(null, 0) as PartNode, 1, 'formula')
  const bytes: Uint8Array = await exportModel(view, { format: 'xlsx', formulas: true, onProgress: (_done: number) => {} })

  const source: SqlRowSource<Part> = sqlRows<Part>(sqlOptions)
  const first: RowsPage<Part> = await source.rows({ count: 10 })
  const listed: ValuesPage = await source.values('name', valuesRequest, { signal })
  createServer(nodeListener(rowsHandler(source, { maxBodyBytes: 1, maxRows: 1, maxEdits: 1, onError() {} })))
  const client: RowSource<Part> = httpRows<Part>('/parts')

  const cube: Cube = cubeFromCells(spec, [cubeCell], { fields: [{ name: 'cost', type: 'number' }], load: async () => [] })
  const cells: Float64Array = cube.allValues(0).values
  const tables: Table[] = [await readTable('a\n1', reading), Table.from(parts, { types: { cost: 'number' } })]
  const zipping: ZipOptions = { signal, onError: ({ code }) => code }
  const archive: Blob = await new FileSystemModel(ownFiles).zip([], zipping)
  const items = new Query('//*').items({ onHint: (_hint: QueryHint) => {} })
  return [total, formula, bytes, first, listed, client, cells, tables, archive, items]
}
