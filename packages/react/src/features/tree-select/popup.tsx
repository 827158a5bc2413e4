import { type ReactElement, type Ref, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { ARRANGE, type ItemModel } from 'rowan-grid/model'
import { withNeeds } from '../../core/contract/feature.ts'
import type { AnyGridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { GridMarkup } from '../../core/view/grid-view.tsx'
import type { CoreHandle } from '../../core/view/handle.ts'
import { scaleOf, windowOf } from '../../ui/dom.ts'
import { claimEscape } from '../../ui/escape.ts'
import { useFloating, useOutsidePress } from '../../ui/floating.ts'
import { optionList } from './index.ts'
import type { Combobox } from './option-list.tsx'

const features = withNeeds([optionList])

/** A server is asked once typing has paused for this long. */
const SEARCH_DELAY_MS = 200
/** The room to leave at the edge of the screen, plus the gap between the list and the field. */
const MARGIN = 20

interface PopupProps {
  field: HTMLElement
  combobox: Combobox
  list: AnyGridProps & { model: ItemModel<GridNode> }
  listRef: Ref<CoreHandle<GridNode>>
  onClose(): void
}

function useDelayed(query: string, isDelayed: boolean): string {
  const [delayed, setDelayed] = useState('')
  useEffect(() => {
    if (!isDelayed) return
    const timer = setTimeout(() => setDelayed(query), query ? SEARCH_DELAY_MS : 0)
    return () => clearTimeout(timer)
  }, [query, isDelayed])
  return isDelayed ? delayed : query
}

/** Tells the popup's CSS how wide the field is, and how much room a phone's keyboard leaves above or below it. */
function keepFitted(popup: HTMLElement, field: HTMLElement): () => void {
  const view = windowOf(field)
  const { visualViewport } = view
  const fit = (): void => {
    const { top, bottom, width } = field.getBoundingClientRect()
    const { offsetTop = 0, height = view.innerHeight } = visualViewport ?? {}
    // The top layer escapes an ancestor's transform, so the list is zoomed to match the field.
    if (field.currentCSSZoom) popup.style.zoom = String(scaleOf(field) / field.currentCSSZoom)
    const zoom = popup.currentCSSZoom ?? 1
    const room = Math.max(top - offsetTop, offsetTop + height - bottom) - MARGIN
    popup.style.setProperty('--_field-width', `${width / zoom}px`)
    popup.style.setProperty('--_room', `${room / zoom}px`)
  }
  const observer = view.ResizeObserver && new view.ResizeObserver(fit)
  observer?.observe(field)
  visualViewport?.addEventListener('resize', fit)
  view.addEventListener('scroll', fit, true)
  fit()
  return () => {
    observer?.disconnect()
    visualViewport?.removeEventListener('resize', fit)
    view.removeEventListener('scroll', fit, true)
  }
}

/** The open list of a select. It stays beside the field in the DOM, so a dialog around them counts it as its own. */
export function Popup({ field, combobox, list, listRef, onClose }: PopupProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  const filter = useDelayed(combobox.query, Boolean(list.model[ARRANGE]))
  useLayoutEffect(() => keepFitted(ref.current as HTMLElement, field), [field])
  useFloating(ref, field, 'below')
  useOutsidePress(ref, (event) => event.composedPath().includes(field) || onClose())
  useLayoutEffect(() => claimEscape(field), [field])
  const props = { ...list, filter, keepDescendants: true, autoLoadMore: true, combobox }
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the input has the role and the keys
    <div
      ref={ref}
      className="rowan-select-popup"
      // The input keeps the focus, and a label around the field must not click it again.
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => event.preventDefault()}
    >
      <GridMarkup props={props} kind="tree" features={features} handleRef={listRef} />
    </div>
  )
}
