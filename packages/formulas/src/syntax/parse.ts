import { CellError, type CellErrorCode, type DecimalMark, nearestName } from '#model'
import type { FormulaFunction } from '../functions/define.ts'
import { FUNCTIONS } from '../functions/index.ts'
import { INFIX, PERCENT, PREFIX } from '../functions/operators.ts'
import { quoted, type Result } from '../values/value.ts'
import { checkCall, refuseList } from './check-call.ts'
import { type Call, type Expression, Mistake } from './expression.ts'
import { separatorFor, type Token, tokenize } from './tokens.ts'

/** Excel's limits: of characters, and of parentheses and signs inside each other. */
export const LONGEST_FORMULA = 8192
export const DEEPEST_NESTING = 64

export function tooLong(text: string): Mistake {
  const start = Math.min(LONGEST_FORMULA, text.length - 1)
  return new Mistake('A formula can have at most 8,192 characters.', { start, end: text.length })
}

/** Reads a formula, with its leading `=`. The names in its references are taken as they come. */
export function parse(text: string, decimal: DecimalMark = '.'): Expression | Mistake {
  if (!text.startsWith('=')) return new Mistake('A formula starts with "=".', { start: 0, end: 0 })
  try {
    return new Parser(text, decimal).formula()
  } catch (thrown) {
    if (thrown instanceof Mistake) return thrown
    throw thrown
  }
}

class Parser {
  readonly #tokens: Token[]
  readonly #decimal: DecimalMark
  readonly #length: number
  // The first token is the leading "=".
  #at = 1
  #depth = 0

  constructor(text: string, decimal: DecimalMark) {
    this.#tokens = tokenize(text, decimal).filter(({ kind }) => kind !== 'space')
    this.#decimal = decimal
    this.#length = text.length
  }

  formula(): Expression {
    const expression = this.#infix(0)
    const extra = this.#tokens[this.#at]
    if (extra) throw this.#unexpected(extra)
    refuseList(expression)
    return expression
  }

  /** Takes the next token if it is written so. */
  #take(source: string): Token | undefined {
    return this.#tokens[this.#at]?.source === source ? this.#tokens[this.#at++] : undefined
  }

  #checked(call: Call): Expression {
    return checkCall(call, separatorFor(this.#decimal))
  }

  #nested<T>(opener: Token, read: () => T): T {
    if (++this.#depth > DEEPEST_NESTING) throw new Mistake('A formula can be nested at most 64 levels deep.', opener)
    const inner = read()
    this.#depth--
    return inner
  }

  #infix(level: number): Expression {
    const operators = INFIX[level]
    if (!operators) return this.#postfix()
    let left = this.#infix(level + 1)
    for (let sign = this.#tokens[this.#at]; sign?.kind === 'sign'; sign = this.#tokens[this.#at]) {
      const definition = operators[sign.source]
      if (!definition) break
      this.#at++
      const right = this.#infix(level + 1)
      const inputs = [left, right]
      left = this.#checked({ type: 'infix', name: sign.source, definition, inputs, start: left.start, end: right.end })
    }
    return left
  }

  #postfix(): Expression {
    let inner = this.#prefix()
    for (let sign = this.#take('%'); sign; sign = this.#take('%')) {
      const span = { start: inner.start, end: sign.end }
      inner = this.#checked({ type: 'postfix', name: '%', definition: PERCENT, inputs: [inner], ...span })
    }
    return inner
  }

  #prefix(): Expression {
    const sign = this.#take('-') ?? this.#take('+')
    if (!sign) return this.#operand()
    const inner = this.#nested(sign, () => this.#prefix())
    const definition = PREFIX[sign.source] as FormulaFunction
    const span = { start: sign.start, end: inner.end }
    return this.#checked({ type: 'prefix', name: sign.source, definition, inputs: [inner], ...span })
  }

  #operand(): Expression {
    const token = this.#tokens[this.#at++]
    if (!token) {
      const last = this.#tokens.at(-1) as Token
      throw new Mistake(`A value is missing after "${last.source}".`, { start: last.start, end: this.#length })
    }
    const { kind, source, content, start, end, lacks } = token
    const literal = (value: Result): Expression => ({ type: 'literal', value, start, end })
    if (lacks) throw new Mistake(`The closing ${lacks === '"' ? 'quote' : '"]"'} is missing.`, token)
    if (kind === 'reference')
      return { type: 'reference', column: content, row: token.row, up: 0, relation: undefined, start, end }
    if (kind === 'text') return literal(content)
    if (kind === 'error') {
      const code = source.toUpperCase() as CellErrorCode
      return literal(new CellError(code, `The formula contains ${code}.`))
    }
    if (kind === 'number') {
      const number = Number(source.replace(',', '.'))
      if (!Number.isFinite(number)) throw new Mistake('This number is too large.', token)
      return literal(number)
    }
    if (kind === 'name') {
      const opener = this.#take('(')
      if (opener) return this.#call(token, opener)
      if (/^(true|false)$/i.test(source)) return literal(source.length === 4)
      const advice = FUNCTIONS.has(source.toUpperCase())
        ? `${source.toUpperCase()} needs "(" after it.`
        : `${quoted(source)} is not known. Put a column in [brackets], and text in "quotes".`
      throw new Mistake(advice, token, '#NAME?')
    }
    if (kind === 'unknown') throw this.#unexpected(token)
    if (source !== '(') throw new Mistake(`A value is missing before "${source}".`, token)
    const inner = this.#nested(token, () => this.#infix(0))
    return { ...inner, isEnclosed: true, start, end: this.#close(token).end }
  }

  #call(word: Token, opener: Token): Expression {
    const name = word.source.toUpperCase()
    const definition = FUNCTIONS.get(name)
    if (!definition) {
      const nearest = nearestName(name, [...FUNCTIONS.keys()])
      const advice = nearest ? ` Did you mean ${nearest}?` : ''
      throw new Mistake(`There is no function ${quoted(word.source)}.${advice}`, word, '#NAME?')
    }
    const inputs = this.#tokens[this.#at]?.source === ')' ? [] : this.#nested(opener, () => this.#arguments())
    return this.#checked({
      type: 'function',
      name,
      definition,
      inputs,
      start: word.start,
      end: this.#close(opener).end,
    })
  }

  #arguments(): Expression[] {
    const inputs: Expression[] = []
    do {
      const next = this.#tokens[this.#at]
      const isLeftOut = next?.kind === 'separator' || next?.source === ')'
      inputs.push(isLeftOut ? { type: 'literal', value: null, start: next.start, end: next.start } : this.#infix(0))
    } while (this.#take(separatorFor(this.#decimal)))
    return inputs
  }

  #close(opener: Token): Token {
    const next = this.#tokens[this.#at++]
    if (!next) throw new Mistake('This "(" is never closed.', opener)
    if (next.source !== ')') throw this.#unexpected(next)
    return next
  }

  /** For a token that stands where an operator or the end should. */
  #unexpected(token: Token): Mistake {
    const { kind, source } = token
    const decimal = this.#decimal
    if (source === ')') return new Mistake('This ")" has no "(".', token)
    if (/^[.,;]$/.test(source)) {
      const marks = `Write decimals as 1${decimal}5, and put "${separatorFor(decimal)}" between a function's arguments.`
      return new Mistake(`"${source}" cannot stand here. ${marks}`, token)
    }
    if (source === '@') return new Mistake('Name a row in quotes, straight after its column: [Cost]@"Rent".', token)
    if (kind === 'unknown') return new Mistake(`"${source}" cannot stand in a formula.`, token)
    return new Mistake('An operator such as + or * is missing before this.', token)
  }
}
