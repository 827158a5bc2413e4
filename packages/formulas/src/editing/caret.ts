import type { FormulaSignature } from '#model'
import { parameterIndex } from '../functions/define.ts'
import { FUNCTIONS } from '../functions/index.ts'
import { parameterNames } from '../syntax/check-call.ts'
import type { Token } from '../syntax/tokens.ts'

/** Whether a value can start at the caret. `tokens` has no spaces. */
export function expectsValue(tokens: readonly Token[], caret: number): boolean {
  const before = tokens.findLast(({ start }) => start < caret)
  if (!before || before.end > caret) return false
  return before.kind === 'separator' || (before.kind === 'sign' && before.source !== ')' && before.source !== '%')
}

export function signatureAt(tokens: readonly Token[], caret: number, separator: string): FormulaSignature | undefined {
  const open: { name: string; argument: number }[] = []
  for (const [index, { kind, source, end }] of tokens.entries()) {
    if (end > caret) break
    const inner = open.at(-1)
    if (source === '(') open.push({ name: tokens[index - 1]?.source.toUpperCase() ?? '', argument: 0 })
    else if (source === ')') open.pop()
    else if (kind === 'separator' && inner) inner.argument++
  }
  const call = open.findLast(({ name }) => FUNCTIONS.has(name))
  const definition = call && FUNCTIONS.get(call.name)
  if (!definition) return undefined
  const current = parameterIndex(definition, call.argument)
  return { name: call.name, parameters: parameterNames(definition), separator, current, summary: definition.summary }
}
