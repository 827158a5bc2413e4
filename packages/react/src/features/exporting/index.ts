import type { ItemModel } from 'rowan-grid/model'
import type { Feature } from '../../core/contract/feature.ts'
import { Exporting } from './exporting.ts'

export interface ExportingHandle<N> {
  /** A read-only model of what is shown, for `exportModel`: these rows in this order, with their groups, and these columns. */
  shown(): ItemModel<N>
  /** Prints all the open rows, with the header on each page. Past 10,000 rows it says so in the grid, and rejects. */
  print(): Promise<void>
}

declare module '../../core/contract/registry.ts' {
  interface FeatureHandles<N> {
    exporting: ExportingHandle<N>
  }
  interface FeatureLabels {
    /** A print was refused. */
    tooMuchToPrint(rows: string, most: string): string
    /** Stands in a print for rows that are not loaded. */
    notPrinted: string
  }
}

/** Gives the grid's `ref` `shown()`, to export what is shown, and `print()`. */
export const exporting: Feature<'exporting'> = {
  name: 'exporting',
  plugin: Exporting,
}
