import type { PivotState } from 'rowan-grid/pivot-grid'
import { type Entry, KeptWork } from '../../shell/keep/index.ts'
import { readQuery } from '../../shell/route.ts'
import { parseLayout } from './layouts.ts'
import { SAMPLES } from './samples.ts'

export const DATABASE = 'database'
export const OWN_FILE = 'file'

export interface Stored {
  /** A sample's name, the database, or a file of one's own. */
  data: string
  /** The database's, if it is not the usual one. */
  port?: string
  /** The data's first view until somebody changes it. */
  state?: PivotState
}

export interface Report extends Stored {
  /** Absent while the layout of a link waits for its file. */
  file?: File
}

const titleOf = (data: string): string => SAMPLES.get(data)?.title ?? 'Database'

export const work = new KeptWork<Report, Stored>({
  name: 'pivot',
  version: 1,
  sample: () => ({ name: titleOf('birds'), value: { data: 'birds' } }),
  save: ({ data, port, state }) => ({ data, port, state }),
  load: ({ data, file }) => ({ ...data, file }),
})

/** The database's port in the last address that named one. */
let lastPort: string | undefined

/** Goes back to what was last done with a sample or the database. */
export function showData(data: string): void {
  const port = data === DATABASE ? lastPort : undefined
  const entry = work.getState().entries.find((each) => each.data.data === data && each.data.port === port)
  if (entry) void work.show(entry)
  else work.preview(titleOf(data), { data, port })
}

/** Shows a file that is known to be readable. It takes the layout that was waiting for one, if that is on show. */
export function showFile(file: File): void {
  const { value, entry } = work.getState()
  const isAwaited = value.data === OWN_FILE && !value.file
  work.open(file.name, { data: OWN_FILE, file, state: isAwaited ? value.state : undefined }, file)
  if (isAwaited && entry) work.remove(entry)
}

/** Chromium takes an address of 2 MB, and escaping makes JSON about three times as long. */
const LONGEST_LAYOUT = 500_000

export function addressOf({ data, port = '', state }: Stored): {
  data: string
  port: string
  layout: string
  isCut?: true
} {
  const layout = state ? JSON.stringify(state) : ''
  return layout.length > LONGEST_LAYOUT ? { data, port, layout: '', isCut: true } : { data, port, layout }
}

/** Shows what the address names, and gives what is wrong with it. Nothing that was made is replaced. */
export async function followAddress(): Promise<string | undefined> {
  const query = readQuery()
  const [named, text] = [query.get('data') ?? '', query.get('layout') ?? '']
  if (!named && !text) return undefined
  const data = SAMPLES.has(named) || named === DATABASE || named === OWN_FILE ? named : 'birds'
  const port = data === DATABASE ? /^\d{1,5}$/.exec(query.get('port') ?? '')?.[0] : undefined
  lastPort = port ?? lastPort
  const state = parseLayout(text)
  const problem = text && !state ? 'The layout in the address cannot be read. Was the link cut short?' : undefined
  const isNamed = (other: Stored): boolean =>
    other.data === data && other.port === port && (!state || addressOf(other).layout === JSON.stringify(state))

  const { value, entries } = work.getState()
  if (isNamed(value)) return problem
  const kept: Entry<Stored> | undefined = entries.find((entry) => isNamed(entry.data))
  if (kept) await work.show(kept)
  else if (data !== OWN_FILE) work.preview(titleOf(data), { data, port, state })
  else if (state) work.open('A layout without its file', { data, state })
  else work.preview('A file of your own', { data })
  return problem
}
