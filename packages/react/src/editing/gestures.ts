import {
  type Change,
  type Edit,
  History,
  type HistoryEvent,
  type Id,
  type Step,
  type WriteResult,
} from 'rowan-grid/model'
import { asView, batched, callSender, editsRefusedIn, IdSet, messageOf } from '#model'
import type { Feature, Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import type { Focus, Range } from '../grid/state.ts'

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
  /** The latest open save of a model that has no history to keep saves in order. */
  #lastSave: Promise<unknown> | undefined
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
    const stop = source.subscribe(
      asView((change) => {
        // Only the first rows count: any later ones are their children.
        if (change.type !== 'insert' || inserted.length > 0) return
        for (let row = change.row; row < change.row + change.count; row++)
          inserted.push(source.child(change.parent, row) as GridNode)
      }),
    )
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
    if (event.type === 'rollback') return void this.#report(editsRefusedIn(event), event.error)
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
    const { menu, dragged } = grid.state
    if (menu?.row && grid.indexOf(menu.row) < 0) grid.set({ menu: undefined })
    if (dragged && [...dragged].some((node) => grid.source.row(node) < 0)) {
      grid.set({ dragged: undefined, drop: undefined })
      grid.notify(grid.labels.dragCancelled, 'spoken')
    }
    grid.tools.loaded?.followEditedRow(grid)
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
    const { onEdit, saveInOrder } = grid.props
    const { history } = grid.source
    if (!onEdit || edits.length === 0) return
    const sender = (sent: Edit[]): unknown => (grid.props.onEdit ?? onEdit)(sent as Edit<GridNode>[])
    if (history && step && saveInOrder) return void History.saveInOrder(history, step, sender)
    const send = (): Promise<unknown> | undefined => {
      const saving = callSender(sender, edits)
      if (saving && step) history?.track(step, saving)
      else return saving?.catch((error) => this.#report(edits, error))
    }
    const turn = this.#lastSave && saveInOrder ? this.#lastSave.then(send) : send()
    this.#lastSave = turn
    void turn?.then(() => {
      if (this.#lastSave === turn) this.#lastSave = undefined
    })
  }

  #report(edits: readonly Edit[], error: unknown): void {
    this.#grid.tools.run(({ reportRefusal }) => reportRefusal(this.#grid, edits, error))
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
    const ids = Array.from(selected.exceptions, (id) => grid.currentId(id))
    grid.selection.set(new IdSet(selected.all, new Set(ids)), range)
  }
}
