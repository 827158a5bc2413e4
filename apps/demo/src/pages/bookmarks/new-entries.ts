import type { BookmarkModel, BookmarkNode, NewBookmark } from 'rowan-grid/xml'

export const NEW_BOOKMARK: NewBookmark = { kind: 'bookmark', title: 'New bookmark', location: '' }
export const NEW_FOLDER: NewBookmark = { kind: 'folder', title: 'New folder' }

/** Adds an entry at the top of a folder, after any other row, or else at the end of the collection. */
export function addBeside(model: BookmarkModel, node: BookmarkNode | undefined, entry: NewBookmark): BookmarkNode {
  let parent: BookmarkNode | null = null
  let row = model.rowCount(null)
  if (node && model.row(node) >= 0) {
    const goesInside = model.kind(node) === 'folder' && entry.kind !== 'separator'
    parent = goesInside ? node : model.parent(node)
    row = goesInside ? 0 : model.row(node) + 1
  }
  model.insert(parent, row, [entry])
  return model.child(parent, row) as BookmarkNode
}
