import type { Field } from 'rowan-grid/table'

/** A field, with what a source can cheaply tell about its values. */
export interface SourceField extends Field {
  /** The least value of a number or date field. */
  min?: number | string
  /** The greatest. */
  max?: number | string
  /** The number of distinct values that are not blank, where it is known. */
  memberCount?: number
}
