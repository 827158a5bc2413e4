// A program written against 0.1.0, as strictly as its types allow. It must compile against every later release, unedited.
import { createServer } from 'node:http'
import { type ReactElement, useRef } from 'react'
import {
  type Cell,
  type CellEditorProps,
  type CheckState,
  type Command,
  type CommandName,
  type GridColumn,
  type GridHandle,
  type GridView,
  type IdList,
  type Labels,
  type MenuItem,
  type SelectionMode,
  TreeGrid,
  TreeView,
  useGridCommands,
  useItemData,
  useTreeGrid,
  useTreeModel,
} from 'rowan-grid'
import { type ExplorerLabels, FileExplorer } from 'rowan-grid/file-explorer'
import {
  type ClashChoice,
  FileError,
  type FileKind,
  type FileSource,
  FileSystemModel,
  memorySource,
} from 'rowan-grid/files'
import { nodeSource } from 'rowan-grid/files/node'
import {
  type Action,
  type Change,
  type ColumnType,
  checkModel,
  type Edit,
  type Flags,
  History,
  type HistoryEvent,
  type Id,
  ItemModel,
  type Operation,
  parseJsonTree,
  parseOutline,
  type Role,
  type Roles,
  SortFilterModel,
  type Step,
  type TreeItem,
  TreeModel,
} from 'rowan-grid/model'
import {
  type Aggregate,
  Cube,
  GuideItem,
  GuideItemModel,
  type GuideLabels,
  type GuideSort,
  httpSource,
  nodeListener,
  type PivotSource,
  type PivotSpec,
  pivot,
  pivotHandler,
  SourceError,
  SpecError,
  type SqlDialect,
  sqlSource,
} from 'rowan-grid/pivot'
import { type ChartKind, type PivotDisplay, PivotGrid } from 'rowan-grid/pivot-grid'
import 'rowan-grid/styles.css'
import { exportModel, type FieldType, ReadError, readTable, Table, type TableNote } from 'rowan-grid/table'
import { type BookmarkKind, BookmarkModel, Query, QueryError, type QueryItem, XmlError, XmlModel } from 'rowan-grid/xml'

interface Part {
  id: number
  name: string
  cost: number
  children?: Part[]
}

const parts: Part[] = [{ id: 1, name: 'Frame', cost: 40, children: [{ id: 2, name: 'Tube', cost: 4 }] }]

// Exhaustive switches: each stops compiling when its union gains or loses a variant.

export function rowsOf(edit: Edit<Part>): Id[] {
  switch (edit.type) {
    case 'set':
      return [edit.id]
    case 'insert':
      return edit.items.map((part) => part.id)
    case 'move':
    case 'remove':
      return edit.ids
    default:
      return edit satisfies never
  }
}

export function sizeOf(change: Change<Part>): number {
  switch (change.type) {
    case 'data':
    case 'remove':
      return change.nodes.length
    case 'insert':
      return change.count
    case 'move':
      return change.toRow - change.fromRow
    case 'header':
      return change.column
    case 'layout':
    case 'columns':
    case 'reset':
      return 0
    default:
      return change satisfies never
  }
}

export function stepOf(event: HistoryEvent): Step | undefined {
  switch (event.type) {
    case 'do':
    case 'undo':
    case 'redo':
    case 'rollback':
      return event.step
    case 'state':
      return undefined
    default:
      return event satisfies never
  }
}

export function isDescending(sort: GuideSort): boolean | undefined {
  switch (sort.by) {
    case 'label':
    case 'value':
      return sort.descending
    case 'order':
      return false
    default:
      return sort satisfies never
  }
}

export const countOf = (ids: IdList): number => (ids === 'all' ? -1 : 'all' in ids ? -ids.except.length : ids.length)

/** Compiles only if the list names every variant. */
const all =
  <Union,>() =>
  <const List extends readonly Union[]>(list: List & ([Union] extends [List[number]] ? unknown : never)): List =>
    list

