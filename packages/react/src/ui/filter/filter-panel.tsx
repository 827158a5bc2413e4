import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react'
import type { ValueRange } from '#model'
import type { Anchor } from '../floating.ts'
import { Form, Segments } from '../form.tsx'
import { Popover } from '../popover.tsx'
import type { FilterLabels } from './labels.ts'

export type FilterTab = 'values' | 'condition'

interface FilterPanelProps {
  anchor: Anchor
  under?: Anchor
  labels: FilterLabels
  /** The name of the field or column that is filtered. */
  name: string
  /** A short description of the draft filter. */
  summary: string
  /** The draft's range, which must not end before it starts. */
  range: ValueRange
  /** The open tab, or `undefined` for a panel without tabs. */
  tab: FilterTab | undefined
  onTabChange(tab: FilterTab): void
  /** Applies the draft. If it throws, the panel shows the message and stays open. */
  onApply(): void
  onClear(): void
  onClose(): void
  /** The tab's content. */
  children: ReactNode
}

/** A `max` that is a date includes the whole of that day. */
function isBackward({ min, max }: ValueRange): boolean {
  if (min === undefined || max === undefined) return false
  return typeof min === 'string' && typeof max === 'string' ? min.slice(0, max.length) > max : min > max
}

/** The popover in which a draft of one filter is edited. */
export function FilterPanel(props: FilterPanelProps): ReactElement {
  const { anchor, labels, name, summary, tab, onClose } = props
  const body = useRef<HTMLDivElement>(null)

  function apply(): void {
    if (isBackward(props.range)) throw new Error(labels.backwardRange)
    props.onApply()
  }

  // This runs after the popover has put the focus on its first control.
  useLayoutEffect(() => body.current?.querySelector<HTMLElement>('input, select')?.focus({ preventScroll: true }), [])
  const clear = (
    <button type="button" className="rowan-button" data-quiet="" onClick={props.onClear}>
      {labels.clear}
    </button>
  )
  return (
    <Popover
      anchor={anchor}
      under={props.under}
      label={labels.filterOf(name)}
      className="rowan-filter"
      onClose={onClose}
    >
      <Form labels={labels} onApply={apply} onCancel={onClose} extra={clear}>
        <h2 className="rowan-text" title={summary || undefined}>
          <span>{name}</span> <small>{summary || labels.all}</small>
        </h2>
        {tab && (
          <Segments
            label={labels.filterOf(name)}
            value={tab}
            options={[
              ['values', labels.byMember],
              ['condition', labels.byCondition],
            ]}
            onChange={(next) => props.onTabChange(next as FilterTab)}
          />
        )}
        <div ref={body} className="rowan-form">
          {props.children}
        </div>
      </Form>
    </Popover>
  )
}
