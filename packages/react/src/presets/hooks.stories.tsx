import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { type ItemModel, useItemData, useTreeGrid, useTreeModel } from 'rowan-grid'
import { fileColumns, files } from '../core/testing/samples.fixture.ts'

interface Args {
  filter: string
  indent: number
}

const meta: Meta<Args> = { title: 'Hooks', args: { filter: '', indent: 24 } }
export default meta

/**
 * A view in markup of your own, with no Rowan component or style. `useTreeModel` keeps the model, `useTreeGrid` gives
 * the virtual rows, the selection and the keyboard, and `useItemData` follows one cell.
 */
export const YourOwnView: StoryObj<Args> = {
  render: function Render({ filter, indent }) {
    const model = useTreeModel({ data: files, columns: fileColumns })
    const view = useTreeGrid({ 'aria-label': 'Files', role: 'tree', model, filter, rowHeight: 40, defaultExpanded: 1 })
    const grid = view.getGridProps()
    return (
      <div {...grid} style={{ ...grid.style, height: 360, maxWidth: 420 }}>
        <div {...view.getBodyProps()}>
          {view.rows.map((row) => {
            const props = view.getRowProps(row)
            const look = {
              display: 'flex',
              alignItems: 'center',
              gap: 8,
              paddingInline: `${8 + row.depth * indent}px 16px`,
              borderRadius: 20,
              outlineOffset: -2,
              background: row.selected ? 'rgb(224 98 63 / 20%)' : undefined,
            }
            return (
              <div key={row.key} {...props} style={{ ...props.style, ...look }}>
                <span {...view.getPartProps('toggle')} aria-hidden style={{ width: 20, textAlign: 'center' }}>
                  {row.expanded === undefined ? '' : row.expanded ? '−' : '+'}
                </span>
                {row.node && <Label model={model} node={row.node} />}
              </div>
            )
          })}
        </div>
      </div>
    )
  },
}

function Label<N>({ model, node }: { model: ItemModel<N>; node: N }): ReactElement {
  return (
    <>
      <b style={{ flex: 1 }}>{useItemData(model, node, 0)}</b>
      <small dir="ltr">{useItemData(model, node, 2)} kB</small>
    </>
  )
}
