import fc from 'fast-check'
import { expect, test } from 'vitest'
import { PivotHistory } from './history.ts'
import type { Parts } from './state.ts'

test('any run of changes, picks, undos and redos agrees with a plain list, however far the parent lags', async () => {
  const actions = fc.array(fc.constantFrom('sort', 'open', 'pick', 'undo', 'undo', 'redo', 'catch up'), {
    size: 'medium',
  })
  const property = fc.asyncProperty(actions, async (script) => {
    const sent: Parts[] = []
    const history = new PivotHistory((state) => sent.push(structuredClone(state)))
    const render = (state: Parts) => history.commit({ given: state, shown: state, isReady: true })
    const states: Parts[] = [{ display: { version: 1 }, sort: [], expanded: [] }]
    let at = 0
    render(states[0] as Parts)

    for (const [turn, action] of [...script, 'catch up'].entries()) {
      await Promise.resolve()
      if (action === 'undo' || action === 'redo') {
        history.go(action)
        at = Math.max(0, Math.min(states.length - 1, at + (action === 'undo' ? -1 : 1)))
        continue
      }
      for (const state of sent.splice(0)) render(state)
      expect(history.state).toEqual(states[at])
      if (action === 'catch up') continue
      const changes = {
        ...(action !== 'open' && { sort: [{ column: `${turn}` }] }),
        ...(action !== 'sort' && { expanded: [`${turn}`] }),
      }
      const next = { ...states[at], ...changes }
      states.splice(++at, Infinity, next)
      if (action === 'pick') render(next)
      else history.change(changes)
      for (const state of sent.splice(0)) render(state)
    }
  })
  await fc.assert(property, { seed: 2, numRuns: 200 })
})
