/** What people can ask of a grid. Each has a shortcut and a place in the context menu. */
export type CommandName =
  | 'undo'
  | 'redo'
  | 'cut'
  | 'copy'
  | 'paste'
  | 'edit'
  | 'clear'
  | 'fillDown'
  | 'insertRow'
  | 'insertChild'
  | 'duplicate'
  | 'removeRows'
  | 'indent'
  | 'outdent'
  | 'moveUp'
  | 'moveDown'
  | 'moveTo'
  | 'insertColumn'
  | 'removeColumn'
  | 'renameHeader'

/** A command as a toolbar or a menu shows it. */
export interface Command {
  /** Its name, from `labels`. */
  label: string
  /** As this platform writes it, such as `Ctrl+Z` or `⌘Z`. */
  shortcut: string
  /** Whether it can run now. */
  enabled: boolean
  /** Runs the command if it is enabled, and brings the focus back to the grid. */
  run(): void
}
