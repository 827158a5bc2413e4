import type { PointerEvent, ReactNode } from 'react'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, Frame, FrameRow } from '../../core/contract/frame.ts'
import type { CommandDefinition, Grid, GridPlugin } from '../../core/contract/grid.ts'
import { dragToFill } from './drag-to-fill.ts'
import { fillSelection } from './fill.ts'

function canFill(grid: Grid): unknown {
  return grid.ask('isEditable') && grid.selection.mode === 'cells' && !grid.isTree
}

function fillCommand(isDown: boolean, key: string): CommandDefinition {
  return {
    keys: [key],
    menuOrder: 1,
    offered: canFill,
    enabled: ({ selection: { rectangle: area } }) => area && (isDown ? area.bottom > area.top : area.end > area.start),
    run: (grid) => fillSelection(grid, isDown),
  }
}

export class Tools implements GridPlugin {
  readonly labels = { fillHandle: 'Drag to fill' }
  readonly commands = {
    fillSeriesDown: fillCommand(true, 'Alt+Shift+D'),
    fillSeriesAcross: fillCommand(false, 'Alt+Shift+R'),
  }
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  describeRows(): ((row: FrameRow) => void) | undefined {
    const area = this.#grid.state.filling
    return (
      area &&
      ((row) => {
        if (row.kind !== 'node' || row.index < area.top || row.index > area.bottom) return
        row.fillStart = area.start
        row.fillEnd = area.end
      })
    )
  }

  decorateCell(attributes: ElementProps, { fillStart = 0, fillEnd = -1 }: FrameRow, { place }: ShownColumn): void {
    if (place >= fillStart && place <= fillEnd) attributes['data-filling'] = ''
  }

  /** The handle is laid out as a cell of a row of its own, so that it follows flexible and pinned columns. */
  drawInBody({ rows, window }: Frame): ReactNode {
    const grid = this.#grid
    const { props, selection, labels } = grid
    // If the app has replaced or turned off the fill commands, the handle is hidden, since it would bypass them.
    const isOwn = props.commands?.fillSeriesDown === undefined && props.commands?.fillSeriesAcross === undefined
    const area = isOwn && canFill(grid) && !grid.ask('isEditing') ? selection.rectangle : undefined
    const row = area && rows.find(({ index }) => index === area.bottom)
    const column = area && window.columns.find(({ place }) => place === area.end)
    if (row?.kind !== 'node' || row.fixed || !column) return undefined
    const onPointerDown = (event: PointerEvent): void => {
      if (event.button === 0) dragToFill(grid, event.nativeEvent)
    }
    return (
      <div
        className="rowan-fill-row"
        style={{ top: row.top, height: row.height ?? grid.viewport.heights.usual }}
        aria-hidden
      >
        <div style={window.tracks.get(column.place)?.style} data-sticky={column.pinned}>
          {/* biome-ignore lint/a11y/noStaticElementInteractions: the two commands are its keyboard equivalent */}
          <span
            className="rowan-fill-handle"
            title={labels.fillHandle}
            onPointerDown={onPointerDown}
            onMouseDown={(event) => event.preventDefault()}
          />
        </div>
      </div>
    )
  }
}
