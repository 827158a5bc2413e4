import type { ItemModel } from 'rowan-grid/model'
import { descendants, displayText } from '#model'
import type { Heading } from '../contract/columns.ts'

/** The headings of columns 1 and up, by column number. */
export function readHeadings(model: ItemModel<unknown>, collapsed: ReadonlySet<string>): (Heading | undefined)[] {
  const tree = model.columnTree
  const headings: (Heading | undefined)[] = [undefined]
  if (!tree) return headings
  const branches = new Map<unknown, Heading>()
  const withParts = new Set<Heading | undefined>()
  let total: Heading | undefined
  for (const node of descendants(tree, null)) {
    const column = headings.length
    const parent = branches.get(tree.parent(node))
    const summary = model.headerData(column, 'summary') === true
    // A top-level summary is the grand total. Its heading stands beside the columns that it adds up, and not above
    // them.
    const above = parent === total && !summary ? undefined : parent
    const isVisibleInParent = above?.open ? !(summary && model.headerData(column, 'spanOnly')) : summary
    const reachable = !above || (above.reachable && isVisibleInParent)
    const open = tree.hasChildren(node) ? tree.rowCount(node) > 0 && !collapsed.has(model.columnId(column)) : undefined
    const label = reachable ? (model.headerData(column, 'display') ?? displayText(tree, node, 0)) : ''
    const heading = {
      column,
      node,
      label,
      summary,
      above,
      open,
      reachable,
      ownColumn: reachable,
    }
    if (reachable && parent && model.headerData(parent.column, 'spanOnly')) parent.ownColumn = false
    if (summary && !parent) total = heading
    if (!summary) withParts.add(parent)
    if (open !== undefined) branches.set(node, heading)
    headings.push(heading)
  }
  for (const branch of branches.values())
    if (branch === total || (tree.rowCount(branch.node) > 0 && !withParts.has(branch))) branch.open = undefined
  if (!withParts.has(total))
    for (const heading of headings) if (heading && heading.above === total) heading.above = undefined
  return headings
}

/** Sorts a header's summaries before its other children, so that they take the place of its own column. */
function rankOf(heading: Heading): number {
  return (heading.summary && heading.above ? heading.above : heading).column
}

/** The numbers of the columns that these headings show, in order. */
export function columnsUnder(headings: readonly (Heading | undefined)[]): number[] {
  return headings
    .filter((heading): heading is Heading => heading?.ownColumn === true)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(({ column }) => column)
}

/** The numbers of the columns that nested headers show, in order. */
export function headedColumns(model: ItemModel<unknown>, collapsed: ReadonlySet<string>): number[] {
  return columnsUnder(readHeadings(model, collapsed))
}
