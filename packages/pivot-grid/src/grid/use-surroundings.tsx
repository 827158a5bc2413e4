import { Fragment, type ReactElement, type RefObject, useMemo, useState } from 'react'
import { useLocale } from '#react'
import type { Surroundings } from '../shared/context.ts'
import { LABELS } from '../shared/labels.ts'
import { useStable } from '../shared/use-stable.ts'
import { useTextWidth } from '../shared/use-text-width.ts'
import type { PivotGridProps } from '../state/props.ts'

interface Hosted {
  surroundings: Surroundings
  /** The open popup, and the live region. */
  overlays: ReactElement
  message: string
}

export function useHostedSurroundings(props: PivotGridProps, root: RefObject<HTMLElement | null>): Hosted {
  const textWidth = useTextWidth(root)
  const locale = useLocale(props.locale)
  const given = useStable(props.labels)
  const [popup, setPopup] = useState<{ key: number; element?: ReactElement }>({ key: 0 })
  const [message, report] = useState('')
  const [spoken, announce] = useState('')
  const surroundings = useMemo(
    (): Surroundings => ({
      labels: { ...LABELS, ...given },
      locale,
      textWidth,
      open: (element) => setPopup(({ key }) => ({ key: key + 1, element })),
      close: () => setPopup((last) => (last.element ? { key: last.key } : last)),
      report,
      announce,
    }),
    [given, locale, textWidth],
  )
  const overlays = (
    <>
      <Fragment key={popup.key}>{popup.element}</Fragment>
      <div className="rowan-pivot-spoken" aria-live="polite">
        {spoken}
      </div>
    </>
  )
  return { surroundings, overlays, message }
}
