import type { CSSProperties } from 'react'
import { firstWhere } from '#model'
import type { ColumnWindow, Layout, ShownColumn } from '../contract/columns.ts'

/**
 * The rendered columns change in steps of this many pixels, with one step of overscan, so that most scrolls render
 * nothing.
 */
export const COLUMN_STEP = 200

/** The places of the first column to render, and of the one after the last. */
export function columnsToRender({ columns }: Layout, left: number, width: number): [number, number] {
  const start = (Math.floor(left / COLUMN_STEP) - 1) * COLUMN_STEP
  const end = start + width + 3 * COLUMN_STEP
  const at = (place: number): ShownColumn => columns[place] as ShownColumn
  return [
    firstWhere(columns.length, (place) => at(place).offset + at(place).width >= start),
    firstWhere(columns.length, (place) => at(place).offset > end),
  ]
}

/** `kept` is the place of a column that stays in the DOM wherever it is, as the focused one must. */
export function columnWindow(layout: Layout, start: number, end: number, kept: number): ColumnWindow {
  const columns = layout.columns.filter(
    ({ place, pinned }) => pinned || place === kept || (place >= start && place < end),
  )
  const sizes: string[] = []
  const tracks: ColumnWindow['tracks'] = new Map()
  let reached = 0
  for (const { place, offset, width, flex, pinned } of columns) {
    if (offset > reached) sizes.push(`${offset - reached}px`)
    // Where no column takes the spare room, it goes before those that are pinned to the end.
    if (pinned === 'end' && layout.columns[place - 1]?.pinned !== 'end' && !columns.some((column) => column.flex > 0))
      sizes.push('minmax(0,1fr)')
    const track = sizes.push(flex > 0 ? `minmax(${width}px,${flex}fr)` : `${width}px`)
    const style: CSSProperties = { gridColumn: track }
    if (pinned === 'start') style.insetInlineStart = offset
    if (pinned === 'end') style.insetInlineEnd = layout.width - offset - width
    tracks.set(place, { track, style })
    reached = offset + width
  }
  if (layout.width > reached) sizes.push(`${layout.width - reached}px`)
  return { columns, template: sizes.join(' '), tracks }
}
