// Runs in the browser: what the driver calls.
import { OrderScene, orderSteps } from '../grid-cases/steps.mjs'
import { Scene } from './scene.mjs'
import { steps } from './steps.mjs'
import { strainSteps } from './strain.mjs'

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
