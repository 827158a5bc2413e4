import type { ItemModel } from 'rowan-grid/model'
import { descendants, displayText } from '#model'

/** The heading of one model column in a `columnTree`. */
export interface Heading {
  column: number
  node: unknown
  label: string
  level: number
  above: Heading | undefined
  /** `undefined` for a leaf. */
  open: boolean | undefined
  /** Whether the heading is in sight, and whether a column of its own is. */
  reachable: boolean
  ownColumn: boolean
}

/** The headings of columns 1 and up, by column number. */
export function readHeadings(model: ItemModel<unknown>, collapsed: ReadonlySet<string>): (Heading | undefined)[] {
  const tree = model.columnTree
  const headings: (Heading | undefined)[] = [undefined]
  if (!tree) return headings
  const branches = new Map<unknown, Heading>()
  for (const node of descendants(tree, null)) {
    const column = headings.length
    const above = branches.get(tree.parent(node))
    const summary = model.headerData(column, 'summary') === true
    const inSight = above?.open ? !(summary && model.headerData(column, 'spanOnly')) : summary
    const reachable = !above || (above.reachable && inSight)
    const open = tree.hasChildren(node) ? tree.rowCount(node) > 0 && !collapsed.has(model.columnId(column)) : undefined
    const label = reachable ? (model.headerData(column, 'display') ?? displayText(tree, node, 0)) : ''
    const heading = {
      column,
      node,
      label,
      level: above ? above.level + 1 : 0,
      above,
      open,
      reachable,
      ownColumn: reachable,
    }
    if (reachable && above && model.headerData(above.column, 'spanOnly')) above.ownColumn = false
    if (open !== undefined) branches.set(node, heading)
    headings.push(heading)
  }
  return headings
}
