import { compile, type Program } from './compiling/compile.ts'
import { engineFault, Fault, placeIn } from './fault.ts'
import { type QueryItem, type Result, textOf, toItem } from './results/result.ts'
import { loadEveryNode, type QueryReceiver, send } from './results/send.ts'
import { type QueryFormat, writeXml } from './results/write.ts'
import type { QueryContext } from './running/context.ts'
import { check, Evaluation } from './running/evaluation.ts'
import { namespaceHints } from './running/hints.ts'

/**
 * An XQuery, compiled once and run over any `ItemModel`, any number of times. A run loads the lazy branches that it
 * reaches and no others. It rejects with a `QueryError`.
 */
export class Query {
  readonly #source: string
  readonly #program: Program

  /** Throws a `QueryError` if the text is not XQuery, or uses something that is not supported. */
  constructor(source: string) {
    if (typeof source !== 'string') throw new TypeError('A Query is made from its text, as a string.')
    this.#source = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
    try {
      this.#program = compile(this.#source)
      check(this.#program)
    } catch (error) {
      throw engineFault(error).locate(this.#source)
    }
  }

  /** The text of each item. */
  strings(context: QueryContext = {}): Promise<string[]> {
    return this.#run(context, (results) => results.map(textOf))
  }

  /** The result as indented XML, each item starting on a line of its own. */
  xml(context: QueryContext = {}, format: QueryFormat = {}): Promise<string> {
    return this.#run(context, (results) => writeXml(results, format))
  }

  /** The items, as plain objects. One that is a model's node carries its id. */
  async *items(context: QueryContext = {}): AsyncIterableIterator<QueryItem> {
    yield* await this.#run(context, (results) => results.map(toItem))
  }

  /** Pushes the result to a receiver. If the query fails, the receiver hears nothing. */
  async send(receiver: QueryReceiver, context: QueryContext = {}): Promise<void> {
    await this.#run(context, loadEveryNode, (results) => send(results, receiver))
  }

  /** `read` may run many times. `use` runs once, while the rows that were fetched by range are still loaded. */
  async #run<T>(context: QueryContext, read: (results: Result[]) => T, use?: (result: T) => void): Promise<T> {
    if (context.focus && typeof context.focus.child !== 'function')
      throw new TypeError('The focus must be an ItemModel, such as XmlModel.parse(text) or cube.rows.')
    let evaluation: Evaluation | undefined
    try {
      evaluation = new Evaluation(this.#program, context)
      const result = await evaluation.run(read)
      const hints = context.onHint ? namespaceHints(this.#program.plainElements, evaluation.documents.xml()) : []
      for (const { reason, offset } of hints) context.onHint?.({ reason, ...placeIn(this.#source, offset) })
      use?.(result)
      return result
    } catch (error) {
      throw error instanceof Fault ? error.locate(this.#source) : error
    } finally {
      evaluation?.release()
    }
  }
}
