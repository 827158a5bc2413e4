// Runs in the browser: one grid, its data, and what it should show.
//
// An adapter is trees/NAME.jsx, and exports:
//   features                   which of the cases' options it understands
//   nameSelector               the elements whose text is a row's name
//   sizeSelector, selectedSelector, checkedSelector     for the features aggregate, select and check
//   mount(host, data, options) shows the data all expanded, in rows of 28 px, and returns an object with
//     scroller(), unmount()
//     setExpanded(id, open)
//     edit({ nodes, field, data })          these nodes have a new value in that field
//     stream({ nodes, field, data })        the same for a live feed, where the peer has a better way
//     insert({ node, parent, data })        `node` is the new last child of `parent`
//     insertAt({ node, parent, row, data })
//     refetch(data)
//     filter(text), filterBy(predicate)     keep matching names and their ancestors; '' clears
//     sort(field)                           ascending, on every level
//     reveal(id), selectAll(), checkAll()
// A step is left out where its method is missing. `data` is the whole input after an immutable update. Nothing needs to
// be awaited, since the screen is watched. Converting the data to a peer's format counts as its time.
import { flatRow, flatRows, makeTree, nodeAt, updateAt, walk } from './data.mjs'
import { textsOnScreen, timed } from './screen.mjs'

export class Scene {
  #names

  constructor(adapter, { size, shape, options = {} }) {
    Object.assign(this, { adapter, size, shape, options })
    // The grid gets `roots` (or `rows`), and may change them. What is expected comes from `model`.
    this.roots = makeTree(size, shape)
    this.rows = options.flat ? flatRows(this.roots) : undefined
    this.original = this.data // stays in the heap's baseline
    this.model = size > 2e6 ? this.roots : makeTree(size, shape) // two of the largest do not fit in a tab
    this.checkedRows = options.measured ? 10 : 24
    this.names()
  }

  get data() {
    return this.rows ?? this.roots
  }

  setModel(model) {
    this.model = model
    this.#names = undefined
  }

  /** Every name, in the order of the rows. */
  names() {
    if (!this.#names) {
      this.#names = []
      walk(this.model, (node) => this.#names.push(node.name))
    }
    return this.#names
  }

  shown() {
    return textsOnScreen(this.adapter.nameSelector)
  }

  /** The path of the first leaf, which is on screen. */
  firstLeaf() {
    const path = []
    for (let node = this.roots[0]; node; node = node.children?.[0]) path.push(0)
    return path
  }

  /** Changes fields of one node, and returns the new node. */
  set(path, fields) {
    const node = this.#update(path, (old) => ({ ...old, ...fields }))
    if (this.rows) {
      const index = this.rows.findIndex((row) => row.id === node.id)
      this.rows = this.rows.with(index, { ...this.rows[index], ...fields })
    }
    return node
  }

  /** Adds a child, and returns its new parent. */
  add(path, row, node) {
    const parent = this.#update(path, (old) => ({ ...old, children: old.children.toSpliced(row, 0, { ...node }) }))
    if (this.rows) this.rows = this.rows.concat(flatRow(node, parent))
    return parent
  }

  #update(path, change) {
    this.roots = updateAt(this.roots, path, change)
    this.setModel(updateAt(this.model, path, change))
    return nodeAt(this.roots, path)
  }

  scrollTo(fraction) {
    const scroller = this.grid.scroller()
    scroller.scrollTop = Math.round(fraction * (scroller.scrollHeight - scroller.clientHeight))
  }

  /** A test of whether the screen starts with the first rows of `tree`. */
  showsTop(tree = this.model, closedId = undefined) {
    const wanted = []
    const collect = (nodes) => {
      for (const node of nodes) {
        if (wanted.length === this.checkedRows) return
        wanted.push(node.name)
        if (node.children && node.id !== closedId) collect(node.children)
      }
    }
    collect(tree)
    return () => {
      const shown = this.shown()
      const hasExtraRows = wanted.length < this.checkedRows && shown.length > wanted.length
      return !hasExtraRows && wanted.every((name, index) => shown[index] === name)
    }
  }

  /** A test of whether the screen is full of consecutive rows from near a row number, and has left a former top row. */
  showsNear(row, slack) {
    const area = this.names().slice(Math.max(0, row - slack), row + slack)
    return (formerTop) => {
      const shown = this.shown()
      const first = shown[0] === formerTop ? -1 : area.indexOf(shown[0])
      return first >= 0 && shown.length >= this.checkedRows && shown.every((name, i) => area[first + i] === name)
    }
  }

  backToTop() {
    return timed(() => this.scrollTo(0), this.showsTop())
  }
}
