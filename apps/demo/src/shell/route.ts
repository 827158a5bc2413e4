import { useSyncExternalStore } from 'react'
import { mayLeave } from './keep/leaving.ts'

// A route is `#/page?query`. The shell reads the page, and leaves the query to it.

let shownPage = pageName()

// This listener comes before all others, so none of them hears of a change that the user takes back.
addEventListener('hashchange', (event) => {
  if (pageName() === shownPage || mayLeave()) {
    shownPage = pageName()
  } else {
    event.stopImmediatePropagation()
    history.replaceState(null, '', event.oldURL)
  }
})

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}

function pageName(): string {
  // Version 1 wrote the query of Zip Codes, its home page, without a name.
  if (location.hash.startsWith('#/?')) return 'zip-codes'
  return /^#\/([^?/]*)/.exec(location.hash)?.[1] ?? ''
}

/** The name of the page in the address, or '' for the home page. */
export function usePageName(): string {
  return useSyncExternalStore(subscribe, () => shownPage)
}

/** The part of the route after `?`. */
export function readQuery(): URLSearchParams {
  return new URLSearchParams(/\?(.*)/.exec(location.hash)?.[1])
}

/** Replaces the part of the route after `?`, without a new entry in the history. Empty values are left out. */
export function writeQuery(values: Record<string, string>): void {
  const query = String(new URLSearchParams(Object.entries(values).filter(([, value]) => value)))
  history.replaceState(null, '', `#/${pageName()}${query && `?${query}`}`)
}
