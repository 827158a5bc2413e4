import type { Id } from '../../contract/roles.ts'
import type { Edit } from '../../history/edit.ts'
import type { Columns } from '../columns/columns.ts'
import { assertArray, cycleError } from '../items/errors.ts'
import { fieldOf, sameList } from '../items/fields.ts'
import { checkItems, type Shape, Walk } from '../items/shape.ts'
import type { Node } from '../nodes/node.ts'
import { applyPlan, overwriteWithPlan, takeOverLoad } from './apply-plan.ts'
import { Diff } from './diff.ts'
import type { Draft } from './draft.ts'
import type { EditLog } from './edit-log.ts'
import { Outputs } from './outputs.ts'
import type { MissedEdits } from './pages-in-flight.ts'
import { ReceivedEditApplier } from './receive.ts'
import { Reconciler } from './reconciler.ts'
import { resetTo, transition } from './transition.ts'

/** A page of loaded children that is about to be added. */
export interface Arriving<T> {
  parent: Node<T>
  items: readonly T[]
  missed: MissedEdits
  /** Records the page in the parent's load state. It is called once the items have been validated. */
  accept(): void
}

/** Brings inputs and pages into the confirmed data. */
export class Updater<T> {
  /** The latest input, echoes included. */
  input: readonly T[]
  readonly #log: EditLog<T>
  readonly #columns: Columns<T>
  readonly #outputs: Outputs<T>
  // The log's clock when the model last matched `input`.
  #inputTime = 0
  // The log's clock at the latest input that had no local edits or loaded rows on top.
  #asGivenTime = 0

  constructor(log: EditLog<T>, columns: Columns<T>, input: readonly T[]) {
    this.#log = log
    this.#columns = columns
    this.input = input
    this.#outputs = new Outputs(log.tree, input)
  }

  toData(): readonly T[] {
    const data = this.#log.tree.toData()
    this.#log.outputTime = this.#log.clock
    this.#outputs.recordOutput(data, this.#log.clock)
    return data
  }

