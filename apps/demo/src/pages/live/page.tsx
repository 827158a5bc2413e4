import { type ReactElement, useState } from 'react'
import { ErrorLine } from '../../controls/error-line.tsx'
import { Segments } from '../../controls/segments.tsx'
import { KeptWork, RecentWork, useKept } from '../../shell/keep/index.ts'
import { Pane } from './pane.tsx'
import { MOST_HOURS, PretendServer } from './server.ts'
import { sampleTasks, type Task } from './tasks.ts'

const DELAYS = [
  { value: 100, label: '0.1 s' },
  { value: 1000, label: '1 s' },
  { value: 4000, label: '4 s' },
]

const REFUSALS = [
  { value: 0, label: 'None' },
  { value: 0.25, label: '1 in 4' },
  { value: 1, label: 'All' },
]

/** The pretend server's disk is this browser's storage. */
const plans = new KeptWork<PretendServer, Task[]>({
  name: 'live',
  version: 1,
  sample: () => ({ name: 'New site', value: new PretendServer(sampleTasks()) }),
  save: (server) => server.tasks,
  load: ({ data }) => new PretendServer(data),
  watch: (server, changed) => server.subscribe(changed),
})

export default function Live(): ReactElement {
  const { value: server, turn, entry, problem } = useKept(plans)
  const [delay, setDelay] = useState(1000)
  const [refusals, setRefusals] = useState(0)
  return (
    <div className="demo-page">
      <div className="demo-toolbar" style={{ columnGap: 18 }}>
        <span className="demo-field">
          Delay
          <Segments label="Delay" options={DELAYS} value={delay} onChange={setDelay} />
        </span>
        <span className="demo-field">
          Refusals
          <Segments label="Refusals" options={REFUSALS} value={refusals} onChange={setRefusals} />
        </span>
        <span className="demo-spacer" />
        <RecentWork work={plans} />
      </div>
      <ErrorLine error={problem} />
      <div className="demo-split" key={turn}>
        <Pane name="First" server={server} conditions={{ delay, refusals }} />
        <Pane name="Second" server={server} conditions={{ delay, refusals }} />
      </div>
      <div className="demo-status">
        <span>The server numbers new tasks, and stores at most {MOST_HOURS} hours for one.</span>
        <span className="demo-spacer" />
        {entry && (
          <button type="button" className="demo-link" onClick={() => plans.showSample()}>
            Show the sample
          </button>
        )}
      </div>
    </div>
  )
}
