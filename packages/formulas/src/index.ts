import { createFormulas, type Formulas } from '#model'
import { Drafting } from './editing/drafting.ts'
import { compile, replaceColumnIds, replaceRowIds } from './running/compile.ts'
import { toSheet } from './sheet/to-sheet.ts'

/** The formula language. Give it to `TreeGrid` or `TreeModel` as `formulas`. */
export const formulas: Formulas = createFormulas({
  compile,
  replaceRowIds,
  replaceColumnIds,
  draft: (names) => new Drafting(names),
  toSheet,
})
