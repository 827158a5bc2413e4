import type { Change } from 'rowan-grid/model'
import { joinPath } from '../paths.ts'
import { type FileEntry, hasMetadata } from '../source.ts'
import { Item, Listing, subtree } from './file-node.ts'

// Past this many scattered rows, one reordering and one splice cost less than a splice each.
const FEW = 32

/** The loaded items, in order. Every change to them is made here, and announced. */
export class FileTree {
  readonly root = new Item('', undefined, { name: '', kind: 'folder' })
  readonly byId = new Map<string, Item>()
  /** Told of each folder that leaves the tree. */
  onForget: (folder: Item) => void = () => {}

  readonly #emit: (change: Change<Item>) => void
  readonly #collator: Intl.Collator
  #spareId = 0

  constructor(emit: (change: Change<Item>) => void, locale: string | undefined) {
    this.#emit = emit
    this.#collator = new Intl.Collator(locale, { numeric: true })
  }

  row(item: Item): number {
    const rows = item.parent?.listing?.rows
    if (item.removed || !rows) return -1
    if (rows[item.rowHint] !== item) item.rowHint = this.#placeOf(rows, item)
    // In the middle of a change to many rows, they are out of order.
    if (rows[item.rowHint] !== item) for (const [row, sibling] of rows.entries()) sibling.rowHint = row
    return item.rowHint
  }

  changed(items: readonly Item[]): void {
    const nodes = items.filter((item) => !item.removed && item !== this.root)
    if (nodes.length > 0 || items.includes(this.root)) this.#emit({ type: 'data', nodes })
  }

  /** Makes a folder's rows match `entries`, keeping the items that are still there. */
  match(folder: Item, entries: readonly FileEntry[]): void {
    const { rows, byName } = this.listingOf(folder)
    const wanted = new Map(entries.map((entry) => [entry.name, entry]))
    this.remove(
      folder,
      rows.filter((item) => wanted.get(item.name)?.kind !== item.kind),
    )
    const added: Item[] = []
    const updated: Item[] = []
    const path = folder.path
    for (const entry of wanted.values()) {
      const known = byName.get(entry.name)
      if (!known) added.push(this.#create(folder, path, entry))
      else if (hasMetadata(entry) && known.update(entry)) updated.push(known)
    }
    this.#insert(folder, added)
    this.changed(updated)
  }

  remove(folder: Item, items: readonly Item[]): void {
    const listing = this.listingOf(folder)
    if (items.length <= FEW) {
      for (const item of items) this.#cut(folder, this.row(item), 1)
      return
    }
    const doomed = new Set(items)
    const kept = listing.rows.filter((item) => !doomed.has(item))
    if (kept.length > 0) {
      listing.rows = kept.concat(items)
      this.#emit({ type: 'layout', parent: this.#public(folder) })
    }
    this.#cut(folder, kept.length, items.length)
  }

  /** Gives an item a new name, a new folder or both. It takes the place of any item with that name. */
  move(item: Item, folder: Item, name: string): void {
    const target = this.listingOf(folder)
    const replaced = target.byName.get(name)
    if (replaced && replaced !== item) this.remove(folder, [replaced])

    const from = item.parent as Item
    const origin = this.listingOf(from)
    const fromRow = this.row(item)
    origin.rows.splice(fromRow, 1)
    origin.byName.delete(item.name)
    item.name = name
    item.parent = folder
    const toRow = this.#placeOf(target.rows, item)
    target.rows.splice(toRow, 0, item)
    target.byName.set(name, item)
    if (from !== folder || fromRow !== toRow) {
      this.#emit({ type: 'move', node: item, from: this.#public(from), fromRow, to: this.#public(folder), toRow })
    }
    this.changed(subtree(item))
  }

  /** Drops the measured sizes that a change in `folder` has made wrong. */
  forgetSizes(folder: Item): void {
    const measured: Item[] = []
    for (let item: Item | undefined = folder; item; item = item.parent) if (item.size !== undefined) measured.push(item)
    for (const item of measured) item.size = undefined
    this.changed(measured)
  }

  listingOf(folder: Item): Listing {
    folder.listing ??= new Listing()
    return folder.listing
  }

  #create(folder: Item, folderPath: string, entry: FileEntry): Item {
    // An item that has moved away keeps its first path as its id. No path has two slashes in a row.
    const path = joinPath(folderPath, entry.name)
    const item = new Item(this.byId.has(path) ? `${path}//${++this.#spareId}` : path, folder, entry)
    item.update(entry)
    item.stale = !hasMetadata(entry)
    return item
  }

  #insert(folder: Item, items: Item[]): void {
    const listing = this.listingOf(folder)
    const parent = this.#public(folder)
    const register = (item: Item): void => {
      listing.byName.set(item.name, item)
      this.byId.set(item.id, item)
    }
    items.sort(this.#compare)
    const before = listing.rows.length
    if (items.length === 0 || (before > 0 && items.length <= FEW)) {
      for (const item of items) {
        const row = this.#placeOf(listing.rows, item)
        listing.rows.splice(row, 0, item)
        register(item)
        this.#emit({ type: 'insert', parent, row, count: 1 })
      }
      return
    }
    for (const item of items) register(item)
    listing.rows = listing.rows.concat(items)
    this.#emit({ type: 'insert', parent, row: before, count: items.length })
    if (before === 0) return
    listing.rows.sort(this.#compare)
    this.#emit({ type: 'layout', parent })
  }

  #cut(folder: Item, row: number, count: number): void {
    const listing = this.listingOf(folder)
    const nodes = listing.rows.splice(row, count)
    for (const node of nodes) {
      listing.byName.delete(node.name)
      for (const item of subtree(node)) {
        item.removed = true
        this.byId.delete(item.id)
        if (item.listing) this.onForget(item)
      }
    }
    this.#emit({ type: 'remove', parent: this.#public(folder), row, nodes })
  }

  #placeOf(rows: readonly Item[], item: Item): number {
    let low = 0
    for (let high = rows.length; low < high; ) {
      const middle = (low + high) >>> 1
      if (this.#compare(rows[middle] as Item, item) < 0) low = middle + 1
      else high = middle
    }
    return low
  }

  #compare = (a: Item, b: Item): number =>
    Number(b.kind === 'folder') - Number(a.kind === 'folder') ||
    this.#collator.compare(a.name, b.name) ||
    Number(a.name > b.name) - Number(a.name < b.name)

  #public(folder: Item): Item | null {
    return folder === this.root ? null : folder
  }
}
