import { ATTRIBUTE, type TreeNode } from './tree-node.ts'

// XQuery leaves the order of separate trees open, as long as it holds: here it is the order in which they are first met.
const treeRanks = new WeakMap<TreeNode, number>()
let trees = 0

function treeRank(root: TreeNode): number {
  if (!treeRanks.has(root)) treeRanks.set(root, trees++)
  return treeRanks.get(root) as number
}

function depthOf(node: TreeNode): number {
  let depth = 0
  for (let above = node.parent; above; above = above.parent) depth++
  return depth
}

/** Negative when `first` comes first. Costs the nodes' depth, whatever the number of their siblings. */
export function compareOrder(first: TreeNode, second: TreeNode): number {
  let [a, b] = [first, second]
  const deeper = a.parent === b.parent ? 0 : depthOf(a) - depthOf(b)
  for (let i = deeper; i > 0; i--) a = a.parent as TreeNode
  for (let i = deeper; i < 0; i++) b = b.parent as TreeNode
  if (a === b) return deeper
  while (a.parent !== b.parent) [a, b] = [a.parent as TreeNode, b.parent as TreeNode]
  if (!a.parent) return treeRank(a) - treeRank(b)
  return Number(b.nodeType === ATTRIBUTE) - Number(a.nodeType === ATTRIBUTE) || a.index - b.index
}

/** In document order, each once. */
export function inOrder(nodes: readonly TreeNode[]): TreeNode[] {
  const distinct = [...new Set(nodes)]
  // Ranks trees as they come, so that a sequence of constructed nodes keeps its order.
  for (const node of distinct) treeRank(node.root())
  return distinct.sort(compareOrder)
}

export function outermost(nodes: readonly TreeNode[]): TreeNode[] {
  const all = new Set(nodes)
  return inOrder(nodes).filter((node) => {
    for (let above = node.parent; above; above = above.parent) if (all.has(above)) return false
    return true
  })
}

export function innermost(nodes: readonly TreeNode[]): TreeNode[] {
  const ancestors = new Set<TreeNode>()
  for (const node of nodes)
    for (let above = node.parent; above && !ancestors.has(above); above = above.parent) ancestors.add(above)
  return inOrder(nodes).filter((node) => !ancestors.has(node))
}
