import { isBlank } from '../../contract/values.ts'
import { unwrapped } from '../../values/numbers.ts'
import { idOfColumn, readerOf } from '../columns/column.ts'
import { sameValue } from '../items/fields.ts'
import type { ColumnDefinition, Settings } from '../items/options.ts'
import { idReader } from '../items/shape.ts'
import type { Node } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'

const SAMPLE_SIZE = 32
// More rows than a screen shows.
const RECENT_ROWS = 128
// Other roles are read afresh at each render, and nothing is worked out from them.
const CACHED_ROLES = ['display', 'edit', 'sort', 'sortGroup'] as const

/**
 * One function among the options, with a way to try it on some items. Only an `aggregate` uses more than the first
 * item.
 */
interface Probe<T> {
  option: unknown
  run(...items: [T, ...T[]]): unknown
  /** What it gave for each of the sample's cases, in case it reads a variable that is changed in place. */
  known?: Map<readonly T[], unknown>
}

/** The probes of the functions whose results are cached, by option name, or by column id and option name. */
function probesOf<T>(settings: Settings<T>): Map<string, Probe<T>> {
  const probes = new Map<string, Probe<T>>()
  const add = (name: string, option: unknown, run = option as Probe<T>['run']): void => {
    if (typeof option === 'function') probes.set(name, { option, run })
  }
  const children = settings.children as (item: T) => readonly T[] | undefined
  const idOf = idReader(() => settings)
  for (const name of ['id', 'hasChildren', 'flags'] as const) add(name, settings[name])
  add('children', children, (item) => {
    const list = children(item)
    return list && [list.length, list.slice(0, SAMPLE_SIZE).map((child) => idOf(child) ?? child)]
  })
  for (const column of (settings.columns ?? []) as readonly ColumnDefinition<T>[]) {
    const { value, format, aggregate, roles } = column
    const id = idOfColumn(column)
    const read = readerOf(column)
    const values = (items: readonly T[]): unknown[] => items.map((item) => read(item)).filter((one) => !isBlank(one))
    add(`${id} value`, value, (item) => read(item))
    add(`${id} probe`, column.probe)
    add(`${id} format`, format, (item) => values([item]).map((one) => (format as Callback)(one, item)))
    add(`${id} aggregate`, aggregate, (...items) => (aggregate as Callback)(values(items)))
    for (const role of CACHED_ROLES) add(`${id} ${role}`, roles?.[role])
  }
  return probes
}

type Callback = (...values: unknown[]) => unknown

function resultOf<T>({ run }: Probe<T>, items: readonly T[]): unknown {
  try {
    return unwrapped(run(...(items as [T])))
  } catch {
    // The cell reports the error itself. Here a failure is just another result to compare.
    return resultOf
  }
}

/**
 * Options written inline are new functions at each render, but they mostly compute the same as before. This finds the
 * functions whose results have changed, by trying them on a few items and on the rows that were read last. If none has,
 * the caches can be kept.
 */
export class FunctionWatcher<T> {
  readonly #tree: Tree<T>
  readonly #recheck: () => void
  // The functions with which the caches were filled.
  #baseline = new Map<string, Probe<T>>()
  #cases: (readonly T[])[] = []
  readonly #recent: Node<T>[] = []
  #reads = 0
  // The rows on which the current functions have been tried. `undefined` while those are the baseline's own.
  #tried: WeakSet<Node<T>> | undefined
  #isScheduled = false
  #isConfigured = false

  /**
   * `recheck` must call `changed`. It is scheduled when rows are read on which the new functions have not been tried.
   */
  constructor(tree: Tree<T>, recheck: () => void) {
    this.#tree = tree
    this.#recheck = recheck
    this.restart()
  }

  /** The caches are empty, so the current functions are the ones to compare with. */
  restart(): void {
    this.#baseline = probesOf(this.#tree.settings())
    this.#tried = undefined
    this.resample()
  }

  /** The data has changed. */
  resample(): void {
    const all = this.#baseline.size > 0 ? [...new Set(this.#tree.sample())] : []
    const items = all.filter((_, index) => index % Math.ceil(all.length / SAMPLE_SIZE) === 0)
    this.#cases = items.length > 0 ? [items, ...items.map((item) => [item])] : []
    for (const probe of this.#baseline.values())
      probe.known = new Map(this.#cases.map((one) => [one, resultOf(probe, one)]))
  }

  /**
   * Notes that the options may have new functions, and schedules a `recheck` in case nothing calls `changed` sooner.
   */
  noteConfigured(): void {
    this.#isConfigured = true
    if (this.#baseline.size > 0) this.#schedule()
  }

  noteRead(node: Node<T>): void {
    if (this.#recent[this.#reads % RECENT_ROWS] === node) return
    this.#recent[++this.#reads % RECENT_ROWS] = node
    if (this.#tried?.has(node) === false) this.#schedule()
  }

  /** The names of the functions that now give other results. */
  changed(): string[] {
    const isConfigured = this.#isConfigured
    const tried = isConfigured ? new WeakSet<Node<T>>() : this.#tried
    if (!tried) return []
    this.#isConfigured = false
    this.#tried = undefined
    const rows = this.#recent.filter((node) => node.attached && !tried.has(node) && tried.add(node))
    const cases = [...(isConfigured ? this.#cases : []), ...rows.map((node) => [node.own])]
    const probes = probesOf(this.#tree.settings())
    const names: string[] = []
    let hasNew = false
    for (const [name, probe] of probes) {
      const old = this.#baseline.get(name) ?? probe
      probes.set(name, old)
      hasNew ||= old === probe
      if (old.option === probe.option) continue
      this.#tried = tried
      const differs = (items: readonly T[]): boolean => {
        const now = resultOf(probe, items)
        const before = old.known?.has(items) ? old.known.get(items) : resultOf(old, items)
        // A function that never gives the same result twice tells nothing.
        return !sameValue(before, now) && sameValue(now, resultOf(probe, items))
      }
      if (cases.some(differs)) names.push(name)
    }
    this.#baseline = probes
    if (hasNew) this.resample()
    return names
  }

  // In a microtask, since reading a cell must not send a change.
  #schedule(): void {
    if (this.#isScheduled) return
    this.#isScheduled = true
    queueMicrotask(() => {
      this.#isScheduled = false
      this.#recheck()
    })
  }
}
