import type { Id } from 'rowan-grid/model'
import type { SourceError } from '../calls/source-error.ts'

// Each call is one POST of JSON. The answer is `{ version, answer }`, or `{ version, error }` with a status of 400 or more.

export const VERSION = 1

export type Refusal =
  | { code: 'spec'; place: string; message: string }
  | { code: 'conflict'; id: Id; field: string; current: unknown; message: string }
  | { code: SourceError['code']; message: string }

export interface Reply {
  version: typeof VERSION
  answer?: unknown
  error?: Refusal
}
