import type { ReactElement } from 'react'
import type { Grid } from '../../core/contract/grid.ts'
import { DismissButton } from '../../core/view/notices.tsx'
import { LinkButton } from '../../ui/link-button.tsx'
import { Failure } from '../../ui/marks.tsx'
import type { LostDraft } from './state.ts'

/** Shows what was typed in a row that has since been removed, so that it can be copied. */
export function LostDraftNotice({ grid, lost }: { grid: Grid; lost: LostDraft }): ReactElement {
  const { labels } = grid
  const draft = lost.editing.draft.trimEnd()
  return (
    <Failure message={lost.cause + labels.draftLost(draft)}>
      <LinkButton label={labels.copy} run={() => navigator.clipboard?.writeText(draft).catch(() => {})} />
      <DismissButton grid={grid} state="lostDraft" />
    </Failure>
  )
}
