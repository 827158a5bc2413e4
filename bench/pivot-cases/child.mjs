// One engine on one case, in a process of its own: node child.mjs ENGINE_URL CASE FACTS
//
// An engine is pivots/NAME.mjs, and exports start() → load(facts) → pivot(rows, columns) → cells(), any of which may
// be asynchronous. cells() gives the sums of all nine grouping sets, in any order. cells.byItem(), if there is one,
// gives the same in the way that a view reads them.
import { median } from '../numbers.mjs'
import { makeFacts, pivotCases } from './cases.mjs'

// The same shape each time, in another order, so that no engine can reuse a result.
const LAYOUTS = [
  { rows: ['region', 'product'], columns: ['month', 'channel'] },
  { rows: ['product', 'region'], columns: ['channel', 'month'] },
  { rows: ['region', 'product'], columns: ['channel', 'month'] },
]

function naiveSums(facts, { rows, columns }) {
  const add = (sums, key, amount) => sums.set(key, (sums.get(key) ?? 0) + amount)
  const fields = [...rows, ...columns]
  const leaves = new Map()
  for (const fact of facts) add(leaves, fields.map((field) => fact[field]).join(), fact.amount)

  const sums = new Map()
  for (const [key, amount] of leaves) {
    const [outerRow, innerRow, outerColumn, innerColumn] = key.split(',')
    for (const row of ['', outerRow, outerRow + innerRow]) {
      for (const column of ['', outerColumn, outerColumn + innerColumn]) add(sums, `${row}|${column}`, amount)
    }
  }
  return Float64Array.from(sums.values()).sort()
}

function check(cells, wanted) {
  const found = Float64Array.from(cells).sort()
  if (found.length !== wanted.length) throw new Error(`${found.length} cells instead of ${wanted.length}`)
  const wrong = found.findIndex((sum, index) => !(Math.abs(sum - wanted[index]) <= 1e-9 * wanted[index]))
  if (wrong >= 0) throw new Error(`a sum of ${found[wrong]} instead of ${wanted[wrong]}`)
}

async function timed(work) {
  const start = performance.now()
  const value = await work()
  return { ms: performance.now() - start, value }
}

const [engineUrl, caseName, count] = process.argv.slice(2)
const facts = makeFacts(Number(count), pivotCases[caseName].members)
const load = await (await import(engineUrl)).start()
const loaded = await timed(() => load(facts))
const pivots = []
const reads = []
const readers = []
for (const { rows, columns } of LAYOUTS) {
  const pivoted = await timed(() => loaded.value(rows, columns))
  pivots.push(pivoted.ms)
  reads.push(await timed(pivoted.value))
  readers.push(pivoted.value.byItem)
}
const itemReads = []
for (const byItem of readers.filter(Boolean)) itemReads.push(await timed(byItem))
const wanted = naiveSums(facts, LAYOUTS.at(-1))
check(reads.at(-1).value, wanted)

const values = { firstPivot: loaded.ms + pivots[0], rePivot: median(pivots), read: median(reads.map(({ ms }) => ms)) }
if (itemReads.length > 0) {
  check(itemReads.at(-1).value, wanted)
  values.readItems = median(itemReads.map(({ ms }) => ms))
}
console.log(JSON.stringify(values))
process.exit(0) // some engines keep a worker alive
