import type { Id, RowPath } from 'rowan-grid/model'
import { readValue } from '#database'
import { indexOfGroup } from './read-groups.ts'
import { lineageOf, wordsIn } from './read-rows.ts'
import { RowList } from './row-list.ts'
import type { View } from './view.ts'

export async function readPath(view: View, id: Id): Promise<RowPath | null> {
  const { levels } = view
  const keyOutputs = levels.map(({ term }, depth) => `${term.codec.select(term.sql)} AS group${depth}`)
  const lineage = await lineageOf(view, id, keyOutputs)
  if (!lineage) return null
  const groupKeys = levels.map(({ term }, depth) => readValue(term.codec, lineage[0]?.row[`group${depth}`]))

  const rows: RowPath['rows'] = []
  // From the row up, since the lowest list costs least and says whether the row shows at all.
  for (const [depth, link] of [...lineage.entries()].reverse()) {
    const place = { parentId: link.parentId, groupKeys, wordsAbove: wordsIn(view, lineage.slice(0, depth)) }
    const index = await new RowList(view, place).indexOf(link.id)
    if (index === undefined) return null
    rows.unshift({ id: link.id, index })
  }
  const groups: RowPath['groups'] = []
  for (const [depth, key] of groupKeys.entries()) {
    const index = await indexOfGroup(view, groupKeys.slice(0, depth), key)
    if (index === undefined) return null
    groups.push({ key, index })
  }
  return { groups, rows }
}
