import { checkSpec } from 'rowan-grid/pivot'
import { expect, test } from 'vitest'
import { followSpec } from './follow-spec.ts'

test('a what-if stays with its numbers when its measure is turned into another', () => {
  const fields = [{ name: 'X', type: 'number' }] as const
  const [sum, count] = [{ field: 'X', aggregate: 'sum' }, { aggregate: 'count' }] as const
  const share = { ...sum, showAs: 'percentOfTotal' } as const
  const before = checkSpec({ values: [sum, count, share] }, fields)
  const after = checkSpec({ values: [count, count, share] }, fields)
  const step = { run: 'simulate', values: [10], rows: ['[]'], columns: ['[{"measure":"Sum of X"}]'] }
  expect(followSpec({ whatIfs: [step] }, before, after).whatIfs).toEqual([
    { ...step, columns: [expect.stringContaining('Sum of X')] },
  ])
})
