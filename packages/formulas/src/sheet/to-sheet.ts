import { CellError, type FormulaRow, type SheetFormula, type SheetRange, type SheetRanges } from '#model'
import { parameterIndex } from '../functions/define.ts'
import { parseStored } from '../running/compile.ts'
import { evaluate } from '../running/evaluate.ts'
import { rowsOf } from '../running/references.ts'
import { MOST_ARGUMENTS } from '../syntax/check-call.ts'
import { type Call, type Expression, isList, Mistake, type Reference } from '../syntax/expression.ts'
import { LONGEST_FORMULA } from '../syntax/parse.ts'
import { inQuotes } from '../syntax/tokens.ts'
import type { Result } from '../values/value.ts'

const namesIn = (text: string): Set<string> => new Set(text.split(' '))

/** Functions that are newer than the file format, which marks them. */
const PREFIXED = namesIn('CONCAT DAYS IFNA IFS ISOWEEKNUM MAXIFS MINIFS SWITCH TEXTJOIN XOR')
/** These take one range for each list, and their results for the parts of a list add up. */
const ADDITIVE = namesIn('COUNTBLANK COUNTIF COUNTIFS SUMIF SUMIFS SUMPRODUCT')
/** These take several ranges in parentheses as one argument. */
const TAKES_UNIONS = namesIn('AVERAGE COUNT COUNTA LARGE MAX MEDIAN MIN PRODUCT RANK SMALL STDEV STDEVP SUM VAR')
/** Excel's limit for text that is written out in a formula. */
const LONGEST_LITERAL = 255
const MOST_KEPT = 200
const INEXPRESSIBLE = Symbol('inexpressible')

function giveUp(): never {
  throw INEXPRESSIBLE
}

function literalText(value: Result): string {
  if (value instanceof CellError) return value.code
  if (typeof value !== 'string') return String(value ?? '').toUpperCase()
  return value.length > LONGEST_LITERAL || /[\p{Cc}\p{Cs}\ufffd-\uffff]|_x[\da-f]{4}_/iu.test(value)
    ? giveUp()
    : inQuotes(value)
}

class SheetWriter {
  isVolatile = false
  readonly #row: FormulaRow
  readonly #ranges: SheetRanges

  constructor(row: FormulaRow, ranges: SheetRanges) {
    this.#row = row
    this.#ranges = ranges
  }

  write(whole: Expression): string {
    let [before, after, expression] = ['', '', whole]
    // A long sum is a tree as deep as it is long, so its left side is followed in a loop.
    for (
      ;
      expression.type === 'infix' || expression.type === 'postfix';
      expression = expression.inputs[0] as Expression
    ) {
      const right = expression.inputs[1]
      before += expression.isEnclosed ? '(' : ''
      after = `${expression.name}${right ? this.write(right) : ''}${expression.isEnclosed ? ')' : ''}${after}`
    }
    const first = this.#operand(expression)
    const text = before + (expression.isEnclosed ? `(${first})` : first) + after
    return text.length < LONGEST_FORMULA ? text : giveUp()
  }

  #operand(expression: Expression): string {
    if (expression.type === 'literal') return literalText(expression.value)
    if (expression.type === 'reference') return this.#rangesOf(expression)[0]?.address ?? giveUp()
    if (expression.type === 'prefix') return expression.name + this.write(expression.inputs[0] as Expression)
    return this.#call(expression)
  }

  #rangesOf(reference: Reference): SheetRange[] {
    return this.#ranges(rowsOf(reference, this.#row) ?? giveUp(), reference.column)
  }

  #call(call: Call): string {
    const { name, definition, inputs } = call
    this.isVolatile ||= name === 'NOW' || name === 'TODAY'
    const lists = inputs.map((input) => (isList(input) ? this.#rangesOf(input) : undefined))
    const written = (texts: readonly string[]): string =>
      `${PREFIXED.has(name) ? '_xlfn.' : ''}${name}(${texts.join(',')})`
    if (ADDITIVE.has(name) && lists.some((list) => list && list.length !== 1))
      return this.#inParts(call, lists, written)
    const singles = inputs.map((input, index) => (lists[index] ? '' : this.write(input)))
    // A sheet has no empty range, so a call on nothing else is written as its result.
    if (lists.length > 0 && lists.every((list) => list?.length === 0)) return literalText(evaluate(call, this.#row))
    const count = lists.reduce((sum, list) => sum + (list?.length ?? 1), 0)
    const texts = lists.flatMap((list, index) => {
      if (!list) return singles[index] as string
      const addresses = list.map(({ address }) => address)
      const repeats = definition.repeats === 1 && parameterIndex(definition, index) === definition.parameters.length - 1
      if (list.length === 1 || (repeats && (count <= MOST_ARGUMENTS || list.length === 0))) return addresses
      return list.length > 0 && TAKES_UNIONS.has(name) ? `(${addresses.join(',')})` : giveUp()
    })
    return texts.length < Math.min(inputs.length, definition.parameters.length) ? giveUp() : written(texts)
  }

  /** `SUMIF` over rows that are not neighbours is a sum of one `SUMIF` for each run of them. */
  #inParts(call: Call, lists: readonly (SheetRange[] | undefined)[], written: (texts: string[]) => string): string {
    const shapeOf = (list: SheetRange[] | undefined): string | undefined => list?.map(({ length }) => length).join()
    const first = lists.find(Boolean) as SheetRange[]
    const singles = call.inputs.map((input, index) => {
      if (call.definition.parameters[parameterIndex(call.definition, index)]?.takes === 'value')
        return this.write(input)
      return shapeOf(lists[index]) === shapeOf(first) ? '' : giveUp()
    })
    if (first.length * singles.join().length > LONGEST_FORMULA) giveUp()
    const parts = first.map((_, part) => written(singles.map((text, index) => lists[index]?.[part]?.address ?? text)))
    return parts.length === 0 ? '0' : `(${parts.join('+')})`
  }
}

/** An export asks for the same few formulas in row after row. */
const parsed = new Map<string, Expression | Mistake>()

export function toSheet(text: string, row: FormulaRow, ranges: SheetRanges): SheetFormula | undefined {
  if (parsed.size > MOST_KEPT) parsed.clear()
  const formula = parsed.get(text) ?? parseStored(text)
  parsed.set(text, formula)
  if (formula instanceof Mistake) return undefined
  const writer = new SheetWriter(row, ranges)
  try {
    return { text: writer.write(formula), isVolatile: writer.isVolatile }
  } catch (thrown) {
    if (thrown === INEXPRESSIBLE) return undefined
    throw thrown
  }
}
