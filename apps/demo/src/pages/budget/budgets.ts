import { KeptWork } from '../../shell/keep/index.ts'
import { type Line, lines } from './lines.ts'

/** Version 1 is the grid's own data: nested lines, whose formulas are text. */
export const budgets = new KeptWork<Line[], Line[]>({
  name: 'budget',
  version: 1,
  sample: () => ({ name: 'Budget, first half', value: lines }),
  save: (value) => value,
  load: ({ data }) => data,
})
