import type { ReactElement } from 'react'
import { Glyph } from '../../ui/icons.tsx'
import type { SettledLabels } from './labels.ts'

interface RemoveButtonProps {
  label: string
  onClick(): void
}

/** The button is not a tab stop, because Backspace in the input does the same job. */
export function RemoveButton({ label, onClick }: RemoveButtonProps): ReactElement {
  return (
    <button type="button" className="rowan-select-remove" tabIndex={-1} aria-label={label} onClick={onClick}>
      <Glyph name="close" />
    </button>
  )
}

interface ChipsProps {
  texts: readonly string[]
  /** The number of chips that are not shown. */
  more: number
  labels: SettledLabels
  onRemove: ((at: number) => void) | undefined
}

export function Chips({ texts, more, labels, onRemove }: ChipsProps): ReactElement {
  return (
    <>
      {texts.map((text, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a chip holds no state
        <span key={at} className="rowan-select-chip" title={text}>
          <span className="rowan-text">{text}</span>
          {onRemove && <RemoveButton label={labels.removeValue(text)} onClick={() => onRemove(at)} />}
        </span>
      ))}
      {more > 0 && (
        <span className="rowan-select-chip">
          <bdi>{labels.moreValues(more)}</bdi>
        </span>
      )}
    </>
  )
}
