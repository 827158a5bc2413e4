import { type Edit, History, type HistoryEvent, type Id, type Step, type TreeModel } from 'rowan-grid/model'
import { callSender, editsRefusedIn, IdSet, retryOf } from '#model'
import type { ColumnWindow, ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import type { Focus } from '../../core/contract/state.ts'
import { watchData } from '../../core/data/use-tree-model.ts'
import type { CellCorners } from '../selection/selection-state.ts'
import { forceVisible } from './force-visible.ts'

/** The focus and the selection, which undo restores with the data. */
interface Place {
  focus: Focus | undefined
  selected: IdSet
  range: CellCorners | undefined
}

/**
 * Several grids may show one model. `writer` is the grid that is writing now, and `savers` has the grid that saves each
 * step.
 */
let writer: Grid | undefined
const savers = new WeakMap<Step, Grid>()

/** Saves the steps of the model's history, and remembers the focus and the selection around each. */
export class Gestures implements GridPlugin {
  readonly #grid: Grid
  readonly places = new WeakMap<Step, { before: Place; after: Place }>()
  lastStep: Step | undefined
  /** Counts this grid's writes. */
  writes = 0
  /** The latest open save of a model that has no history to keep saves in order. */
  #lastSave: Promise<unknown> | undefined
  /** The edits whose asynchronous write has not been accepted or refused yet. */
  readonly slow = new Set<readonly Edit[]>()

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** Runs a write on behalf of this grid, so that this grid is the one that saves it. */
  writing<R>(write: () => R): R {
    writer = this.#grid
    this.writes++
    try {
      return write()
    } finally {
      writer = undefined
      this.#grid.focus.noteOwnWrite()
    }
  }

  /** Whether a row, or one cell of it, is being saved. */
  isPending(id: Id, column?: string): boolean {
    const concerns = (edit: Edit): boolean =>
      edit.type === 'set' && edit.id === id && (column ?? edit.column) === edit.column
    for (const edits of this.slow) if (edits.some(concerns)) return true
    return this.#grid.source.history?.isPending(id, column) ?? false
  }

  wantsTools(): unknown {
    return this.#grid.ask('isWritable')
  }

  connect(): () => void {
    const grid = this.#grid
    const model = grid.props.model as TreeModel<object>
    const stops = [
      grid.props.fromData ? watchData(model, () => grid.props.onDataChange?.(model.toData())) : undefined,
      grid.source.history?.subscribe((event) => this.#onHistory(event)),
    ]
    return () => {
      for (const stop of stops) stop?.()
    }
  }

  describeRows({ columns }: ColumnWindow): (row: FrameRow) => void {
    return (row) => {
      const { id } = row
      if (id === undefined || !this.isPending(id)) return
      const saving = columns.filter((column) => this.isPending(id, column.id))
      row.pending = ` ${(saving.length > 0 ? saving : columns.slice(0, 1)).map(({ place }) => place).join(' ')} `
    }
  }

  decorateCell(attributes: ElementProps, { pending }: FrameRow, { place }: ShownColumn): void {
    if (pending?.includes(` ${place} `))
      Object.assign(attributes, { 'aria-busy': true, title: this.#grid.labels.saving })
  }

  #onHistory(event: HistoryEvent): void {
    const grid = this.#grid
    grid.invalidate()
    if (event.type === 'state') return
    if (event.type === 'rollback') return void this.#report(editsRefusedIn(event), event.error, retryOf(event))
    const places = this.places.get(event.step)
    if (event.type === 'do') this.lastStep = event.step
    else if (places) this.#return(event.type === 'undo' ? places.before : places.after)
    if (event.type === 'do' && writer?.props.onEdit) savers.set(event.step, writer)
    if (grid.props.onEdit && !savers.has(event.step)) savers.set(event.step, grid)
    if (savers.get(event.step) === grid) this.save(event.edits, event.step)
  }

  /** Passes edits to `onEdit`. For a model without a history, `saved` is called with the outcome. */
  save(edits: Edit[], step: Step | undefined, saved?: (isAccepted: boolean) => void): void {
    const grid = this.#grid
    const { onEdit, saveInOrder } = grid.props
    const { history } = grid.source
    if (!onEdit || edits.length === 0) return void saved?.(true)
    const sender = (sent: Edit[]): unknown => onEdit(sent as Edit<GridNode>[])
    if (history && step && saveInOrder) return void History.saveInOrder(history, step, sender)
    const refuse = (error: unknown): void => {
      this.#report(edits, error)
      saved?.(false)
    }
    const send = (): Promise<unknown> | undefined => {
      const saving = callSender(sender, edits)
      if (saving && step) history?.track(step, saving)
      else if (!saving) saved?.(true)
      else return saving.then(() => saved?.(true), refuse)
    }
    const turn = this.#lastSave && saveInOrder ? this.#lastSave.then(send) : send()
    this.#lastSave = turn
    void turn?.then(() => {
      if (this.#lastSave === turn) this.#lastSave = undefined
    })
  }

  #report(edits: readonly Edit[], error: unknown, retry?: () => boolean): void {
    const grid = this.#grid
    grid.tools.run(() => grid.writingTools.reportRefusal(edits, error, retry))
  }

  place(): Place {
    const { state, selection } = this.#grid
    return { focus: state.focus, selected: selection.latest, range: state.range }
  }

  #return({ focus, selected, range }: Place): void {
    const grid = this.#grid
    const node = focus?.row && grid.resolve(focus.row)
    if (focus) grid.focus.to({ ...focus, tabbing: false })
    if (node !== undefined && node !== null) forceVisible(grid, node)
    const ids = Array.from(selected.exceptions, (id) => grid.currentId(id))
    grid.selection.set(new IdSet(selected.all, new Set(ids)), range)
  }
}