all<ColumnType>()(['text', 'number', 'date', 'boolean', 'choice', 'rating'])
all<Operation>()(['insertRows', 'removeRows', 'moveRows', 'insertColumns', 'removeColumns', 'setHeaderData'])
all<SelectionMode>()(['none', 'single', 'multiple', 'cells'])
all<CheckState>()([true, false, 'mixed'])
all<FieldType>()(['text', 'number', 'date', 'boolean'])
all<TableNote['kind']>()(['guess', 'skip', 'change'])
all<Aggregate>()(['sum', 'count', 'avg', 'min', 'max', 'median', 'distinct', 'stdev', 'weightedAvg'])
all<SqlDialect>()(['postgres', 'duckdb', 'trino'])
all<SourceError['code']>()(['unreachable', 'timeout', 'denied', 'tooLarge', 'failed'])
all<ChartKind>()(['bar', 'grouped', 'stacked', 'line', 'points', 'pie', 'box'])
all<FileKind>()(['file', 'folder', 'link'])
all<ClashChoice>()(['keepBoth', 'replace', 'skip'])
all<FileError['code']>()(['exists', 'invalid', 'notFound', 'denied', 'full', 'unsupported', 'other'])
all<BookmarkKind>()(['folder', 'bookmark', 'separator', 'alias'])

// Complete literals: each stops compiling when its interface loses a member, or gains a required one.

const text = (): string => ''

const commandOrder: Record<CommandName, number> = {
  undo: 0,
  redo: 1,
  cut: 2,
  copy: 3,
  paste: 4,
  edit: 5,
  clear: 6,
  fillDown: 7,
  insertRow: 8,
  insertChild: 9,
  duplicate: 10,
  removeRows: 11,
  indent: 12,
  outdent: 13,
  moveUp: 14,
  moveDown: 15,
  moveTo: 16,
  insertColumn: 17,
  removeColumn: 18,
  renameHeader: 19,
}

const labels: Labels = {
  noRows: '',
  noMatches: '',
  loading: '',
  loadMore: '',
  loadFailed: text,
  retry: '',
  dismiss: '',
  check: text,
  total: '',
  cellFailed: '',
  saving: '',
  stars: text,
  columnMenu: '',
  contextMenu: '',
  sortAscending: '',
  sortDescending: '',
  clearSort: '',
  pinStart: '',
  pinEnd: '',
  fitColumn: '',
  moveColumnBack: '',
  moveColumnForward: '',
  hideColumn: '',
  columns: '',
  resetColumns: '',
  expandHeader: '',
  collapseHeader: '',
  undo: '',
  redo: '',
  cut: '',
  copy: '',
  paste: '',
  edit: '',
  clear: '',
  fillDown: '',
  insertRow: '',
  insertChild: '',
  duplicate: '',
  removeRows: '',
  indent: '',
  outdent: '',
  moveUp: '',
  moveDown: '',
  moveTo: '',
  insertColumn: '',
  removeColumn: '',
  renameHeader: '',
  pickDate: '',
  notNumber: '',
  notDate: '',
  notBoolean: '',
  notChoice: '',
  readOnly: '',
  outsideGrid: '',
  refused: '',
  notLoaded: '',
  draftLost: text,
  saveFailed: text,
  pasteByKeyboard: '',
  skipped: text,
  rowCount: text,
  dragStarted: text,
  dropAt: text,
  dropRefused: '',
  dropped: text,
  dragCancelled: '',
}

