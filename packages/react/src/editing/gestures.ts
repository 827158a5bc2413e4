import type { Change, Edit, HistoryEvent, Step, WriteResult } from 'rowan-grid/model'
import { batched, type IdSet } from '#model'
import { type Feature, type Grid, messageOf } from '../grid/grid.ts'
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
  /** Runs once the write is made, with the nodes that it inserted. It says where the focus and the selection go. */
  done?(inserted: GridNode[]): void
  /** Takes the reason for a refusal. By default it shows as a notice. */
  refused?(reason: string): void
  /** What to tell `onEdit` for a model that has no history to say it. */
  edits?: Edit[]
  /** The number of writes, where there may be many. */
  size?: number
}

/** Past this many writes, sorting and filtering once afterwards beats following each. */
const MOST_FOLLOWED = 100

/** Makes each of people's gestures one undo step and one `onEdit` call. */
export class Gestures implements Feature {
  readonly #grid: Grid
  readonly #places = new WeakMap<Step, { before: Place; after: Place }>()
  #lastStep: Step | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** False if the model refused at once. */
  run({ write, done, refused, edits, size = 1 }: Gesture): boolean {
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
      done?.(inserted)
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
      result = batched(source, write)
    } catch (error) {
      return fail(error)
    } finally {
      if (pausing) model.connect()
    }
    if (typeof result === 'boolean') return settle(result)
    result.then(settle, fail)
    return true
  }

  hear(event: HistoryEvent): void {
    const grid = this.#grid
    grid.invalidate()
    if (event.type === 'state') return
    if (event.type === 'rollback') return void grid.notify(grid.labels.saveFailed(messageOf(event.error)), 'error')
    const places = this.#places.get(event.step)
    if (event.type === 'do') this.#lastStep = event.step
    else if (places) this.#return(event.type === 'undo' ? places.before : places.after)
    this.#save(event.edits, event.step)
  }

  follow(change: Change<GridNode>): void {
    const { state, source } = this.#grid
    if (
      change.type === 'remove' &&
      state.dragged &&
      change.nodes.some((node) => state.dragged?.has(node) && source.row(node) < 0)
    ) {
      this.#grid.set({ dragged: undefined, drop: undefined })
    }
  }

  commit(): void {
    const grid = this.#grid
    const { editing } = grid.state
    const node = editing && grid.resolve(editing.row)
    if (!editing || (node !== undefined && grid.columns.layout.byId.has(editing.column))) return
    // An empty grid may be a refetch on its way, and the row may come back.
    if (grid.rows.count === 0) return
    grid.set({ editing: undefined })
    if (editing.draft !== editing.original && !editing.busy) grid.notify(grid.labels.draftLost(editing.draft), 'error')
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
    if (node !== undefined && node !== null) grid.expansion.openTo(node)
    if (focus) grid.focus.to(focus)
    grid.selection.set(selected, range)
  }
}
