import { memo, type ReactElement, useRef } from 'react'
import type { PivotSource } from 'rowan-grid/pivot'
import { Icon } from '../controls/icons.tsx'
import { FilterEditor } from '../filters/filter-editor.tsx'
import { useSurroundings } from '../shared/context.ts'
import { ZONES } from '../spec/edits.ts'
import type { Layout } from '../state/use-layout.ts'
import { Chip } from './chip.tsx'
import { FieldList } from './field-list.tsx'
import { useArranging } from './use-arranging.ts'

/** The field list, and the four zones that make up a layout. */
export const Panel = memo(function Panel({ layout, source }: { layout: Layout; source: PivotSource }): ReactElement {
  const { labels, open } = useSurroundings()
  const panel = useRef<HTMLDivElement>(null)
  const arranging = useArranging(layout, panel, (index, anchor) =>
    open(<FilterEditor anchor={anchor} layout={layout} source={source} index={index} />),
  )
  const { drag, ghost } = arranging
  const target = typeof drag?.target === 'object' ? drag.target : undefined

  return (
    <div ref={panel} className="rowan-pivot-panel" role="group" aria-label={labels.fields} data-dragging={drag && ''}>
      <FieldList layout={layout} arranging={arranging} />
      <div className="rowan-pivot-zones">
        {ZONES.map((zone) => {
          const { length } = layout.spec[zone]
          const gap = target?.zone === zone ? target.index : undefined
          return (
            <div key={zone} role="group" aria-label={labels.zones[zone]} data-zone={zone} data-target={gap}>
              <div className="rowan-pivot-zone-name" aria-hidden>
                <Icon name={zone} />
                {labels.zones[zone]}
              </div>
              {length === 0 ? (
                <p>{labels.emptyZone}</p>
              ) : (
                <ul>
                  {Array.from({ length }, (_, index) => index).map((index) => (
                    <Chip
                      key={index}
                      place={{ zone, index }}
                      layout={layout}
                      source={source}
                      arranging={arranging}
                      drop={gap === index ? 'before' : gap === length && index === length - 1 ? 'after' : undefined}
                    />
                  ))}
                </ul>
              )}
            </div>
          )
        })}
      </div>
      <div ref={ghost} className="rowan-pivot-ghost" hidden={!drag} aria-hidden>
        <span>{drag?.title}</span>
      </div>
    </div>
  )
})
