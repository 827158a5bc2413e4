import { useSyncExternalStore } from 'react'

const subscribe = (): (() => void) => () => {}
const onServer = (): string => 'en-US'

/** Some systems report a language, such as `en-US@posix`, that `Intl` would throw on. */
function inBrowser(): string {
  return /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?\b/i.exec(globalThis.navigator?.language ?? '')?.[0] ?? onServer()
}

/** The given locale; else `en-US` until hydrated, then the browser's. */
export function useLocale(given: string | undefined): string {
  const ambient = useSyncExternalStore(subscribe, inBrowser, onServer)
  return given ?? ambient
}
