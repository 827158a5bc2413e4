import { Fragment, type ReactElement, useMemo, useState } from 'react'
import { useLocale } from '#react'
import type { Surroundings } from './context.ts'
import { LABELS } from './labels.ts'
import type { PivotGridProps } from './props.ts'
import { useStable } from './use-controlled.ts'

interface Hosted {
  surroundings: Surroundings
  /** The open popup, and the live region. */
  overlays: ReactElement
  message: string
}

export function useHostedSurroundings(props: PivotGridProps): Hosted {
  const locale = useLocale(props.locale)
  const given = useStable(props.labels)
  const [popup, setPopup] = useState<{ key: number; element?: ReactElement }>({ key: 0 })
  const [message, report] = useState('')
  const [spoken, announce] = useState('')
  const surroundings = useMemo(
    (): Surroundings => ({
      labels: { ...LABELS, ...given },
      locale,
      open: (element) => setPopup(({ key }) => ({ key: key + 1, element })),
      close: () => setPopup((last) => (last.element ? { key: last.key } : last)),
      report,
      announce,
    }),
    [given, locale],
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
