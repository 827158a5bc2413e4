import { type ReactElement, useState } from 'react'
import type { Clash, ClashChoice, FileEntry } from 'rowan-grid/files'
import { folderOf, nameOf } from '#files'
import { Dialog } from '#react'
import type { Explorer } from '../controller/explorer.ts'

interface ClashDialogProps {
  explorer: Explorer
  clash: Clash
  /** Whether the operation could meet another clash. */
  mayRecur: boolean
  answer(choice: ClashChoice | undefined, forAll: boolean): void
}

export function ClashDialog({ explorer, clash, mayRecur, answer }: ClashDialogProps): ReactElement {
  const { labels, formats } = explorer
  const [forAll, setForAll] = useState(false)
  const merging = clash.replaceable && clash.existing.kind === 'folder'
  const describe = ({ size, modified }: FileEntry): string =>
    [size !== undefined && formats.size(size), modified !== undefined && formats.time(modified)]
      .filter(Boolean)
      .join(' · ')

  const cancel = (): void => answer(undefined, false)
  return (
    <Dialog title={labels.clashTitle(nameOf(clash.path))} className="rowan-explorer-dialog" onClose={cancel}>
      <p>{labels.clashText(nameOf(folderOf(clash.path)) || explorer.nameOf(null), merging)}</p>
      {clash.replaceable && !merging && (
        <dl className="rowan-explorer-facts">
          <dt>{labels.existing}</dt>
          <dd>{describe(clash.existing)}</dd>
          <dt>{labels.incoming}</dt>
          <dd>{describe(clash.incoming)}</dd>
        </dl>
      )}
      {mayRecur && (
        <label>
          <input type="checkbox" checked={forAll} onChange={(event) => setForAll(event.target.checked)} />
          {labels.applyToAll}
        </label>
      )}
      <div className="rowan-actions">
        <button type="button" className="rowan-button" onClick={cancel}>
          {labels.cancel}
        </button>
        <button type="button" className="rowan-button" onClick={() => answer('skip', forAll)}>
          {labels.skip}
        </button>
        {clash.replaceable && (
          <button type="button" className="rowan-button" onClick={() => answer('replace', forAll)}>
            {merging ? labels.merge : labels.replace}
          </button>
        )}
        <button
          type="button"
          className="rowan-button"
          data-primary
          data-autofocus
          onClick={() => answer('keepBoth', forAll)}
        >
          {labels.keepBoth}
        </button>
      </div>
    </Dialog>
  )
}
