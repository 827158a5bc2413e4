import { idChange } from '../../contract/id-change.ts'
import type { Id } from '../../contract/roles.ts'
import { History } from '../../history/history.ts'
import { describe, edited, withField } from '../items/fields.ts'
import type { Node } from '../nodes/node.ts'
import type { Draft } from './draft.ts'
import type { EditLog } from './edit-log.ts'
import { cover } from './operations.ts'

/**
 * Gives a row a new id. If a row with that id has arrived meanwhile, the two are merged and keep the first one's node.
 */
export function changeId<T>(log: EditLog<T>, from: Id, to: Id): void {
  const { tree, history } = log
  const { idField } = tree
  for (const id of [from, to]) {
    if (typeof id !== 'string' && !Number.isFinite(id))
      throw new TypeError(`changeId takes two ids, each text or a number, but one is ${describe(id)}.`)
  }
  if (idField === undefined)
    throw new Error('changeId needs the id to be one field of the item. Give that field as "id".')
  if (from === to) return
  const confirmed = log.confirmed()
  const node = confirmed.known(from)
  const twin = node && confirmed.known(to)
  if (node && twin) {
    if (confirmed.isUnder(twin, (above) => above === node))
      throw new Error(
        `Cannot change the id ${JSON.stringify(from)} to ${JSON.stringify(to)}: a row below it has that id.`,
      )
    merge(log, confirmed, node, twin, idField)
    log.replay(confirmed)
    log.show(confirmed)
  }
  tree.notifier.flush()
  History.changeId(history, from, to)
  log.pages.noteIdChange()
  if (!node) return void tree.notifier.send(idChange([], { from, to }))
  // The indexes find these children under the old id, so they need nodes first.
  const children = tree.createChildNodes(node)
  log.rewriteConfirmed(node, (own) => edited(own, idField, to, node.source))
  tree.rename(node, to, edited(node.own, idField, to, node.source))
  for (const child of children) tree.setOwn(child, tree.linked(child, child.own, node), false)
  tree.notifier.send(idChange(node.attached ? [node] : [], { from, to }))
}

/** Replaces `twin` with `node` in the confirmed data and in the log's entries. `node` keeps its old id for now. */
function merge<T>(log: EditLog<T>, confirmed: Draft<T>, node: Node<T>, twin: Node<T>, idField: string): void {
  const parent = confirmed.placeOf(twin)
  if (parent) {
    confirmed.take([node])
    const row = confirmed.row(twin)
    const children = confirmed.children(twin)
    confirmed.take([twin, ...children])
    confirmed.put(parent, row, [node])
    confirmed.put(node, 0, children)
    confirmed.setOwn(node, withField(confirmed.own(twin), idField, node.id))
    confirmed.renewed.add(node)
    node.source = twin.source
    if (twin.load) node.load = { ...twin.load, state: 'idle', request: undefined }
  } else confirmed.take([twin])
  const merged = <V>(other: V): V | Node<T> => (other === twin ? node : other)
  let isInserted = false
  for (const operation of log.entries.flatMap(({ operations }) => operations)) {
    if (parent && !isInserted && operation.type === 'insert' && operation.nodes.includes(node)) {
      isInserted = true
      cover(operation, node)
    }
    if (operation.covered?.has(twin)) cover(operation, node)
    operation.nodes = Array.from(new Set(operation.nodes.map(merged)))
    if (operation.type === 'set') continue
    // Undo must bring the row back only once.
    const hasBoth = operation.origins?.some(({ nodes }) => nodes.includes(node))
    for (const origin of operation.origins ?? []) {
      origin.nodes = hasBoth ? origin.nodes.filter((other) => other !== twin) : origin.nodes.map(merged)
      origin.parent = merged(origin.parent)
    }
    if (operation.type === 'remove') continue
    operation.parent = merged(operation.parent)
    operation.after = merged(operation.after)
    operation.before = merged(operation.before)
  }
}
