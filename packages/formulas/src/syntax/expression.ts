import type { FormulaFunction } from '../functions/define.ts'
import type { Result } from '../values/value.ts'

export type Relation = 'CHILDREN' | 'DESCENDANTS' | 'ANCESTORS'

interface Span {
  start: number
  end: number
  /** Whether it stands in parentheses. */
  isEnclosed?: boolean
}

/** An argument that is left out, as in `IF(a,,b)`, has the value `null`. */
export interface Literal extends Span {
  type: 'literal'
  value: Result
}

/** Starts at `row` or the formula's own row, goes `up` by parents, and from there may take a list of rows. */
export interface Reference extends Span {
  type: 'reference'
  column: string
  row: string | undefined
  up: number
  relation: Relation | undefined
}

/** A function or an operator. */
export interface Call extends Span {
  type: 'function' | 'infix' | 'prefix' | 'postfix'
  name: string
  definition: FormulaFunction
  inputs: Expression[]
}

export type Expression = Literal | Reference | Call

export function isList(expression: Expression): expression is Reference {
  return expression.type === 'reference' && expression.relation !== undefined
}

/** What is wrong with a formula's text, and from where to where. */
export class Mistake {
  readonly message: string
  readonly start: number
  readonly end: number
  readonly code: '#NAME?' | '#ERROR!'

  constructor(message: string, { start, end }: Span, code: Mistake['code'] = '#ERROR!') {
    this.message = message
    this.start = start
    this.end = end
    this.code = code
  }
}
