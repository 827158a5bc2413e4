import type { ReactElement } from 'react'
import type { Icon } from 'rowan-grid/model'

const PAGE = 'M9 2H4.5a1 1 0 0 0-1 1v10a1 1 0 0 0 1 1h7a1 1 0 0 0 1-1V5.5zM9 2v3.5h3.5'
const FRAME = 'M3.5 3h9a1 1 0 0 1 1 1v8a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1z'

/** Stroked paths on a 16 × 16 canvas. */
const GLYPHS = {
  chevron: 'm6.2 4.5 3.5 3.5-3.5 3.5',
  ascending: 'M8 12.5v-9M4.8 6.7 8 3.5l3.2 3.2',
  descending: 'M8 3.5v9M4.8 9.3 8 12.5l3.2-3.2',
  more: 'M8 3.7v.6M8 7.7v.6M8 11.7v.6',
  grip: 'M6 4v.2M6 8v.2M6 12v.2M10 4v.2M10 8v.2M10 12v.2',
  check: 'm4 8.4 2.7 2.7L12 5.4',
  dash: 'M4.5 8h7',
  close: 'm4.5 4.5 7 7m0-7-7 7',
  warning: 'M8 2.5 14 13H2zM8 6.7v2.6m0 1.8v.1',
  spinner: 'M8 2.5A5.5 5.5 0 1 1 2.5 8',
  star: 'm8 2 1.8 3.9 4.2.5-3.1 2.9.8 4.2L8 11.4l-3.7 2.1.8-4.2L2 6.4l4.2-.5z',
  calendar: `${FRAME}M2.5 6.5h11M5.5 2v2m5-2v2`,
  folder: 'M2 4.5a1 1 0 0 1 1-1h3.2l1.5 1.5H13a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1z',
  file: PAGE,
  text: `${PAGE}M6 8.5h4M6 11h4`,
  code: 'M5.5 5 2.5 8l3 3m5-6 3 3-3 3',
  image: `${FRAME}m-1 8.5 3.5-3.5 3 3 1.5-1.5 3 3M10.5 6v.1`,
  audio: 'M6 11.5V4l6.5-1.5V10M6 11.5a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0m6.5-1.5a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0',
  video: `${FRAME}M6.8 6v4L10 8z`,
  archive: 'M2 3h12v3H2zm1 3v7h10V6M6.5 8.5h3',
  table: `${FRAME}M2.5 6.5h11m-11 3.2h11M6.5 3v10`,
  link: 'm6.5 9.5 3-3M7.5 4.5l.8-.8a2.8 2.8 0 0 1 4 4l-.8.8m-3 3-.8.8a2.8 2.8 0 0 1-4-4l.8-.8',
  bookmark: 'M4 2.5h8v11L8 10.7l-4 2.8z',
  tag: 'M2.5 2.5h5l6 6-5 5-6-6zm3 3v.1',
}

export type GlyphName = keyof typeof GLYPHS

/** A decorative icon: a built-in one by `name`, or a `path` of the same kind. */
export function Glyph({ name, path, color }: { name?: GlyphName; path?: string; color?: string }): ReactElement {
  return (
    <svg
      className="rowan-glyph"
      data-glyph={name}
      viewBox="0 0 16 16"
      width="16"
      height="16"
      style={{ color }}
      aria-hidden="true"
    >
      <path d={name ? GLYPHS[name] : path} />
    </svg>
  )
}

function drawIcon(icon: Icon): ReactElement | string {
  if (typeof icon === 'object')
    return 'src' in icon ? <img src={icon.src} alt="" width="16" height="16" draggable={false} /> : <Glyph {...icon} />
  if (/^(https?:|data:|blob:|\.?\/)/.test(icon)) return drawIcon({ src: icon })
  return Object.hasOwn(GLYPHS, icon) ? <Glyph name={icon as GlyphName} /> : icon
}

/** Draws a cell's `icon` role. */
export function CellIcon({ icon }: { icon: Icon }): ReactElement {
  return (
    <span className="rowan-icon" aria-hidden>
      {drawIcon(icon)}
    </span>
  )
}
