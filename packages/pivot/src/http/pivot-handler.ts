import { checkLimit, jsonHandler } from '#database'
import { type PivotSource, RESULT, type ResultSource } from '../source/source.ts'
import { type AnswerLimits, answer } from './answers.ts'

/** What a handler allows. A cell counts once for each aggregate. */
export interface PivotHandlerOptions {
  /** The largest request, 1,000,000 bytes by default. */
  maxBodyBytes?: number
  /** The most cells in one answer, 250,000 by default. A pivot whose first row level has more is refused. */
  maxCells?: number
  /** Deeper row levels are sent while the answer stays within this, 20,000 by default. The rest load when opened. */
  eagerCells?: number
  /** The most facts that a drill-through lists, 10,000 by default. 0 refuses drill-through. */
  maxFacts?: number
  /** The most members in one answer, 10,000 by default. */
  maxMembers?: number
  /** The most filters in a layout, 100 by default. An `sqlSource` takes no more than 500. */
  maxFilters?: number
  /** The most categories of all a layout's levels together, 100 by default. */
  maxCategories?: number
  /** The most lists of more than 50 values in a layout's filters and categories, 20 by default. */
  maxLongLists?: number
  /**
   * The most that (row levels + 1) × (column levels + 1) × aggregates may come to, 1,000 by default. A median or a
   * distinct count stands for five aggregates.
   */
  maxComplexity?: number
  /** Gets the errors that the browser must not see, such as the database's. `console.error` by default. */
  onError?: (error: unknown, request: Request) => void
}

/** Serves a `sqlSource` or a `tableSource` to `httpSource`. It does no authentication: put it behind yours. */
export function pivotHandler(
  source: PivotSource,
  options: PivotHandlerOptions = {},
): (request: Request) => Promise<Response> {
  if (!(RESULT in source)) throw new TypeError('pivotHandler serves what sqlSource or tableSource returns, unchanged.')
  const limits: AnswerLimits = {
    maxCells: checkLimit('maxCells', options.maxCells ?? 250_000),
    eagerCells: checkLimit('eagerCells', options.eagerCells ?? 20_000),
    maxFacts: checkLimit('maxFacts', options.maxFacts ?? 10_000),
    maxMembers: checkLimit('maxMembers', options.maxMembers ?? 10_000),
    maxFilters: checkLimit('maxFilters', options.maxFilters ?? 100),
    maxCategories: checkLimit('maxCategories', options.maxCategories ?? 100),
    maxLongLists: checkLimit('maxLongLists', options.maxLongLists ?? 20),
    maxComplexity: checkLimit('maxComplexity', options.maxComplexity ?? 1000),
  }

  return jsonHandler('httpSource', options, (body, signal) => answer(body, source as ResultSource, limits, signal))
}
