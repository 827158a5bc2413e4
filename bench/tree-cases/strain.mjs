// Runs in the browser: the steps that last a while, and watch the main thread or the heap meanwhile.
import { random } from '../numbers.mjs'
import { filterTree, nameHas, nodeAt, ROW, sortTree, withTotals } from './data.mjs'
import { host, isBusy, sleep, timed, watchThread } from './screen.mjs'

const KEY_INTERVAL = 120
const WHEEL = { distance: 6000, speed: 2000 } // three seconds

const FEED = { interval: 20, batches: 150 } // as long

/** Sends real wheel events through the driver, and gives what the main thread went through meanwhile. */
async function turnWheel() {
  const busyBefore = await window.busyTime()
  const stop = watchThread()
  await window.turnWheel(WHEEL)
  return { ...stop(), busyTime: (await window.busyTime()) - busyBefore }
}

async function hasArrived(scene) {
  return (await timed(() => {}, scene.showsNear(Math.round(WHEEL.distance / ROW), 40), 10_000)) !== null
}

/** The paths of the rows that the wheel passes. In a sorted copy, a node's `row` is its place in the data. */
function topPaths(roots) {
  const paths = []
  const collect = (nodes, above) => {
    for (let at = 0; at < nodes.length && paths.length < WHEEL.distance / ROW; at++) {
      const path = [...above, nodes[at].row ?? at]
      paths.push(path)
      if (nodes[at].children) collect(nodes[at].children, path)
    }
  }
  collect(roots, [])
  return paths
}

function anyLeaf(roots, next) {
  const path = []
  for (let nodes = roots; nodes; nodes = nodes[path.at(-1)].children) path.push(Math.floor(next() * nodes.length))
  return path
}

/**
 * Makes a feed's batches beforehand, so that this work is no grid's. A quarter of the updates go to `passing` rows. Gives the
 * function that plays them while the wheel turns. A grid that falls behind gets several at once.
 */
function prepareFeed(scene, { field, perSecond, passing, nextValue }) {
  const next = random(3)
  let made = 0
  const batches = Array.from({ length: FEED.batches }, () => {
    const nodes = Array.from({ length: (perSecond * FEED.interval) / 1000 }, () => {
      const path = ++made % 4 ? anyLeaf(scene.roots, next) : passing[Math.floor(next() * passing.length)]
      return scene.set(path, { [field]: nextValue(made, next) })
    })
    return { nodes, data: scene.data }
  })
  const send = scene.grid.stream ?? scene.grid.edit
  let sent = 0
  const sendUpTo = (end) => {
    const due = batches.slice(sent, end)
    sent += due.length
    const nodes = new Map(due.flatMap((batch) => batch.nodes.map((node) => [node.id, node])))
    if (due.length) send({ nodes: [...nodes.values()], field, data: due.at(-1).data })
  }
  return async () => {
    const start = performance.now()
    const timer = setInterval(() => sendUpTo(Math.round((performance.now() - start) / FEED.interval)), FEED.interval)
    const seen = await turnWheel()
    clearInterval(timer)
    sendUpTo(FEED.batches)
    return seen
  }
}

function unmount(scene) {
  scene.grid.unmount()
  scene.grid = undefined
  host.replaceChildren()
  // React holds on to the target of the last event, and through that to the whole grid.
  host.click()
}

export const strainSteps = {
  /** A key is held up for as long as the main thread is busy. */
  typing(scene) {
    const word = 'qza'
    const showsResult = scene.showsTop(filterTree(scene.model, nameHas(word)))
    return async () => {
      const stop = watchThread()
      const lastKeyDue = performance.now() + (word.length - 1) * KEY_INTERVAL
      const type = () => {
        for (let key = 0; key < word.length; key++)
          setTimeout(scene.grid.filter, key * KEY_INTERVAL, word.slice(0, key + 1))
      }
      await timed(type, () => performance.now() > lastKeyDue && !isBusy() && showsResult())
      const typingResult = performance.now() - lastKeyDue
      const typingStall = stop().longestTask
      await timed(() => scene.grid.filter(''), scene.showsTop())
      return { typingStall, typingResult }
    }
  },

  wheel: (scene) => async () => {
    const seen = await turnWheel()
    return (await hasArrived(scene)) ? seen : 'wrong rows'
  },

  live(scene) {
    const passing = topPaths(scene.roots)
    const play = prepareFeed(scene, { field: 'name', perSecond: 1000, passing, nextValue: (count) => `live${count}` })
    return async () => {
      const seen = await play()
      return (await hasArrived(scene)) ? seen : 'wrong rows'
    }
  },

  /** Each update gives a leaf any new size, which changes the totals above it and the order on every level. */
  async ticker(scene) {
    const sortedByTotals = (roots) => sortTree(withTotals(roots), 'size')
    const before = sortedByTotals(scene.model)
    await timed(() => scene.grid.sort('size'), scene.showsTop(before))
    const passing = topPaths(before).filter((path) => !nodeAt(scene.roots, path).children)
    // The fraction keeps sizes apart, since peers break ties in different ways.
    const nextValue = (count, next) => Math.floor(next() * 1e6) + count / 2 ** 15
    const play = prepareFeed(scene, { field: 'size', perSecond: 10_000, passing, nextValue })
    const showsResult = scene.showsTop(sortedByTotals(scene.model))
    return async () => {
      const seen = await play()
      if (scene.grid.scroller().scrollTop === 0) return 'did not scroll'
      return (await timed(() => scene.scrollTo(0), showsResult, 20_000)) === null ? 'wrong rows' : seen
    }
  },

  // The driver weighs the heap after each of these.
  heap: () => () => {},

  /** The data has grown too, so this one is weighed against the heap that is left without the grid. */
  heapUpdated: (scene) => async () => {
    const before = await window.megabytes()
    unmount(scene)
    await sleep(500)
    return before - (await window.megabytes())
  },

  heapScrolled: (scene) => async () => {
    const scroller = scene.grid.scroller()
    const last = scene.names().at(-1)
    for (let shown = scene.shown(); !shown.includes(last); shown = scene.shown()) {
      const moved = () => ![undefined, shown.at(-1)].includes(scene.shown().at(-1))
      const page = () => {
        scroller.scrollTop += scene.checkedRows * ROW
        scroller.dispatchEvent(new Event('scroll')) // without waiting for a frame
      }
      if ((await timed(page, moved, 5000)) === null) return 'stuck'
      await sleep(0)
    }
  },

  heapRemounted: (scene) => async () => {
    const showsTop = scene.showsTop()
    for (let mounts = 0; mounts < 100; mounts++) {
      unmount(scene)
      await timed(() => {
        scene.grid = scene.adapter.mount(host, scene.data, scene.options)
      }, showsTop)
      await sleep(0)
    }
    unmount(scene)
  },
}
