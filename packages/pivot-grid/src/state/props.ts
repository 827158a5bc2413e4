import type { CSSProperties } from 'react'
import type { GridViewProps, IdList } from 'rowan-grid'
import type { CheckedSpec, GuideItem, PivotSource, PivotSpec } from 'rowan-grid/pivot'
import type { ReadOptions, Table } from 'rowan-grid/table'
import type { PivotDisplay } from '../shared/display.ts'
import type { PivotGridLabels } from '../shared/labels.ts'
import type { PivotState } from './state.ts'

type ViewProp = 'expanded' | 'sort' | 'view'

/** The props of `TreeGrid` that a `PivotGrid` takes too. */
type SharedProps = Pick<
  GridViewProps<GuideItem>,
  | ViewProp
  | `on${Capitalize<ViewProp>}Change`
  | 'defaultSort'
  | 'defaultView'
  | 'onRangeChange'
  | 'onFocusChange'
  | 'contextMenu'
  | 'editable'
  | 'stickyAncestors'
  | 'rowHeight'
  | 'rowClassName'
  | 'locale'
>

/** Give `data` or `source`. All else is optional. */
export interface PivotGridProps extends SharedProps {
  /** The facts: objects, a `Table`, or a CSV, XLSX or JSON file, which is read and pivoted in a worker. */
  data?: readonly object[] | Table | Blob
  /** Facts that are elsewhere, such as an `httpSource`. Keep it the same object between renders. */
  source?: PivotSource
  /** `readTable`'s options, which override its guesses about a file. */
  readOptions?: Omit<ReadOptions, 'signal' | 'onProgress'>
  /** All that people can set, as one value to store. A part's own prop, such as `spec`, goes over it. */
  state?: PivotState
  /** The state at first. What cannot be read is left out, with a notice. */
  defaultState?: PivotState
  /** Called with the whole state when somebody changes any part of it, undo included. */
  onStateChange?(state: PivotState): void
  /** The layout. What does not fit the fields is left out, with a notice. */
  spec?: PivotSpec
  /** The layout at first. Default: one is chosen from the fields. */
  defaultSpec?: PivotSpec
  /** Called when somebody changes the layout, undo included. */
  onSpecChange?(spec: CheckedSpec): void
  /** The number format, the shading, the chart and the panel, as versioned JSON that can be stored. */
  display?: PivotDisplay
  /** The display at first. */
  defaultDisplay?: PivotDisplay
  /** Called when somebody changes the display. */
  onDisplayChange?(display: PivotDisplay): void
  /** The rows open at first, or how many levels of them are. Default: only the Grand Total. */
  defaultExpanded?: IdList | number
  /** Names exported files and sheets. Default: the file's name, or `Pivot`. */
  name?: string
  /** Replaces built-in strings, which `PivotGridLabels` lists. Those of the inner grids go under `grid`. */
  labels?: PivotGridLabels
  /** Of the outermost element. */
  id?: string
  /** Added to the outermost element's classes. */
  className?: string
  /** Of the outermost element, such as a height or `--rowan-*` variables. */
  style?: CSSProperties
  /** Names the grid. Default: `labels.pivot`. */
  'aria-label'?: string
  /** The id of an element that names the grid. */
  'aria-labelledby'?: string
}
