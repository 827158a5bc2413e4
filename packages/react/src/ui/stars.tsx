import type { ReactElement } from 'react'
import { Glyph } from './icons.tsx'

/** A rating. Without a `label` it is decoration, inside something that says the value itself. */
export function Stars({ value, max, label }: { value: number; max: number; label?: string }): ReactElement {
  return (
    <span className="rowan-stars" role="img" aria-label={label} aria-hidden={label ? undefined : true}>
      {Array.from({ length: max }, (_, at) => at + 1).map((star) => (
        <span key={star} data-part="star" data-value={star} data-on={star <= Math.round(value) || undefined}>
          <Glyph name="star" />
        </span>
      ))}
    </span>
  )
}
