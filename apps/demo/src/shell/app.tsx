import { lazy, type ReactElement, type ReactNode, Suspense, useEffect, useRef, useState } from 'react'
import { ErrorBoundary } from './error-boundary.tsx'
import { Icon } from './icons.tsx'
import { type Page, pages } from './pages.ts'
import { usePageName } from './route.ts'
import { Sidebar } from './sidebar.tsx'

const SourcePanel = lazy(() => import('./source-panel.tsx'))

export function App(): ReactElement {
  const name = usePageName()
  const page = name ? pages.find((candidate) => candidate.name === name) : pages[0]
  const main = useRef<HTMLElement>(null)

  useEffect(() => {
    document.title = `${page?.title ?? 'No such page'} · Rowan`
  }, [page])

  return (
    <div className="shell">
      <button type="button" className="demo-button shell-skip" onClick={() => main.current?.focus()}>
        Skip to the page
      </button>
      <Sidebar current={page} />
      <main ref={main} className="shell-main" tabIndex={-1}>
        {page ? <PageFrame page={page} /> : <NotFound name={name} />}
      </main>
    </div>
  )
}

function PageFrame({ page }: { page: Page }): ReactElement {
  const [showSource, setShowSource] = useState(false)

  return (
    <>
      <div className="shell-heading">
        <h1>{page.title}</h1>
        <p>{page.summary}</p>
        <button
          type="button"
          className="demo-button"
          aria-pressed={showSource}
          onClick={() => setShowSource(!showSource)}
        >
          <Icon name="code" />
          Source
        </button>
      </div>
      <div key={page.name} className="shell-body">
        <div className="shell-content">
          <Loaded>
            <page.Content />
          </Loaded>
        </div>
        {showSource && (
          <section className="shell-source" aria-label="Source">
            <Loaded>
              <SourcePanel files={page.sources} />
            </Loaded>
          </section>
        )}
      </div>
    </>
  )
}

function Loaded({ children }: { children: ReactNode }): ReactElement {
  return (
    <ErrorBoundary>
      <Suspense fallback={<p className="demo-empty shell-loading">Loading…</p>}>{children}</Suspense>
    </ErrorBoundary>
  )
}

function NotFound({ name }: { name: string }): ReactElement {
  return (
    <div className="demo-empty">
      <h1>No such page</h1>
      <p>The demo has no page called “{name}”.</p>
      <a className="demo-button" href="#/">
        Go to the first page
      </a>
    </div>
  )
}
