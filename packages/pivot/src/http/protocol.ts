import type { Path } from '../spec/keys.ts'

export type Call =
  | { call: 'fields' }
  | { call: 'members'; field: string; search?: string; limit?: number }
  | { call: 'pivot'; spec: unknown; today: string; rowPath?: Path }
  | { call: 'facts'; spec: unknown; today: string; rowPath: Path; columnPath: Path; limit?: number }
