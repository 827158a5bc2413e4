import { History } from '../../history/history.ts'
import { isFormula } from '../calculated/formula-cells.ts'
import { fieldOf } from '../items/fields.ts'
import { Walk } from '../items/shape.ts'
import { Node, ownOf, type Slot } from '../nodes/node.ts'
import type { EditLog } from '../syncing/edit-log.ts'
import type { Entry } from '../syncing/entry.ts'

/** Rewrites formulas wherever they are kept: in rows that show, in removed ones, in unsaved edits and in undo steps. */
export function rewriteFormulas<T>(log: EditLog<T>, rewrite: (text: string) => string): void {
  const { tree, history } = log
  const fields = tree.notifier
    .columns()
    .list.flatMap(({ definition: { field, allowFormulas } }) => (allowFormulas && field) || [])
  if (fields.length === 0) return
  const rewriteValue = (value: unknown): unknown => (isFormula(value) ? rewrite(value) : value)
  const rewriteItem = (own: T): T =>
    fields.reduce((item, field) => {
      const value = fieldOf(item, field)
      const next = rewriteValue(value)
      return Object.is(next, value) ? item : tree.withValue(item, field, next)
    }, own)

  const tops = new Set([tree.root])
  const undoable = History.actionsIn(history).flatMap((action) => (action as { latest?: Entry<T> }).latest ?? [])
  for (const { operations } of new Set([...log.entries, ...undoable])) {
    for (const operation of operations) {
      for (const node of operation.nodes) if (!node.attached) tops.add(node)
      if (operation.type !== 'set' || !fields.includes(operation.field)) continue
      operation.value = rewriteValue(operation.value)
      operation.previous = rewriteValue(operation.previous)
    }
  }
  for (const top of tops) {
    for (const walk = new Walk<Slot<T>>([top]); walk.next(); ) {
      const slot = walk.entry
      const below = tree.below(slot)
      if (slot !== tree.root) {
        if (slot instanceof Node) log.rewriteConfirmed(slot, rewriteItem)
        const own = rewriteItem(ownOf(slot))
        if (own !== ownOf(slot)) {
          const node = walk.rows.slice(1).reduce((parent, row) => tree.child(parent, row), top)
          tree.setOwn(node, own, false)
        }
      }
      walk.enter(below)
    }
  }
}
