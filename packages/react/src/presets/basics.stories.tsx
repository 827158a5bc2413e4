import type { Meta, StoryObj } from '@storybook/react-vite'
import { type CSSProperties, useRef, useState } from 'react'
import { type DataGridProps, type GridHandle, type IdList, TreeGrid, type TreeItem } from 'rowan-grid'
import { type Entry, fileColumns, files } from '../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Basics',
  component: TreeGrid,
  args: { 'aria-label': 'Files', data: files, columns: fileColumns, defaultExpanded: 'all' },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

/** Nested objects and a list of columns. Every prop can be tried in the controls. */
export const Default: Story = {}

/** Without `columns`, there is one for each plain field, with its type guessed. */
export const InferredColumns: Story = { args: { columns: undefined } }

/**
 * The grid is one tab stop. Up and Down move by a row, and Page Up and Page Down by a screen. Right opens a row and then
 * enters its cells; Left does the reverse. Home and End go to the ends, `*` opens all siblings, and letters find a
 * name. Up from the first row reaches the header.
 */
export const Keyboard: Story = { args: { defaultExpanded: 1 } }

/** A column's `roles` give its cells an icon, a tool tip, an alignment, a font and colours. */
export const Roles: Story = {
  args: {
    columns: [
      { field: 'name', roles: { icon: (entry) => entry.kind, font: (entry) => ({ bold: Boolean(entry.children) }) } },
      {
        field: 'kind',
        roles: { align: 'center', font: { monospace: true }, toolTip: (entry) => `Opens as ${entry.kind}` },
      },
      {
        field: 'size',
        type: 'number',
        roles: {
          foreground: ({ size = 0 }) => (size > 20_000 ? '#7a1f12' : undefined),
          background: ({ size = 0 }) => (size > 20_000 ? '#fddcd5' : undefined),
        },
      },
    ],
  },
}

/** `render` draws a cell. One that throws spoils only its own cell. */
export const CustomCells: Story = {
  args: {
    columns: [
      { field: 'name' },
      {
        field: 'size',
        header: 'Share of the disk',
        width: 220,
        aggregate: 'sum',
        render: ({ value, item }) => (
          <meter aria-label={`Share of ${item.name}`} value={Number(value)} max={90_000} style={{ width: '100%' }} />
        ),
      },
    ],
  },
}

/** `expanded`, `selected`, `checked`, `sort` and `view` each come as `x`, `defaultX` and `onXChange`. */
export const Controlled: Story = {
  render: function Render(args) {
    const [expanded, setExpanded] = useState<IdList>(['Website'])
    const [selected, setSelected] = useState<IdList>(['tour.mp4'])
    return (
      <>
        <TreeGrid
          {...args}
          expanded={expanded}
          onExpandedChange={setExpanded}
          selected={selected}
          onSelectedChange={setSelected}
        />
        <pre>{JSON.stringify({ expanded, selected })}</pre>
      </>
    )
  },
}

/** The `ref` opens, closes and reveals rows. */
export const Methods: Story = {
  args: { defaultExpanded: [] },
  render: function Render(args) {
    const grid = useRef<GridHandle<TreeItem<Entry>>>(null)
    return (
      <>
        <div className="toolbar">
          <button type="button" onClick={() => grid.current?.expandAll()}>
            Expand all
          </button>
          <button type="button" onClick={() => grid.current?.collapseAll()}>
            Collapse all
          </button>
          <button type="button" onClick={() => grid.current?.reveal('counts.csv')}>
            Reveal counts.csv
          </button>
        </div>
        <TreeGrid {...args} ref={grid} />
      </>
    )
  },
}

/** `locale` formats numbers and dates and orders text; `labels` replaces any built-in string. */
export const Locale: Story = {
  args: { locale: 'de-DE', labels: { sortAscending: 'Aufsteigend sortieren', sortDescending: 'Absteigend sortieren' } },
}

/** The grid follows `dir` on any ancestor. The toolbar switches it for every story. */
export const RightToLeft: Story = { globals: { direction: 'rtl' } }

/** The grid follows `color-scheme`. The toolbar switches it for every story. */
export const Dark: Story = { globals: { theme: 'dark' } }

/** The `--rowan-*` variables can be set on the grid or on any ancestor. */
export const Theming: Story = {
  args: {
    rowHeight: 34,
    defaultSelected: ['Spring'],
    style: {
      '--rowan-background': '#fffaf2',
      '--rowan-foreground': '#2b2118',
      '--rowan-accent': '#b8401c',
      '--rowan-font': '15px Georgia, serif',
      '--rowan-indent': '26px',
    } as CSSProperties,
  },
}

export const Empty: Story = { args: { data: [] } }
