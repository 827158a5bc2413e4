import { type ReactElement, useEffect, useRef } from 'react'
import { Glyph } from '#react'
import type { Explorer } from '../controller/explorer.ts'

export function Breadcrumbs({ explorer }: { explorer: Explorer }): ReactElement {
  const { navigation, model, labels, state } = explorer
  const ref = useRef<HTMLOListElement>(null)
  const path = state.folder?.path
  // A long path scrolls, and its end is what matters.
  useEffect(() => {
    const list = ref.current as HTMLOListElement
    if (path) list.scrollLeft = getComputedStyle(list).direction === 'rtl' ? -list.scrollWidth : list.scrollWidth
  }, [path])

  return (
    <nav aria-label={labels.path} className="rowan-explorer-path">
      <ol ref={ref}>
        {navigation.trail.map((folder) => (
          <li key={folder ? model.id(folder) : ''}>
            {folder && <Glyph name="chevron" />}
            <button
              type="button"
              className="rowan-button"
              data-quiet
              aria-current={folder === state.folder ? 'location' : undefined}
              onClick={() => navigation.go(folder)}
            >
              <bdi>{explorer.nameOf(folder)}</bdi>
            </button>
          </li>
        ))}
      </ol>
    </nav>
  )
}
