// A grid on a billion made-up rows, with a record of what its source is asked.
import { createRef } from 'react'
import { createRoot } from 'react-dom/client'
import { RemoteModel, TreeGrid } from 'rowan-grid'
import 'rowan-grid/styles.css'

const BILLION = 1_000_000_000
const COUNTRIES = ['Brazil', 'Canada', 'France', 'India', 'Japan', 'Kenya', 'Peru']
/** The grid draws a few rows beyond each edge of its viewport. */
const MARGIN_PX = 5 * 28

const columns = [{ field: 'name' }, { field: 'country' }, { field: 'units' }, { field: 'amount' }]
const grid = createRef()
const asked = { rows: 0, requests: 0, inFlight: 0, mostInFlight: 0, outOfSight: 0 }
const scroller = () => document.querySelector('[role=treegrid]')

function isInSight(element) {
  const { top, bottom } = element.getBoundingClientRect()
  const view = scroller().getBoundingClientRect()
  return bottom > view.top - MARGIN_PX && top < view.bottom + MARGIN_PX
}

/** Whether a top row is on screen, or one of its children, or a status row that stands for them. */
function showsBranch(id) {
  const rows = [...document.querySelectorAll('[data-kind]')]
    .filter(isInSight)
    .sort((a, b) => a.ariaRowIndex - b.ariaRowIndex)
  const branches = rows.flatMap(({ dataset }) => (dataset.id ? Number.parseInt(dataset.id, 10) : []))
  // Status rows at the very top belong to the branch before the first top row.
  const firstLoaded = rows.find(({ dataset }) => dataset.id)
  if (rows[0] !== firstLoaded && firstLoaded?.ariaLevel === '1') branches.push(branches[0] - 1)
  return branches.includes(Number(id))
}

/** A request is in flight until it is answered or aborted. */
function travel(delay, signal) {
  return new Promise((resolve) => {
    const timer = delay > 0 ? setTimeout(end, delay) : queueMicrotask(end)
    let hasEnded = false
    function end() {
      if (!hasEnded) asked.inFlight--
      hasEnded = true
      clearTimeout(timer)
      resolve()
    }
    signal.addEventListener('abort', end)
  })
}

/** With `children`, each top row has that many, and all rows together are a billion. */
function sourceOf({ delay, children }) {
  return {
    async rows({ parentId, start, count }, { signal }) {
      asked.rows += count
      asked.requests++
      asked.mostInFlight = Math.max(asked.mostInFlight, ++asked.inFlight)
      if (parentId !== null && !showsBranch(parentId)) asked.outOfSight++
      await travel(delay, signal)
      const total = parentId === null ? BILLION / (children + 1) : children
      const items = Array.from({ length: Math.min(count, total - start) }, (_, at) => {
        const row = start + at
        const id = parentId === null ? `${row}` : `${parentId}.${row}`
        return { id, name: `Account ${id}`, country: COUNTRIES[row % 7], units: row % 97, amount: (row % 9973) / 4 }
      })
      return { items, total }
    },
  }
}

const nextFrame = () => new Promise(requestAnimationFrame)

/** Resolves once the grid has heard of a scroll, and no row waits to be loaded. */
async function loaded() {
  do await nextFrame()
  while (asked.inFlight > 0 || !document.querySelector('[data-id]') || document.querySelector('[data-kind=status]'))
}

window.bench = {
  asked,
  loaded,
  async mount({ delay, children = 0 }) {
    const hasChildren = children > 0 ? ({ id }) => !id.includes('.') : undefined
    const model = new RemoteModel({ source: sourceOf({ delay, children }), columns, hasChildren })
    const element = <TreeGrid ref={grid} aria-label="Accounts" model={model} style={{ height: 700 }} />
    createRoot(document.querySelector('main')).render(element)
    await loaded()
    Object.assign(asked, { rows: 0, requests: 0, mostInFlight: 0 })
  },
  expandAll: () => grid.current.expandAll(),
  /** Jumps to a share of the scrollbar, and waits for the rows there. */
  async jump(share) {
    const before = asked.requests
    scroller().scrollTop = share * (scroller().scrollHeight - scroller().clientHeight)
    while (asked.requests === before) await nextFrame()
    await loaded()
  },
}
