import { describe, expect, test } from 'vitest'
import { descendants } from '../contract/walk.ts'
import { checkModel, type Edit, type TreeItem, type TreeModel } from '../index.ts'
import { create, dice, flatten, freeze, type Item, KINDS, type Kind, scanned, shown } from './tree.fixture.ts'

type Roll = ReturnType<typeof dice>
const SUMS = { columns: [{ field: 'name' }, { field: 'size', aggregate: 'sum' }] } as const
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 60) }, (_, seed) => seed + 1)

function listsOf(top: Item[]): Item[][] {
  const lists = [top]
  for (const list of lists) for (const item of list) if (item.children) lists.push(item.children)
  return lists
}

let serial = 0
function grow(roll: Roll, size: number): Item[] {
  const top: Item[] = []
  const items: Item[] = []
  for (let count = 0; count < size; count++) {
    const item = { id: `n${serial++}`, name: 'x', size: roll(9) }
    const parent = roll(5) > 0 ? items[roll(items.length)] : undefined
    if (parent) parent.children = [...(parent.children ?? []), item]
    else top.push(item)
    items.push(item)
  }
  return top
}

/** A changed copy. Half the time it shares what is unchanged with the original, as immutable updates do. */
function mutate(roll: Roll, original: Item[], bulk = false): Item[] {
  const top = structuredClone(original)
  for (let turns = roll(5); turns > 0; turns--) {
    const list = pick(roll, listsOf(top))
    const row = roll(list.length)
    const item = list[row]
    const move = roll(6)
    if (!item || move === 0) list.splice(row, 0, ...grow(roll, 1 + roll(3)))
    else if (move === 1) list.splice(row, 1)
    else if (move === 2) item.size = 10 + roll(9)
    else if (move === 3) list.reverse()
    else {
      list.splice(row, 1)
      const parent = pick(roll, listsOf(top).flat())
      if (parent) parent.children ??= []
      const target = (roll(4) > 0 && parent?.children) || top
      target.splice(roll(target.length + 1), 0, item)
    }
  }
  if (bulk) top.push(...Array.from({ length: 2100 }, (_, index) => ({ id: `bulk${index}` })))
  if (roll(2)) return freeze(top)
  const olds = new Map(listsOf(original).flatMap((list) => list.map((item) => [JSON.stringify(item), item] as const)))
  const share = (list: Item[]): Item[] =>
    list.map(
      (item) => olds.get(JSON.stringify(item)) ?? { ...item, ...(item.children && { children: share(item.children) }) },
    )
  return freeze(share(top))
}

const pick = <V>(roll: Roll, list: V[]) => list[roll(list.length)] as V
const shaped = (kind: Kind, items: Item[]) => (kind === 'flat' ? flatten(items) : freeze(items))
const reread = (kind: Kind, data: Item[]) => shown(create(kind, data))

/** Some node, found without making the others. */
function anyNode(roll: Roll, model: TreeModel<Item>): TreeItem<Item> | null {
  let node: TreeItem<Item> | null = null
  while (model.rowCount(node) > 0 && roll(4) > 0) node = model.child(node, roll(model.rowCount(node))) ?? null
  return node
}

function edit(roll: Roll, model: TreeModel<Item>, withColumns = false): void {
  const node = anyNode(roll, model)
  const parent = anyNode(roll, model)
  const row = roll(model.rowCount(parent) + 1)
  const moves = [
    () => node && model.setData(node, model.columnCount() - 1, roll(3) ? roll(99) : null),
    () => model.insertRows(parent, row, 1 + roll(2)),
    () => model.removeRows(parent, row, 1 + roll(2)),
    () => node && model.moveRows([node, anyNode(roll, model) ?? node], parent, row),
    () => node && model.rowCount(node) < 3 && model.insertCopies(parent, row, model.copyRows([node])),
    () => model.history.batch(() => [edit(roll, model), edit(roll, model)]),
    () => model.insertColumns(roll(2), 1),
    () => model.removeColumns(roll(2), 1),
    () => model.setHeaderData(0, `h${roll(9)}`),
  ]
  moves[roll(withColumns ? 9 : 6)]?.()
}

/** Checks each sum against the leaves, and that no cell changed without a word. */
function watchCells(model: TreeModel<Item>): () => void {
  const heard = new Map<TreeItem<Item>, unknown>()
  const read = (node: TreeItem<Item>) => model.data(node, 1, 'edit')
  const total = (node: TreeItem<Item>): number =>
    model.rowCount(node) === 0
      ? (node.item.size ?? 0)
      : Array.from({ length: model.rowCount(node) }, (_, row) => total(model.child(node, row) as never)).reduce(
          (a, b) => a + b,
        )
  model.subscribe((change) => {
    if (change.type === 'reset') heard.clear()
    if (change.type === 'data' && change.columns?.includes(1) !== false)
      for (const node of change.nodes) heard.delete(node)
    if (change.type === 'remove') for (const node of heard.keys()) if (model.row(node) < 0) heard.delete(node)
  })
  return () => {
    for (const node of descendants(model, null)) {
      if (heard.has(node)) expect(read(node)).toBe(heard.get(node))
      expect(read(node) ?? 0).toBe(total(node))
      heard.set(node, read(node))
    }
  }
}

