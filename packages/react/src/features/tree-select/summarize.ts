import type { Id, ItemModel } from 'rowan-grid/model'
import { hasUnloadedRows, walkEntries, withIds } from '#model'

/** One chip, which shows the row `id` and stands for the summary's ids from `start` up to `end`. */
export interface Chip {
  id: Id
  start: number
  end: number
}

export interface Summary {
  /** The picked leaves and partly loaded branches in the tree's order, and then `unknown`. */
  ids: readonly Id[]
  /** The ids in the value that no loaded row has. */
  unknown: readonly Id[]
  chips: readonly Chip[]
}

interface Branch {
  id: Id
  parent: Branch | undefined
  isPicked: boolean
  /** Whether every pickable row below the branch is picked. */
  isWhole: boolean
  /** The outermost fully picked branch that contains this one, or `null` if there is none. */
  top?: Branch | null
}

export function canPick<N>(model: ItemModel<N>, node: N, multiple: boolean): boolean {
  const { enabled, selectable, checkable } = model.flags(node, 0)
  return enabled && selectable && (checkable || !multiple) && !model.data(node, 0, 'separator')
}

function markPartial(from: Branch | undefined): void {
  for (let branch = from; branch?.isWhole; branch = branch.parent) branch.isWhole = false
}

function topOf(from: Branch | undefined, isPickable: (id: Id) => boolean): Branch | null {
  const path: Branch[] = []
  for (let branch = from; branch?.isWhole && branch.top === undefined; branch = branch.parent) path.push(branch)
  for (const branch of path.reverse()) branch.top = branch.parent?.top ?? (isPickable(branch.id) ? branch : null)
  return from?.top ?? null
}

/** Expands a multiple value into the ids that a form submits, and into chips. A fully picked branch gets one chip. */
export function summarize<N>(model: ItemModel<N>, value: readonly Id[]): Summary {
  if (value.length === 0) return { ids: [], unknown: [], chips: [] }
  return withIds(model, (scan, idOf) => {
    const given = new Set(value)
    const unmet = new Set(value)
    const ids: Id[] = []
    const owners: (Branch | undefined)[] = []
    const root: Branch = { id: '', parent: undefined, isPicked: false, isWhole: false }
    walkEntries(scan, scan.rows(null), root, (entry, parent, children) => {
      const id = idOf(entry)
      const isPicked = unmet.delete(id) || parent.isPicked
      const branch = children && { id, parent, isPicked, isWhole: true }
      // The entries of a model that loads by range are its nodes.
      if (children && !scan.more?.(entry) && !hasUnloadedRows(model, entry as N)) return branch
      if (isPicked) {
        ids.push(id)
        owners.push(branch ?? parent)
      } else if (scan.checkable?.(entry) ?? true) markPartial(branch ?? parent)
      return branch
    })
    const isPickable = (id: Id): boolean => !scan.checkable || canPick(model, model.find(id) as N, true)
    const unknown = [...unmet]
    const chips: Chip[] = []
    let last: Branch | null = null
    for (const [at, id] of ids.concat(unknown).entries()) {
      const top = topOf(owners[at], isPickable)
      // The chip of a branch with only one leaf shows that leaf, unless the value has the branch's id.
      if (top && top === last) Object.assign(chips.at(-1) as Chip, { id: top.id, end: at + 1 })
      else chips.push({ id: top && given.has(top.id) ? top.id : id, start: at, end: at + 1 })
      last = top
    }
    return { ids: ids.concat(unknown), unknown, chips }
  })
}
