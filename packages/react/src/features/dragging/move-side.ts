import { FETCH_RANGE, History, type ItemModel, type RowCopy, type Step } from 'rowan-grid/model'
import { clashingId, copyRowsToMove, ownerOf, removeNodes } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { focusRows, type Gap } from '../writing/move-rows.ts'
import { type Gesture, runGesture } from '../writing/run-gesture.ts'
import { areSameCopies } from './same-copies.ts'
import { isMounted } from './views.ts'

export type Direction = 'undo' | 'redo'

/** The rows that a move carries. */
export interface Cargo {
  copies: readonly RowCopy[]
  /** The name of the rows in messages. */
  name: string
}

/** One of the two grids of a move between models. It adds and removes the rows, by undo and redo where it can. */
export class MoveSide {
  readonly grid: Grid
  /** Is called with each new undo step that adds or removes the rows. */
  onStep: (step: Step) => void = () => {}
  /** Is called when the model or its server has refused to remove the rows. */
  onRemovalRefused: () => void = () => {}
  readonly #model: ItemModel<GridNode>
  readonly #cargo: Cargo
  #place: Gap
  #nodes: readonly GridNode[]
  /** Copies of `#nodes` from when they arrived or were picked up, by which later changes are noticed. */
  #contents: readonly RowCopy[]
  /** Maps each step to the direction, undo or redo, in which it adds the rows. */
  readonly #steps = new Map<Step, Direction>()
  #wasAdded: boolean
  /** A token that identifies the latest addition while it is being saved. */
  #adding: object | undefined

  /** `nodes` is given for the side where the rows start. */
  constructor(grid: Grid, cargo: Cargo, place: Gap, nodes: readonly GridNode[] = []) {
    this.grid = grid
    this.#model = ownerOf(grid.props.model)
    this.#cargo = cargo
    this.#place = place
    this.#nodes = nodes
    this.#wasAdded = nodes.length > 0
    this.#contents = this.#wasAdded ? cargo.copies : []
  }

  get isShown(): boolean {
    return isMounted(this.grid) && this.#hasModel
  }

  get isAdding(): boolean {
    return this.#adding !== undefined
  }

