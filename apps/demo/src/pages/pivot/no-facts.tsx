import type { ReactElement } from 'react'
import { useKept } from '../../shell/keep/index.ts'
import { DATABASE, OWN_FILE, showFile, work } from './work.ts'

interface NoFactsProps {
  data: string
  failure: 'unreachable' | 'timeout' | undefined
  onRetry(): void
}

/** Takes the grid's place while its facts are missing. */
export function NoFacts({ data, failure, onRetry }: NoFactsProps): ReactElement {
  const { entries } = useKept(work)
  if (data === OWN_FILE) {
    const file = entries.find((entry) => entry.file)?.file
    return (
      <div className="demo-empty">
        <h2>This layout is for a file of your own</h2>
        <p>An address holds the layout, but not the data. Open the file, or drop it here.</p>
        {file && (
          <button type="button" className="demo-button" onClick={() => showFile(file)}>
            Use {file.name}
          </button>
        )}
      </div>
    )
  }
  if (!failure) {
    return (
      <p className="demo-empty" role="status">
        {data === DATABASE ? 'Connecting to the database…' : 'Loading…'}
      </p>
    )
  }
  const trouble = failure === 'timeout' ? 'The database server does not answer' : 'The database server is not running'
  return (
    <div className="demo-empty" role="alert">
      <h2>{data === DATABASE ? trouble : 'The data could not be loaded'}</h2>
      {data === DATABASE && (
        <p>
          Run <code>npm run database</code> in the repository. It serves 20 million generated sales from DuckDB.
        </p>
      )}
      <button type="button" className="demo-button" onClick={onRetry}>
        Retry
      </button>
    </div>
  )
}
