import type { FilterSpec } from 'rowan-grid/pivot'
import type { Value } from 'rowan-grid/table'

/** Which members are ticked: those listed, or all but those listed. So "all but one" of 100,000 stays short. */
export type Choice = Pick<FilterSpec, 'in' | 'notIn'>

export function chosenTest(choice: Choice): (key: Value) => boolean {
  const [only, never] = [choice.in && new Set(choice.in), new Set(choice.notIn)]
  return (key) => (!only || only.has(key)) && !never.has(key)
}

export function withMembers(choice: Choice, keys: readonly Value[], chosen: boolean): Choice {
  const listed = new Set(choice.in ? choice.in.filter(chosenTest(choice)) : choice.notIn)
  for (const key of keys) {
    if (chosen === Boolean(choice.in)) listed.add(key)
    else listed.delete(key)
  }
  if (choice.in) return { in: [...listed] }
  return listed.size > 0 ? { notIn: [...listed] } : {}
}
