// Runs in the browser: what the driver calls.
import { OrderScene, orderSteps } from '../grid-cases/steps.mjs'
import { Scene } from './scene.mjs'
import { steps } from './steps.mjs'
import { strainSteps } from './strain.mjs'

/** The adapter's method that a step needs. Without it the step is left out. */
const NEEDS = {
  toggle: 'setExpanded',
  edit: 'edit',
  editTotal: 'edit',
  live: 'edit',
  ticker: 'edit',
  insert: 'insert',
  insertMiddle: 'insertAt',
  refetch: 'refetch',
  filter: 'filter',
  typing: 'filter',
  narrow: 'filter',
  predicate: 'filterBy',
  reveal: 'reveal',
}

export function install(adapter, isGrid) {
  const allSteps = isGrid ? orderSteps : { ...strainSteps, ...steps }
  let scene
  let measured
  window.bench = {
    supports: (options) => Object.keys(options).every((option) => adapter.features.includes(option)),
    prepare(setup) {
      scene = new (isGrid ? OrderScene : Scene)(adapter, setup)
    },
    async arm(step) {
      if (!isGrid && step in NEEDS && !scene.grid[NEEDS[step]]) return false
      measured = await allSteps[step](scene)
      return Boolean(measured)
    },
    async fire() {
      const value = await measured()
      measured = undefined
      return value
    },
    settle: () => new Promise((done) => setTimeout(requestIdleCallback, 150, done, { timeout: 500 })),
  }
}
