import type { ReactNode } from 'react'
import type { Id } from 'rowan-grid/model'
import type { IdChange } from '#model'
import type { FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { AddedRow, GridNode, Row } from '../../core/contract/rows.ts'
import { ownElements } from '../../core/pointer/hit.ts'
import { checkIds, IdRefs } from '../../core/rows/id-refs.ts'
import { Controlled } from '../../core/state/controlled.ts'
import { Glyph } from '../../ui/icons.tsx'
import { detailRowOf } from './detail-row.ts'
import { PANEL_ROW } from './panel.tsx'

const BOX =
  'M4.5 3h7A1.5 1.5 0 0 1 13 4.5v7a1.5 1.5 0 0 1-1.5 1.5h-7A1.5 1.5 0 0 1 3 11.5v-7A1.5 1.5 0 0 1 4.5 3zM6 8h4'

/** Knows which panels are open, and adds a row for each. */
export class Details implements GridPlugin {
  readonly stateProps = ['openDetails'] as const
  readonly rowKinds = { detail: PANEL_ROW }
  readonly parts: GridPlugin['parts'] = { detail: (_, { row }) => this.#toggle(row) }
  readonly keys: GridPlugin['keys'] = { 'Shift+Enter': (_, { row }) => this.#toggle(row) }
  readonly #grid: Grid
  readonly #refs: IdRefs
  readonly #open: Controlled<readonly Id[], readonly Id[]>
  #ids: readonly Id[] = []
  /** A number for each open panel, which is its React key. Unlike the row's id, it never changes. */
  #panelKeys = new Map<Id, number>()
  #nextKey = 0

  constructor(grid: Grid) {
    const read = (ids: readonly Id[]): readonly Id[] =>
      grid.guard('openDetails', () => checkIds(ids, 'openDetails')) ?? []
    this.#grid = grid
    this.#refs = new IdRefs(grid)
    this.#setIds(read(grid.props.defaultOpenDetails ?? []))
    this.#open = new Controlled<readonly Id[], readonly Id[]>({
      prop: () => grid.props.openDetails ?? undefined,
      onChange: () => grid.props.onOpenDetailsChange,
      parse: read,
      get: () => this.#ids,
      set: (ids) => {
        this.#setIds(ids)
        grid.rows.changed()
      },
    })
  }

  get #isOn(): boolean {
    const { renderDetail, headless } = this.#grid.props
    return Boolean(renderDetail) && !headless
  }

  sync(previous: GridProps | undefined): void {
    const { props, rows } = this.#grid
    this.#open.sync()
    if (
      !props.renderDetail !== !previous?.renderDetail ||
      (props.hasDetail !== previous?.hasDetail && this.#ids.length > 0)
    )
      rows.changed()
  }

  changeId({ from, to }: IdChange): void {
    const key = this.#panelKeys.get(from)
    if (key !== undefined) this.#panelKeys.set(to, key).delete(from)
    this.#open.rename((ids) =>
      ids.includes(from) ? [...new Set(ids.map((id) => (id === from ? to : id)))] : undefined,
    )
  }

  addedRows(): AddedRow[] {
    const nodes = new Set(this.#isOn ? this.#refs.nodesOf(this.#ids) : [])
    return [...nodes].flatMap((node) => (node !== undefined && this.#hasPanel(node) ? { node, kind: 'detail' } : []))
  }

  /** The grid is one tab stop, so Tab goes into a panel only from the panel's own row. */
  captureKey(key: string): void {
    const panels = key.endsWith('Tab') ? ownElements(this.#grid.element, ':not([data-current]) > .rowan-detail') : []
    for (const panel of panels) {
      panel.inert = true
      setTimeout(() => {
        panel.inert = false
      })
    }
  }

  describeRows(): ((row: FrameRow) => void) | undefined {
    if (!this.#isOn) return undefined
    const { props, viewport, model } = this.#grid
    const open = this.#panelKeys
    return (row) => {
      if (row.kind === 'detail') {
        row.key = `detail ${open.get(model.id(row.parent as GridNode))}`
        row.renderDetail = props.renderDetail
        row.panelWidth = viewport.width
      } else if (row.kind === 'node') {
        row.isDetailOpen = !row.fixed && this.#hasPanel(row.node as GridNode) ? open.has(row.id as Id) : null
        row.controlsKey += `detail ${row.isDetailOpen}`
      }
    }
  }

  drawRowControl({ isDetailOpen }: FrameRow): ReactNode {
    if (isDetailOpen === undefined) return undefined
    if (isDetailOpen === null) return <span className="rowan-detail-toggle" />
    return (
      <button
        type="button"
        className="rowan-detail-toggle"
        data-part="detail"
        tabIndex={-1}
        aria-label={this.#grid.labels.details}
        aria-expanded={isDetailOpen}
        aria-keyshortcuts="Shift+Enter"
      >
        <Glyph path={isDetailOpen ? BOX : `${BOX}M8 6v4`} />
      </button>
    )
  }

  #setIds(ids: readonly Id[]): void {
    this.#ids = ids
    this.#panelKeys = new Map(ids.map((id) => [id, this.#panelKeys.get(id) ?? this.#nextKey++]))
  }

  #hasPanel(node: GridNode): boolean {
    const grid = this.#grid
    return !grid.isGroup(node) && (grid.props.hasDetail?.(detailRowOf(grid, node)) ?? true)
  }

  /** Opens or closes a panel, from its row or from the panel itself. Returns false if the row has no panel. */
  #toggle(row: Row): boolean {
    const node = row.kind === 'detail' ? (row.parent as GridNode) : row.node
    if (!this.#isOn || node === undefined || row.fixed || !this.#hasPanel(node)) return false
    const grid = this.#grid
    const id = grid.model.id(node)
    const ids = this.#open.latest
    if (row.kind) grid.focus.to({ row: grid.refer(node), column: grid.state.focus?.column ?? null })
    this.#refs.add(node)
    this.#open.change(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id])
    return true
  }
}
