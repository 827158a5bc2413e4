import type { ReactElement } from 'react'
import { Glyph } from '#react'

const FRAME = 'M3.5 3h9a1 1 0 0 1 1 1v8a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1z'

const PATHS = {
  undo: 'M5.5 3.5 2.8 6.2l2.7 2.7M3 6.2h6.5a3.3 3.3 0 0 1 0 6.6H7',
  redo: 'm10.5 3.5 2.7 2.7-2.7 2.7M13 6.2H6.5a3.3 3.3 0 0 0 0 6.6H9',
  transpose: 'M3 5.5h9.5M10.3 3l2.5 2.5L10.3 8M13 10.5H3.5M5.7 8l-2.5 2.5L5.7 13',
  levels: 'M3 4h10M6 8h7m-4 4h4',
  totals: 'M12 5V3.5H4L8.5 8 4 12.5h8V11',
  format:
    'M3 5h5m3 0h2M3 11h2m3 0h5M9.5 3.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3m-3 6a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3',
  chart: 'M3 3v10h10M6 10.5V8m3 2.5V4.5m3 6v-4',
  download: 'M8 2.8v7M5.2 7.2 8 10l2.8-2.8M3 11v2h10v-2',
  panel: `${FRAME}M9.8 3v10`,
  rows: `${FRAME}M2.5 6.3h11m-11 3.4h11`,
  columns: `${FRAME}M6.2 3v10m3.6-10v10`,
  values: 'M12 5V3.5H4L8.5 8 4 12.5h8V11',
  filters: 'M2.8 4.5h10.4M4.8 8h6.4m-4.4 3.5h2.4',
  text: 'M4 5V4h8v1M8 4v8m-1.5 0h3',
  number: 'M6.7 3.5l-1 9m4.6-9-1 9M4 6.3h8.5m-9 3.4H12',
  date: `${FRAME}M2.5 6.5h11M5.5 2v2m5-2v2`,
  boolean: `${FRAME}m2.2 5.2 1.7 1.7 3-3.6`,
  note: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11m0 5v3m0-5v.1',
  add: 'M8 3.5v9M3.5 8h9',
  close: 'm5 5 6 6m0-6-6 6',
}

export type IconName = keyof typeof PATHS

export function Icon({ name }: { name: IconName }): ReactElement {
  return <Glyph path={PATHS[name]} />
}
