import { type FormulaLanguage, type Formulas, LANGUAGE } from './formula-language.ts'

/** Makes the object that `TreeModel` and the grid take as `formulas`. */
export function createFormulas(language: FormulaLanguage): Formulas {
  return { [LANGUAGE]: language }
}
