import type { Regexes } from '../functions/regex.ts'
import type { TreeNode } from '../trees/tree-node.ts'
import type { Documents } from './documents.ts'
import type { BoundItem } from './variables.ts'

/** What a query's functions can read of the evaluation that calls them. */
export interface RunState {
  readonly focus: TreeNode | null
  readonly baseUri: string | undefined
  readonly documents: Documents
  readonly started: Date
  readonly regexes: Regexes
  isBound(name: string): boolean
  variable(name: string): BoundItem[]
  callHost(signature: string, args: unknown[]): unknown
}
