import type { ItemModel } from '../contract/item-model.ts'
import { editValue } from '../contract/values.ts'
import { type NumberKind, numberKindOf } from './numbers.ts'
import { HOLDS_DAYS, NUMBER_KIND } from './roles.ts'

/** Returns the form in which a cell stores its number or, if it is blank, would store one. */
export function numberKindAt<N>(model: ItemModel<N>, node: N, column: number): NumberKind {
  const given = model.data(node, column, NUMBER_KIND) as NumberKind | undefined
  return given ?? numberKindOf(editValue(model, node, column)) ?? 'number'
}

/** Whether a column's `Date`s and milliseconds are calendar days, so far as the model tells. */
export function holdsDays<N>(model: ItemModel<N>, column: number): boolean {
  const given = model.headerData(column, HOLDS_DAYS) as boolean | undefined
  return given ?? !/h/i.test(formatTokens(model.headerData(column, 'formatCode') ?? ''))
}

/** A spreadsheet's format code without its literal text, colours, conditions and locales. */
export function formatTokens(code: string): string {
  return code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|AM\/PM|A\/P/gi, '')
}
