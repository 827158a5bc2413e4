import type { History } from '../../history/history.ts'

/** Tells listeners now. What one throws is thrown again once the running write is whole, so it takes nothing back. */
export function throwLater(history: History, tell: () => void): void {
  try {
    tell()
  } catch (error) {
    history.defer(() => {
      throw error
    })
  }
}
