import { type PointerEvent, type RefObject, useRef, useState } from 'react'
import type { SourceField } from 'rowan-grid/pivot'
import { type Point, scaleOf, track, useBrowserLayoutEffect } from '#react'
import { useSurroundings } from '../shared/context.ts'
import { useLatest } from '../shared/use-stable.ts'
import { addField, type Entry, moveEntry, type Place, type Placed, removeEntry, type Zone } from '../spec/edits.ts'
import type { Layout } from '../state/use-layout.ts'
import { entryTitle } from './entry-text.ts'

/** Where a drag would end: in a zone, or for a chip back in the field list, which removes it. */
type Target = Place | 'out' | undefined

/** Puts fields in their places, by pointer or by command. */
export interface Arranging {
  /** While something is being dragged. */
  drag: { title: string; from: SourceField | Place; target: Target } | undefined
  ghost: RefObject<HTMLDivElement | null>
  /** `to.index` counts the entries before the move. */
  put(from: SourceField | Place, to: Place): void
  remove(place: Place): void
  press(event: PointerEvent, from: SourceField | Place, title: string): void
}

function targetAt(panel: HTMLElement, { clientX, clientY }: Point): Target {
  const holds = (element: Element): boolean => {
    const { left, right, top, bottom } = element.getBoundingClientRect()
    return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom
  }
  if ([...panel.querySelectorAll('.rowan-pivot-fields')].some(holds)) return 'out'
  const zone = [...panel.querySelectorAll<HTMLElement>('[data-zone]')].find(holds)
  if (!zone) return undefined
  const chips = [...zone.querySelectorAll('li')].map((chip) => chip.getBoundingClientRect())
  return {
    zone: zone.dataset.zone as Zone,
    index: chips.filter(({ top, height }) => top + height / 2 < clientY).length,
  }
}

export function useArranging(
  layout: Layout,
  panel: RefObject<HTMLElement | null>,
  editFilter: (index: number, anchor: HTMLElement) => void,
): Arranging {
  const latestEdit = useLatest(editFilter)
  const { labels, announce } = useSurroundings()
  const { spec, fields } = layout
  const [drag, setDrag] = useState<Arranging['drag']>()
  const [visit, setVisit] = useState<{ place: Place; edit: boolean }>()
  const ghost = useRef<HTMLDivElement>(null)

  // Chips are keyed by position, so the focus has to be carried to where one has gone.
  useBrowserLayoutEffect(() => {
    if (!visit) return
    const { zone, index } = visit.place
    const chips = panel.current?.querySelectorAll<HTMLElement>(`[data-zone=${zone}] .rowan-pivot-chip-main`) ?? []
    const chip = chips[Math.min(index, chips.length - 1)]
    ;(chip ?? panel.current?.querySelector('input'))?.focus()
    if (visit.edit && chips[index]) latestEdit.current(index, chips[index])
  }, [visit, panel, latestEdit])

  function put(from: SourceField | Place, to: Place): void {
    const isChip = 'zone' in from
    const placed: Placed = isChip ? moveEntry(spec, from, to, fields) : addField(spec, from, to)
    const { zone, index } = placed.place
    layout.change(placed.spec)
    announce(labels.placed(entryTitle(placed.spec[zone][index] as Entry, labels), labels.zones[zone], index + 1))
    const edit = zone === 'filters' && !(isChip && from.zone === zone)
    if (isChip || edit) setVisit({ place: placed.place, edit })
  }

  function remove(place: Place): void {
    layout.change(removeEntry(spec, place))
    announce(labels.removed(entryTitle(spec[place.zone][place.index] as Entry, labels)))
    setVisit({ place, edit: false })
  }

  function press(event: PointerEvent, from: SourceField | Place, title: string): void {
    const root = panel.current
    if (event.button !== 0 || !root) return
    const still = (touch: TouchEvent): void => touch.preventDefault()
    track(event.nativeEvent, {
      hold: true,
      start() {
        root.addEventListener('touchmove', still, { passive: false })
        return true
      },
      scroller: () => root.querySelector<HTMLElement>('.rowan-pivot-zones'),
      move(point) {
        const { left, top } = root.getBoundingClientRect()
        const [x, y] = [point.clientX - left, point.clientY - top].map((distance) => distance / scaleOf(root))
        ghost.current?.style.setProperty('translate', `${x}px ${y}px`)
        setDrag({ title, from, target: targetAt(root, point) })
      },
      end(point) {
        root.removeEventListener('touchmove', still)
        setDrag(undefined)
        const target = point && targetAt(root, point)
        if (typeof target === 'object') put(from, target)
        else if (target && 'zone' in from) remove(from)
      },
    })
  }

  return { drag, ghost, put, remove, press }
}
