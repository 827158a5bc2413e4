import { CellError, type FormulaRow } from '#model'
import { attempt, type Choosing, type Parameter, parameterIndex } from '../functions/define.ts'
import { type Call, type Expression, isList } from '../syntax/expression.ts'
import type { Operand, Result } from '../values/value.ts'
import { readReference } from './references.ts'

/** A call whose arguments are being worked out. */
interface Frame {
  call: Call
  operands: Operand[]
  /** Which of the operands are cells, as against values. */
  areCells: boolean[]
  choosing: Choosing | undefined
}

function run({ call, operands, areCells }: Frame): Result {
  const { definition, inputs } = call
  const given = inputs.map((input, index) => {
    const operand = operands[index] as Operand
    // The list of a removed row is no list with an error in it, which COUNT would pass over.
    if (operand instanceof CellError && isList(input)) throw operand
    const parameter = definition.parameters[parameterIndex(definition, index)] as Parameter
    return parameter.read(operand, areCells[index] as boolean)
  })
  for (let index = given.length; index < definition.parameters.length; index++)
    given.push(definition.parameters[index]?.fallback)
  const result = definition.run?.(...given) as Result
  if (typeof result !== 'number') return result
  // Adding zero turns minus zero into zero.
  if (Number.isFinite(result)) return result + 0
  return new CellError('#NUM!', `The result of ${call.name} is too large, or is not a number.`)
}

/** The next argument that the call needs, or else its result. */
function advance(frame: Frame): Expression | Result {
  const { call, operands, choosing } = frame
  if (!choosing) return call.inputs[operands.length] ?? attempt(() => run(frame))
  return attempt(() => {
    const { done, value } = choosing.next(operands.at(-1) as Result)
    return done ? value : (call.inputs[value] as Expression)
  })
}

/** `INDEX`, and `IF` and its like, hand on the cell that they pick, so that `AVERAGE` still skips it when it is blank. */
function givesCell({ call, choosing, areCells }: Frame): boolean {
  return call.name === 'INDEX' || (choosing !== undefined && areCells.length > 1 && areCells.at(-1) === true)
}

function isExpression(step: Expression | Result): step is Expression {
  return typeof step === 'object' && step !== null && !(step instanceof CellError)
}

/**
 * Works out a formula for one row. It keeps a stack of its own: reading a cell may run that cell's formula, and many
 * deeply nested formulas inside each other would overflow the call stack.
 */
export function evaluate(formula: Expression, row: FormulaRow): Result {
  const stack: Frame[] = []
  let isAboveTop = false
  for (let step: Expression | Result = formula; ; step = advance(stack.at(-1) as Frame)) {
    let operand: Operand
    let isCell = false
    if (!isExpression(step)) {
      isCell = givesCell(stack.pop() as Frame)
      operand = step
    } else if (step.type === 'literal') operand = step.value
    else if (step.type === 'reference') {
      const found = readReference(step, row)
      isAboveTop ||= found === undefined
      operand = found ?? null
      isCell = true
    } else {
      stack.push({ call: step, operands: [], areCells: [], choosing: step.definition.choose?.(step.inputs.length) })
      continue
    }
    const waiting = stack.at(-1)
    if (!waiting) return finished(operand as Result, isAboveTop)
    waiting.operands.push(operand)
    waiting.areCells.push(isCell)
  }
}

function finished(result: Result, isAboveTop: boolean): Result {
  // The grand total has no share of its parent, which is nobody's mistake.
  if (isAboveTop && result instanceof CellError && result.code === '#DIV/0!') return null
  // A formula that only names a blank cell gives zero, as in a spreadsheet.
  return result ?? 0
}
