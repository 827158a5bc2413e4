import { type ReactElement, useState } from 'react'
import { Button } from '../controls/button.tsx'
import { useSurroundings } from '../shared/context.ts'
import { Notice } from '../source/source-state.tsx'

/** Says what was left out until it is dismissed, and again when there are other reasons. */
export function LeftOut({
  reasons,
  text,
}: {
  reasons: readonly string[]
  text(reasons: readonly string[]): string
}): ReactElement | null {
  const { labels } = useSurroundings()
  const [seen, setSeen] = useState<readonly string[]>()
  return reasons.length === 0 || reasons === seen ? null : (
    <Notice tone="info" text={text(reasons)}>
      <Button label={labels.dismiss} framed onClick={() => setSeen(reasons)} />
    </Notice>
  )
}
