import { createContext, type ReactElement, useContext } from 'react'
import type { GridLabels } from 'rowan-grid'
import type { AllPivotLabels } from './labels.ts'
import type { TextWidth } from './use-text-width.ts'

/** What every part of one `PivotGrid` shares. */
export interface Surroundings {
  labels: AllPivotLabels & { grid?: GridLabels }
  locale: string
  textWidth: TextWidth
  /** Opens a menu, a popover or a dialog in place of the one that is open. */
  open(popup: ReactElement): void
  close(): void
  /** Shows a message above the grid until it is dismissed. */
  report(message: string): void
  /** Tells a screen reader. */
  announce(message: string): void
}

export const SurroundingsContext = createContext<Surroundings | undefined>(undefined)

export function useSurroundings(): Surroundings {
  return useContext(SurroundingsContext) as Surroundings
}
