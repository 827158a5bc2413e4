'use client'

import { usePathname, useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { createTreeView, sidebar } from 'rowan-grid/core'
import type { DocPage } from './pages'

const Tree = createTreeView({ features: [sidebar] })

export function Sidebar({ pages }: { pages: DocPage[] }): ReactNode {
  const router = useRouter()
  return (
    <Tree
      aria-label="Pages"
      className="rowan-borderless rowan-inherit-font rowan-comfortable-on-touch"
      data={pages}
      field="title"
      href={(page) => page.text && page.id}
      onNavigate={router.push}
      activeId={usePathname()}
    />
  )
}
