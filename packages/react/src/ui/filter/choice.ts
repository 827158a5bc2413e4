import type { PlainValue, ValueTests } from '#model'

/** The ticked values are either those listed or all but those listed, so unticking one of 100,000 needs only one entry. */
export type Choice = Pick<ValueTests, 'in' | 'notIn'>

export function chosenTest(choice: Choice): (value: PlainValue) => boolean {
  const [only, never] = [choice.in && new Set(choice.in), new Set(choice.notIn)]
  return (value) => (!only || only.has(value)) && !never.has(value)
}

export function withValues(choice: Choice, values: readonly PlainValue[], chosen: boolean): Choice {
  const listed = new Set(choice.in ? choice.in.filter(chosenTest(choice)) : choice.notIn)
  for (const value of values) {
    if (chosen === Boolean(choice.in)) listed.add(value)
    else listed.delete(value)
  }
  if (choice.in) return { in: [...listed] }
  return listed.size > 0 ? { notIn: [...listed] } : {}
}
