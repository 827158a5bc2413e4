import { Attr, type Element, type Node } from 'slimdom'
import { ownerOf } from '../dom/nodes.ts'

/** A place in the DOM: before `next`, or at the end. An attribute's `next` is an attribute. */
export interface Slot {
  parent: Node
  next: Node | null
}

function slotOf(node: Node): Slot | null {
  const parent = ownerOf(node)
  if (!parent) return null
  if (!(node instanceof Attr)) return { parent, next: node.nextSibling }
  const { attributes } = parent as Element
  return { parent, next: attributes[attributes.indexOf(node) + 1] ?? null }
}

// The DOM can only append an attribute, so its list is edited directly to keep the order.
function putAttribute(attribute: Attr, slot: Slot | null): void {
  const siblings = attribute.ownerElement?.attributes
  siblings?.splice(siblings.indexOf(attribute), 1)
  attribute.ownerElement = slot && (slot.parent as Element)
  const list = attribute.ownerElement?.attributes
  list?.splice(slot?.next ? list.indexOf(slot.next as Attr) : list.length, 0, attribute)
}

function put(node: Node, slot: Slot | null): void {
  if (node instanceof Attr) putAttribute(node, slot)
  else if (slot) slot.parent.insertBefore(node, slot.next)
  else node.parentNode?.removeChild(node)
}

/** Makes changes to a DOM, and can take them back and make them again with the very same nodes. */
export class Patch {
  #steps: { redo(): void; undo(): void }[] = []
  #afterEachChange: (() => void)[] = []

  change(redo: () => void, undo: () => void): void {
    redo()
    this.#steps.push({ redo, undo })
  }

  /** Moves a node to a slot, or out of the document. */
  place(node: Node, slot: Slot | null): void {
    const previous = slotOf(node)
    this.change(
      () => put(node, slot),
      () => put(node, previous),
    )
  }

  setValue(node: Node, value: string): void {
    const previous = node.nodeValue
    this.change(
      () => Object.assign(node, { nodeValue: value }),
      () => Object.assign(node, { nodeValue: previous }),
    )
  }

  /** Runs `work`, which derives something from the DOM, now and after each undo and redo. */
  settle(work: () => void): void {
    this.#afterEachChange.push(work)
    work()
  }

  undo(): void {
    for (const step of this.#steps.toReversed()) step.undo()
    for (const work of this.#afterEachChange) work()
  }

  redo(): void {
    for (const step of this.#steps) step.redo()
    for (const work of this.#afterEachChange) work()
  }
}
