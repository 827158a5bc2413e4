// Exports and reads in a page, and watches how long the page is held at a time.
import { read, write } from '../workbooks/rowan.mjs'
import { checkRows, makeRows } from './cases.mjs'

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** The longest wait of a timer that is always due, which is at least the longest task. */
async function watched(work) {
  await pause(500)
  let longest = 0
  const start = performance.now()
  let last = start
  const tick = () => {
    const now = performance.now()
    longest = Math.max(longest, now - last)
    last = now
  }
  const timer = setInterval(tick)
  const value = await work()
  tick()
  clearInterval(timer)
  return { value, longest, ms: last - start }
}

/** From when an abort was due until the export has stopped. */
async function abortDelay(rows, after) {
  const due = performance.now() + after
  const signal = AbortSignal.timeout(after)
  try {
    await write(rows, signal)
  } catch (error) {
    if (error === signal.reason) return performance.now() - due
    throw error
  }
  // This export was quicker than the one before.
  if (performance.now() < due) return abortDelay(rows, after / 2)
  throw new Error('the export was not aborted')
}

window.measureExport = async (count) => {
  const rows = makeRows(count)
  const { ms, longest, value } = await watched(() => write(rows))
  const abortExport = await abortDelay(rows, Math.round(ms * 0.8))
  checkRows((await read(value))(), rows)
  return { pageWrite: ms, writeStall: longest, abortExport }
}

window.measureRead = async (count) => {
  const { ms, longest, value } = await watched(() => read(document.querySelector('input').files[0]))
  checkRows(value(), makeRows(count))
  return { pageRead: ms, readStall: longest }
}
