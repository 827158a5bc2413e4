import type { GuideSpec } from '../spec/spec.ts'
import type { Axis } from './axis.ts'

/** The members of one level that a show-as goes through when it does not stop at their parents. */
export interface Run {
  members: number[]
  places: Map<number, number>
  /** The branches whose children belong to it, but have not loaded. */
  unloaded: number[]
}

/** A run over a date part continues across that date's other parts only. Other levels run across the whole guide. */
export function runRoot(axis: Axis, guides: readonly GuideSpec[], member: number): number {
  const { field, by } = guides[axis.depth(member) - 1] as GuideSpec
  if (!by) return 0
  let root = axis.parent(member)
  while (root > 0 && guides[axis.depth(root) - 1]?.field === field) root = axis.parent(root)
  return root
}

/** Dates go in the order of time, however they are sorted; all else goes as shown. */
export function runBelow(axis: Axis, guides: readonly GuideSpec[], root: number, depth: number): Run {
  let members = [root]
  const unloaded: number[] = []
  for (const { by } of guides.slice(axis.depth(root), depth)) {
    members = members.flatMap((parent) => {
      const children = axis.children(parent)
      if (children.length === 0 && parent > 0) unloaded.push(parent)
      if (!by) return children
      const dated = children.filter((child) => axis.rank(child) !== null)
      return dated.sort((a, b) => ((axis.rank(a) as number) < (axis.rank(b) as number) ? -1 : 1))
    })
  }
  return { members, places: new Map(members.map((member, place) => [member, place])), unloaded }
}
