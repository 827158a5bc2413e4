import type { Grid } from '../../core/contract/grid.ts'
import { isHidden } from '../../ui/dom.ts'
import type { Point } from '../../ui/track.ts'

/** The mounted grids that have the dragging feature. */
const views = new Set<Grid>()

/** Lets drags from other grids find this one, until the returned function is called. */
export function registerView(grid: Grid): () => void {
  views.add(grid)
  return () => views.delete(grid)
}

export function isMounted(grid: Grid): boolean {
  return views.has(grid)
}

/** Finds the grid at a point. It asks each grid's own root, because a document cannot see into a shadow root. */
export function viewAt(document: Document, { clientX, clientY }: Point): Grid | undefined {
  return [...views].find(({ element }) => {
    if (element?.ownerDocument !== document) return false
    const root = element.getRootNode() as Partial<DocumentOrShadowRoot>
    return root.elementFromPoint?.(clientX, clientY)?.closest('[data-rowan]') === element
  })
}

/** The grids that people can see and use beside this one, itself included, in the order of the page. */
export function viewsBeside(grid: Grid): Grid[] {
  const dialogOf = ({ element }: Grid): Element | null | undefined => element?.closest('dialog, [role=dialog]')
  const isUsable = ({ element }: Grid): boolean =>
    element?.isConnected === true && !isHidden(element) && !element.closest('[inert]')
  const follows = (a: Grid, b: Grid): number =>
    (a.element as Node).compareDocumentPosition(b.element as Node) & Node.DOCUMENT_POSITION_FOLLOWING
  return [...views]
    .filter((view) => isUsable(view) && dialogOf(view) === dialogOf(grid))
    .sort((a, b) => (follows(a, b) ? -1 : 1))
}
