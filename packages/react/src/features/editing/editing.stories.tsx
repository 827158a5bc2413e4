import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { useRef, useState } from 'react'
import {
  type CommandName,
  type DataGridProps,
  type GridHandle,
  TreeGrid,
  type TreeItem,
  useGridCommands,
} from 'rowan-grid'
import { type Task, taskColumns, tasks } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Task>> = {
  title: 'TreeGrid/Editing',
  component: TreeGrid,
  args: { 'aria-label': 'Tasks', data: tasks, columns: taskColumns, defaultExpanded: 'all', editable: true },
}
export default meta

type Story = StoryObj<DataGridProps<Task>>

function WithToolbar({ names, ...props }: DataGridProps<Task> & { names: CommandName[] }): ReactElement {
  const grid = useRef<GridHandle<TreeItem<Task>>>(null)
  const commands = useGridCommands(grid)
  return (
    <>
      <div className="toolbar">
        {names.map((name) => (
          <button
            key={name}
            type="button"
            title={commands[name].shortcut}
            disabled={!commands[name].enabled}
            onClick={commands[name].run}
          >
            {commands[name].label}
          </button>
        ))}
      </div>
      <TreeGrid {...props} ref={grid} />
    </>
  )
}

/**
 * Each type has its editor: text, choice, number, date, boolean and rating. Start with F2, Enter, a double-click or by
 * typing. Enter commits and goes down, Tab goes across, Escape cancels, and Delete clears.
 */
export const Editors: Story = {}

/** Numbers are read as the locale writes them: here `12,5`. */
export const LocalNumbers: Story = { args: { locale: 'de-DE' } }

/** A refused value keeps the editor open, with the reason. Try a title of one letter, or 200 hours. */
export const Validation: Story = {
  args: {
    columns: [
      { field: 'title', validate: (title) => (title && title.length > 2 ? undefined : 'A title needs three letters.') },
      { field: 'hours', type: 'number', min: 0, max: 100 },
    ],
  },
}

/** A column's `editor` gets the cell, `commit` and `cancel`. Edit the hours. */
export const CustomEditor: Story = {
  args: {
    columns: [
      { field: 'title' },
      {
        field: 'hours',
        type: 'number',
        width: 220,
        editor: function Slider({ value, commit }) {
          const [hours, setHours] = useState(Number(value ?? 0))
          return (
            <input
              type="range"
              aria-label="Hours"
              max={40}
              step={0.5}
              value={hours}
              style={{ width: '100%' }}
              onChange={({ target }) => setHours(target.valueAsNumber)}
              onPointerUp={() => commit(hours)}
              onKeyDown={({ key }) => key === 'Enter' && commit(hours)}
            />
          )
        },
      },
    ],
  },
}

/** Each command has a shortcut and a place in the context menu. `useGridCommands` gives them to a toolbar of your own. */
export const RowCommands: Story = {
  args: { selectionMode: 'multiple' },
  render: (args) => (
    <WithToolbar
      {...args}
      names={['insertRow', 'insertChild', 'duplicate', 'removeRows', 'outdent', 'indent', 'moveUp', 'moveDown']}
    />
  ),
}

export const ColumnCommands: Story = {
  render: (args) => <WithToolbar {...args} names={['insertColumn', 'removeColumn', 'renameHeader']} />,
}

/** `createItem` makes the content and the id of a new row. */
export const NewRows: Story = {
  args: {
    createItem: (parent) => ({
      id: Math.random(),
      title: `Step of ${parent?.title ?? 'the plan'}`,
      status: 'To do',
      hours: 1,
    }),
  },
  render: (args) => <WithToolbar {...args} names={['insertRow', 'insertChild']} />,
}

/** Each gesture is one step, be it an edit, a drag, a paste or a removed column. Undo goes back to the place. */
export const UndoAndRedo: Story = {
  args: { draggable: true, selectionMode: 'multiple' },
  render: (args) => <WithToolbar {...args} names={['undo', 'redo']} />,
}

/** Sums and the sort follow an edit, but a row stays in place while it is being edited. */
export const WhileSorted: Story = { args: { defaultSort: [{ column: 'hours', descending: true }] } }

/** `onDataChange` gets the whole data after each edit. Untouched subtrees are the very same objects. */
export const KeepingTheData: Story = {
  render: function Render(args) {
    const [data, setData] = useState(args.data)
    return (
      <>
        <TreeGrid {...args} data={data} onDataChange={setData} />
        <pre>{JSON.stringify(data)}</pre>
      </>
    )
  },
}

/** While the promise of `onEdit` is open, the edits show as pending. If it rejects, they are taken back. */
export const SavingToAServer: StoryObj<DataGridProps<Task> & { refuse: boolean }> = {
  name: 'Saving to a Server',
  args: { refuse: false },
  render: function Render({ refuse, ...args }) {
    const [request, setRequest] = useState('Edit a cell, and try the "refuse" control.')

    async function save(edits: unknown): Promise<void> {
      setRequest(JSON.stringify(edits))
      await new Promise((done) => setTimeout(done, 1500))
      if (refuse) throw new Error('The plan is locked.')
    }

    return (
      <>
        <TreeGrid {...args} onEdit={save} />
        <pre>{request}</pre>
      </>
    )
  },
}
