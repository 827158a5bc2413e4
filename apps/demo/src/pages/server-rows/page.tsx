import { type ReactElement, useState } from 'react'
import { httpRows } from 'rowan-grid/remote'
import { Segments } from '../../controls/segments.tsx'
import { readQuery, writeQuery } from '../../shell/route.ts'
import { type Account, accountColumns, accountLooks } from './accounts.ts'
import { madeUpSales } from './made-up-source.ts'
import { type Network, overNetwork } from './network.ts'
import { saleColumns, saleLooks } from './sales.ts'
import { ServerGrid } from './server-grid.tsx'

const SOURCES = [
  { value: '', label: 'A billion' },
  { value: 'few', label: '50,000' },
  { value: 'database', label: 'Database' },
]

const DELAYS = [
  { value: 0, label: 'None' },
  { value: 200, label: '0.2 s' },
  { value: 2000, label: '2 s' },
]

const STATES = [
  { value: false, label: 'Up' },
  { value: true, label: 'Down' },
]

const network: Network = { delay: 200, isDown: false }
const billion = overNetwork(madeUpSales(1_000_000), network)
const few = overNetwork(madeUpSales(50), network)

export default function ServerRows(): ReactElement {
  const [data, setData] = useState(() => readQuery().get('data') ?? '')
  const [{ delay, isDown }, setNetwork] = useState({ ...network })
  const port = readQuery().get('port') ?? ''
  const change = (part: Partial<Network>): void => setNetwork({ ...Object.assign(network, part) })

  function choose(data: string): void {
    setData(data)
    writeQuery({ data, port })
  }

  return (
    <div className="demo-page">
      <div className="demo-toolbar" style={{ columnGap: 18 }}>
        <Segments label="Source" options={SOURCES} value={data} onChange={choose} />
        {data !== 'database' && (
          <>
            <span className="demo-field">
              Delay
              <Segments label="Delay" options={DELAYS} value={delay} onChange={(delay) => change({ delay })} />
            </span>
            <span className="demo-field">
              Server
              <Segments label="Server" options={STATES} value={isDown} onChange={(isDown) => change({ isDown })} />
            </span>
          </>
        )}
      </div>
      {data === 'database' ? (
        <ServerGrid
          key="accounts"
          title="Accounts"
          source={httpRows<Account>(`http://127.0.0.1:${Number(port) || 5180}/accounts`)}
          columns={accountColumns}
          looks={accountLooks}
          hasChildren={({ parentId }) => parentId === null}
        />
      ) : (
        <ServerGrid
          key={data}
          title="Sales"
          source={data === 'few' ? few : billion}
          columns={saleColumns}
          looks={saleLooks}
        />
      )}
      <div className="demo-status">
        {data === 'database' ? (
          <span>
            Run <code>npm run database</code> in the repository to serve these accounts from DuckDB. Edits last until it
            stops.
          </span>
        ) : (
          <span>
            Type a refund or a note; a refund above the amount is refused. An export takes up to a million rows.
          </span>
        )}
      </div>
    </div>
  )
}
