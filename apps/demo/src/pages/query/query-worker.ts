import type { ItemModel } from 'rowan-grid/model'
import { Query, type QueryContext, QueryError, type QueryHint } from 'rowan-grid/xml'
import { type ResultRow, RowBuilder } from './result-rows.ts'
import { modelOf, pathOf, type Source } from './source.ts'

export interface Question {
  text: string
  variables: Record<string, string>
  view: 'tree' | 'text'
}

export interface Problem {
  reason: string
  line?: number
  column?: number
}

/** It has `rows` or `text`, whichever view was asked for, or else a `problem`. */
export interface Answer {
  rows?: ResultRow[]
  text?: string
  problem?: Problem
  hints?: QueryHint[]
  milliseconds?: number
  /** Tells one answer from the next. */
  serial?: number
}

let focus: ItemModel<unknown>

async function answer({ text, variables, view }: Question): Promise<Answer> {
  const query = new Query(text)
  const hints: QueryHint[] = []
  const context: QueryContext = { focus, variables, onHint: (hint) => hints.push(hint) }
  if (view === 'text') return { text: await query.xml(context, { plainText: true }), hints }
  const builder = new RowBuilder((id) => pathOf(focus, focus.find(id)))
  await query.send(builder, context)
  return { rows: builder.rows, hints }
}

// The source comes with the first question only.
addEventListener('message', async ({ data }: MessageEvent<{ source?: Source; question: Question }>) => {
  try {
    if (data.source) focus = modelOf(data.source)
    const start = performance.now()
    postMessage({ ...(await answer(data.question)), milliseconds: performance.now() - start })
  } catch (error) {
    const { reason, line, column }: Problem = error instanceof QueryError ? error : { reason: String(error) }
    postMessage({ problem: { reason, line, column } })
  }
})
