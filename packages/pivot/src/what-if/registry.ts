import type { GuideRange } from './range.ts'
import { mergeColumns, restore, seed, simulate, transfer } from './user-functions.ts'

/** A what-if, as a menu offers it. */
export interface UserFunction {
  /** Registering another function under the same id replaces this one. */
  id: string
  /** Its menu item. */
  title: string
  /** The numbers to ask for first. They reach `run` in this order. */
  parameters?: readonly { label: string; initial: number }[]
  /** Whether it can work on this range. Always, by default. */
  applies?(range: GuideRange): boolean
  /** Writes to the guide. What it throws is for the user to read. */
  run(range: GuideRange, ...values: number[]): void
}

function hasPlainColumns({ guide, columns = [] }: GuideRange, most: number): boolean {
  const isPlain = (index: number): boolean => guide.orthogonal?.itemAt(index)?.isDetail() !== false
  return columns.length >= 2 && columns.length <= most && columns.every(isPlain)
}

const registered: UserFunction[] = [
  { id: 'simulate', title: 'Simulate a change', parameters: [{ label: 'Change in %', initial: 10 }], run: simulate },
  { id: 'seed', title: 'Seed blank cells', parameters: [{ label: 'Value', initial: 0 }], run: seed },
  {
    id: 'transfer',
    title: 'Transfer between columns',
    parameters: [{ label: 'Share in %', initial: 50 }],
    applies: (range) => hasPlainColumns(range, 2),
    run: transfer,
  },
  { id: 'merge', title: 'Merge columns', applies: (range) => hasPlainColumns(range, Infinity), run: mergeColumns },
  { id: 'restore', title: 'Restore', applies: ({ guide }) => guide.cube?.changedCount() !== 0, run: restore },
]

/** The built-in functions, then the registered ones. */
export function userFunctions(): UserFunction[] {
  return [...new Map(registered.map((entry) => [entry.id, entry])).values()]
}

/** Adds a function to `userFunctions()`, and so to every `PivotGrid`, until the returned function is called. */
export function registerUserFunction(userFunction: UserFunction): () => void {
  const entry = { ...userFunction }
  registered.push(entry)
  return () => {
    if (registered.includes(entry)) registered.splice(registered.indexOf(entry), 1)
  }
}
