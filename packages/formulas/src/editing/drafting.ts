import type {
  DecimalMark,
  DraftReference,
  FormulaDrafting,
  FormulaMistake,
  FormulaNames,
  FormulaSignature,
  FormulaSuggestion,
} from '#model'
import { Mistake, type Relation } from '../syntax/expression.ts'
import { LONGEST_FORMULA, parse, tooLong } from '../syntax/parse.ts'
import { referenceText, rewrite, separatorFor, type Token, tokenize } from '../syntax/tokens.ts'
import { expectsValue, signatureAt } from './caret.ts'
import { DraftNames, type Target } from './draft-names.ts'
import { suggest } from './suggest.ts'

/** Names may be longer than ids, so a draft may be longer than what is stored. */
const LONGEST_DRAFT = 32 * LONGEST_FORMULA

/** Reads the tree's functions around a reference from the tokens alone, since a draft is seldom complete. */
function stepsAround(tokens: readonly Token[], index: number): Pick<DraftReference, 'up' | 'relation'> {
  const nameAt = (up: number): string =>
    tokens[index - 2 * up - 1]?.source === '(' ? (tokens[index - 2 * up - 2]?.source.toUpperCase() ?? '') : ''
  let up = 0
  while (nameAt(up) === 'PARENT') up++
  return { up, relation: /^(CHILDREN|DESCENDANTS|ANCESTORS)$/.test(nameAt(up)) ? (nameAt(up) as Relation) : undefined }
}

export class Drafting implements FormulaDrafting {
  readonly #names: DraftNames
  readonly #decimal: DecimalMark

  constructor(names: FormulaNames) {
    this.#names = new DraftNames(names)
    this.#decimal = names.decimal
  }

  show(stored: string): string {
    return rewrite(stored, '.', this.#decimal, ({ content, row }) => this.referenceTo(content, row))
  }

  store(draft: string): string | FormulaMistake {
    if (draft.length > LONGEST_DRAFT) return tooLong(draft)
    const parsed = parse(draft, this.#decimal)
    let mistake = parsed instanceof Mistake ? parsed : undefined
    const targets = new Map<string, Target | Mistake>()
    const stored = rewrite(draft, this.#decimal, '.', (token) => {
      if (mistake && mistake.start <= token.start) return ''
      const target = targets.get(token.source) ?? this.#names.read(token, true)
      targets.set(token.source, target)
      if (!(target instanceof Mistake)) return referenceText(target.column, target.row)
      mistake = target
      return ''
    })
    return mistake ?? (stored.length > LONGEST_FORMULA ? tooLong(draft) : stored)
  }

  referenceTo(column: string, row?: string): string {
    return this.#names.write({ column, row })
  }

  references(draft: string): DraftReference[] {
    return this.#tokens(draft).flatMap((token, index, tokens) => {
      const target = token.kind === 'reference' && !token.lacks && this.#names.read(token, false)
      if (!target || target instanceof Mistake) return []
      return { ...target, ...stepsAround(tokens, index), start: token.start, end: token.end }
    })
  }

  expectsValue(draft: string, caret: number): boolean {
    return expectsValue(this.#tokens(draft), caret)
  }

  suggest(draft: string, caret: number, isAsked: boolean): FormulaSuggestion[] {
    return suggest(this.#names, this.#tokens(draft), caret, isAsked, separatorFor(this.#decimal))
  }

  signature(draft: string, caret: number): FormulaSignature | undefined {
    return signatureAt(this.#tokens(draft), caret, separatorFor(this.#decimal))
  }

  /** None for a draft that is too long to be worth helping with at every key. */
  #tokens(draft: string): Token[] {
    return draft.length > LONGEST_FORMULA ? [] : tokenize(draft, this.#decimal).filter(({ kind }) => kind !== 'space')
  }
}
