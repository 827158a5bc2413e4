import { type ReactElement, useId, useRef } from 'react'
import { Icon } from '../icons.tsx'
import type { KeptWork } from './kept-work.ts'
import './recent-work.css'
import type { Entry } from './shelf.ts'
import { useKept } from './store.ts'

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

/** A button that lists what a page has kept, to open or delete. */
export function RecentWork<Value, Data>({ work }: { work: KeptWork<Value, Data> }): ReactElement {
  const { entries, entry: shown } = useKept(work)
  const dialog = useRef<HTMLDialogElement>(null)
  const closeButton = useRef<HTMLButtonElement>(null)
  const heading = useId()

  function open(entry: Entry<Data>): void {
    dialog.current?.close()
    void work.show(entry)
  }

  function remove(entry: Entry<Data>): void {
    if (!confirm(`Delete “${entry.name}” from this browser? This cannot be undone.`)) return
    closeButton.current?.focus()
    work.remove(entry)
  }

  return (
    <>
      <button
        type="button"
        className="demo-button recent-button"
        aria-label={entries.length > 0 ? `Recent ${entries.length}` : 'Recent'}
        title="What this page has kept"
        aria-haspopup="dialog"
        onClick={() => dialog.current?.showModal()}
      >
        <Icon name="recent" />
        <span>Recent</span>
      </button>
      <dialog ref={dialog} className="recent" aria-labelledby={heading} closedby="any">
        <div className="recent-heading">
          <h2 id={heading}>Kept in this browser</h2>
          <button
            ref={closeButton}
            type="button"
            className="demo-button quiet"
            aria-label="Close"
            onClick={() => dialog.current?.close()}
          >
            <Icon name="close" />
          </button>
        </div>
        {entries.length === 0 ? (
          <p>Nothing yet. Whatever you change or open on this page is kept here.</p>
        ) : (
          <ul>
            {entries.map((entry) => (
              <li key={entry.key}>
                <button
                  type="button"
                  className="recent-open"
                  aria-current={entry === shown}
                  onClick={() => open(entry)}
                >
                  <b dir="auto">{entry.name}</b>
                  <span>
                    {WHEN.format(entry.changed)}
                    {entry === shown && ' · Open now'}
                    {entries.some((other) => other !== entry && other.id === entry.id) && ' · Changed in two tabs'}
                  </span>
                </button>
                <button
                  type="button"
                  className="demo-button quiet"
                  aria-label={`Delete ${entry.name}`}
                  title="Delete"
                  onClick={() => remove(entry)}
                >
                  <Icon name="delete" />
                </button>
              </li>
            ))}
          </ul>
        )}
      </dialog>
    </>
  )
}
