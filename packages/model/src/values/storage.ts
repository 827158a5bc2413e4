import type { ItemModel } from '../contract/item-model.ts'
import { HOLDS_DAYS } from './roles.ts'

/** Whether a column's `Date`s and milliseconds are calendar days, so far as the model tells. */
export function holdsDays<N>(model: ItemModel<N>, column: number): boolean {
  const given = model.headerData(column, HOLDS_DAYS) as boolean | undefined
  return given ?? !/h/i.test(formatTokens(model.headerData(column, 'formatCode') ?? ''))
}

/** A spreadsheet's format code without its literal text, colours, conditions and locales. */
export function formatTokens(code: string): string {
  return code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|AM\/PM|A\/P/gi, '')
}
