import type { ReactNode } from 'react'
import { pages } from './pages'
import { Sidebar } from './sidebar'

// A layout stays mounted from page to page, so the sidebar keeps its open branches and its focus.
export default function DocsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: '2rem' }}>
      <nav aria-label="Documentation" style={{ width: '15rem' }}>
        <Sidebar pages={pages} />
      </nav>
      <main>{children}</main>
    </div>
  )
}
