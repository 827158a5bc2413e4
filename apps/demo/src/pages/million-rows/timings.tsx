import { type ReactElement, useCallback, useState } from 'react'
import { flushSync } from 'react-dom'

const STEPS = ['Make the data', 'First paint', 'Sort', 'Filter', 'Expand or collapse', 'Find a row'] as const

type Step = (typeof STEPS)[number]
type Times = Partial<Record<Step, number>>

export function afterPaint(): Promise<void> {
  return new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
}

/** `time` makes a change, and notes how long it took until the browser had painted it. */
export function useTimings(): { times: Times; time(step: Step, change: () => void): Promise<void> } {
  const [times, setTimes] = useState<Times>({})
  const time = useCallback(async (step: Step, change: () => void) => {
    const start = performance.now()
    flushSync(change)
    // A long filter works in slices, and the grid is busy until the last.
    do await afterPaint()
    while (document.querySelector('[role=treegrid][aria-busy=true]'))
    const elapsed = performance.now() - start
    setTimes((earlier) => ({ ...(step === STEPS[0] ? {} : earlier), [step]: elapsed }))
  }, [])
  return { times, time }
}

export function Timings({ times }: { times: Times }): ReactElement {
  return (
    <dl className="timings">
      {STEPS.map((step) => (
        <div key={step}>
          <dt>{step}</dt>
          <dd>{times[step] === undefined ? '–' : `${Math.round(times[step]).toLocaleString()} ms`}</dd>
        </div>
      ))}
    </dl>
  )
}
