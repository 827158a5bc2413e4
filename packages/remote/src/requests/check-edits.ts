import type { Edit, Id } from 'rowan-grid/model'
import { expectChoice, expectList, expectObject, expectWhole, type Json } from '#database'
import { expectId, expectShortText } from './check-request.ts'
import { LIMITS, refuseOver } from './limits.ts'

/** Checks the form and the size of a gesture. An edit counts once for each row that it names. */
export function checkEdits(input: unknown, most = LIMITS.edits): Edit<Json>[] {
  let size = 0
  return expectList(input, 'edits').map((entry, index) => {
    const edit = checkEdit(entry, `edits[${index}]`)
    size += Math.max(1, edit.type === 'set' ? 1 : edit.type === 'insert' ? edit.items.length : edit.ids.length)
    refuseOver(most, size, 'changes to cells and rows', 'One save')
    return edit
  })
}

function checkEdit(input: unknown, place: string): Edit<Json> {
  const edit = expectObject(input, place)
  const ids = (): Id[] =>
    expectList(edit.ids, `${place}.ids`).map((id, index) => expectId(id, `${place}.ids[${index}]`))
  const target = (): { parentId: Id | null; row: number } => ({
    parentId: edit.parentId === null ? null : expectId(edit.parentId, `${place}.parentId`),
    row: expectWhole(edit.row ?? 0, `${place}.row`, 0, Number.MAX_SAFE_INTEGER),
  })
  const type = expectChoice(edit.type, `${place}.type`, ['set', 'insert', 'move', 'remove'] as const)
  switch (type) {
    case 'set': {
      const column = expectShortText(edit.column, `${place}.column`)
      // JSON drops `undefined`. Such a value is blank, and such a `previous` is unknown.
      return {
        type,
        id: expectId(edit.id, `${place}.id`),
        column,
        value: edit.value ?? null,
        previous: edit.previous,
      }
    }
    case 'insert': {
      const items = expectList(edit.items, `${place}.items`)
      return { type, ...target(), items: items.map((item, index) => expectObject(item, `${place}.items[${index}]`)) }
    }
    case 'move':
      return { type, ids: ids(), ...target() }
    case 'remove':
      return { type, ids: ids() }
  }
}
