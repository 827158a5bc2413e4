import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useRef, useState } from 'react'
import { type DataSelectProps, type RowSource, TreeSelect, useRemoteModel } from 'rowan-grid'
import { type Entry, files, manyFiles } from '../../core/testing/samples.fixture.ts'

const style = { maxWidth: 340 }

const meta: Meta<DataSelectProps<Entry>> = {
  title: 'TreeSelect',
  component: TreeSelect,
  args: { 'aria-label': 'File', data: files, field: 'name', placeholder: 'Choose a file', style },
}
export default meta

type Story = StoryObj<DataSelectProps<Entry>>

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 400))

export const Default: Story = {}

/** A folder that is picked whole has one chip. */
export const Multiple: Story = {
  args: { multiple: true, defaultValue: ['Spring', 'counts.csv', 'index.html', 'backup.zip'] },
}

/** `flags` keeps folders from being picked, so a click opens them. */
export const LeavesOnly: Story = {
  args: {
    defaultValue: 'day10.md',
    columns: [{ field: 'name', roles: { icon: (entry) => entry.kind } }],
    flags: (entry) => ({ selectable: !entry.children, enabled: entry.kind !== 'archive' }),
  },
}

export const HundredThousand: Story = {
  render: function Many() {
    const [data] = useState(() => manyFiles(10, 5))
    return <TreeSelect aria-label="Files" data={data} field="name" multiple placeholder="Try 7.3.9" style={style} />
  },
}

/** The archive never loads. `valueLabel` names the value until its row has come. */
export const Lazy: Story = {
  args: {
    data: ['Website', 'Archive'].map((name) => ({ id: name, name, kind: 'folder' })),
    hasChildren: (entry) => entry.kind === 'folder',
    async loadChildren(entry) {
      await pause()
      if (entry?.id === 'Archive') throw new Error('No access')
      return files[1]?.children ?? []
    },
    defaultValue: 'tour.mp4',
    valueLabel: String,
  },
}

const source: RowSource<Entry> = {
  async rows({ parentId, filter, start, count }) {
    await pause()
    const within = (entries: Entry[] = []): Entry[] => entries.flatMap((entry) => [entry, ...within(entry.children)])
    const siblings = parentId === null ? files : within(files).find(({ id }) => id === parentId)?.children
    const isMatch = ({ name }: Entry): boolean => name.toLowerCase().includes(filter.toLowerCase())
    const found = (siblings ?? []).filter((entry) => within([entry]).some(isMatch))
    return { items: found.slice(start, start + count), total: found.length }
  },
}

/** The search goes to the source of a `RemoteModel`. */
export const OnAServer: Story = {
  render: function Remote() {
    const model = useRemoteModel({ source, columns: [{ field: 'name' }], hasChildren: (row) => row.kind === 'folder' })
    return <TreeSelect aria-label="File" model={model} placeholder="Search the server" style={style} />
  },
}

function UploadForm(): ReactElement {
  const [sent, setSent] = useState('')
  return (
    <form
      style={{ ...style, display: 'grid', gap: 8 }}
      onSubmit={(event) => {
        event.preventDefault()
        setSent(JSON.stringify([...new FormData(event.currentTarget)]))
      }}
    >
      <label htmlFor="folder">Folder</label>
      <TreeSelect id="folder" name="folder" data={files} field="name" placeholder="Required" required />
      <label htmlFor="related">Related files</label>
      <TreeSelect id="related" name="related" data={files} field="name" multiple defaultValue={['Autumn']} />
      <label htmlFor="backup">Backup</label>
      <TreeSelect id="backup" name="backup" data={files} field="name" defaultValue="backup.zip" disabled />
      <div className="toolbar">
        <button type="submit">Send</button>
        <button type="reset">Reset</button>
      </div>
      <output>{sent}</output>
    </form>
  )
}

export const InAForm: Story = { render: () => <UploadForm /> }

/** The list is not cut off by the dialog, and Escape closes it first. */
export const InADialog: Story = {
  render: function InDialog() {
    const dialog = useRef<HTMLDialogElement>(null)
    return (
      <div className="toolbar">
        <button type="button" onClick={() => dialog.current?.showModal()}>
          Upload…
        </button>
        <dialog ref={dialog} aria-label="Upload" style={{ width: 340, border: '1px solid GrayText', borderRadius: 12 }}>
          <UploadForm />
        </dialog>
      </div>
    )
  },
}