const explorerLabels: ExplorerLabels = {
  explorer: '',
  folders: '',
  files: '',
  path: '',
  resizeFolders: '',
  back: '',
  forward: '',
  up: '',
  more: '',
  open: '',
  showInFolder: '',
  newFolder: '',
  newFile: '',
  untitledFolder: '',
  untitledFile: '',
  addFiles: '',
  download: '',
  cut: '',
  copy: '',
  paste: '',
  pasteInto: '',
  rename: '',
  delete: '',
  measure: '',
  refresh: '',
  showHidden: '',
  showFolders: '',
  details: '',
  cancel: '',
  dismiss: '',
  name: '',
  size: '',
  kind: '',
  modified: '',
  location: '',
  mimeType: '',
  emptyFolder: '',
  readOnly: '',
  items: text,
  selected: text,
  dropHint: text,
  unreadable: text,
  nowHidden: text,
  search: text,
  searching: text,
  searched: text,
  noResults: '',
  lookingForResults: '',
  moving: '',
  copying: '',
  adding: '',
  renaming: '',
  deleting: '',
  measuring: '',
  downloading: '',
  noPreview: '',
  previewCut: '',
  deleteTitle: text,
  counting: '',
  deleteSummary: text,
  andMore: text,
  clashTitle: text,
  clashText: text,
  existing: '',
  incoming: '',
  keepBoth: '',
  replace: '',
  merge: '',
  skip: '',
  applyToAll: '',
}

const guideLabels: GuideLabels = {
  total: '',
  blank: '',
  others: '',
  guideTitle: text,
  valueTitle: text,
  groupTitle: text,
  outlier: text,
  changed: text,
}

export const handle: GridHandle<TreeItem<Part>> = {
  model: new TreeModel({ data: parts }),
  expand() {},
  collapse() {},
  expandAll() {},
  collapseAll() {},
  reveal: () => true,
  edit: () => true,
  selectedIds: () => [],
  focus() {},
}

const view: GridView = { version: 1, widths: {}, order: [], pinned: { name: 'start' }, hidden: [], collapsed: [] }
const display: PivotDisplay = { version: 1, format: { decimalPlaces: 1 }, shading: 'heat', chart: 'pie', panel: true }
const spec: PivotSpec = { version: 1, rows: ['name'], values: [{ field: 'cost', aggregate: 'sum' }] }

const ownFacts: PivotSource = {
  fields: async () => [{ name: 'cost', type: 'number' }],
  members: async () => [{ key: 1, count: 1 }],
  pivot: async (wanted, options) => pivot(parts, wanted, options),
  facts: async () => ({ fields: [], rows: [], total: 0 }),
}

const ownFiles: FileSource = {
  name: 'Mine',
  list: async () => [{ name: 'a.txt', kind: 'file' }],
  stat: async () => undefined,
  read: async () => new Blob([]),
  write: async (_path: string, _content: ReadableStream<Uint8Array>) => {},
  createFolder: async (_path: string) => {},
  remove: async (_path: string) => {},
  move: async (_from: string, _to: string) => true,
  copy: async (_from: string, _to: string) => {},
  watch: (_path: string, onChange: (name?: string) => void) => onChange,
}

// Subclasses.

export class Names extends ItemModel<{ name: string }> {
  override history = new History()
  readonly #rows = [{ name: 'a' }]

  rowCount(parent: { name: string } | null): number {
    return parent ? 0 : this.#rows.length
  }

  child(parent: { name: string } | null, row: number): { name: string } | undefined {
    return parent ? undefined : this.#rows[row]
  }

  parent(): null {
    return null
  }

  data<R extends Role>(node: { name: string }, _column: number, role: R): Roles[R] | undefined {
    return role === 'display' ? (node.name as Roles[R]) : undefined
  }

  override flags(): Flags {
    return { enabled: true, selectable: true, editable: true, checkable: false, draggable: false, droppable: false }
  }

  override setData(node: { name: string }, _column: number, value: unknown): boolean {
    const previous = node.name
    const set = (name: string): void => {
      node.name = name
      this.emit({ type: 'data', nodes: [node], columns: [0] })
    }
    const action: Action = {
      undo: () => set(previous),
      redo: () => set(String(value)),
      edits: (undone) => [{ type: 'set', id: 0, column: 'name', value: undone ? previous : value, previous }],
      insertedIds: [],
      isPossible: () => true,
      subjects: [node],
      reliesOn: (subjects) => subjects.has(node),
      onSave: (_state: 'pending' | 'saved' | 'refused') => {},
    }
    this.history.batch(() => this.history.record(action))
    this.history.record({ undo() {}, redo() {} })
    this.history.track({ actions: [action] }, Promise.resolve())
    return true
  }
}

