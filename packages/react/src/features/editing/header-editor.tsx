import type { ReactElement } from 'react'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { isComposing } from '../../ui/keys.ts'
import { finishRenamingHeader } from './column-edits.ts'

export function HeaderEditor({ grid, column }: { grid: Grid; column: ShownColumn }): ReactElement {
  return (
    <span className="rowan-editor" data-editor="">
      <input
        aria-label={grid.labels.renameHeader}
        defaultValue={column.label}
        onFocus={(event) => event.target.select()}
        onBlur={(event) => finishRenamingHeader(grid, column, event.target.value)}
        onKeyDown={(event) => {
          if (!['Enter', 'Tab', 'Escape'].includes(event.key) || isComposing(event.nativeEvent)) return
          event.preventDefault()
          event.stopPropagation()
          finishRenamingHeader(grid, column, event.key === 'Escape' ? undefined : event.currentTarget.value)
          grid.focus.take()
        }}
      />
    </span>
  )
}
