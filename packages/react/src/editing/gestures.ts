import type { Change, Edit, HistoryEvent, Id, Step, WriteResult } from 'rowan-grid/model'
import { batched, type IdSet, messageOf } from '#model'
import type { Feature, Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import type { Focus, Range } from '../grid/state.ts'
import { cancelEditing, finishEditing } from './session.ts'

/** Where somebody was: what undo brings back besides the data. */
interface Place {
  focus: Focus | undefined
  selected: IdSet
  range: Range | undefined
}

export interface Gesture {
  write(): WriteResult
  /** Places the focus and the selection, given the nodes that the write inserted; not if people moved on meanwhile. */
  land?(inserted: GridNode[]): void
  /** Runs once the write is made. */
  done?(): void
  /** Takes the reason for a refusal. By default it shows as a notice. */
  refused?(reason: string): void
  /** What to tell `onEdit` for a model that has no history to say it. */
  edits?: Edit[]
  /** The number of writes, where there may be many. */
  size?: number
}

/** Past this many writes, sorting and filtering once afterwards beats following each. */
const MOST_FOLLOWED = 100

/** The grid whose gesture is being written, and the grid that saves each step, where several show one model. */
let writer: Grid | undefined
const savers = new WeakMap<Step, Grid>()

/** Makes each of people's gestures one undo step and one `onEdit` call. */
export class Gestures implements Feature {
  readonly #grid: Grid
  readonly #places = new WeakMap<Step, { before: Place; after: Place }>()
  #lastStep: Step | undefined
  /** The edits that slow storage is still considering. */
  readonly #slow = new Set<readonly Edit[]>()

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** False if the model refused at once. */
  run({ write, land, done, refused, edits, size = 1 }: Gesture): boolean {
    const grid = this.#grid
    const { source, model } = grid
    const before = this.#place()
    const inserted: GridNode[] = []
    const refuse = refused ?? ((reason: string): void => grid.notify(reason, 'error'))
    const stop = source.subscribe((change) => {
      // Only the first rows count: any later ones are their children.
      if (change.type !== 'insert' || inserted.length > 0) return
      for (let row = change.row; row < change.row + change.count; row++)
        inserted.push(source.child(change.parent, row) as GridNode)
    })
    const settle = (made: boolean): boolean => {
      stop()
      if (!made) refuse(grid.labels.refused)
      if (!made || grid.source !== source) return made
      if (grid.state.focus === before.focus) land?.(inserted)
      done?.()
      // The sort may have taken the current row elsewhere.
      if (
        !land &&
        !grid.state.editing &&
        grid.arranging.applied.length > 0 &&
        grid.state.focus === before.focus &&
        before.focus
      ) {
        grid.focus.show()
      }
      if (this.#lastStep) this.#places.set(this.#lastStep, { before, after: this.#place() })
      if (!source.history) this.#save(edits ?? this.#insertion(inserted), undefined)
      return true
    }
    const fail = (error: unknown): false => {
      stop()
      refuse(messageOf(error))
      return false
    }
    this.#lastStep = undefined
    if (grid.state.notice?.tone === 'error') grid.set({ notice: undefined })
    const pausing = size > MOST_FOLLOWED && (grid.arranging.filtered || grid.arranging.applied.length > 0)
    let result: WriteResult
    try {
      if (pausing) model.dispose()
      writer = grid
      result = batched(source, write)
    } catch (error) {
      return fail(error)
    } finally {
      writer = undefined
      if (pausing) model.connect()
    }
    if (typeof result === 'boolean') return settle(result)
    const slow = edits ?? []
    this.#slow.add(slow)
    grid.invalidate()
    void result.then(settle, fail).finally(() => this.#slow.delete(slow) && grid.invalidate())
    return true
  }

  /** Whether a row, or one cell of it, is being saved. */
  isPending(id: Id, column?: string): boolean {
    const concerns = (edit: Edit): boolean =>
      edit.type === 'set' && edit.id === id && (column ?? edit.column) === edit.column
    for (const edits of this.#slow) if (edits.some(concerns)) return true
    return this.#grid.source.history?.isPending(id, column) ?? false
  }

  hear(event: HistoryEvent): void {
    const grid = this.#grid
    grid.invalidate()
    if (event.type === 'state') return
    if (event.type === 'rollback') return void grid.notify(grid.labels.saveFailed(messageOf(event.error)), 'error')
    const places = this.#places.get(event.step)
    if (event.type === 'do') this.#lastStep = event.step
    else if (places) this.#return(event.type === 'undo' ? places.before : places.after)
    if (event.type === 'do' && writer?.props.onEdit) savers.set(event.step, writer)
    if (grid.props.onEdit && !savers.has(event.step)) savers.set(event.step, grid)
    if (savers.get(event.step) === grid) this.#save(event.edits, event.step)
  }

  follow(change: Change<GridNode>): void {
    // The place for a drop was worked out among other rows.
    if (change.type !== 'data' && change.type !== 'header') this.#grid.set({ drop: undefined })
  }

  /** Ends what was begun on a row that has since gone. */
  commit(): void {
    const grid = this.#grid
    const { editing, menu, dragged, notice } = grid.state
    if (menu?.row && grid.indexOf(menu.row) < 0) grid.set({ menu: undefined })
    if (dragged && [...dragged].some((node) => grid.source.row(node) < 0)) {
      grid.set({ dragged: undefined, drop: undefined })
      grid.notify(grid.labels.dragCancelled, 'spoken')
    }
    // An empty grid may be a refetch on its way, and a row that is waited for is about to show.
    if (!editing || grid.rows.count === 0) return
    if (!grid.props.editable) return void cancelEditing(grid)
    const present = grid.resolve(editing.row) !== undefined && grid.columns.layout.byId.has(editing.column)
    if (present && (grid.indexOf(editing.row) >= 0 || grid.viewport.isWaiting || finishEditing(grid, 'stay'))) return
    grid.set({ editing: undefined })
    const cause = notice?.tone === 'error' ? `${notice.text} ` : ''
    if (editing.draft !== editing.original) grid.notify(cause + grid.labels.draftLost(editing.draft), 'error')
  }

  #insertion(nodes: readonly GridNode[]): Edit[] {
    const { source } = this.#grid
    const [first] = nodes
    if (first === undefined) return []
    const parent = source.parent(first)
    return [
      {
        type: 'insert',
        parentId: parent === null ? null : source.id(parent),
        row: source.row(first),
        items: [...nodes],
      },
    ]
  }

  #save(edits: Edit[], step: Step | undefined): void {
    const grid = this.#grid
    const { onEdit } = grid.props
    if (!onEdit || edits.length === 0) return
    let answer: unknown
    try {
      answer = onEdit(edits as Edit<GridNode>[])
    } catch (error) {
      answer = Promise.reject(error)
    }
    if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== 'function') return
    const saving = Promise.resolve(answer)
    if (step) grid.source.history?.track(step, saving)
    else saving.catch((error) => grid.notify(grid.labels.saveFailed(messageOf(error)), 'error'))
  }

  #place(): Place {
    const { state, selection } = this.#grid
    return { focus: state.focus, selected: selection.latest, range: state.range }
  }

  #return({ focus, selected, range }: Place): void {
    const grid = this.#grid
    const node = focus?.row && grid.resolve(focus.row)
    if (focus) grid.focus.to({ ...focus, tabbing: false })
    if (node !== undefined && node !== null) grid.expansion.bringOut(node)
    grid.selection.set(selected, range)
  }
}
