import type { ComponentProps, ReactElement } from 'react'
import { Glyph } from '#react'
import type { Explorer } from '../controller/explorer.ts'
import { type ActionName, isEnabled, isOffered, runAction, targetIn } from './actions.ts'

const FRAME = 'M3 3h10a1 1 0 0 1 1 1v8a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1z'
const TRAY = 'M2.5 10.5v2a1 1 0 0 0 1 1h9a1 1 0 0 0 1-1v-2'

export const ICONS = {
  back: 'M13 8H3m4-4L3 8l4 4',
  forward: 'M3 8h10M9 4l4 4-4 4',
  up: 'M8 13V3M4 7l4-4 4 4',
  newFolder: 'M2 4a1 1 0 0 1 1-1h3.2l1.5 1.5H13a1 1 0 0 1 1 1V12a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1zm6 3v3.6M6.2 8.8h3.6',
  addFiles: `${TRAY}M8 10V2.5m-3 3 3-3 3 3`,
  download: `${TRAY}M8 2.5V10M5 7l3 3 3-3`,
  delete: 'M2.5 4.5h11m-7.5 0v-2h4v2M4 4.5l.6 9h6.8l.6-9M6.7 7v4m2.6-4v4',
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0m-1.2 3.3 3.2 3.2',
  showFolders: `${FRAME}M6 3v10`,
  details: `${FRAME}M10 3v10`,
  more: 'M3.2 8h.6m3.9 0h.6m3.9 0h.6',
  dismiss: 'm4.5 4.5 7 7m0-7-7 7',
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: keyof typeof ICONS
  label: string
}

export function IconButton({ icon, label, ...rest }: IconButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="rowan-button"
      data-quiet
      data-icon={icon}
      aria-label={label}
      title={label}
      {...rest}
    >
      <Glyph path={ICONS[icon]} />
    </button>
  )
}

interface ActionButtonProps {
  explorer: Explorer
  name: ActionName & keyof typeof ICONS
}

/** Stays focusable when it is disabled, so that the focus is not lost on the last Back. */
export function ActionButton({ explorer, name }: ActionButtonProps): ReactElement | null {
  const target = targetIn(explorer, 'list')
  if (!isOffered(name, target)) return null
  return (
    <IconButton
      icon={name}
      label={explorer.labels[name]}
      aria-disabled={!isEnabled(name, target) || undefined}
      onClick={() => runAction(name, target)}
    />
  )
}
