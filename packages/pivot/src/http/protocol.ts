import type { SourceError } from '../source/source-error.ts'
import type { Path } from '../spec/keys.ts'

// Each call is one POST of JSON. The answer is `{ version, answer }`, or `{ version, error }` with a status of 400 or more.

export const VERSION = 1

export type Call =
  | { call: 'fields' }
  | { call: 'members'; field: string; search?: string; limit?: number }
  | { call: 'pivot'; spec: unknown; today: string; rowPath?: Path }
  | { call: 'facts'; spec: unknown; today: string; rowPath: Path; columnPath: Path; limit?: number }

export type Refusal = { code: 'spec'; place: string; message: string } | { code: SourceError['code']; message: string }

export interface Reply {
  version: typeof VERSION
  answer?: unknown
  error?: Refusal
}
