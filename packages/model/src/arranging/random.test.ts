import { expect, test } from 'vitest'
import { checkModel, GroupModel, SortFilterModel, TreeModel } from '../index.ts'
import { ArrangedModel, asView, columnTest, descendants, GroupingModel, TotalsModel, VisibleRows } from '../internal.ts'
import { dice } from '../tree/tree.fixture.ts'
import { ListModel } from './list-model.fixture.ts'

const SEEDS = Number(process.env.SEEDS ?? 25)

const range = (values) => (values.length > 0 ? Math.max(...values) - Math.min(...values) : null)
const sum = (values) => values.reduce((total, value) => total + value, 0)
const REDUCERS = {
  sum: (values) => (values.length > 0 ? sum(values) : null),
  avg: (values) => (values.length > 0 ? sum(values) / values.length : null),
  min: (values) => (values.length > 0 ? Math.min(...values) : null),
  max: (values) => (values.length > 0 ? Math.max(...values) : null),
  count: (values) => values.length,
}
const COLUMNS = [
  { field: 'name', type: 'text' },
  { field: 'land', type: 'text' },
  { field: 'day', type: 'date' },
  { field: 'amount', type: 'number', aggregate: 'sum' },
  { field: 'score', type: 'number', aggregate: 'avg' },
]
const FIELDS = COLUMNS.map(({ field }) => field)
const VALUES = {
  name: ['ash', 'elm', 'fir', 'oak', 'ash elm'],
  land: ['de', 'fr', 'uk', null],
  day: ['2023-01-05', '2023-11-30', '2024-01-20', null],
  amount: [1, 2, 5, 13, 40, null],
  score: [-3, 0, 4, 9, null],
}
/** Each column filter beside the same test, written out. */
const FILTERS = [
  [{ column: 'land', in: ['de', null] }, (row) => row.land === 'de' || !row.land],
  [{ column: 'land', notIn: ['fr'] }, (row) => row.land !== 'fr'],
  [{ column: 'amount', min: 2, below: 40 }, (row) => row.amount >= 2 && row.amount < 40],
  [{ column: 'day', max: '2023-11-30' }, (row) => Boolean(row.day) && row.day <= '2023-11-30'],
  [{ column: 'name', startsWith: 'A' }, (row) => row.name?.startsWith('a')],
]
/** Each level beside its `by` and the key of a row. */
const LEVELS = [
  ['land', null, (row) => row.land || null],
  ['name', null, (row) => row.name || null],
  [{ column: 'day', by: 'year' }, 'year', (row) => (row.day ? Number(row.day.slice(0, 4)) : null)],
  [
    { column: 'score', bins: { size: 5 } },
    { size: 5, start: 0 },
    (row) => (row.score == null ? null : Math.floor(row.score / 5) * 5),
  ],
]

function compare(a, b, sign = 1) {
  if (a === null || b === null) return Number(a === null) - Number(b === null)
  return a < b ? -sign : a > b ? sign : 0
}

/** What should show, worked out afresh from plain nested items. */
function expected(items, { filters, levels, text, keepDescendants, aggregateOver, aggregates, sort }) {
  const words = text.split(' ').filter(Boolean)
  const passes = (item) => filters.every(([, test]) => test(item))
  const build = (item, above, isKept) => {
    const own = words.filter((word) => item.name?.includes(word))
    const found = [...above, ...own]
    const matches = words.length === 0 || isKept || (own.length > 0 && words.every((word) => found.includes(word)))
    const children = (item.children ?? []).map((child) => build(child, found, keepDescendants && matches))
    const shows = (matches && passes(item)) || children.some((child) => child.shows)
    const counts = aggregateOver === 'all' || (aggregateOver === 'shown' ? shows : passes(item))
    const leaves = children.length > 0 ? children.flatMap((child) => child.leaves) : counts ? [item] : []
    return { id: item.id, item, children, shows, leaves }
  }
  const group = (rows, path) => {
    if (path.length === levels.length) return rows
    const [level, by, keyOf] = levels[path.length]
    const column = level.column ?? level
    const keys = [...new Set(rows.map((row) => keyOf(row.item) ?? null))].sort(compare)
    return keys.map((key) => {
      const members = rows.filter((row) => (keyOf(row.item) ?? null) === key)
      const own = [...path, [column, by, key]]
      const count = members.filter((row) => row.shows).length
      const leaves = members.flatMap((row) => row.leaves)
      return {
        id: `group:${JSON.stringify(own)}`,
        column,
        key,
        count,
        shows: count > 0,
        leaves,
        children: group(members, own),
      }
    })
  }
  const total = (leaves, field) => {
    const aggregate = aggregates[field] ?? COLUMNS[FIELDS.indexOf(field)].aggregate
    return (REDUCERS[aggregate] ?? aggregate)(leaves.map((leaf) => leaf[field]).filter((value) => value != null))
  }
  const cell = (row, field) => {
    if (row.children.length > 0 && FIELDS.indexOf(field) > 2) return total(row.leaves, field)
    if (row.item?.[field] === '') return null
    return row.item ? (row.item[field] ?? null) : field === 'name' || field === row.column ? row.key : null
  }
  const list = (rows, depth) =>
    rows
      .filter((row) => row.shows)
      .sort((a, b) =>
        sort.reduce(
          (order, key) => order || compare(cell(a, key.column), cell(b, key.column), key.descending ? -1 : 1),
          0,
        ),
      )
      .flatMap((row) => [
        `${depth} ${row.id} ${row.count ?? ''} ${cell(row, 'amount')} ${cell(row, 'score')}`,
        ...list(row.children, depth + 1),
      ])
  const rows = items.map((item) => build(item, [], false))
  const leaves = rows.flatMap((row) => row.leaves)
  return [...list(group(rows, []), 0), `${total(leaves, 'amount')} ${total(leaves, 'score')}`]
}

