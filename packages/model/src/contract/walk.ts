import { loadedRanges } from './ranges.ts'
import type { ReadableModel } from './readable-model.ts'

/**
 * Yields the loaded nodes below `top`, in pre-order. It skips the children of a node for which `enter` returns false.
 */
export function* descendants<N>(model: ReadableModel<N>, top: N | null, enter?: (node: N) => boolean): Generator<N> {
  const stack: { parent: N | null; row: number; end: number }[] = []
  const push = (parent: N | null): void => {
    for (const [row, end] of [...loadedRanges(model, parent)].reverse()) stack.push({ parent, row, end })
  }
  push(top)
  for (let level = stack.at(-1); level; level = stack.at(-1)) {
    if (level.row >= level.end) {
      stack.pop()
      continue
    }
    const node = model.child(level.parent, level.row++)
    if (node === undefined) continue
    yield node
    if ((!enter || enter(node)) && model.rowCount(node) > 0) push(node)
  }
}

/** The node's ancestors, the top one first. */
export function ancestors<N>(model: ReadableModel<N>, node: N): N[] {
  const path: N[] = []
  for (let above = model.parent(node); above !== null; above = model.parent(above)) path.push(above)
  return path.reverse()
}

/** Whether `node` is `top` or lies below it. */
export function isWithin<N>(model: ReadableModel<N>, node: N | null, top: N): boolean {
  for (let above = node; above !== null; above = model.parent(above)) if (above === top) return true
  return false
}

/** Leaves out each node that is a descendant of another of `nodes`. */
export function outermost<N>(model: ReadableModel<N>, nodes: readonly N[]): N[] {
  const all = new Set(nodes)
  return [...all].filter((node) => !ancestors(model, node).some((above) => all.has(above)))
}
