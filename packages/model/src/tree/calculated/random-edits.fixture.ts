import { expect } from 'vitest'
import { limits } from '../../calculation/records.ts'
import {
  type ComputeRow,
  checkModel,
  type Edit,
  type Formulas,
  GroupModel,
  type ItemModel,
  SortFilterModel,
  type SortFilterOptions,
  type TreeColumn,
  type TreeItem,
  TreeModel,
} from '../../index.ts'
import { dice } from '../tree.fixture.ts'

interface Part {
  id: string
  kind: string
  qty?: number | null
  price?: number | null
  cell?: number | string | null
  up?: string | null
  children?: Part[]
}

type Row = ComputeRow<Part>
type Roll = (limit: number) => number

const or0 = (value: number | undefined): number => value ?? 0
const before = (row: Row): Row | undefined => row.parent?.children[row.parent.children.indexOf(row) - 1]

// All results are whole numbers, so that no order of adding can change them.
const COLUMNS: TreeColumn<Part>[] = [
  { field: 'id' },
  { field: 'kind' },
  { field: 'qty', aggregate: 'sum' },
  { field: 'price', aggregate: 'sum', includeOwn: true },
  { field: 'cell', aggregate: 'sum', allowFormulas: true },
]
const PRICE = 3
const COMPUTED: TreeColumn<Part>[] = [
  { id: 'cost', compute: (row) => row.get('qty') * row.get('price'), aggregate: 'sum' },
  { id: 'own', compute: (row) => or0(row.item?.price ?? 0) * 2, aggregate: 'sum', includeOwn: true },
  { id: 'gap', compute: (row) => or0(row.get('price')) - or0(row.get('qty')) },
  { id: 'rest', compute: (row) => or0(row.parent?.get('qty')) - or0(row.get('qty')) },
  { id: 'rests', compute: (row) => or0(row.parent?.get('price')) + or0(row.get('qty')), aggregate: 'max' },
  {
    id: 'either',
    compute: (row) => row.get(row.get('kind') === 'x' ? 'qty' : 'cell'),
    aggregate: (values) => values.length,
  },
  {
    id: 'rollUp',
    compute: (row) => row.children.reduce((sum, child) => sum + 2 * child.get('rollUp'), row.item?.qty ?? 1),
  },
  { id: 'depth', compute: (row) => (row.parent ? row.parent.get('depth') + 1 : 0) },
  { id: 'running', compute: (row) => or0(before(row)?.get('running')) + or0(row.get('qty')) },
  { id: 'above', formula: '=SUM(ANCESTORS([qty])) + [cell]' },
]

/** A full recalculation, by a model that has just been made, with a record for every cell. */
function afresh(make: () => ItemModel<unknown>): string[] {
  const { recordedRows } = limits
  limits.recordedRows = Number.POSITIVE_INFINITY
  try {
    return table(make())
  } finally {
    limits.recordedRows = recordedRows
  }
}

function cells(model: ItemModel<unknown>, node: unknown): string {
  const texts = Array.from({ length: model.columnCount() }, (_, column) =>
    node === null ? model.headerData(column, 'totalText') : model.data(node, column, 'display'),
  )
  return texts.join('|')
}

function table(model: ItemModel<unknown>, parent: unknown = null): string[] {
  const rows = Array.from({ length: model.rowCount(parent) }, (_, row) => model.child(parent, row))
  return [cells(model, parent), ...rows.flatMap((node) => table(model, node).map((line) => ` ${line}`))]
}

/** Remembers cells as a view does: until a change names them. Gives a function that fails if any is out of date. */
function watch(model: ItemModel<unknown>, roll: Roll): () => void {
  const seen = new Map<unknown, (string | undefined)[]>()
  model.subscribe((change) => {
    if (change.type === 'reset' || change.type === 'columns') seen.clear()
    if (change.type !== 'data') return
    for (const node of change.nodes) {
      if (!change.columns) seen.delete(node)
      for (const column of change.columns ?? []) delete seen.get(node)?.[column]
    }
  })
  model.subscribe((change) => {
    if (change.type === 'remove' || change.type === 'insert')
      for (const node of seen.keys()) if (model.row(node) < 0) seen.delete(node)
  })
  return () => {
    for (const [node, texts] of seen) {
      if (model.row(node) < 0) seen.delete(node)
      else
        texts.forEach(
          (text, column) =>
            void expect(model.data(node, column, 'display'), `${model.id(node)}, ${model.columnId(column)}`).toBe(text),
        )
    }
    let node: unknown = null
    while (model.rowCount(node) > 0 && (node === null || roll(2))) node = model.child(node, roll(model.rowCount(node)))
    const column = COLUMNS.length - 1 + roll(model.columnCount() - COLUMNS.length + 1)
    model.headerData(column, 'total')
    if (node !== null)
      seen.set(node, Object.assign(seen.get(node) ?? [], { [column]: model.data(node, column, 'display') }))
  }
}

const listed = (parts: readonly Part[]): Part[] => parts.flatMap((part) => [part, ...listed(part.children ?? [])])
const flat = (parts: readonly Part[], up: string | null): Part[] =>
  parts.flatMap(({ children = [], ...part }) => [{ ...part, up }, ...flat(children, part.id)])