/** The model as a view knows it that reads a cell again only after a change has named it. */
function watch(model) {
  const rows = new VisibleRows(model, () => true)
  let cells = new Map()
  model.subscribe(
    asView((change) => {
      rows.follow(change)
      if (change.type === 'reset' || change.type === 'columns') cells = new Map()
      if (change.type === 'header') cells.delete(null)
      if (change.type === 'data') for (const node of change.nodes) cells.delete(node)
      if (change.type === 'remove') for (const node of cells.keys()) if (node && model.row(node) < 0) cells.delete(node)
    }),
  )
  const read = (node) => {
    const [amount, score] = [3, 4].map(
      (at) => (node ? model.data(node, at, 'edit') : model.headerData(at, 'total')) ?? null,
    )
    return node ? `${model.data(node, 0, 'group')?.count ?? ''} ${amount} ${score}` : `${amount} ${score}`
  }
  const cached = (node) => cells.get(node) ?? cells.set(node, read(node)).get(node)
  return () => [
    ...Array.from(rows.slice(0), ({ node, depth }) => `${depth} ${model.id(node)} ${cached(node)}`),
    cached(null),
  ]
}

/** One of the words is asked by a predicate, which makes the pass go over nodes. */
const filterOf = (text) => (text === 'oak' ? (node) => (node.cells ?? node.item).name === 'oak' : text)

/** The grid's stack, or the two public models. */
function stack(source, isPublic) {
  if (!isPublic) {
    const groups = new GroupingModel(source)
    const totals = new TotalsModel(groups)
    const top = new ArrangedModel(totals)
    top.connect()
    const set = {
      filters: ({ filters }) => top.setFilters({ narrowing: columnTest(filters.map(([filter]) => filter)) }, Infinity),
      text: ({ text, keepDescendants }) => top.setFilters({ filter: filterOf(text), keepDescendants }, Infinity),
      totals: ({ aggregateOver, aggregates }) => totals.configure({ aggregateOver, aggregates }),
    }
    return { groups, top, set }
  }
  const groups = new GroupModel(source)
  const top = new SortFilterModel(groups)
  const set = {
    filters: ({ filters }) => top.setColumnFilters(filters.map(([filter]) => filter)),
    text: ({ text, keepDescendants }) => top.filterInSlices(filterOf(text), keepDescendants, Infinity),
    totals: (settings) => top.setAggregateOver(Object.assign(settings, { aggregates: {} }).aggregateOver),
  }
  return { groups, top, set }
}

