import type { ReactElement } from 'react'
import type { GroupBy } from 'rowan-grid/model'
import type { Grid } from '../../core/contract/grid.ts'
import { whilePressed } from '../../core/tools/while-pressed.ts'
import { Glyph } from '../../ui/icons.tsx'
import { levelLabel } from './levels.ts'

/** The levels of grouping. Each opens a menu, and a dragged header can be dropped among them. */
export function GroupBar({ grid, levels }: { grid: Grid; levels: readonly GroupBy[] }): ReactElement {
  const { labels, tools } = grid
  const { groupDrop } = grid.state
  const load = (): void => tools.load()
  return (
    <div
      role="group"
      aria-label={labels.groupBar}
      className="rowan-group-bar"
      data-drop={groupDrop === undefined ? undefined : ''}
      onPointerEnter={load}
      onFocus={load}
    >
      <span aria-hidden>{labels.groupBar}</span>
      {[...levels.entries()].map(([at, level]) => (
        <span key={at} className="rowan-group-level" data-drop={groupDrop === at ? '' : undefined}>
          <button
            type="button"
            aria-haspopup="menu"
            onClick={({ currentTarget }) => tools.run(() => grid.groupingTools.openLevelMenu(at, currentTarget))}
            onPointerDown={({ nativeEvent }) =>
              whilePressed(grid, nativeEvent, () => grid.groupingTools.dragLevel(nativeEvent, at))
            }
          >
            {levelLabel(grid, level)}
          </button>
          <button
            type="button"
            aria-label={labels.ungroup(levelLabel(grid, level))}
            onClick={() => tools.run(() => grid.groupingTools.removeLevel(at))}
          >
            <Glyph name="close" />
          </button>
        </span>
      ))}
      <button
        type="button"
        aria-haspopup="menu"
        aria-label={labels.addGroup}
        title={labels.addGroup}
        data-drop={groupDrop === levels.length ? '' : undefined}
        onClick={({ currentTarget }) => tools.run(() => grid.groupingTools.openAddMenu(currentTarget))}
      >
        <Glyph path="M8 3.5v9M3.5 8h9" />
      </button>
      {levels.length === 0 && <span className="rowan-text">{labels.groupHint}</span>}
    </div>
  )
}
