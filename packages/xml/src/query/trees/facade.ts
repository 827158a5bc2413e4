import { ATTRIBUTE, type TreeNode } from './tree-node.ts'

function sibling(node: TreeNode, step: number): TreeNode | null {
  const index = node.index + step
  return (node.nodeType === ATTRIBUTE || index < 0 ? null : node.parent?.childAt(index)) ?? null
}

/** How the engine moves about. A bucket is its hint of what it will keep; it filters again in any case. */
export const facade = {
  getAllAttributes: (node: TreeNode, bucket?: string | null): readonly TreeNode[] => {
    const wanted = bucket?.startsWith('name-') && bucket.slice(5)
    return wanted ? node.attributes().filter((attribute) => attribute.localName === wanted) : node.attributes()
  },
  getAttribute: (node: TreeNode, name: string): string | null => node.attribute(name) ?? null,
  getChildNodes: (node: TreeNode): readonly TreeNode[] => node.children(),
  getData: (node: TreeNode): string => node.value,
  getFirstChild: (node: TreeNode): TreeNode | null => node.childAt(0) ?? null,
  getLastChild: (node: TreeNode): TreeNode | null => node.children().at(-1) ?? null,
  getNextSibling: (node: TreeNode): TreeNode | null => sibling(node, 1),
  getPreviousSibling: (node: TreeNode): TreeNode | null => sibling(node, -1),
  getParentNode: (node: TreeNode): TreeNode | null => node.parent,
}
