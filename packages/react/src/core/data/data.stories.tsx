import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { type DataGridProps, ItemModel, nestByPath, parseOutline, type Role, type Roles, TreeGrid } from 'rowan-grid'
import { type Entry, fileColumns, files } from '../testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Data',
  component: TreeGrid,
  args: { 'aria-label': 'Files', data: files, columns: fileColumns, defaultExpanded: 'all' },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

/** With `parentId`, the data is flat rows in any order, as a database gives them. */
export const FlatRows: Story = {
  render: ({ selectionMode }) => (
    <TreeGrid
      aria-label="Accounts"
      data={[
        { id: 3, parent: 1, account: 'Bank', balance: 12_400 },
        { id: 1, parent: null, account: 'Assets' },
        { id: 2, parent: 1, account: 'Cash', balance: 310 },
        { id: 4, parent: null, account: 'Liabilities' },
        { id: 5, parent: 4, account: 'Loan', balance: -8000 },
      ]}
      parentId="parent"
      columns={[{ field: 'account' }, { field: 'balance', type: 'number', aggregate: 'sum' }]}
      defaultExpanded="all"
      selectionMode={selectionMode}
    />
  ),
}

/** `nestByPath` makes the folders that paths imply. */
export const Paths: StoryObj<{ paths: string[] }> = {
  args: { paths: ['src/index.ts', 'src/view/row.tsx', 'src/view/cell.tsx', 'README.md'] },
  parameters: { controls: { include: ['paths'] } },
  render: ({ paths }) => (
    <TreeGrid
      aria-label="Sources"
      data={nestByPath(paths.map((path) => ({ path })))}
      columns={[{ field: 'name' }, { field: 'path', flex: 1 }]}
      defaultExpanded="all"
    />
  ),
}

/** `parseOutline` reads indented text, with tabs between the columns. */
export const Outline: StoryObj<{ text: string }> = {
  args: { text: 'Trees\tWoody plants\n  Rowan\tRed berries\n  Birch\tWhite bark\nHerbs\tSoft stems' },
  parameters: { controls: { include: ['text'] } },
  render: ({ text }) => <TreeGrid aria-label="Outline" {...parseOutline(text)} defaultExpanded="all" />,
}

/** With `aggregate`, a branch shows a value computed from its leaves. */
export const Aggregates: Story = {
  args: {
    columns: [
      { field: 'name' },
      { id: 'files', type: 'number', value: () => 1, aggregate: 'count' },
      { field: 'size', header: 'Total', type: 'number', aggregate: 'sum' },
      {
        id: 'mean',
        type: 'number',
        value: (entry) => entry.size,
        aggregate: 'avg',
        format: { maximumFractionDigits: 0 },
      },
      { field: 'modified', header: 'Latest', type: 'date', aggregate: 'max' },
    ],
  },
}

/** `loadChildren` fetches a branch as it opens. "Paged" offers Load more, and "Flaky" fails once and offers Retry. */
export const LazyLoading: Story = {
  args: {
    data: ['Slow', 'Paged', 'Flaky'].map((name) => ({ id: name, name, kind: 'folder' })),
    defaultExpanded: [],
    hasChildren: (entry) => entry.kind === 'folder',
  },
  render: function Render(args) {
    const [failed] = useState(() => new Set<string>())

    async function loadChildren(parent: Entry | null, { cursor = 0 }): Promise<{ children: Entry[]; cursor?: number }> {
      await new Promise((done) => setTimeout(done, parent?.id === 'Slow' ? 2000 : 400))
      if (parent?.id === 'Flaky' && !failed.has(parent.id)) {
        failed.add(parent.id)
        throw new Error('The connection was lost.')
      }
      const children = [1, 2, 3, 4].map((step) => {
        const name = `${parent?.name} ${cursor + step}.md`
        return { id: name, name, kind: 'text', size: 10 * step, modified: '2026-05-04' }
      })
      return { children, cursor: parent?.id === 'Paged' && cursor < 8 ? cursor + 4 : undefined }
    }

    return <TreeGrid {...args} loadChildren={loadChildren} />
  },
}

/** Four methods make a read-only model. Here a node is a number `n`, with the children `2n` and `2n + 1`. */
export const CustomModel: Story = {
  render: function Render({ selectionMode }) {
    const [model] = useState(() => {
      class Doubling extends ItemModel<number> {
        rowCount(parent: number | null): number {
          return parent === null ? 1 : parent < 2 ** 50 ? 2 : 0
        }
        child(parent: number | null, row: number): number | undefined {
          return row >= 0 && row < this.rowCount(parent) ? (parent === null ? 1 : 2 * parent + row) : undefined
        }
        parent(node: number): number | null {
          return node === 1 ? null : Math.floor(node / 2)
        }
        data<R extends Role>(node: number, _column: number, role: R): Roles[R] | undefined {
          const roles: Partial<Roles> = { display: String(node), toolTip: `Binary ${node.toString(2)}` }
          return roles[role]
        }
      }
      return new Doubling()
    })
    return (
      <TreeGrid
        aria-label="Numbers"
        model={model}
        columns={[{ id: '0', header: 'Number' }]}
        defaultExpanded={3}
        selectionMode={selectionMode}
      />
    )
  },
}
