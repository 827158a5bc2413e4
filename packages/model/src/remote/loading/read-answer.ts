import type { PlainValue } from '../../contract/column-filter.ts'
import type { GroupLevel } from '../../contract/group-by.ts'
import type { GroupInfo } from '../../contract/group-info.ts'
import type { Id } from '../../contract/roles.ts'
import { fold } from '../../filtering/text-match.ts'
import { describe } from '../../tree/items/fields.ts'
import type { GrandTotals, GroupsPage, RowsPage, RowTotals, ValuesPage, ValuesRequest } from '../row-source.ts'
import { groupId, RemoteGroup, RemoteRow } from '../rows/nodes.ts'
import type { List, RowTree } from '../rows/row-tree.ts'
import type { Page, PageEntry } from '../rows/write-page.ts'
import type { Store } from '../store.ts'

type Asked = Pick<Page<unknown>, 'start' | 'asked' | 'askedAt'>

/** Checks an answer of `rows`, and finds or makes the nodes for its items. It changes nothing. */
export function readRows<T>(store: Store<T>, answer: RowsPage<T>, asked: Asked): Page<T> & { items: T[] } {
  const items = listIn<'items', T>(answer, 'rows', 'items', asked)
  const views = store.views()
  const entries = items.map((item, at): PageEntry<T> => {
    const id = typeof item === 'object' && item !== null ? store.idOf(item) : undefined
    if (id === undefined)
      throw new TypeError(
        `Row ${asked.start + at} from the source has no id. Give it one, or name its field in the id option.`,
      )
    const node = store.rowOf(id, views) ?? new RemoteRow(id, undefined as T)
    return { node, hasChildren: answer.hasChildren?.[at], totals: answer.totals?.[at] }
  })
  // A cursor refers to the edge of the whole answer, so it is of no use once extra rows have been cut off.
  const next = items.length === answer.items.length ? answer.next : undefined
  // Many servers cap the page size. A short answer of whole pages may be such a cap, rather than the end of the list.
  const mayBeCapped = items.length > 0 && items.length % store.settings.pageSize === 0
  return {
    ...asked,
    asked: mayBeCapped ? items.length : asked.asked,
    entries: distinct(entries),
    items,
    total: answer.total ?? undefined,
    next,
    previous: answer.previous,
  }
}

/** Like `readRows`, for an answer of `groups`. */
export function readGroups<T>(
  tree: RowTree<T>,
  { owner }: List<T>,
  levels: readonly GroupLevel[],
  answer: GroupsPage,
  asked: Asked,
): Page<T> {
  const above = owner instanceof RemoteGroup ? owner.path : []
  const { column, by, bins } = levels[above.length] as GroupLevel
  const cut = by ?? (bins ? { size: bins.size, start: bins.start ?? 0 } : null)
  const entries = listIn(answer, 'groups', 'groups', asked).map((group, at): PageEntry<T> => {
    if (!isCount(group?.count)) throw new TypeError(`Group ${asked.start + at} from the source has no count.`)
    const path: GroupInfo['path'] = [...above, [column, cut, group.key ?? null]]
    return { node: tree.byId.get(groupId(path)) ?? new RemoteGroup(path), count: group.count, totals: group.totals }
  })
  return { ...asked, entries: distinct(entries), total: answer.total ?? undefined }
}

/** Checks an answer of `totals`. It also accepts a bare object of totals by field. */
export function readTotals(answer: GrandTotals | RowTotals | undefined): GrandTotals {
  const isRecord = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value)
  if (!isRecord(answer))
    throw new TypeError(
      `The source's totals() must resolve to { totals: { field: total } }, but it gave ${describe(answer)}.`,
    )
  return isRecord(answer?.totals) ? (answer as GrandTotals) : { totals: answer as RowTotals }
}

/** Checks an answer of `values`. It also accepts a bare value for an entry, and a bare array as the whole list. */
export function readValues(answer: ValuesPage | undefined, { start, count, search = '' }: ValuesRequest): ValuesPage {
  const given: unknown = Array.isArray(answer) ? answer : answer?.values
  if (!Array.isArray(given))
    throw new TypeError(
      `The source's values() must resolve to { values: [{ value, count }] }, but it gave ${describe(answer)}.`,
    )
  const values = given.map((entry): ValuesPage['values'][number] =>
    typeof entry === 'object' && entry !== null && 'value' in entry ? entry : { value: (entry ?? null) as PlainValue },
  )
  if (!Array.isArray(answer)) return { ...answer, values }
  const found = values.filter(({ value }) => fold(String(value ?? '')).includes(fold(search)))
  return { values: found.slice(start, start + count), total: found.length }
}

function isCount(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0
}

function listIn<K extends string, E>(
  answer: Record<K, E[]> & { total?: number },
  method: string,
  key: K,
  { start, asked }: Asked,
): E[] {
  const list = answer?.[key]
  if (!Array.isArray(list))
    throw new TypeError(
      `The source's ${method}() must resolve to { ${key}: [...] }, but it gave ${describe(answer)}${Array.isArray(answer) || !answer ? '' : ` without ${key}`}.`,
    )
  const { total } = answer
  if (total !== undefined && total !== null && !isCount(total))
    throw new TypeError(
      `The total from the source's ${method}() must be a whole number, but it is ${describe(total)}: ${total}.`,
    )
  if (list.length === 0 && asked > 0 && start < (total ?? 0))
    throw new Error(`The source counts ${total} ${method}, but gave none from position ${start}.`)
  return list.slice(0, asked)
}

function distinct<T>(entries: PageEntry<T>[]): PageEntry<T>[] {
  const ids = new Set<Id>()
  for (const { node } of entries)
    if (ids.size === ids.add(node.id).size)
      throw new Error(`The source gave the id ${JSON.stringify(node.id)} twice in one page. Ids must be unique.`)
  return entries
}