/** A server that knows only the edits. */
function replay(kind: Kind, server: TreeModel<Item>, edits: Edit[]): void {
  const node = (id: unknown) => (id === null ? null : (server.find(id as string) as TreeItem<Item>))
  for (const one of edits) {
    if (one.type === 'set') server.setData(node(one.id) as never, 1, one.value)
    else if (one.type === 'move') server.moveRows(one.ids.map(node) as never, node(one.parentId), one.row)
    else if (one.type === 'insert') server.insert(node(one.parentId), one.row, one.items as Item[])
    else
      for (const gone of one.ids.map(node) as TreeItem<Item>[])
        server.removeRows(server.parent(gone), server.row(gone), 1)
  }
  expect(reread(kind, server.toData())).toBe(shown(server))
}

describe.each(KINDS)('%s data', (kind) => {
  test('random edits undo to the very data that came in, and redo', () => {
    for (const seed of SEEDS) {
      const roll = dice(seed)
      const data = shaped(kind, grow(roll, 20))
      const model = create(kind, data)
      const { columns } = model
      if (seed % 2) checkModel(model)
      for (let turn = 0; turn < 25; turn++) {
        edit(roll, model, true)
        if (roll(6) === 0) model.history.undo()
        if (roll(3) === 0) model.update(model.toData())
        if (roll(3) === 0) expect(reread(kind, model.toData()), `seed ${seed}`).toBe(scanned(model))
      }
      while (model.history.redo());
      const end = { data: model.toData(), columns: model.columns, nodes: [...descendants(model, null)] }
      while (model.history.undo());
      expect(model.toData(), `seed ${seed}`).toBe(data)
      expect(model.columns).toEqual(columns)
      while (model.history.redo());
      expect(model.toData()).toEqual(end.data)
      expect(model.columns).toEqual(end.columns)
      expect([...descendants(model, null)].every((node, index) => node === end.nodes[index])).toBe(true)
    }
  })

  test('the edits of each step are enough for a server to follow, and sums follow too', () => {
    for (const seed of SEEDS.slice(0, SEEDS.length / 3)) {
      const roll = dice(seed)
      const data = shaped(kind, grow(roll, 15))
      const model = create(kind, data, SUMS)
      const server = create(kind, data)
      const checkCells = watchCells(model)
      model.history.subscribe((event) => 'edits' in event && replay(kind, server, event.edits))
      for (let turn = 0; turn < 20; turn++) {
        pick(roll, [
          () => edit(roll, model),
          () => edit(roll, model),
          () => model.history.undo(),
          () => model.history.redo(),
        ])()
        expect(shown(server), `seed ${seed}`).toBe(shown(model))
        checkCells()
      }
    }
  })

  test('random updates give the input, keep nodes, and announce all that changed', () => {
    for (const seed of SEEDS) {
      const roll = dice(seed)
      let items = freeze(grow(roll, 25))
      const model = create(kind, shaped(kind, items), SUMS)
      const checkCells = seed % 2 ? checkModel(model) && watchCells(model) : undefined
      for (let turn = 0; turn < 8; turn++) {
        const nodes = [anyNode(roll, model), anyNode(roll, model)].filter((node) => node !== null)
        const bulk = seed % 20 < 2 && turn === 7
        items = mutate(roll, items, bulk)
        const data = shaped(kind, items)
        checkCells?.()
        model.update(data)
        expect(scanned(model), `seed ${seed}`).toBe(reread(kind, data))
        expect(model.toData(), `seed ${seed}`).toBe(data)
        for (const node of nodes) expect(model.find(node.id) ?? node, `seed ${seed}`).toBe(node)
        for (const { id } of listsOf(items).flat()) if (roll(8) === 0) expect(model.find(id)?.id).toBe(id)
      }
      checkCells?.()
    }
  })

  test('edits, saves, refusals, echoes and updates in any order leave a sound model', async () => {
    for (const seed of SEEDS) {
      const roll = dice(seed)
      let items = freeze(grow(roll, 15))
      const model = create(kind, shaped(kind, items), SUMS)
      const stop = seed % 2 ? checkModel(model) : undefined
      const saves: { resolve(value: unknown): void; reject(error: unknown): void }[] = []
      model.history.subscribe((event) => {
        if ('edits' in event && roll(2))
          model.history.track(event.step, new Promise((resolve, reject) => saves.push({ resolve, reject })))
      })
      const moves = [
        () => edit(roll, model),
        () => edit(roll, model),
        () => model.history.undo(),
        () => model.history.redo(),
        () => model.update(model.toData()),
        () => saves.splice(roll(saves.length), 1)[0]?.[roll(2) ? 'resolve' : 'reject']('no'),
        () => {
          items = mutate(roll, items)
          model.update(shaped(kind, items))
        },
      ]
      for (let turn = 0; turn < 40; turn++) {
        await pick(roll, moves)()
        expect(reread(kind, model.toData()), `seed ${seed}, turn ${turn}`).toBe(scanned(model))
      }
      stop?.()
      checkModel(model)()
    }
  })

  test('when every save is refused, in any order, the data is as it was', async () => {
    for (const seed of SEEDS) {
      const roll = dice(seed)
      const model = create(kind, shaped(kind, grow(roll, 12)))
      const rows = () =>
        [...descendants(model, null)].map((node) => `${model.parent(node)?.id}/${node.id}=${node.item.size}`)
      const before = rows().sort()
      checkModel(model)
      const refusals: ((error: unknown) => void)[] = []
      model.history.subscribe((event) => {
        if ('edits' in event) model.history.track(event.step, new Promise((_, reject) => refusals.push(reject)))
      })
      for (let turn = 0; turn < 8; turn++) edit(roll, model)
      while (refusals.length > 0) await refusals.splice(roll(refusals.length), 1)[0]?.('no')
      expect(rows().sort(), `seed ${seed}`).toEqual(before)
      expect(model.history.canUndo).toBe(false)
    }
  })
})
