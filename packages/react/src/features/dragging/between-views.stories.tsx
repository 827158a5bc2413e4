import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { type ExternalDrop, type TreeItem, TreeView, useTreeModel } from 'rowan-grid'

interface Page {
  id: string
  title: string
  children?: Page[]
}

const page = (title: string, ...children: Page[]): Page => ({ id: title, title, children })
const PRIVATE = [page('Drafts', page('Launch post'), page('Pricing notes')), page('Reading list'), page('Ideas')]
const SHARED = [page('Handbook', page('Onboarding'), page('Expenses')), page('Roadmap')]

const meta: Meta = { title: 'TreeView/Dragging' }
export default meta

function TwoLists(): ReactElement {
  const common = { field: 'title', draggable: true, dragGroup: 'pages', defaultExpanded: 'all' } as const
  const save = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 800))
  return (
    <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 16, maxWidth: 640 }}>
      <TreeView aria-label="Private" data={PRIVATE} {...common} style={{ height: 280 }} />
      <TreeView aria-label="Shared" data={SHARED} {...common} style={{ height: 280 }} onEdit={save} />
    </div>
  )
}

/**
 * Views with one `dragGroup` exchange rows. The right one saves slowly, and the left keeps a row until that is done. By
 * keyboard, Alt+Shift+M picks a row up and Tab goes to the other view.
 */
export const BetweenViews: StoryObj = { render: () => <TwoLists /> }

function Uploads(): ReactElement {
  const model = useTreeModel({ data: SHARED, columns: [{ field: 'title' }] })
  const add = ({ parent, row, files }: ExternalDrop<TreeItem<Page>>): boolean =>
    model.insert(
      parent,
      row,
      files.map(({ name }) => ({ id: crypto.randomUUID(), title: name })),
    )
  return (
    <TreeView
      aria-label="Pages"
      model={model}
      defaultExpanded="all"
      onExternalDrop={add}
      canDropExternal={({ types }) => types.includes('Files')}
      style={{ height: 280, maxWidth: 320 }}
    />
  )
}

/** Drop files from the desktop onto a row or between two, or paste them. */
export const FilesFromOutside: StoryObj = { name: 'Files from Outside', render: () => <Uploads /> }
