import type { Id } from '../contract/roles.ts'

/** Refuses a `set` whose `previous` is no longer the stored value, since somebody else has changed it. */
export class ConflictError extends Error {
  override name = 'ConflictError'
  /** The id of the row. */
  readonly id: Id
  /** The field that was to be set. */
  readonly field: string
  /** What is stored now. */
  readonly current: unknown

  constructor(
    conflict: { id: Id; field: string; current: unknown },
    message = `Somebody else has changed "${conflict.field}" in this row.`,
  ) {
    super(message)
    this.id = conflict.id
    this.field = conflict.field
    this.current = conflict.current
  }
}
