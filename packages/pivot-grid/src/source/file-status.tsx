import type { ReactElement } from 'react'
import type { TableSummary } from 'rowan-grid/pivot'
import type { ReadOptions } from 'rowan-grid/table'
import { Popover } from '#react'
import { Button, PopupButton } from '../controls/button.tsx'
import { useSurroundings } from '../shared/context.ts'
import { type FileReading, mergeOptions } from './use-source.ts'

/** A file's size, its sheets, and the reader's notes with their corrections. */
export function FileStatus({ file, summary }: { file: FileReading; summary: TableSummary }): ReactElement {
  const { labels, close } = useSurroundings()
  const { rowCount, notes, sheets, sheet } = summary
  const { sheet: chosenSheet, ...corrected } = file.corrections
  const isCorrected = Object.keys(corrected).length > 0

  function readAgain(options: ReadOptions): void {
    close()
    file.correct(options)
  }

  const notesBeside = (anchor: HTMLElement): ReactElement => (
    <Popover anchor={anchor} label={labels.readerNotes} className="rowan-pivot-notes" onClose={close}>
      <h2>{labels.readerNotes}</h2>
      <ul>
        {notes.map(({ message, choices = [] }) => (
          <li key={message}>
            <p>{message}</p>
            {choices.map(({ label, options }) => (
              <Button
                key={label}
                label={label}
                framed
                onClick={() => readAgain(mergeOptions(file.corrections, options))}
              />
            ))}
          </li>
        ))}
      </ul>
      {isCorrected && (
        <Button
          label={labels.readAsGuessed}
          framed
          onClick={() => readAgain(chosenSheet ? { sheet: chosenSheet } : {})}
        />
      )}
    </Popover>
  )

  return (
    <>
      <span>{labels.factCount(rowCount, rowCount)}</span>
      {sheets.length > 1 && (
        <label>
          {labels.sheet}
          <select
            className="rowan-input"
            value={typeof chosenSheet === 'string' && sheets.includes(chosenSheet) ? chosenSheet : sheet}
            onChange={({ target }) => file.correct({ sheet: target.value })}
          >
            {sheets.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      {(notes.length > 0 || isCorrected) && (
        <PopupButton icon="note" label={labels.notes(notes.length)} kind="dialog" popup={notesBeside} />
      )}
    </>
  )
}
