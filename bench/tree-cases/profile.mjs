import { writeFileSync } from 'node:fs'
import { local } from '../bundle.mjs'

function hottest({ nodes, samples, timeDeltas }) {
  const names = new Map(
    nodes.map(({ id, callFrame }) => [id, callFrame.functionName || `line ${callFrame.lineNumber}`]),
  )
  const selfTimes = new Map()
  samples.forEach((id, index) => {
    selfTimes.set(names.get(id), (selfTimes.get(names.get(id)) ?? 0) + timeDeltas[index] / 1000)
  })
  selfTimes.delete('(idle)')
  return [...selfTimes].sort((a, b) => b[1] - a[1]).slice(0, 10)
}

/** Runs `work` under Chromium's profiler, saves the profile for DevTools, and prints where the time went. */
export async function profiled(session, name, work) {
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 200 })
  await session.send('Profiler.start')
  const value = await work()
  const { profile } = await session.send('Profiler.stop')
  writeFileSync(local(`out/${name}.cpuprofile`), JSON.stringify(profile))
  const functions = hottest(profile).map(([functionName, ms]) => `${functionName} ${ms.toFixed(1)}`)
  console.log(`${name}, self time in ms: ${functions.join(', ')}`)
  return value
}
