import { type Edit, History, type Id, type TreeModel } from '../../index.ts'
import type { Item } from '../tree.fixture.ts'

interface OpenSave {
  edits: Edit[]
  resolve(value?: unknown): void
  reject(error: unknown): void
}

interface PretendServer {
  /** The edits of each save that has been sent. */
  sent(): Edit[][]
  /** The errors of the `rollback` events. */
  errors: unknown[]
  accept(save: number): Promise<void>
  refuse(save: number): Promise<void>
}

const settled = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))

/** Saves every step, at once or in order as the grid does, and lets a test answer the saves by their numbers. */
export function serve(model: TreeModel<Item>, inOrder = false): PretendServer {
  const saves: OpenSave[] = []
  const errors: unknown[] = []
  const send = (edits: Edit[]): Promise<unknown> =>
    new Promise((resolve, reject) => saves.push({ edits, resolve, reject }))
  model.history.subscribe((event) => {
    if (event.type === 'rollback') errors.push(event.error)
    if (!('edits' in event)) return
    if (inOrder) History.saveInOrder(model.history, event.step, send)
    else model.history.track(event.step, send(event.edits))
  })
  const answer =
    (how: 'resolve' | 'reject') =>
    (save: number): Promise<void> => {
      ;(saves[save] as OpenSave)[how]('no')
      return settled()
    }
  return { sent: () => saves.map(({ edits }) => edits), errors, accept: answer('resolve'), refuse: answer('reject') }
}

export const set = (id: Id, value: unknown, previous?: unknown): Edit<Item> => ({
  type: 'set',
  id,
  column: 'size',
  value,
  previous,
})
export const move = (ids: string, parentId: Id | null, row: number): Edit<Item> => ({
  type: 'move',
  ids: ids.split(' '),
  parentId,
  row,
})
export const insert = (items: Item[], parentId: Id | null, row: number): Edit<Item> => ({
  type: 'insert',
  parentId,
  row,
  items,
})
export const remove = (ids: string): Edit<Item> => ({ type: 'remove', ids: ids.split(' ') })
