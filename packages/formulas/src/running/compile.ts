import { CellError, type CompiledFormula } from '#model'
import { type Expression, Mistake } from '../syntax/expression.ts'
import { LONGEST_FORMULA, parse, tooLong } from '../syntax/parse.ts'
import { referenceText, rewrite, type Token } from '../syntax/tokens.ts'
import { evaluate } from './evaluate.ts'

export function parseStored(text: string): Expression | Mistake {
  return text.length > LONGEST_FORMULA ? tooLong(text) : parse(text)
}

export function compile(text: string): CompiledFormula | CellError {
  const formula = parseStored(text)
  if (formula instanceof Mistake)
    return new CellError(formula.code, `At character ${formula.start + 1} of the formula: ${formula.message}`)
  return (row) => evaluate(formula, row)
}

export function replaceRowIds(text: string, replace: (id: string) => string | undefined): string {
  if (!text.startsWith('=') || !text.includes('@"')) return text
  const reference = ({ content, row }: Token): string =>
    referenceText(content, row === undefined ? row : (replace(row) ?? row))
  return rewrite(text, '.', '.', reference)
}

export function replaceColumnIds(text: string, replace: (id: string) => string): string {
  return rewrite(text, '.', '.', ({ content, row }) => referenceText(replace(content), row))
}
