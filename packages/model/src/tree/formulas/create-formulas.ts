import { CellError } from '../../calculation/cell-error.ts'
import {
  type CompiledFormula,
  type FormulaLanguage,
  type Formulas,
  LANGUAGE,
} from '../../calculation/formula-language.ts'
import { FORMULA_CELLS, type FormulaCells } from '../calculated/formula-cells.ts'
import type { EditLog } from '../syncing/edit-log.ts'
import { RowForFormula, resultIn } from './formula-row.ts'
import { rewriteFormulas } from './rewrite-formulas.ts'

const MOST_COMPILED = 200_000

/** Makes the object that `TreeModel` and the grid take as `formulas`. */
export function createFormulas(language: FormulaLanguage): Formulas {
  // Compiled formulas are cached by a model's columns, so that they are collected with the model.
  const caches = new WeakMap<object, Map<string, CompiledFormula | CellError>>()
  const compile = (text: string, columns: object): CompiledFormula | CellError => {
    const cache = caches.get(columns) ?? new Map<string, CompiledFormula | CellError>()
    let formula = cache.get(text)
    if (formula) return formula
    if (cache.size === MOST_COMPILED) cache.clear()
    formula = language.compile(text)
    caches.set(columns, cache.set(text, formula))
    return formula
  }
  const cells: FormulaCells = {
    check(text) {
      const formula = language.compile(text)
      return formula instanceof CellError ? formula : undefined
    },
    evaluate(text, row, columns, column) {
      const formula = compile(text, columns)
      if (formula instanceof CellError) return formula
      return resultIn(column, formula(new RowForFormula(row, columns)))
    },
    withIds: (text, ids) => language.replaceRowIds(text, (id) => ids.get(id)?.toString()),
    changeId(log, from, to) {
      const ids = new Map([[String(from), to]])
      // A formula that lacks the id's text need not be parsed. An id with a quote is escaped, so any `@` may refer to
      // it.
      const mark = /["\\]/.test(String(from)) ? '@' : String(from)
      rewriteFormulas(log as EditLog<unknown>, (text) => (text.includes(mark) ? cells.withIds(text, ids) : text))
    },
  }
  const formulas = { [Symbol.toStringTag]: 'Formulas' as const, [LANGUAGE]: language, [FORMULA_CELLS]: cells }
  return formulas
}
