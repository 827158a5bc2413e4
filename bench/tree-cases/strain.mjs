// Runs in the browser: the steps that last a while, and watch the main thread or the heap meanwhile.
import { random } from '../numbers.mjs'
import { filterTree, nameHas, ROW } from './data.mjs'
import { host, sleep, timed, watchThread } from './screen.mjs'

const KEY_INTERVAL = 120
const WHEEL = { distance: 6000, speed: 2000 } // three seconds

/** Real wheel events, which the driver sends. Fails unless they moved the rows. */
async function turnWheel(scene, onEnd) {
  const stop = watchThread()
  await window.turnWheel(WHEEL)
  onEnd?.()
  const seen = stop()
  const arrived = await timed(() => {}, scene.showsNear(Math.round(WHEEL.distance / ROW), 40), 10_000)
  return arrived === null ? 'wrong rows' : seen
}

/** The paths of the rows that the wheel passes. */
function topPaths(roots) {
  const paths = []
  const collect = (nodes, above) => {
    for (let row = 0; row < nodes.length && paths.length < WHEEL.distance / ROW; row++) {
      paths.push([...above, row])
      if (nodes[row].children) collect(nodes[row].children, [...above, row])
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
      await timed(type, () => performance.now() > lastKeyDue && showsResult())
      const typingResult = performance.now() - lastKeyDue
      const typingStall = stop().longestTask
      await timed(() => scene.grid.filter(''), scene.showsTop())
      return { typingStall, typingResult }
    }
  },

  wheel: (scene) => () => turnWheel(scene),

  /** Twenty updates every 20 ms, a quarter of them to rows that pass by. A grid that falls behind gets more at once. */
  live(scene) {
    const next = random(3)
    const passing = topPaths(scene.roots)
    return async () => {
      const start = performance.now()
      let sent = 0
      const feed = setInterval(() => {
        const nodes = new Map()
        for (const due = Math.min(performance.now() - start, 3000); sent < due; sent++) {
          const path = sent % 4 ? anyLeaf(scene.roots, next) : passing[Math.floor(next() * passing.length)]
          const node = scene.set(path, { name: `live${sent}` })
          nodes.set(node.id, node)
        }
        if (nodes.size) scene.grid.edit({ nodes: [...nodes.values()], field: 'name', data: scene.data })
      }, 20)
      return turnWheel(scene, () => clearInterval(feed))
    }
  },

  // The driver weighs the heap after each of these.
  heap: () => () => {},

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
    const unmount = () => {
      scene.grid.unmount()
      scene.grid = undefined
      host.replaceChildren()
    }
    for (let mounts = 0; mounts < 100; mounts++) {
      unmount()
      await timed(() => {
        scene.grid = scene.adapter.mount(host, scene.data, scene.options)
      }, showsTop)
      await sleep(0)
    }
    unmount()
  },
}
