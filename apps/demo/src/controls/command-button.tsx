import type { ReactElement } from 'react'
import type { Command } from 'rowan-grid'
import { Icon, type IconName } from '../shell/icons.tsx'

/** A button for one of `useGridCommands`. With an icon, its label is only a tool tip. */
export function CommandButton({ command, icon }: { command: Command; icon?: IconName }): ReactElement {
  return (
    <button
      type="button"
      className={icon ? 'demo-button quiet' : 'demo-button'}
      aria-label={command.label}
      title={`${command.label} (${command.shortcut})`}
      disabled={!command.enabled}
      onClick={command.run}
    >
      {icon ? <Icon name={icon} /> : command.label}
    </button>
  )
}
