import type { Id } from 'rowan-grid/model'
import type { RowAbilities } from '#model'

export const OPTIONAL_METHODS = ['groups', 'totals', 'values', 'path', 'save'] as const

export type OptionalMethod = (typeof OPTIONAL_METHODS)[number]

export type Call =
  | { call: 'rows' | 'groups' | 'totals'; request: unknown }
  | { call: 'values'; field: string; request: unknown }
  | { call: 'path'; id: Id; request: unknown }
  | { call: 'save'; edits: unknown }

/** Each answer says what the source can do, so that the client needs no call of its own to find out. */
export interface Answer {
  result: unknown
  methods: OptionalMethod[]
  abilities: RowAbilities
}