  /** Applies an input. Returns false if it was the same as before, or an echo of `toData()`. */
  update(data: readonly T[]): boolean {
    const log = this.#log
    const { tree } = log
    assertArray(data, 'The data')
    let echo = this.#outputs.takeEcho(data)
    if (echo === undefined) {
      const hasDiverged = log.clock > this.#inputTime
      if (data === this.input || (hasDiverged && sameList(data, this.input))) return false
      echo = this.#outputs.takeCopy(data)
    }
    if (echo !== undefined) {
      log.echo(echo)
      if (echo >= this.#inputTime) [this.input, this.#inputTime] = [data, echo]
      return false
    }
    const after = tree.read(data)
    this.#replace(tree.root, after, after.top, () => {
      this.input = data
      this.#inputTime = log.clock + 1
      this.#outputs.recordInput(data, log.entries.length > 0)
    })
    return true
  }

  /** Makes a node's children match a fresh load of them. */
  reload(page: Arriving<T>): void {
    this.#replace(page.parent, this.#log.tree.shape, page.items, page.accept, page)
  }

  /** Adds the next children. A row that the model knows already is moved there. */
  append(page: Arriving<T>): void {
    const { parent, items, missed, accept } = page
    const log = this.#log
    const { tree } = log
    const { shape } = tree
    const ids = checkItems(shape, items, Infinity)
    log.confirmSettled()
    log.indexHiddenNodes(Infinity)
    if (missed.edits.length === 0 && !Array.from(ids).some((id) => tree.mayHave(id))) {
      // Rows at the end of a list leave every other row where it is, in the confirmed data too.
      accept()
      log.clock++
      tree.finder.noteArrival(ids)
      for (const entry of log.entries) entry.sawInput ||= entry.state !== 'queued'
      return void tree.put(parent, parent.slots.length, items)
    }
    const confirmed = log.confirmed()
    const reconciler = new Reconciler(log, confirmed)
    const reader = new ReceivedEditApplier(log, this.#columns, confirmed)
    if (!reader.appendPage({ shape, top: items, ids }, parent)) throw cycleError(parent.id)
    accept()
    this.#replayMissedEdits(confirmed, page, ids)
    reconciler.afterInput(confirmed, movedNodes(confirmed))
    log.show(confirmed)
  }

  #replace(top: Node<T>, after: Shape<T>, items: readonly T[], accept: () => void, page?: Arriving<T>): void {
    const log = this.#log
    const { tree } = log
    const { notifier } = tree
    log.confirmSettled()
    notifier.flush()
    let confirmed = log.confirmed()
    const reconciler = new Reconciler(log, confirmed)
    const diff = this.#plan(confirmed, top, after, items, !page)
    accept()
    if (diff.hasArrivals || diff.isMany) tree.finder.noteArrival()
    const isAsGiven = log.entries.length === 0 && !tree.settings().loadChildren
    const unloaded = diff.lists.filter(takeOverLoad).map((plan) => plan.parent)
    const shown = diff.isMany ? Array.from(tree.nodes.values()) : []
    if (diff.isMany) confirmed = overwriteWithPlan(confirmed, after, diff)
    else applyPlan(confirmed, after, diff)
    if (page?.missed.edits.length) {
      const created = Array.from(diff.claims.keys()).filter((node) => !node.attached && !tree.hidden.has(node.id))
      // Neither new nodes nor those that overwriting has just hidden can be found in the tree.
      for (const node of [...shown, ...created.flatMap((top) => tree.createSubtreeNodes(top))])
        if (!tree.nodes.has(node.id)) confirmed.created.set(node.id, node)
      this.#replayMissedEdits(confirmed, page, checkItems(after, items, Infinity))
    }
    const placed = diff.isMany ? [...diff.removed, ...diff.claims.keys()] : movedNodes(confirmed)
    reconciler.afterInput(confirmed, placed)
    const stages = diff.isMany ? [() => resetTo(confirmed, shown)] : transition(confirmed)
    stages.push(() => {
      // Without local edits or loaded rows, the items are exactly as given, so they need not be rebuilt.
      if (isAsGiven) for (const { node } of diff.visits) node.built = node.own
      if (diff.lists.some((plan) => plan.from)) tree.finder.forget()
      for (const node of unloaded) notifier.loadChanged(node)
    })
    if (isAsGiven) this.#asGivenTime = log.clock + 1
    log.show(confirmed, stages)
  }

  #plan(confirmed: Draft<T>, top: Node<T>, after: Shape<T>, items: readonly T[], isWhole: boolean): Diff<T> {
    const { tree } = confirmed
    const showsInput = this.#asGivenTime === this.#log.clock && !tree.settings().loadChildren
    const diff = new Diff(confirmed, after, this.#log.entries.length > 0, showsInput)
    try {
      diff.run(top, items, isWhole)
    } catch (error) {
      // The diff reports a cycle as a duplicate id. This throws the more exact error.
      checkItems(after, items)
      throw error
    }
    if (!diff.hasArrivals) return diff
    if (!tree.flat) checkItems(after, items)
    if (!tree.settings().loadChildren) return diff
    // A row that arrives may have been loaded elsewhere, where the plan cannot see it until it has a node.
    const count = tree.nodes.size
    for (const walk = new Walk(diff.arrivals); walk.next(); walk.enter(after.children(walk.entry))) {
      const id = after.idOf(walk.entry)
      if (id !== undefined) tree.finder.findIfPresent(id)
    }
    return tree.nodes.size > count ? this.#plan(confirmed, top, after, items, isWhole) : diff
  }

  /** Applies the edits that were confirmed while a page was in flight to its rows, whose ids are `fresh`. */
  #replayMissedEdits(confirmed: Draft<T>, { missed }: Arriving<T>, fresh: Set<Id>): void {
    const { shape, flat } = confirmed.tree
    const reader = new ReceivedEditApplier(this.#log, this.#columns, confirmed)
    for (const edit of missed.edits as Edit<T>[]) {
      if (edit.type === 'set') {
        if (fresh.has(edit.id)) reader.apply(edit)
      } else if (edit.type !== 'insert') {
        reader.apply({ ...edit, ids: edit.ids.filter((id) => fresh.has(id)) })
      } else if (edit.parentId === missed.parentId || fresh.has(edit.parentId as Id)) {
        // A row that is there already has its place, and the flat rows below it come with its own page.
        const passed = new Set<unknown>()
        const items = edit.items.filter((item) => {
          const id = shape.idOf(item) as Id
          const node = confirmed.find(id)
          if (node && fresh.has(id)) confirmed.setOwn(node, item)
          if (node || (flat && passed.has(fieldOf(item, flat.parentField)))) passed.add(id)
          return !passed.has(id)
        })
        reader.apply({ ...edit, items })
        for (const id of checkItems(shape, items, Infinity)) fresh.add(id)
      }
    }
  }
}

/** The nodes that a draft has given another parent, or none, since it began to note its changes. */
function movedNodes<T>(draft: Draft<T>): Node<T>[] {
  const before = new Map<Node<T>, Node<T> | undefined>()
  for (const splice of draft.overlay?.splices ?? []) {
    const runs = 'put' in splice ? [{ parent: undefined, nodes: splice.put }] : splice.taken
    for (const { parent, nodes } of runs) for (const node of nodes) if (!before.has(node)) before.set(node, parent)
  }
  return Array.from(before.keys()).filter((node) => before.get(node) !== draft.parent(node))
}
