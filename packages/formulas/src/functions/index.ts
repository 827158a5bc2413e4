import { CONDITIONAL } from './conditional.ts'
import { DATES } from './dates.ts'
import { cells, type FormulaFunction, type Functions } from './define.ts'
import { FINANCE } from './finance.ts'
import { LOGIC } from './logic.ts'
import { MATHS } from './maths.ts'
import { STATISTICS } from './statistics.ts'
import { TEXT } from './text.ts'

function relation(summary: string): FormulaFunction {
  return { summary, parameters: [cells('cell')], repeats: 0 }
}

/** These never run: the parser turns them into references. */
const TREE: Functions = {
  PARENT: relation('The cell in the row above. For a top row, the grand total.'),
  CHILDREN: relation('The cells of the rows directly below.'),
  DESCENDANTS: relation('The cells of all the rows below, branches too.'),
  ANCESTORS: relation('The cells of all the rows above, nearest first.'),
}

/** By name, in upper case. Completion offers them in this order. */
export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map(
  [TREE, MATHS, LOGIC, STATISTICS, CONDITIONAL, TEXT, DATES, FINANCE].flatMap((group) => Object.entries(group)),
)
