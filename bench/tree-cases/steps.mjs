// Runs in the browser. A step prepares, untimed, and returns the part that is measured; or nothing, if the adapter
// cannot take it. That part gives a number, a reason for having none, or an object of several measures.
import { random } from '../numbers.mjs'
import { extraColumns, filterTree, makeTree, nameHas, nodeAt, sortTree, walk } from './data.mjs'
import { host, onScreen, sleep, textsOnScreen, timed, timedFilter } from './screen.mjs'

let serial = 0
const freshName = (word) => word + 'abcdefghij'[serial++]

function freshNode() {
  const name = freshName('inserted')
  return { id: name, name, size: 1, kind: 'text', modified: 1.6e12, children: undefined }
}

const until = (isDone, act) => () => timed(act, isDone)

/** A test of the top rows and, where sums are on, of the first row's sum. */
function showsTopWithTotal(scene) {
  const showsTop = scene.showsTop()
  if (!scene.options.aggregate) return showsTop
  let total = 0
  walk([scene.model[0]], (node) => {
    if (!node.children) total += node.size
  })
  return () => showsTop() && textsOnScreen(scene.adapter.sizeSelector)[0]?.replaceAll(',', '') === String(total)
}

function jump(scene, fraction) {
  // A scrollbar that is scaled, or stands for measured rows, is only roughly linear.
  const isNear = scene.showsNear(Math.round(fraction * scene.size), Math.max(500, Math.round(scene.size / 100)))
  const [before] = scene.shown()
  return until(
    () => isNear(before),
    () => scene.scrollTo(fraction),
  )
}

function sortBy(scene, field) {
  scene.unsorted ??= scene.model // ties keep the order of the data
  scene.setModel(sortTree(scene.unsorted, field))
  return until(scene.showsTop(), () => scene.grid.sort(field))
}

function filtering(scene, text) {
  const wanted = text ? filterTree(scene.model, nameHas(text)) : scene.model
  const showsResult = scene.showsTop(wanted)
  return () => timedFilter(() => scene.grid.filter(text), showsResult)
}

function markAll(scene, method, selector) {
  return until(() => onScreen(selector).length >= scene.checkedRows, scene.grid[method])
}

export const steps = {
  mount: (scene) =>
    until(showsTopWithTotal(scene), () => {
      scene.grid = scene.adapter.mount(host, scene.data, scene.options)
    }),

  /** The mean of 100 jumps, or of as many as fit in four seconds. */
  scroll: (scene) => async () => {
    const next = random(7)
    const end = performance.now() + 4000
    let total = 0
    let jumps = 0
    for (; jumps < 100 && performance.now() < end; jumps++) {
      total += await jump(scene, 0.01 + 0.98 * next())()
      await sleep(0)
    }
    await scene.backToTop()
    return total / jumps
  },

  firstScroll: (scene) => jump(scene, 0.6),

  last(scene) {
    const name = scene.names().at(-1)
    const isThere = () => scene.shown().includes(name)
    return async () => {
      const ms = await timed(() => scene.scrollTo(1), isThere, 6000)
      await scene.backToTop()
      return ms ?? 'never'
    }
  },

  sideways(scene) {
    const text = extraColumns(scene.options.extraColumns).at(-1).value(scene.model[0])
    const scroller = scene.grid.sideScroller?.() ?? scene.grid.scroller()
    const isThere = () => scroller.scrollLeft > 0 && host.textContent.includes(text)
    return until(isThere, () => scroller.scrollTo({ left: scroller.scrollWidth }))
  },

  toggle(scene) {
    const { id } = scene.model[0]
    const collapse = until(scene.showsTop(scene.model, id), () => scene.grid.setExpanded(id, false))
    const expand = until(scene.showsTop(), () => scene.grid.setExpanded(id, true))
    return async () => {
      const ms = await collapse()
      await sleep(150)
      return ms + (await expand())
    }
  },

  edit(scene) {
    const node = scene.set(scene.firstLeaf(), { name: freshName('edited') })
    return until(scene.showsTop(), () => scene.grid.edit({ nodes: [node], field: 'name', data: scene.data }))
  },

  editTotal(scene) {
    const node = scene.set(scene.firstLeaf(), { size: ++serial })
    return until(showsTopWithTotal(scene), () => scene.grid.edit({ nodes: [node], field: 'size', data: scene.data }))
  },

  /** A new last child for the first leaf's parent, which puts it on screen. */
  insert(scene) {
    const path = scene.firstLeaf().slice(0, -1)
    const node = freshNode()
    const parent = scene.add(path, nodeAt(scene.roots, path).children.length, node)
    const showsTop = scene.showsTop()
    const isThere = () => showsTop() && host.textContent.includes(node.name)
    return until(isThere, () => scene.grid.insert({ node, parent, data: scene.data }))
  },

  async insertMiddle(scene) {
    await jump(scene, 0.5)()
    await sleep(500)
    const below = scene.shown()[10]
    const row = scene.model[0].children.findIndex((child) => child.name === below)
    const node = freshNode()
    const parent = scene.add([0], row, node)
    const isThere = () => scene.shown().join().includes(`${node.name},${below}`)
    return async () => {
      const ms = await timed(() => scene.grid.insertAt({ node, parent, row, data: scene.data }), isThere)
      await scene.backToTop()
      return ms
    }
  },

  refetch(scene) {
    scene.roots = makeTree(scene.size, scene.shape)
    scene.set(scene.firstLeaf(), { name: freshName('fetched') })
    return until(scene.showsTop(), () => scene.grid.refetch(scene.data))
  },

  /** About 1.3% of the names have "qz", which is too few in the smallest tree. */
  filter(scene) {
    const apply = filtering(scene, scene.size < 1000 ? 'q' : 'qz')
    const clear = filtering(scene, '')
    return async () => {
      const { first, whole } = await apply()
      await sleep(150)
      return { filterFirst: first, filter: whole, unfilter: (await clear()).whole }
    }
  },

  /** The mean of a second letter and a third, each typed once the last result shows. */
  async narrow(scene) {
    const [first, second, third, clear] = ['q', 'qz', 'qza', ''].map((text) => filtering(scene, text))
    await first()
    return async () => {
      const one = await second()
      await sleep(150)
      const other = await third()
      await clear()
      return { narrowFirst: (one.first + other.first) / 2, narrow: (one.whole + other.whole) / 2 }
    }
  },

  predicate(scene) {
    const showsResult = scene.showsTop(filterTree(scene.model, nameHas('zq')))
    return async () => {
      const { first, whole } = await timedFilter(() => scene.grid.filterBy(nameHas('zq')), showsResult)
      return { predicateFirst: first, predicate: whole }
    }
  },

  sort: (scene) => sortBy(scene, 'name'),
  sortNumber: (scene) => sortBy(scene, 'size'),

  reveal(scene) {
    let node = scene.model.at(-2)
    while (node.children) node = node.children.at(-1)
    return until(
      () => scene.shown().includes(node.name),
      () => scene.grid.reveal(node.id),
    )
  },

  selectAll: (scene) => markAll(scene, 'selectAll', scene.adapter.selectedSelector),
  checkAll: (scene) => markAll(scene, 'checkAll', scene.adapter.checkedSelector),
}
