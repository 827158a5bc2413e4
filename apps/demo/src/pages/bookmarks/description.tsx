import { type ReactElement, useState } from 'react'
import { useItemData } from 'rowan-grid'
import type { BookmarkModel, BookmarkNode } from 'rowan-grid/xml'

/** Edits the current row's description, which the grid shows as its tool tip. */
export function Description({ model, node }: { model: BookmarkModel; node: BookmarkNode }): ReactElement {
  const saved = useItemData(model, node, 0, 'toolTip') ?? ''
  // The draft knows its row, since a click on another row may change `node` before this field loses the focus.
  const [draft, setDraft] = useState<{ node: BookmarkNode; text: string }>()

  function commit(): void {
    if (draft) model.setData(draft.node, 0, draft.text, 'toolTip')
    setDraft(undefined)
  }

  return (
    <label className="demo-field bookmarks-description">
      Description
      <textarea
        rows={1}
        title="Shift+Enter starts a new line"
        className="demo-input"
        disabled={!model.flags(node, 0).editable}
        value={draft?.text ?? saved}
        onChange={({ target }) => setDraft({ node, text: target.value })}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.nativeEvent.isComposing) return
          if (event.key === 'Escape') setDraft(undefined)
          if (event.key !== 'Enter' || event.shiftKey) return
          event.preventDefault()
          commit()
        }}
      />
    </label>
  )
}
