import * as Dialog from '@radix-ui/react-dialog'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { type CSSProperties, type ReactElement, type ReactNode, useCallback, useRef, useState } from 'react'
import { createPortal } from 'react-dom'
import { type DataGridProps, type GridHandle, TreeGrid, type TreeItem } from 'rowan-grid'
import styles from 'rowan-grid/styles.css?inline'
import { type Entry, fileColumns, files } from '../core/testing/samples.fixture.ts'

type Props = DataGridProps<Entry>
type Story = StoryObj<Props>

const meta: Meta<Props> = {
  title: 'TreeGrid/Inside Other Apps',
  component: TreeGrid,
  args: {
    'aria-label': 'Files',
    data: files,
    columns: fileColumns,
    defaultExpanded: 'all',
    editable: true,
    draggable: true,
    filterable: true,
    findable: true,
    style: { height: 260 },
  },
}
export default meta

function Shadow({ children }: { children: ReactNode }): ReactElement {
  const [root, setRoot] = useState<ShadowRoot | null>(null)
  const attach = useCallback((host: HTMLElement | null) => {
    setRoot(host && (host.shadowRoot ?? host.attachShadow({ mode: 'open' })))
  }, [])
  return <div ref={attach}>{root && createPortal(children, root)}</div>
}

/** The stylesheet goes inside the root. Variables come from `:host`, or from the page. */
export const InAShadowRoot: Story = {
  name: 'In a Shadow Root',
  render: (args) => (
    <Shadow>
      <style>{`${styles} :host { --rowan-accent: seagreen }`}</style>
      <TreeGrid {...args} />
    </Shadow>
  ),
}

const PANEL: CSSProperties = {
  position: 'fixed',
  top: '50%',
  left: '50%',
  transform: 'translate(-50%, -50%)',
  width: 'min(640px, 80vw)',
  padding: 20,
  borderRadius: 10,
  background: 'Canvas',
  font: '14px system-ui, sans-serif',
}

/** Start an edit or open a menu, and press Escape: the dialog stays. Press it again, and the dialog closes. */
export const InARadixDialog: Story = {
  name: 'In a Radix Dialog',
  render: (args) => (
    <Dialog.Root>
      <Dialog.Trigger>Show the files</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0007' }} />
        <Dialog.Content style={PANEL} aria-describedby={undefined}>
          <Dialog.Title style={{ margin: '0 0 12px', fontSize: 16 }}>Files</Dialog.Title>
          <TreeGrid {...args} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
}

function HiddenTab(props: Props): ReactElement {
  const grid = useRef<GridHandle<TreeItem<Entry>>>(null)
  const [isShown, setShown] = useState(false)
  return (
    <>
      <p style={{ display: 'flex', gap: 8 }}>
        <button type="button" onClick={() => grid.current?.reveal(files.at(-1)?.id ?? '')}>
          Reveal the last file
        </button>
        <button type="button" aria-expanded={isShown} onClick={() => setShown(!isShown)}>
          {isShown ? 'Hide the grid' : 'Show the grid'}
        </button>
      </p>
      <div hidden={!isShown}>
        <TreeGrid {...props} ref={grid} />
      </div>
    </>
  )
}

/** A row that is revealed while the grid is hidden is on screen when it shows. */
export const InAHiddenTab: Story = { name: 'In a Hidden Tab', render: (args) => <HiddenTab {...args} /> }

/** Resizing, dragging and selecting follow the pointer at any scale. */
export const Scaled: Story = {
  render: (args) => (
    <div style={{ transform: 'scale(0.7)', transformOrigin: 'top left' }}>
      <TreeGrid {...args} />
    </div>
  ),
}