function run(kind, seed) {
  const roll = dice(seed)
  const pick = (list) => list[roll(list.length)]
  const some = (list, most) => [...new Set(Array.from({ length: roll(most + 1) }, () => pick(list)))]
  let lastId = 0
  const item = (depth) => ({
    id: `r${++lastId}`,
    ...Object.fromEntries(FIELDS.map((field) => [field, pick(VALUES[field])])),
    children: Array.from({ length: depth > 0 && roll(3) === 0 ? 1 + roll(3) : 0 }, () => item(depth - 1)),
  })
  const flatten = (items, up) => items.flatMap(({ children, ...own }) => [{ ...own, up }, ...flatten(children, own.id)])
  const shaped = (items, up = null) => (kind === 'flat' ? flatten(items, up) : items)
  const data = Array.from({ length: seed % 5 === 0 ? 25 : 8 }, () => item(2))
  const source =
    kind === 'custom'
      ? new ListModel(data, COLUMNS)
      : new TreeModel({ data: shaped(data), columns: COLUMNS, parentId: kind === 'flat' ? 'up' : undefined })
  const itemsOf = (parent) =>
    Array.from({ length: source.rowCount(parent) }, (_, row) => source.child(parent, row)).map((node) => ({
      ...(node.cells ?? node.item),
      children: itemsOf(node),
    }))
  const nest = (rows, up) =>
    rows.filter((row) => (row.up ?? null) === up).map((row) => ({ ...row, children: nest(rows, row.id) }))
  // Checking makes every node, so half of the runs go without, and read the data rather than the nodes.
  const isChecked = seed % 4 < 2 || kind === 'custom'
  const items = () => (isChecked ? itemsOf(null) : kind === 'flat' ? nest(source.toData(), null) : source.toData())

  const { groups, top, set } = stack(source, seed % 3 === 0)
  const stops = isChecked ? [checkModel(groups), checkModel(top)] : []
  const seen = watch(top)
  const settings = { filters: [], levels: [], text: '', keepDescendants: false, aggregates: {}, sort: [] }
  const change = (values, apply) => apply(Object.assign(settings, values))
  const settingSteps = [
    () => change({ levels: some(LEVELS, 3) }, () => groups.setGroupBy(settings.levels.map(([level]) => level))),
    () => change({ filters: some(FILTERS, 2) }, set.filters),
    () => change({ text: pick(['', '', 'ash', 'ash elm', 'oak']), keepDescendants: roll(3) === 0 }, set.text),
    () => {
      const aggregates = pick([{}, {}, { score: 'min' }, { score: 'max', amount: 'count' }, { amount: range }])
      change({ aggregateOver: pick([undefined, undefined, 'shown', 'all']), aggregates }, set.totals)
    },
    () =>
      change({ sort: some(FIELDS, 2).map((column) => ({ column, descending: roll(2) > 0 })) }, () =>
        top.setSort(settings.sort),
      ),
  ]

  const any = (model) => pick([...descendants(model, null)])
  const anyParent = (model) => (roll(3) === 0 ? null : (any(model) ?? null))
  const gap = (model, parent) => roll(model.rowCount(parent) + 1)
  const edit = (model, node = any(model)) => {
    const field = pick(FIELDS)
    if (node) model.setData(node, FIELDS.indexOf(field), pick(VALUES[field]))
  }
  const move = (model) => {
    const [nodes, parent] = [[any(model)].filter(Boolean), anyParent(model)]
    model.moveRows(nodes, parent, gap(model, parent))
  }
  const remove = (model, node = any(model)) => {
    const parent = node && model.parent(node)
    if (node) model.removeRows(parent, model.row(node), Math.min(1 + roll(2), model.rowCount(parent) - model.row(node)))
  }
  const insert = (parent = anyParent(source)) =>
    source.insert(
      parent,
      gap(source, parent),
      shaped(
        Array.from({ length: 1 + roll(3) }, () => item(1)),
        parent?.id,
      ),
    )
  const edits = [
    () => edit(source),
    () => edit(source),
    () => edit(top),
    () => move(source),
    () => move(top),
    () => remove(roll(2) ? source : top),
    () => insert(),
    (parent = anyParent(top)) => top.insertRows(parent, gap(top, parent), 1),
    (node = any(top)) => {
      top.hold(node)
      edit(top, node)
      seen()
      top.hold(undefined)
    },
  ]
  if (kind !== 'custom')
    edits.push(
      () => source.history.undo(),
      () => source.history.redo(),
      () => source.history.batch(() => [edit(source), pick([edit, move, remove])(source), edit(source)]),
      (node = any(source), field = pick(FIELDS.slice(0, 3))) =>
        node &&
        source.receive([
          { type: 'set', id: node.id, column: field, value: pick(VALUES[field]), previous: node.item[field] },
        ]),
      (node = any(source), parent = anyParent(source)) =>
        node && source.receive([{ type: 'move', ids: [node.id], parentId: parent?.id ?? null, row: roll(3) }]),
      () =>
        source.update(
          structuredClone(source.toData()).map((row) => (roll(4) ? row : { ...row, land: pick(VALUES.land) })),
        ),
    )

  for (const step of settingSteps) step()
  for (let turn = 0; turn < 40; turn++) {
    const step = pick(roll(6) === 0 ? settingSteps : edits)
    step()
    const context = `seed ${seed}, turn ${turn}, ${step}, ${JSON.stringify(settings)}`
    expect(seen(), context).toEqual(expected(items(), settings))
  }
  for (const stop of stops) stop()
}

test.each(['nested', 'flat', 'custom'])(
  'filters, groups, totals and sorting agree with a naive reference: %s',
  (kind) => {
    for (let seed = 1; seed <= SEEDS; seed++) run(kind, seed)
  },
)
