// Tests the comparison itself: the first release's report is altered, so that today's types seem to have broken it.
import { reportProblems } from './types.mjs'

const added = (head, member) => [`${head} {\n`, `${head} {\n    ${member};\n`]

/** What the comparison must say, the text to replace, and its replacement. */
const BREAKS = [
  ['rowan-grid/model has lost gone', 'function checkModel', 'function gone(): void;\nfunction checkModel'],
  ['rowan-grid has lost Table', 'export { Step }', 'export { Table }'],
  ['SortKey has lost a member', ...added('interface SortKey', 'gone?: boolean')],
  ['Column has lost a member', ...added('interface ColumnOptions<T, V> extends InputRules', 'gone?: boolean')],
  ['History.gone has gone or changed', ...added('class History', 'gone(): void')],
  ['FileKind can hold something new', "'file' | 'folder' | 'link'", "'file' | 'folder'"],
  ['TableNote can hold something new', "'guess' | 'skip' | 'change'", "'guess' | 'skip'"],
  ['Labels refuses what it accepted', '    noRows: string;\n', ''],
  ['ReadOptions refuses what it accepted', 'headerRow?: number', 'headerRow?: number | string'],
  ['GridHandle.reveal refuses what it accepted', 'reveal(id: Id)', 'reveal(id: Id | null)'],
  ['GridViewProps.onSortChange is called with something new', '(sort: SortKey[]): void', '(sort: [SortKey]): void'],
  ['TreeModel.update has gone or changed', 'update(data: readonly T[])', 'update(data: Iterable<T>)'],
  ['seed has changed', 'GuideRange, value: number): void', 'GuideRange): void'],
  ['restore has lost a part', 'columns }: GuideRange)', 'columns }: GuideRange, gone?: boolean)'],
  ['new Query refuses what it accepted', 'constructor(source: string)', 'constructor(source: string | URL)'],
  ['ItemModel has a new member', '    columnTree?: ItemModel<unknown>;\n', ''],
  ['ItemModel cannot be extended as before', 'abstract parent(node', 'parent(node'],
]

export function missedBreaks() {
  const problems = reportProblems('0.1.0', (report) =>
    BREAKS.reduce((text, [, before, after]) => text.replace(before, after), report),
  )
  return BREAKS.filter(([message]) => !problems.some((problem) => problem.startsWith(message))).map(
    ([message]) => `It did not say: ${message}`,
  )
}
