import fontoxpath, { type IDocumentWriter, type IDomFacade, type INodesFactory } from 'fontoxpath'
import type { Program } from '../compiling/compile.ts'
import type { EngineProgram } from '../compiling/syntax.ts'
import { engineFault, engineOffset, Fault } from '../fault.ts'
import { callHost, registerHost } from '../functions/host.ts'
import { Regexes } from '../functions/regex.ts'
import { type EngineItem, type Result, toResults } from '../results/result.ts'
import { builder } from '../trees/built-node.ts'
import { facade } from '../trees/facade.ts'
import type { TreeNode } from '../trees/tree-node.ts'
import { Branches } from './branches.ts'
import type { QueryContext } from './context.ts'
import { Documents } from './documents.ts'
import type { RunState } from './run-state.ts'
import { type BoundItem, boundItems } from './variables.ts'

/** Throws the faults that can be found without data, such as an unknown function. */
export function check(program: Program): void {
  try {
    execute(program.dry, null)
  } catch (error) {
    throw engineFault(error)
  }
}

function execute(
  program: EngineProgram,
  run: Evaluation | null,
  trace: (line: string) => void = () => {},
): EngineItem[] {
  registerHost()
  return fontoxpath.evaluateXPath(
    program,
    run?.focus,
    facade as unknown as IDomFacade,
    null,
    fontoxpath.ReturnType.ALL_RESULTS,
    {
      language: fontoxpath.Language.XQUERY_3_1_LANGUAGE,
      // Its cache would keep every query for good, and the values of declared variables from one run to the next.
      disableCache: true,
      currentContext: run,
      nodesFactory: builder as unknown as INodesFactory,
      documentWriter: builder as unknown as IDocumentWriter,
      logger: { trace },
    },
  ) as EngineItem[]
}

/**
 * One query over one context. The engine cannot wait, so it is run, what it found missing is loaded, and it is run
 * again, until a run misses nothing.
 */
export class Evaluation implements RunState {
  readonly focus: TreeNode | null
  readonly baseUri: string | undefined
  readonly documents: Documents
  /** What `current-dateTime()` gives, however often the query is run again. */
  readonly started: Date = new Date()
  readonly regexes = new Regexes()
  readonly #program: Program
  readonly #context: QueryContext
  readonly #branches = new Branches()
  /** The engine turns what the host throws into text. */
  #hostError: unknown

  constructor(program: Program, context: QueryContext) {
    this.#program = program
    this.#context = context
    this.baseUri = context.baseUri
    this.documents = new Documents(context, this.#branches)
    this.focus = context.focus ? this.documents.treeOf(context.focus) : null
    if (this.focus) this.focus.uri = context.focusUri ?? context.baseUri
  }

  /** `read` runs with each attempt, since it may reach into branches too. */
  async run<T>(read: (results: Result[]) => T): Promise<T> {
    for (const [name, { at, advice }] of this.#program.required)
      if (!this.isBound(name)) throw new Fault('XPST0008', `No value is bound to $${name}.${advice}`, at)
    const { signal } = this.#context
    for (;;) {
      signal?.throwIfAborted()
      const traces: string[] = []
      this.#hostError = undefined
      try {
        const value = read(toResults(execute(this.#program.fast, this, (line) => traces.push(line))))
        if (this.#isFinal() && !this.#branches.failure) return value
      } catch (error) {
        if (this.#isFinal() && !this.#branches.failure) throw this.#explain(error)
      } finally {
        if (this.#isFinal()) for (const line of traces) console.warn(line)
      }
      if (this.#isFinal()) throw this.#branches.failure
      await unlessAborted(Promise.all([this.#branches.load(signal), this.documents.awaited]), signal)
      this.documents.awaited = undefined
    }
  }

  /** Call it once the results have been read. */
  release(): void {
    this.#branches.release()
  }

  isBound(name: string): boolean {
    return Object.hasOwn(this.#context.variables ?? {}, name)
  }

  variable(name: string): BoundItem[] {
    return boundItems(name, this.#context.variables?.[name], (model) => this.documents.treeOf(model))
  }

  callHost(signature: string, args: unknown[]): unknown {
    try {
      return callHost(this, signature, args)
    } catch (error) {
      this.#hostError = error
      throw error
    }
  }

  #isFinal(): boolean {
    return !this.#branches.incomplete && !this.documents.awaited
  }

  #explain(error: unknown): Fault {
    const fault = engineFault(this.#hostError ?? error)
    try {
      execute(this.#program.traced, this)
    } catch (again) {
      fault.offset ??= engineOffset(again)
    }
    return fault
  }
}

async function unlessAborted(work: Promise<unknown>, signal: AbortSignal | undefined): Promise<void> {
  let stop = (): void => {}
  const aborted = new Promise<void>((resolve) => {
    stop = resolve
    signal?.addEventListener('abort', stop)
    if (signal?.aborted) resolve()
  })
  try {
    await Promise.race([work, aborted])
  } finally {
    signal?.removeEventListener('abort', stop)
  }
}
