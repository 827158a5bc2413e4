/** What people have done to a grid's columns, as JSON to store. Columns are named by id; unknown ids are kept and ignored. */
export interface GridView {
  /** The version of this format. Later releases open version 1. */
  version: 1
  /** In pixels. */
  widths?: Record<string, number>
  /** Column ids, from the start. */
  order?: string[]
  /** `false` unpins a column that its definition pins. */
  pinned?: Record<string, 'start' | 'end' | false>
  /** The ids of the hidden columns. */
  hidden?: string[]
  /** The nested headers that are closed. */
  collapsed?: string[]
}

export const EMPTY_VIEW: GridView = { version: 1 }

function isRecordOf(value: unknown, test: (entry: unknown) => boolean): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && Object.values(value).every(test)
}

function isIdList(value: unknown): boolean {
  return Array.isArray(value) && value.every((id) => typeof id === 'string')
}

/** Throws unless this release can show the view. */
export function checkView(view: GridView): GridView {
  if (typeof view !== 'object' || view === null)
    throw new TypeError('A saved view must be an object. If it is JSON text, parse it first.')
  if (view.version !== 1)
    throw new Error(
      `The saved view has version ${JSON.stringify(view.version)}, but this release reads only version 1.`,
    )
  const rules = [
    [
      'widths',
      'give a positive number for each column',
      isRecordOf(view.widths, (width) => Number(width) > 0 && Number.isFinite(width)),
    ],
    [
      'pinned',
      'give "start", "end" or false for each column',
      isRecordOf(view.pinned, (side) => side === 'start' || side === 'end' || side === false),
    ],
    ...(['order', 'hidden', 'collapsed'] as const).map(
      (key) => [key, 'be a list of column ids', isIdList(view[key])] as const,
    ),
  ] as const
  for (const [key, rule, holds] of rules)
    if (view[key] !== undefined && !holds) throw new Error(`"${key}" in the saved view must ${rule}.`)
  return view
}

/** An own entry of a record whose keys are users' ids, which may be `constructor`. */
export function entryOf<V>(record: Record<string, V> | undefined, id: string): V | undefined {
  return record && Object.hasOwn(record, id) ? record[id] : undefined
}
