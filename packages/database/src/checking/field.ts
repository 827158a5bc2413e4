import type { ValueTests } from '#model'

/** A column, by its name and what it holds. */
export interface Field {
  name: string
  type: 'text' | 'number' | 'date' | 'boolean'
}

/** Tests on one field, all of which must hold. */
export interface FieldFilter extends ValueTests {
  /** The field to test. */
  field: string
}