/** Makes random changes to a random tree, and compares it and a random view of it with a full recalculation. */
export function checkRandomEdits(seed: number, formulas: Formulas): void {
  const roll = dice(seed)
  const pick = <V>(values: readonly V[]): V => values[roll(values.length)] as V
  let count = 0
  const number = (): number | null => (roll(8) ? roll(9) : null)
  const cell = (): Part['cell'] =>
    roll(4)
      ? number()
      : pick([
          `=[cell]@"p${roll(count + 2)}" + 1`,
          `=[qty]@"p${roll(count + 2)}"`,
          '=[qty] + [price]',
          '=PARENT([qty])',
        ])
  const grow = (depth: number): Part => ({
    id: `p${count++}`,
    kind: pick(['x', 'y', 'z']),
    qty: number(),
    price: number(),
    cell: cell(),
    children: Array.from({ length: depth > 0 && roll(3) ? 1 + roll(3) : 0 }, () => grow(depth - 1)),
  })
  const isFlat = roll(3) === 0
  const shaped = (parts: Part[], up: string | null): Part[] => (isFlat ? flat(parts, up) : parts)
  const computed = COMPUTED.filter((_, at) => at === seed % COMPUTED.length || roll(3) === 0)
  const options = { columns: [...COLUMNS, ...computed], formulas, parentId: isFlat ? ('up' as const) : undefined }
  const anyColumn = (): string => pick(['cell', 'price', ...computed.map(({ id }) => id as string)])
  const arrangement: SortFilterOptions<unknown> = {
    sort: roll(2) ? [{ column: anyColumn(), descending: roll(2) === 0 }] : [],
    columnFilters: pick([[], [{ column: 'kind', in: ['x', 'y'] }], [{ column: anyColumn(), min: 2 }]]),
    filter: pick([undefined, undefined, 'x']),
    keepDescendants: roll(4) === 0,
    aggregateOver: pick([undefined, undefined, 'shown', 'all']),
  }
  const groupBy = pick([[], [], ['kind'], ['kind', anyColumn()]])
  const arrange = (source: TreeModel<Part>): ItemModel<unknown> =>
    new SortFilterModel<unknown>(groupBy.length > 0 ? new GroupModel(source, { groupBy }) : source, arrangement)

  const model = new TreeModel<Part>({ ...options, data: shaped([grow(3), grow(2), grow(1), grow(0)], null) })
  const view = arrange(model)
  // Checking makes every node, so most runs go without it, and reach the rows that have none.
  if (roll(5) === 0) checkModel(view)
  const checks = [watch(view, roll), ...(roll(2) ? [watch(model, roll)] : [])]
  const anyId = (): string => pick(listed(model.toData()))?.id ?? 'none'
  const anyNode = (): TreeItem<Part> => model.find(anyId()) as TreeItem<Part>
  const anyParent = (): TreeItem<Part> | null => (roll(4) ? anyNode() : null)
  const anySet = (): Edit<Part> & { type: 'set' } => {
    const column = pick(['kind', 'qty', 'price', 'cell'])
    const value = column === 'kind' ? pick(['x', 'y', 'z']) : column === 'cell' ? cell() : number()
    return { type: 'set', id: anyId(), column, value, previous: undefined }
  }
  const set = (): unknown => {
    const { id, column, value } = anySet()
    return model.setData(
      model.find(id) as TreeItem<Part>,
      COLUMNS.findIndex(({ field }) => field === column),
      value,
    )
  }
  const move = (parent = anyParent()): unknown => model.moveRows([anyNode()], parent, roll(model.rowCount(parent) + 1))
  const changes = [
    set,
    set,
    move,
    () => model.history.batch(() => [set(), move(), set()]),
    (parent = anyParent()) => model.insert(parent, 0, shaped([grow(1)], (parent?.id as string) ?? null)),
    (node = anyNode()) => model.rowCount(null) > 1 && model.removeRows(model.parent(node), model.row(node), 1),
    () => model.history.undo(),
    () => model.history.undo(),
    () => model.history.redo(),
    () => model.receive([anySet(), anySet()]),
    () => model.receive([{ type: 'move', ids: [anyId()], parentId: roll(3) ? anyId() : null, row: roll(3) }, anySet()]),
    () => model.receive([{ type: 'insert', parentId: anyId(), row: 0, items: [{ ...grow(0), children: undefined }] }]),
    () => model.changeId(anyId(), `p${count++}`),
    () => {
      const data = structuredClone(model.toData())
      pick(listed(data)).qty = number()
      model.update(data)
    },
  ]
  for (let step = roll(12); step >= 0; step--) {
    for (const check of checks) check()
    if (model.rowCount(null) > 0) pick(changes)()
  }
  for (const check of checks) check()
  const copy = (): TreeModel<Part> => new TreeModel<Part>({ ...options, data: structuredClone(model.toData()) })
  expect(table(view)).toEqual(afresh(() => arrange(copy())))
  expect(table(model)).toEqual(afresh(copy))
  // Calculated columns are added up by other code than plain ones, and must count the same rows.
  const own = options.columns.findIndex(({ id }) => id === 'own')
  for (const texts of own < 0 ? [] : table(view).map((line) => line.split('|')))
    expect(Number(texts[own])).toBe(2 * Number(texts[PRICE]))
}

/** The same with limits so low that a small tree is treated as a large one. */
export function checkAsLargeTree(seed: number, formulas: Formulas): void {
  const usual = { ...limits }
  Object.assign(limits, { recordedRows: seed % 4, keptLists: seed % 3 })
  try {
    checkRandomEdits(seed, formulas)
  } finally {
    Object.assign(limits, usual)
  }
}
