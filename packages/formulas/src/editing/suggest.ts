import { type FormulaSuggestion, fold, type TextSpan } from '#model'
import { FUNCTIONS } from '../functions/index.ts'
import { parameterNames } from '../syntax/check-call.ts'
import { referenceText, type Token } from '../syntax/tokens.ts'
import { expectsValue } from './caret.ts'
import type { DraftNames } from './draft-names.ts'
import { tidy } from './name-table.ts'

const MOST_SUGGESTIONS = 200
const MOST_ROWS = 50

/** Names that start with what was typed come before those that only contain it, and the very name first. */
function columnsLike(names: DraftNames, typed: string, span: TextSpan): FormulaSuggestion[] {
  const wanted = fold(tidy(typed))
  const rank = (name: string): number => (fold(name) === wanted ? 0 : fold(name).startsWith(wanted) ? 1 : 2)
  return names.columns
    .filter(({ name }) => fold(name).includes(wanted))
    .sort((a, b) => rank(a.name) - rank(b.name))
    .slice(0, MOST_SUGGESTIONS)
    .map(({ name }) => ({ ...span, label: referenceText(name), text: () => referenceText(name) }))
}

function functionsLike(typed: string, span: TextSpan, separator: string, hasParenthesis: boolean): FormulaSuggestion[] {
  const wanted = typed.toUpperCase()
  return [...FUNCTIONS]
    .filter(([name]) => name.startsWith(wanted))
    .sort(([a], [b]) => Number(b === wanted) - Number(a === wanted))
    .map(([name, definition]) => ({
      ...span,
      label: name,
      detail: `(${parameterNames(definition).join(`${separator} `)})`,
      summary: definition.summary,
      text: () => name + (hasParenthesis ? '' : definition.parameters.length > 0 ? '(' : '()'),
    }))
}

function rowsLike(names: DraftNames, reference: Token, typed: string, end: number): FormulaSuggestion[] {
  const target = names.read({ ...reference, row: undefined }, false)
  if (!('column' in target)) return []
  return names.rowsLike(typed, MOST_ROWS).map(({ id, name }) => ({
    start: reference.start,
    end,
    label: tidy(name) || id,
    text: () => names.write({ column: target.column, row: id }),
  }))
}

function inReference(names: DraftNames, token: Token, caret: number): FormulaSuggestion[] {
  const { start, end, rowStart, source, lacks } = token
  const isInRow = rowStart !== undefined && caret > rowStart
  const [from, close, opener] = isInRow ? [rowStart + 2, '"', '@'] : [start + 1, ']', '[']
  const last = isInRow ? end : (rowStart ?? end)
  if (caret === last && !(lacks === close)) return []
  const typed = source.slice(from - start, Math.max(from, caret) - start).replaceAll(close + close, close)
  // A name that is still open runs on into a later reference, which must stay.
  const upTo = lacks === close || source.slice(caret - start, last - start).includes(opener) ? caret : last
  return isInRow ? rowsLike(names, token, typed, upTo) : columnsLike(names, typed, { start, end: upTo })
}

/** `tokens` has no spaces. */
export function suggest(
  names: DraftNames,
  tokens: readonly Token[],
  caret: number,
  isAsked: boolean,
  separator: string,
): FormulaSuggestion[] {
  const index = tokens.findLastIndex(({ start }) => start < caret)
  const [before, token] = [tokens[index - 1], tokens[index]]
  if (!token) return []
  if (expectsValue(tokens, caret)) {
    const span = { start: caret, end: caret }
    return isAsked ? [...columnsLike(names, '', span), ...functionsLike('', span, separator, false)] : []
  }
  if (token.end < caret) return []
  if (token.kind === 'reference') return inReference(names, token, caret)
  if (token.source === '@' && before?.kind === 'reference') return rowsLike(names, before, '', caret)
  if (token.kind !== 'name' || /^(true|false)$/i.test(token.source)) return []
  const typed = token.source.slice(0, caret - token.start)
  const span = { start: token.start, end: token.end }
  const column = tokens[index - 2]
  if (before?.source === '@' && column?.kind === 'reference') return rowsLike(names, column, typed, token.end)
  const hasParenthesis = tokens[index + 1]?.source === '('
  const functions = functionsLike(typed, span, separator, hasParenthesis)
  const columns = hasParenthesis ? [] : columnsLike(names, typed, span)
  const leads = ({ label }: FormulaSuggestion): boolean => fold(label).startsWith(fold(typed), 1)
  return [...columns.filter(leads), ...functions, ...columns.filter((each) => !leads(each))]
}
