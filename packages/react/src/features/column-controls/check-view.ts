import type { GridView } from '../../core/contract/columns.ts'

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
  for (const [key, rule, isValid] of rules)
    if (view[key] !== undefined && !isValid) throw new Error(`"${key}" in the saved view must ${rule}.`)
  return view
}
