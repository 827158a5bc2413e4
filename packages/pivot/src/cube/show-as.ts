import type { Amount } from '../guide/payload.ts'
import type { ValueSpec } from '../spec/spec.ts'
import type { Axis } from './axis.ts'
import type { Cells, Place } from './cells.ts'

type Side = 'row' | 'column'

// Enough families for every cell on a screen, and few enough that an export of millions does not keep them all.
const FAMILIES_KEPT = 2000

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

/** Works out what each cell shows, from the cube's current values. */
export class ShownValues {
  readonly #cells: Cells
  readonly #axes: Record<Side, Axis>
  readonly #families = new Map<string, Amount[]>()
  #revision = -1

  constructor(cells: Cells, axes: Record<Side, Axis>) {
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
        return member === 0 ? value : this.#amongSiblings(place, side, (siblings) => runningTotals(siblings.map(at)))
      case 'rank': {
        // Others is many members, so it takes no rank from them.
        const rival = (other: number): Amount => (axis.key(other) instanceof Object ? null : at(other))
        return member === 0 ? null : this.#amongSiblings(place, side, (siblings) => ranks(siblings.map(rival)))
      }
      case 'change':
      case 'percentChange': {
        const before = member === 0 ? undefined : axis.children(axis.parent(member))[axis.position(member) - 1]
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

  #sideOf({ showAs, along }: ValueSpec): Side {
    const byRows = along ? along === 'rows' : showAs === 'rank' || showAs === 'percentOfParent'
    if (byRows) return this.#axes.row.levelCount > 0 ? 'row' : 'column'
    return this.#axes.column.levelCount > 0 ? 'column' : 'row'
  }

  #amongSiblings(place: Place, side: Side, compute: (siblings: readonly number[]) => Amount[]): Amount {
    if (this.#revision !== this.#cells.revision || this.#families.size > FAMILIES_KEPT) this.#families.clear()
    this.#revision = this.#cells.revision
    const axis = this.#axes[side]
    const parent = axis.parent(place[side])
    const name = `${place.measure} ${parent} ${side === 'row' ? place.column : place.row}`
    const family = this.#families.get(name) ?? compute(axis.children(parent))
    this.#families.set(name, family)
    return family[axis.position(place[side])] as Amount
  }
}
