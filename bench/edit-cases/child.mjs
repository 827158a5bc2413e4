// One case, in a process of its own: node child.mjs MODEL_URL CASE NODES
import assert from 'node:assert/strict'
import { median, random } from '../numbers.mjs'
import { editCases } from './cases.mjs'

const BULK = 100_000
const OPEN_SAVES = 100

const [modelUrl, caseName, count] = process.argv.slice(2)
const { SortFilterModel, TreeModel } = await import(modelUrl)
const { isFlat, width } = editCases[caseName]
const size = Number(count)
const next = random(1)

/** Row `id` is the child of row `(id - 1) / width`, and -1 is the top. */
function open(rows, perParent) {
  const items = Array.from({ length: rows }, (_, id) => ({ id, name: `Row ${id}`, size: id % 100 }))
  const top = []
  for (const item of items) {
    const parent = items[Math.floor(item.id / perParent) - 1]
    if (isFlat) item.up = parent?.id ?? null
    else if (!parent) top.push(item)
    else if (!parent.children?.push(item)) parent.children = [item]
  }
  const columns = [{ field: 'name' }, { field: 'size' }]
  const model = new TreeModel({ data: isFlat ? items : top, parentId: isFlat ? 'up' : undefined, columns })
  const saves = []
  model.history.subscribe((event) => {
    if ('edits' in event)
      model.history.track(event.step, new Promise((accept, refuse) => saves.push({ accept, refuse })))
  })
  return { model, saves }
}

async function timed(work) {
  const start = performance.now()
  work()
  // A save settles in a microtask.
  await undefined
  return performance.now() - start
}

/** Every other one of twice as many siblings, so that no two are neighbours. */
async function bulk() {
  const { model, saves } = open(2 * BULK, Infinity)
  const view = new SortFilterModel(model, { filter: (node) => node.id % 2 === 1 })
  const nodes = Array.from({ length: BULK }, (_, row) => view.child(null, row))
  const values = {}
  const step = async (name, rows, work) => {
    values[name] = await timed(work)
    assert.equal(model.rowCount(null), rows)
  }
  await step('bulkRemove', BULK, () => view.removeRows(null, 0, BULK))
  view.dispose()
  await step('bulkUndoRemove', 2 * BULK, () => model.history.undo())
  for (const save of saves.splice(0)) await timed(save.accept)
  await step('bulkMove', BULK, () => model.moveRows(nodes, model.child(null, 0), 0))
  await step('bulkUndoMove', 2 * BULK, () => model.history.undo())
  assert.equal(model.child(null, 2 * BULK - 1), nodes.at(-1))
  return values
}

/** A quarter each of the open saves set, insert, move and remove. Each figure is the median of 21. */
async function withOpenSaves() {
  const { model, saves } = open(size, width)
  const used = new Set()
  const leaf = () => {
    for (;;) {
      const id = size - 1 - Math.floor(next() * size * 0.8)
      if (used.size < used.add(id).size) return model.find(id)
    }
  }
  const beside = (node) => [model.parent(node), model.row(node)]
  const gestures = [
    (node) => model.setData(node, 1, 1000),
    (node) => model.insert(...beside(node), [{ id: -used.size, name: 'New', size: 1 }]),
    (node) => model.moveRows([node], ...beside(leaf())),
    (node) => model.removeRows(...beside(node), 1),
  ]
  for (let number = 0; number < OPEN_SAVES; number++) assert.ok(gestures[number % 4](leaf()))
  const times = { openEdit: [], openRefusal: [], openReceive: [], openReceiveInsert: [], openRefusedRows: [] }
  for (let round = 0; round < 21; round++) {
    const [edited, told, removed] = [leaf(), leaf(), leaf()]
    times.openEdit.push(await timed(() => gestures[0](edited)))
    times.openRefusal.push(await timed(saves.pop().refuse))
    const set = { type: 'set', id: told.id, column: 'size', value: -1, previous: 0 }
    times.openReceive.push(await timed(() => model.receive([set])))
    const [parent, row] = beside(told)
    const insert = { type: 'insert', parentId: parent?.id ?? null, row, items: [{ id: `new ${round}`, size: 1 }] }
    times.openReceiveInsert.push(await timed(() => model.receive([insert])))
    gestures[3](removed)
    times.openRefusedRows.push(await timed(saves.pop().refuse))
    const seen = [edited.item.size, told.item.size, model.row(removed) >= 0, model.find(`new ${round}`)?.item.size]
    assert.deepEqual(seen, [edited.id % 100, -1, true, 1])
  }
  assert.equal(saves.length, OPEN_SAVES)
  return Object.fromEntries(Object.entries(times).map(([name, each]) => [name, median(each)]))
}

console.log(JSON.stringify({ ...(await withOpenSaves()), ...(await bulk()) }))
