import { lazy, type ReactElement, type ReactNode, Suspense, useEffect, useRef, useState } from 'react'
import { ErrorBoundary } from './error-boundary.tsx'
import { Icon } from './icons.tsx'
import { type Page, type Panel, pages } from './pages.ts'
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
  const [panel, setPanel] = useState<Panel>()

  return (
    <>
      <div className="shell-heading">
        <h1>{page.title}</h1>
        <p>{page.summary}</p>
        <span className="shell-panels">
          {(['Recipe', 'Source'] as const).map((name) => (
            <button
              key={name}
              type="button"
              className="demo-button"
              aria-pressed={panel === name}
              onClick={() => setPanel(panel === name ? undefined : name)}
            >
              {name === 'Source' && <Icon name="code" />}
              {name}
            </button>
          ))}
        </span>
      </div>
      <div key={page.name} className="shell-body">
        <div className="shell-content">
          <Loaded>
            <page.Content />
          </Loaded>
        </div>
        {panel && (
          <section key={panel} className="shell-source" aria-label={panel}>
            <Loaded>
              <SourcePanel files={page.sources[panel]} />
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
