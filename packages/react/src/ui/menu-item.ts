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

/** A line of a menu. Separators at either end, or in a row, are left out. */
export type MenuItem =
  | 'separator'
  | {
      label: string
      run?(): void
      /** Shown beside the label; it binds nothing. */
      shortcut?: string
      disabled?: boolean
      /** Makes it a checkbox item. */
      checked?: boolean
      /** Makes it a submenu. */
      items?: readonly MenuItem[]
      /** Set on the built-in items, so that they can be told apart. */
      command?: CommandName
    }
