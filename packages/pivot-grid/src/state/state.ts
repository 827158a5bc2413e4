import type { GridView, IdList, SortKey } from 'rowan-grid'
import type { PivotSpec } from 'rowan-grid/pivot'
import type { ReadOptions } from 'rowan-grid/table'
import type { PivotDisplay } from '../shared/display.ts'

/** One what-if. Rows and columns go by their ids. */
export type WhatIf =
  /** A user function, by its id, with the numbers that it asked for. Without `columns` it takes whole rows. */
  | { run: string; values: readonly number[]; rows: readonly string[]; columns?: readonly string[] }
  /** Values that were typed or pasted. */
  | { cells: readonly { row: string; column: string; value: number | null }[] }

/** All that people can set in a `PivotGrid`, as JSON to store. A part that is left out has its default. */
export interface PivotState {
  /** The version of this format, 2. A state without one, such as `{ spec, display, expanded }`, is version 1 and opens too. */
  version?: number
  /** The layout. */
  spec?: PivotSpec
  /** The number format, the shading, the chart and the panel. */
  display?: PivotDisplay
  /** The open rows, or how many levels of them show. */
  expanded?: IdList | number
  /** The sorted headers. */
  sort?: readonly SortKey[]
  /** The closed headers, and the columns that were resized, pinned or hidden. */
  view?: GridView
  /** A file's sheet, and corrections to the reader's guesses such as `totalRows` or `dateOrder`. They go over `readOptions`. */
  reading?: Omit<ReadOptions, 'name' | 'signal' | 'onProgress'>
  /** The what-ifs in order: each a user function with its rows, columns and numbers, or typed cells. */
  whatIfs?: readonly WhatIf[]
}

export type Parts = Omit<PivotState, 'version'>
export type Part = keyof Parts

type Test = (value: unknown) => boolean

const isText: Test = (value) => typeof value === 'string'
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test)
const recordOf = (test: Test) => (value: unknown) => isObject(value) && Object.values(value).every(test)
const optional = (test: Test) => (value: unknown) => value === undefined || test(value)
const shaped = (rules: Record<string, Test>) => (value: unknown) =>
  isObject(value) && Object.entries(rules).every(([name, test]) => test(value[name]))
const isIds = listOf(isText)

const isRun = shaped({ run: isText, values: listOf(Number.isFinite), rows: isIds, columns: optional(isIds) })
const isCell = shaped({ row: isText, column: isText, value: (value) => value === null || Number.isFinite(value) })

/** The spec, the display and the reading options are checked in detail where they are used. */
const RULES: Record<Part, Test> = {
  spec: isObject,
  display: isObject,
  expanded: (value) =>
    value === 'all' ||
    Number.isInteger(value) ||
    isIds(value) ||
    shaped({ all: (all) => all === true, except: isIds })(value),
  sort: listOf(shaped({ column: isText, descending: optional((value) => typeof value === 'boolean') })),
  view: shaped({
    version: (version) => version === 1,
    widths: optional(recordOf((width) => Number.isFinite(width) && Number(width) > 0)),
    pinned: optional(recordOf((side) => side === 'start' || side === 'end' || side === false)),
    order: optional(isIds),
    hidden: optional(isIds),
    collapsed: optional(isIds),
  }),
  reading: (value) => isObject(value) && !('signal' in value || 'onProgress' in value),
  whatIfs: listOf((step) => (isObject(step) && 'cells' in step ? listOf(isCell)(step.cells) : isRun(step))),
}

export const PARTS = Object.keys(RULES) as Part[]

/** The sound parts of a stored state, and why the others were left out. */
export function readState(stored: unknown): { parts: Parts; problems: string[] } {
  if (stored === undefined || stored === null) return { parts: {}, problems: [] }
  if (!isObject(stored)) return { parts: {}, problems: ['A state is an object. If this is JSON text, parse it first.'] }
  const { version = 1 } = stored
  if (version !== 1 && version !== 2)
    return { parts: {}, problems: [`This release reads versions 1 and 2 of a state, not ${JSON.stringify(version)}.`] }
  const present = PARTS.filter((part) => stored[part] !== undefined && stored[part] !== null)
  const sound = present.filter((part) => RULES[part](stored[part]))
  return {
    parts: Object.fromEntries(sound.map((part) => [part, stored[part]])),
    problems: present.filter((part) => !sound.includes(part)).map((part) => `Its "${part}" cannot be read.`),
  }
}
