import { counted } from '#model'
import { type FormulaFunction, parameterIndex } from '../functions/define.ts'
import { type Call, type Expression, isList, Mistake, type Reference, type Relation } from './expression.ts'

/** Excel's limit. */
export const MOST_ARGUMENTS = 255

/** The parameters as people read them: `places?` may be left out, and `…` stands for more of the last. */
export function parameterNames({ parameters, repeats }: FormulaFunction): string[] {
  const names = parameters.map(({ name, isOptional }) => (isOptional ? `${name}?` : name))
  return repeats > 0 ? [...names, '…'] : names
}

export function refuseList(expression: Expression): void {
  if (!isList(expression)) return
  const { relation } = expression
  throw new Mistake(`${relation} gives a list, but one value is needed here. Try SUM(${relation}(…)).`, expression)
}

function checkCount(call: Call, separator: string): void {
  const { name, definition, inputs } = call
  const { parameters, repeats } = definition
  const signature = `${name}(${parameterNames(definition).join(`${separator} `)})`
  const most = repeats > 0 ? MOST_ARGUMENTS : parameters.length
  const extra = inputs[most]
  if (extra) {
    const limit = most === 0 ? 'no arguments' : `at most ${counted(most, 'argument')}`
    throw new Mistake(`${signature} takes ${limit}.`, { start: extra.start, end: call.end - 1 })
  }
  const isWhole = inputs.length >= parameters.length && (inputs.length - parameters.length) % (repeats || 1) === 0
  const missing = parameters[parameterIndex(definition, inputs.length)]
  if (!isWhole && missing && !missing.isOptional)
    throw new Mistake(`${signature} lacks its "${missing.name}".`, { start: call.end - 1, end: call.end })
}

/** Throws a `Mistake` unless the arguments fit the function. One of the tree's functions becomes a reference. */
export function checkCall(call: Call, separator: string): Call | Reference {
  const { name, definition, inputs, start, end } = call
  if (call.type === 'function') checkCount(call, separator)
  const isRelation = !definition.run && !definition.choose
  const [first] = inputs
  if (isRelation && first) {
    if (first.type !== 'reference' || first.relation)
      throw new Mistake(`${name} takes one cell, such as [Cost].`, first)
    const step = name === 'PARENT' ? { up: first.up + 1 } : { relation: name as Relation }
    return { ...first, ...step, start, end }
  }
  for (const [index, input] of inputs.entries()) {
    const parameter = definition.parameters[parameterIndex(definition, index)]
    if (parameter?.takes === 'value') refuseList(input)
    if (parameter?.takes === 'cells' && input.type !== 'reference')
      throw new Mistake(`The "${parameter.name}" of ${name} must be cells, such as CHILDREN([Cost]).`, input)
  }
  return call
}