  get hasRows(): boolean {
    if (this.#nodes.length === 0) return this.#wasAdded
    const isLoaded = this.#present().every((node) => node !== undefined)
    // A server's rows may be there without being loaded.
    return isLoaded || (this.#wasAdded && Boolean(this.#model[FETCH_RANGE]))
  }

  get #hasModel(): boolean {
    return ownerOf(this.grid.props.model) === this.#model
  }

  adds(step: Step, type: Direction): boolean {
    return this.#steps.get(step) === type
  }

  /** Adds the rows, only by `step` if that is given. Once the save has ended, it tells `saved` whether they are here. */
  add(saved: (isAccepted: boolean) => void, step?: Step): boolean {
    const adding = {}
    this.#adding = adding
    const settle = (isAccepted: boolean): void => {
      const isLatest = this.#adding === adding
      if (isLatest) this.#adding = undefined
      if (isLatest && !isAccepted) this.#wasAdded = false
      saved(isLatest && isAccepted)
    }
    const made = (step ? [step] : [...this.#steps.keys()]).find((each) => this.#travel(each, true))
    // Undo and redo skip a row whose parent has been removed meanwhile.
    const isWhole = this.hasRows
    if (made) History.whenSaved(this.#model.history as History, made, (isAccepted) => settle(isAccepted && isWhole))
    else if (step) settle(false)
    else return this.#insert(settle)
    return made !== undefined
  }

  /** Removes the rows, only by `step` if that is given. A new removal spares rows that changed since they were copied. */
  remove(step?: Step): boolean {
    const { grid } = this
    const saved = (isAccepted: boolean): void => void (isAccepted || this.onRemovalRefused())
    const made = (step ? [step] : [...this.#steps.keys()]).find((each) => this.#travel(each, false))
    if (made) History.whenSaved(this.#model.history as History, made, saved)
    if (made || step || !this.#hasModel) return made !== undefined
    // A server's search may have hidden the rows since they were picked up.
    const isHidden =
      this.#model[FETCH_RANGE] && this.#nodes.every((node) => !grid.exists(node) && this.#model.row(node) >= 0)
    const source = isHidden ? this.#model : grid.source
    const present = isHidden ? this.#nodes : this.#present()
    const nodes = present.filter((node) => node !== undefined)
    const [first] = nodes
    if (first === undefined) return false
    const before = this.#contents.filter((_, at) => present[at] !== undefined)
    if (!areSameCopies(before, copyRowsToMove(source, nodes))) {
      grid.notify(grid.labels.changedWhileMoving(this.#cargo.name), 'error')
      return false
    }
    this.#place = { parent: source.parent(first), row: source.row(first) }
    return this.#write({
      write: () => removeNodes(source, nodes),
      edits: [{ type: 'remove', ids: nodes.map((node) => source.id(node)) }],
      size: nodes.length,
      placeFocus() {
        grid.selection.selectRows([], null)
        grid.focus.expectRemoval()
      },
      refused(reason) {
        grid.notify(reason, 'error')
        saved(false)
      },
      saved,
      done: () => {
        const kept = this.#keepStep('undo')
        this.#noteRemoval()
        if (kept) History.whenSaved(source.history as History, kept, saved)
      },
    })
  }

  /** The rows as they are loaded now. A refetch, or another move, may have given them new nodes. */
  #present(): (GridNode | undefined)[] {
    const { grid } = this
    return this.#nodes.map((node, at) => {
      if (grid.exists(node)) return node
      const id = this.#contents[at]?.id
      return id === undefined ? undefined : grid.source.find(grid.currentId(id))
    })
  }

  #travel(step: Step, adds: boolean): boolean {
    const type = this.adds(step, 'undo') === adds ? 'undo' : 'redo'
    if (!this.isShown || !History.travelStep(this.#model.history as History, type, step)) return false
    if (adds) this.#wasAdded = true
    else this.#noteRemoval()
    return true
  }

  #noteRemoval(): void {
    this.#wasAdded = false
    this.#adding = undefined
    if (this.grid.focus.isLost) this.grid.focus.expectRemoval()
  }

  /** Inserts the rows at their old place, or at the top level if their parent is gone. */
  #insert(settle: (isAccepted: boolean) => void): boolean {
    const { grid } = this
    const { source, labels } = grid
    const { copies, name } = this.#cargo
    const refused = (reason: string): void => {
      grid.notify(labels.notMoved(name, reason), 'error')
      settle(false)
    }
    const clash = this.#hasModel ? clashingId(source, copies) : undefined
    if (clash !== undefined || !this.#hasModel) {
      refused(clash === undefined ? labels.otherViewGone : labels.idInUse(String(clash)))
      return false
    }
    const { parent, row } = this.#place
    const into = parent === null || grid.exists(parent) ? parent : grid.rows.root
    grid.expansion.convertDepthToIds()
    grid.loader.begin(into)
    return this.#write({
      write: () => source.insertCopies(into, Math.min(row, source.rowCount(into)), copies),
      into,
      placeFocus(inserted) {
        focusRows(grid, inserted)
        grid.focus.take()
      },
      refused,
      saved: settle,
      done: (inserted) => {
        this.#nodes = inserted
        this.#contents = copyRowsToMove(source, inserted)
        this.#wasAdded = true
        grid.notify(labels.dropped(name), 'spoken')
        const step = this.#keepStep('redo')
        if (step) History.whenSaved(source.history as History, step, settle)
        else if (source.history) settle(true)
      },
    })
  }

  #keepStep(adds: Direction): Step | undefined {
    const step = this.grid.writing.lastStep
    if (!step) return undefined
    this.#steps.set(step, adds)
    this.onStep(step)
    return step
  }

  /** Runs a gesture, and has it saved even if its grid has been unmounted since the drop. */
  #write(gesture: Gesture): boolean {
    const { grid } = this
    const disconnect = isMounted(grid) ? undefined : grid.writing.connect()
    try {
      return runGesture(grid, gesture)
    } finally {
      disconnect?.()
    }
  }
}
