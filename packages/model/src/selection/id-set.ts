import type { Id } from '../contract/roles.ts'

/** Some rows: every one, those listed, or all but those listed. */
export type IdList = 'all' | readonly Id[] | { all: true; except: readonly Id[] }

/** An immutable set of ids, held as a flag and its exceptions, so that "all" costs nothing. */
export class IdSet {
  static readonly none: IdSet = new IdSet(false, new Set())
  static readonly all: IdSet = new IdSet(true, new Set())

  readonly all: boolean
  readonly exceptions: ReadonlySet<Id>

  constructor(all: boolean, exceptions: ReadonlySet<Id>) {
    this.all = all
    this.exceptions = exceptions
  }

  /** Converts a list to a set. `name` is what the error message calls a list of the wrong shape. */
  static from(list: IdList, name = 'A list of ids'): IdSet {
    if (list === 'all') return IdSet.all
    if (Array.isArray(list)) return new IdSet(false, new Set(list))
    const { all, except } = (list ?? {}) as { all?: unknown; except?: unknown }
    if (all === true && Array.isArray(except)) return new IdSet(true, new Set(except))
    throw new TypeError(`${name} must be 'all', an array of ids or { all: true, except: ids }.`)
  }

  has(id: Id | undefined): boolean {
    return this.exceptions.size > 0 && this.exceptions.has(id as Id) ? !this.all : this.all
  }

  with(ids: Iterable<Id>, included: boolean): IdSet {
    const exceptions = new Set(this.exceptions)
    for (const id of ids) {
      if (included === this.all) exceptions.delete(id)
      else exceptions.add(id)
    }
    return new IdSet(this.all, exceptions)
  }

  /** Replaces an id. Returns `undefined` if `from` is not among the exceptions. */
  renamed(from: Id, to: Id): IdSet | undefined {
    if (!this.exceptions.has(from)) return undefined
    return new IdSet(this.all, new Set(Array.from(this.exceptions, (id) => (id === from ? to : id))))
  }

  /** The ids that only one of the two has; `undefined` when one is "all" and the other is not. */
  difference(other: IdSet): Id[] | undefined {
    if (this.all !== other.all) return undefined
    const ids: Id[] = []
    for (const id of this.exceptions) if (!other.exceptions.has(id)) ids.push(id)
    for (const id of other.exceptions) if (!this.exceptions.has(id)) ids.push(id)
    return ids
  }

  equals(other: IdSet): boolean {
    return this === other || (this.exceptions.size === other.exceptions.size && this.difference(other)?.length === 0)
  }

  toList(): IdList {
    if (!this.all) return [...this.exceptions]
    return this.exceptions.size === 0 ? 'all' : { all: true, except: [...this.exceptions] }
  }
}
