import { Fragment, type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react'
import type { FormulaSignature, FormulaSuggestion } from '#model'
import { useFloating } from '../../../ui/floating.ts'

interface HelpPopupProps {
  id: string
  anchor: Element
  isInView: boolean
  /** The name of the list. */
  label: string
  suggestions: readonly FormulaSuggestion[]
  active: number
  accept(suggestion: FormulaSuggestion): void
  /** What is said below the list, or on its own. */
  children: ReactNode
}

export function Signature({ name, parameters, separator, current, summary }: FormulaSignature): ReactElement {
  return (
    <>
      <code dir="ltr" translate="no">
        {name}(
        {parameters.map((parameter, index) => (
          <Fragment key={parameter}>
            {index > 0 && `${separator} `}
            {index === current ? <b>{parameter}</b> : parameter}
          </Fragment>
        ))}
        )
      </code>
      <span>{summary}</span>
    </>
  )
}

/** The suggestions and a line of help, beside the formula field. The focus stays in the field. */
export function HelpPopup(props: HelpPopupProps): ReactElement {
  const { id, anchor, isInView, label, suggestions, active, accept, children } = props
  const ref = useRef<HTMLDivElement>(null)
  useFloating(ref, anchor, 'below')
  useLayoutEffect(() => {
    const list = ref.current?.querySelector('[role=listbox]')
    const option = list?.children[active] as HTMLElement | undefined
    if (!list || !option) return
    const least = option.offsetTop + option.offsetHeight - list.clientHeight
    list.scrollTop = Math.min(option.offsetTop, Math.max(least, list.scrollTop))
  })
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps the focus in the field
    <div
      ref={ref}
      className="rowan-popup rowan-popover rowan-formula-help"
      style={{ visibility: isInView ? undefined : 'hidden' }}
      onMouseDown={(event) => event.preventDefault()}
    >
      {suggestions.length > 0 && (
        <div id={`${id}-list`} role="listbox" aria-label={label} dir="ltr" translate="no">
          {suggestions.map((suggestion, index) => (
            <div
              // biome-ignore lint/suspicious/noArrayIndexKey: rows may have the same name
              key={index}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => accept(suggestion)}
            >
              {suggestion.label}
              <span>{suggestion.detail}</span>
            </div>
          ))}
        </div>
      )}
      <div id={`${id}-hint`} role="status" dir="auto">
        {children}
      </div>
    </div>
  )
}
