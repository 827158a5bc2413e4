import type { Amount } from '../guide/payload.ts'
import type { CheckedSpec, ValueSpec } from '../spec/spec.ts'
import type { Axis } from './axis.ts'
import type { Cells, Place } from './cells.ts'
import { type Run, runBelow, runRoot } from './runs.ts'

type Side = 'row' | 'column'

// Enough sibling lists for every cell on a screen, and few enough that an export of millions does not keep them all.
const SIBLING_LISTS_KEPT = 2000

function share(part: Amount, whole: Amount): Amount {
  return part === null || !whole ? null : part / whole
}

function runningTotals(values: Amount[]): Amount[] {
  let total: Amount = null
  return values.map((value) => {
    if (value !== null) total = (total ?? 0) + value
    return total
  })
}

/** The greatest is 1. Equal values share a rank, and the next rank is skipped. */
function ranks(values: Amount[]): Amount[] {
  const firstPlaces = new Map<Amount, number>()
  const descending = values.filter((value) => value !== null).sort((a, b) => b - a)
  for (const [place, value] of descending.entries()) if (!firstPlaces.has(value)) firstPlaces.set(value, place + 1)
  return values.map((value) => firstPlaces.get(value) ?? null)
}

function runsAcross({ showAs, acrossParents = false }: ValueSpec): boolean {
  return acrossParents && (showAs === 'runningTotal' || showAs === 'change' || showAs === 'percentChange')
}

/** Works out what each cell shows, from the cube's current values. */
export class ShownValues {
  readonly #cells: Cells
  readonly #axes: Record<Side, Axis>
  readonly #siblingValues = new Map<string, Amount[]>()
  readonly #spec: CheckedSpec
  readonly #runs = new Map<string, Run>()
  #revision = -1

  constructor(cells: Cells, axes: Record<Side, Axis>, spec: CheckedSpec) {
    this.#spec = spec
    this.#cells = cells
    this.#axes = axes
  }

  at(place: Place): Amount {
    const cells = this.#cells
    const spec = cells.measures[place.measure] as ValueSpec
    const value = cells.current(place)
    if (!spec.showAs) return value
    const side = this.#sideOf(spec)
    const axis = this.#axes[side]
    const member = place[side]
    const at = (other: number): Amount => cells.current({ ...place, [side]: other })
    switch (spec.showAs) {
      case 'percentOfRow':
        return share(value, cells.current({ ...place, column: 0 }))
      case 'percentOfColumn':
        return share(value, cells.current({ ...place, row: 0 }))
      case 'percentOfTotal':
        return share(value, cells.current({ ...place, row: 0, column: 0 }))
      case 'percentOfParent':
        return share(value, at(Math.max(0, axis.parent(member))))
      case 'runningTotal':
        return member === 0 ? value : this.#among(place, side, (members) => runningTotals(members.map(at)))
      case 'rank': {
        // Others is many members, so it takes no rank from them.
        const rival = (other: number): Amount => (axis.key(other) instanceof Object ? null : at(other))
        return member === 0 ? null : this.#among(place, side, (siblings) => ranks(siblings.map(rival)))
      }
      case 'change':
      case 'percentChange': {
        if (member === 0) return null
        const { members, position } = this.#line(place, side)
        const before = members[position - 1]
        if (before === undefined) return null
        const previous = at(before)
        // No facts make a sum of nothing, but no average at all.
        const blanks = Number(value === null) + Number(previous === null)
        if (blanks > (cells.isAdditive(place.measure) ? 1 : 0)) return null
        const change = (value ?? 0) - (previous ?? 0)
        return spec.showAs === 'change' ? change : share(change, Math.abs(previous ?? 0))
      }
    }
  }

  /** The rows that must load before the children of this row can show their values. */
  unloadedBeside(parent: number): number[] {
    const [child] = this.#axes.row.unorderedChildren(parent)
    const isNeeded = this.#cells.measures.some((spec) => runsAcross(spec) && this.#sideOf(spec) === 'row')
    return isNeeded && child !== undefined ? this.#runOf('row', child).run.unloaded : []
  }

  #sideOf({ showAs, along }: ValueSpec): Side {
    const byRows = along ? along === 'rows' : showAs === 'rank' || showAs === 'percentOfParent'
    if (byRows) return this.#axes.row.levelCount > 0 ? 'row' : 'column'
    return this.#axes.column.levelCount > 0 ? 'column' : 'row'
  }

  #forgetIfStale(): void {
    if (this.#revision !== this.#cells.revision) this.#runs.clear()
    if (this.#revision !== this.#cells.revision || this.#siblingValues.size > SIBLING_LISTS_KEPT)
      this.#siblingValues.clear()
    this.#revision = this.#cells.revision
  }

  #runOf(side: Side, member: number): { name: string; run: Run } {
    this.#forgetIfStale()
    const axis = this.#axes[side]
    const guides = this.#spec[`${side}s`]
    const root = runRoot(axis, guides, member)
    const name = `${side} ${root} ${axis.depth(member)}`
    const run = this.#runs.get(name) ?? runBelow(axis, guides, root, axis.depth(member))
    this.#runs.set(name, run)
    return { name, run }
  }

  /** The members that a cell is compared with, and its own position among them; -1 where it has none. */
  #line(place: Place, side: Side): { name: string; members: readonly number[]; position: number } {
    const member = place[side]
    if (runsAcross(this.#cells.measures[place.measure] as ValueSpec)) {
      const { name, run } = this.#runOf(side, member)
      return { name, members: run.members, position: run.unloaded.length > 0 ? -1 : (run.places.get(member) ?? -1) }
    }
    const axis = this.#axes[side]
    const parent = axis.parent(member)
    return { name: String(parent), members: axis.children(parent), position: axis.position(member) }
  }

  #among(place: Place, side: Side, compute: (members: readonly number[]) => Amount[]): Amount {
    this.#forgetIfStale()
    const line = this.#line(place, side)
    const name = `${place.measure} ${line.name} ${side === 'row' ? place.column : place.row}`
    const family = this.#siblingValues.get(name) ?? compute(line.members)
    this.#siblingValues.set(name, family)
    return family[line.position] ?? null
  }
}
