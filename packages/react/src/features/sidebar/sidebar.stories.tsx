import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useRef, useState } from 'react'
import { type DataTreeProps, type GridHandle, type TreeItem, TreeView } from 'rowan-grid'
import { type Page, pages } from '../../core/testing/pages.fixture.ts'

type Props = Partial<DataTreeProps<Page>>

const PAGE = 'M4 2.5h8v11H4zM6 6h4M6 8.5h4'
const BOOK = 'M8 4 2.5 3v9L8 13l5.5-1V3zv9'
const PENCIL = 'm3 13 .5-3L11 2.5 13.5 5 6 12.5z'

function Icon({ path }: { path: string }): ReactElement {
  return (
    <svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" aria-hidden="true">
      <path d={path} strokeLinejoin="round" />
    </svg>
  )
}

/** The state stands in for a router. */
function Site(props: Props): ReactElement {
  const [url, navigate] = useState('#deploying')
  const tree = useRef<GridHandle<TreeItem<Page>>>(null)
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 24 }}>
      <nav aria-label="Handbook" style={{ width: 280, padding: 8, borderRadius: 8, background: '#8881' }}>
        <TreeView
          ref={tree}
          aria-label="Pages"
          className="rowan-borderless"
          data={pages}
          field="title"
          href={(page) => `#${page.id}`}
          onNavigate={navigate}
          activeId={url.slice(1)}
          icon={({ expanded }) => <Icon path={expanded === undefined ? PAGE : BOOK} />}
          actions={({ id, text }) =>
            props.editable && (
              <button type="button" aria-label={`Rename ${text}`} onClick={() => tree.current?.edit(id)}>
                <Icon path={PENCIL} />
              </button>
            )
          }
          {...props}
        />
      </nav>
      <p>You are at {url}.</p>
    </div>
  )
}

const meta: Meta<Props> = { title: 'TreeView/Sidebar', component: TreeView, render: (args) => <Site {...args} /> }
export default meta

type Story = StoryObj<Props>

/** Drag a page, or rename it by F2 or by its button, which Tab reaches. */
export const Workspace: Story = { args: { editable: true, draggable: true } }

/** A branch without a link opens on a click. */
export const Documentation: Story = {
  args: { href: (page) => (page.children ? undefined : `#${page.id}`), icon: undefined, stickyAncestors: true },
}

export const LazyChildren: Story = {
  args: {
    data: [{ id: 'archive', title: 'Archive' }],
    hasChildren: (page) => page.id === 'archive',
    loadChildren: () => new Promise((resolve) => setTimeout(resolve, 600, pages)),
  },
}

export const Comfortable: Story = { args: { editable: true, className: 'rowan-borderless rowan-comfortable' } }
