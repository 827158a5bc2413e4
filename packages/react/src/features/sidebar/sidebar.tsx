import type { MouseEvent, ReactNode } from 'react'
import type { Change } from 'rowan-grid/model'
import { displayText } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { skipCellControls } from '../../core/keyboard/cell-controls.ts'
import { fetchActiveRow, revealActiveRow, startAtActiveRow } from './active-row.ts'
import { copyLink, isModified, linkCommand, onCurrentLink, openInNewTab } from './links.ts'
import { drawPart, drawRowContent } from './row-content.tsx'

/** Draws links, icons and actions, and marks and reveals the active row. */
export class Sidebar implements GridPlugin {
  readonly redrawOn = ['href', 'icon', 'actions'] as const
  readonly keys: GridPlugin['keys'] = {
    Enter: (grid) => onCurrentLink(grid, (link) => link.click()),
    'Mod+Enter': (grid) => onCurrentLink(grid, openInNewTab),
  }
  readonly commands: GridPlugin['commands'] = {
    openInNewTab: linkCommand(openInNewTab),
    copyLink: linkCommand(copyLink),
  }
  readonly #grid: Grid
  #isRevealed = false
  /** Whether the active row may have loaded since it was last looked for. */
  #mayHaveCome = true
  #fetching: AbortController | undefined

  constructor(grid: Grid) {
    if (!grid.isTree) throw new TypeError('sidebar is a feature for createTreeView, not createTreeGrid.')
    this.#grid = grid
  }

  /** Turns selection off in a tree of links, where the active row is highlighted instead, unless a prop asks for it. */
  adaptProps(props: GridProps): GridProps {
    const selects = Object.entries(props).some(([name, value]) => value && /^(default|on)?select/i.test(name))
    return props.href && !selects ? ({ ...props, selectionMode: 'none' } as GridProps) : props
  }

  sync(previous: GridProps | undefined): void {
    const { activeId, model } = this.#grid.props
    if (!previous && activeId != null) startAtActiveRow(this.#grid, activeId)
    if (activeId === previous?.activeId && model === previous?.model) return
    this.#stopFetching()
    this.#isRevealed = false
    this.#mayHaveCome = true
  }

  follow({ type }: Change<GridNode>): void {
    this.#mayHaveCome ||= type !== 'data'
  }

  commit(): void {
    const grid = this.#grid
    const { activeId } = grid.props
    if (activeId == null || this.#isRevealed) return
    if (this.#mayHaveCome) this.#isRevealed = revealActiveRow(grid, grid.currentId(activeId))
    this.#mayHaveCome = false
    // While the grid is busy, its model is about to be replaced.
    if (this.#isRevealed || this.#fetching || grid.ask('isBusy')) return
    this.#fetching = new AbortController()
    fetchActiveRow(grid, activeId, this.#fetching.signal)
  }

  connect(): () => void {
    return () => this.#stopFetching()
  }

  #stopFetching(): void {
    this.#fetching?.abort()
    this.#fetching = undefined
  }

  /** Makes Tab stop only at the current row's buttons, whether it is pressed inside the tree or outside it. */
  listen({ ownerDocument }: HTMLElement): () => void {
    const onKeyDown = ({ key }: KeyboardEvent): void => void (key === 'Tab' && skipCellControls(this.#grid))
    ownerDocument.addEventListener('keydown', onKeyDown, true)
    return () => ownerDocument.removeEventListener('keydown', onKeyDown, true)
  }

  /** Focuses a clicked row without a focus ring. A browser would draw one on the first element that a script focuses. */
  onMouseDown(_: Hit, { target }: MouseEvent): false {
    const row = this.#grid.props.href && (target as Element).closest<HTMLElement>('[data-row]')
    row?.focus({ preventScroll: true, focusVisible: false })
    return false
  }

  /** Screen readers click the row, not its link. A branch without a link is a section's heading, and opens or closes. */
  onClick({ row, part }: Hit, event: MouseEvent): void {
    const grid = this.#grid
    const selects = event.detail > 0 && grid.ask('isMultiSelectable')
    if (!grid.props.href || part || selects || isModified(event)) return
    const link = (event.target as Element).closest('.rowan-row')?.querySelector<HTMLElement>('[data-part=link]')
    if (!link) grid.expansion.toggle(row)
    else if (event.detail < 2) link.click()
  }

  describeRows(): ((row: FrameRow) => void) | undefined {
    const grid = this.#grid
    const { activeId } = grid.props
    if (activeId == null) return undefined
    return (row) => {
      row.isActive = row.id === grid.currentId(activeId)
    }
  }

  decorateRow(attributes: ElementProps, { isActive, node }: FrameRow): void {
    const { props, model, columns } = this.#grid
    if (isActive) attributes['aria-current'] = 'page'
    // The names of its buttons would otherwise be read as part of the row's.
    if (props.actions && node !== undefined && !columns.tree?.options.render)
      attributes['aria-label'] = displayText(model, node, 0)
  }

  decorateCell(attributes: ElementProps, row: FrameRow, column: ShownColumn): void {
    const { href, actions } = this.#grid.props
    if ((href || actions) && row.kind === 'node') attributes.children ??= drawRowContent(this.#grid, row, column)
  }

  drawRowControl(row: FrameRow): ReactNode {
    const { icon } = this.#grid.props
    return (
      icon &&
      row.kind === 'node' && <span className="rowan-icon rowan-row-icon">{drawPart(this.#grid, row, icon)}</span>
    )
  }
}