export class Parts extends TreeModel<Part> {
  constructor() {
    super({ data: parts, columns: [{ field: 'name' }, { field: 'cost', aggregate: 'sum' }] })
  }

  override validate(node: TreeItem<Part>, column: number, value: unknown): string | undefined {
    return node.item.cost < 0 ? 'Too low' : super.validate(node, column, value)
  }

  override setData(node: TreeItem<Part>, column: number, value: unknown, role?: Role): boolean {
    this.emit({ type: 'layout', parent: null })
    return super.setData(node, column, value, role)
  }

  override toData(): Part[] {
    return super.toData().reverse()
  }
}

// Components and hooks.

const columns: GridColumn<Part>[] = [
  { field: 'name', pinned: 'start', render: ({ item }) => item.name },
  { field: 'cost', format: (cost) => cost.toFixed(2), validate: (cost) => (cost ? undefined : 'Needed') },
  { id: 'double', value: (part) => part.cost * 2, editor: (cell: CellEditorProps<TreeItem<Part>>) => cell.typed },
]

export function App(): ReactElement {
  const ref = useRef<GridHandle<TreeItem<Part>>>(null)
  const model = useTreeModel({ data: parts, onDataChange: (_data: Part[]) => {} })
  const commands: Record<CommandName, Command> = useGridCommands(ref)
  const name: string | undefined = useItemData(model, model.child(null, 0) as TreeItem<Part>)
  const grid = useTreeGrid({ data: parts })
  return (
    <div {...grid.getGridProps()} title={name} tabIndex={commandOrder.undo}>
      <TreeGrid
        ref={ref}
        data={parts}
        columns={columns}
        labels={labels}
        view={view}
        onViewChange={(_view: GridView) => commands.undo.run()}
        onEdit={(edits) => edits.map(rowsOf)}
        onSelectedChange={(ids) => countOf(ids)}
        contextMenu={(_cell: Cell<TreeItem<Part>>, defaults): MenuItem[] => [...defaults, 'separator']}
        commands={{ removeRows: (nodes) => nodes.map(({ item }) => item.cost), cut: false }}
      />
      <TreeGrid model={new SortFilterModel(new Parts(), { sort: [{ column: 'cost' }] })} filter={(node) => !node.id} />
      <TreeView model={new Names()} render={({ node }) => node.name} />
      <TreeView data={parts} field="name" />
      <PivotGrid
        source={ownFacts}
        spec={spec}
        display={display}
        onDisplayChange={(_display: PivotDisplay) => {}}
        labels={{ ...guideLabels, grid: labels }}
      />
      <FileExplorer model={new FileSystemModel(ownFiles)} labels={{ ...explorerLabels, grid: labels }} />
    </div>
  )
}

// The headless entries.

export async function report(): Promise<unknown[]> {
  const table: Table = await readTable('a\n1', { types: { a: 'number' } })
  const cube: Cube = pivot(Table.from(parts), spec, { labels: guideLabels })
  const total: number | null = cube.value([])
  const bytes: Uint8Array<ArrayBuffer> = await exportModel(cube.rows, { format: 'xlsx' })
  const stop: () => void = checkModel(new TreeModel(parseOutline('a')))
  const items: AsyncIterable<QueryItem> = new Query('//*').items({ focus: XmlModel.parse('<a/>') })
  createServer(nodeListener(pivotHandler(sqlSource({ dialect: 'postgres', table: 'sales', query: async () => [] }))))
  const sources = [httpSource('/pivot'), nodeSource('.'), memorySource(['a.txt'])]
  return [table, total, bytes, stop, items, sources, new TreeModel(parseJsonTree('[]')), BookmarkModel.parse('')]
}

/** These are exported as values, and not as types alone. */
export const isOurs = (value: unknown): boolean =>
  [Cube, GuideItem, GuideItemModel, FileError, QueryError, ReadError, SourceError, SpecError, XmlError].some(
    (type) => value instanceof type,
  )
