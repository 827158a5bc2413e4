import { Fault, unsupported } from '../fault.ts'
import { CODEPOINT, type SortKey } from '../functions/keys.ts'
import type { Rewrite, Scope, Variable } from './scope.ts'
import { inner, integerLiteral, lexicalName, part, parts, type Syntax, stringLiteral, syntax } from './syntax.ts'
import { binding, flwor, forClause, letClause, typed, variable, xq } from './template.ts'
import { checkedFor } from './types.ts'

/** The name and the declared type in a clause that binds a variable. The parser puts a `for`'s type in its name. */
function declared(item: Syntax): { name: Syntax; type: Syntax | undefined } {
  const holder = part(item, 'typedVariableBinding')
  const name = part(holder, 'varName') as Syntax
  return { name, type: part(holder, 'typeDeclaration') ?? part(name, 'typeDeclaration') }
}

/** Each item of `source`, checked against the declared type. */
function eachChecked(name: Syntax, source: Syntax, type: Syntax | undefined): Syntax {
  return type ? xq`${source} ! ${checkedFor(name, { ...xq`.`, at: source.at }, type)}` : source
}

/** The value of a table's i-th variable, in the row that starts at `row`. */
function cell(table: Syntax, row: Syntax, i: number, { single }: Variable): Syntax {
  const value = xq`array:get(${table}, ${row} + ${integerLiteral(i + 1)})`
  return single ? value : xq`array:get(${value}, 1)`
}

/**
 * The clauses of one FLWOR expression, as far as they have been read. To sort or group, those so far are run into a
 * table with a row for each tuple; the host says which rows come when, and new clauses unpack them. So values never
 * leave the engine, and keep their types. The table is one flat array, as the engine spends kilobytes on a nested one.
 */
class Clauses {
  #clauses: Syntax[] = []
  #bound = new Map<string, { name: Syntax; variable: Variable }>()
  #scope: Scope
  readonly #rewrite: Rewrite

  constructor(scope: Scope, rewrite: Rewrite) {
    this.#scope = scope
    this.#rewrite = rewrite
  }

  for(item: Syntax): void {
    const { name, type } = declared(item)
    const source = eachChecked(name, this.#expression(inner(item, 'forExpr')), type)
    const position = part(item, 'positionalVariableBinding')
    if (!part(item, 'allowingEmpty')) {
      this.#clauses.push(forClause(this.#bind(name, true), source, position && this.#bind(position, true)))
      return
    }
    const [box, index] = [this.#scope.fresh().name, this.#scope.fresh().name]
    const boxes = xq`let $all := ${source} return if (empty($all)) then [()] else $all ! [.]`
    const value = this.#bind(name, false)
    this.#clauses.push(forClause(box, boxes, index), letClause(value, xq`${variable(box)}(1)`))
    if (position) this.#let(position, xq`if (empty(${variable(value)})) then 0 else ${variable(index)}`)
  }

  let(item: Syntax): void {
    const { name, type } = declared(item)
    this.#let(name, checkedFor(name, this.#expression(inner(item, 'letExpr')), type))
  }

  where(clause: Syntax): void {
    this.#clauses.push(syntax('whereClause', this.#expression(clause.children[0] as Syntax)))
  }

  orderBy(clause: Syntax): void {
    const specs = parts(clause, 'orderBySpec')
    const keys = specs.map((spec) => this.#expression(inner(spec, 'orderByExpr')))
    const order = specs.map((spec): SortKey => {
      const modifier = part(spec, 'orderModifier')
      return {
        descending: part(modifier, 'orderingKind')?.text === 'descending',
        emptyGreatest: part(modifier, 'emptyOrderingMode')?.text === 'empty greatest',
        collation: part(modifier, 'collation')?.text ?? CODEPOINT,
      }
    })
    const { table, width, packed } = this.#tabulate(keys, 'order by')
    const row = this.#scope.fresh().name
    const rows = xq`host:order-by(${packed}, ${width}, ${stringLiteral(JSON.stringify(order))})`
    this.#clauses.push(forClause(row, { ...rows, at: keys[0]?.at }))
    for (const [i, bound] of [...this.#bound.values()].entries())
      this.#clauses.push(letClause(bound.variable.name, cell(table, variable(row), i, bound.variable)))
  }

  groupBy(clause: Syntax, at: number | undefined): void {
    const names = parts(clause, 'groupingSpec').map((spec) => this.#groupingVariable(spec, at))
    const keys = names.map((name) => ({ ...variable((this.#scope.find(name) as Variable).name), at }))
    const { table, width, packed } = this.#tabulate(keys, 'group by')
    const [group, rows] = [this.#scope.fresh().name, this.#scope.fresh().name]
    this.#clauses.push(
      forClause(group, xq`host:group-by(${packed}, ${width})`),
      letClause(rows, xq`host:rows(${variable(group)})`),
    )
    const grouping = new Set(names.map((name) => this.#scope.key(name)))
    for (const [i, [key, bound]] of [...this.#bound].entries()) {
      const first = xq`lib:group-key(${cell(table, xq`head(${variable(rows)})`, i, bound.variable)})`
      this.#let(
        bound.name,
        grouping.has(key) ? first : xq`${variable(rows)} ! ${cell(table, xq`.`, i, bound.variable)}`,
      )
    }
  }

  return(clause: Syntax, rewrite: Rewrite): Syntax {
    return flwor(this.#clauses, rewrite(clause.children[0] as Syntax, this.#scope))
  }

  #groupingVariable(spec: Syntax, at: number | undefined): Syntax {
    const name = part(spec, 'varName') as Syntax
    if ((part(spec, 'collation')?.text ?? CODEPOINT) !== CODEPOINT)
      throw unsupported('A collation in "group by"', at, 'Group by a lower-case() key.')
    const initial = part(spec, 'groupVarInitialize')
    if (initial) {
      const key = { ...xq`data(${this.#expression(inner(initial, 'varValue'))})`, at }
      this.#let(name, checkedFor(name, key, part(initial, 'typeDeclaration')))
    } else if (!this.#bound.has(this.#scope.key(name))) {
      throw new Fault('XQST0094', `"group by" needs $${lexicalName(name)} to be bound by an earlier clause.`, at)
    }
    return name
  }

  /** Replaces the clauses with one that binds their table. A row is the tuple's keys as text, then each variable. */
  #tabulate(keys: Syntax[], clause: string): { table: Syntax; width: Syntax; packed: Syntax } {
    const texts = keys.map((key): Syntax => ({ ...typed('op.key', key, stringLiteral(clause)), at: key.at }))
    const values = [...this.#bound.values()].map(({ variable: { name, single } }) =>
      single ? variable(name) : xq`[${variable(name)}]`,
    )
    const row = syntax(
      'sequenceExpr',
      texts.reduce((first, second) => xq`${first} || "," || ${second}`),
      ...values,
    )
    const { name } = this.#scope.fresh()
    this.#clauses = [letClause(name, xq`array { ${flwor(this.#clauses, row)} }`)]
    const [table, width] = [variable(name), integerLiteral(values.length + 1)]
    return { table, width, packed: xq`lib:first-cells(${table}, ${width})` }
  }

  #let(name: Syntax, value: Syntax): void {
    this.#clauses.push(letClause(this.#bind(name, false), value))
  }

  #bind(name: Syntax, single: boolean): string {
    const fresh = this.#scope.fresh(single)
    this.#scope = this.#scope.with(name, fresh)
    this.#bound.set(this.#scope.key(name), { name, variable: fresh })
    return fresh.name
  }

  #expression(node: Syntax): Syntax {
    return this.#rewrite(node, this.#scope)
  }
}

/** `rewriteResult` is for the return clause. */
export function rewriteFlwor(node: Syntax, scope: Scope, rewrite: Rewrite, rewriteResult: Rewrite): Syntax {
  const clauses = new Clauses(scope, rewrite)
  for (const clause of node.children) {
    if (clause.kind === 'forClause') for (const item of clause.children) clauses.for(item)
    else if (clause.kind === 'letClause') for (const item of clause.children) clauses.let(item)
    else if (clause.kind === 'whereClause') clauses.where(clause)
    else if (clause.kind === 'orderByClause') clauses.orderBy(clause)
    else if (clause.kind === 'groupByClause') clauses.groupBy(clause, node.at)
    else if (clause.kind !== 'returnClause') throw unsupported(`The ${clause.kind}`, node.at)
  }
  return clauses.return(node.children.at(-1) as Syntax, rewriteResult)
}

/** Nests `some` and `every`, one variable each: the engine is wrong when one's range depends on another. */
export function rewriteQuantified(node: Syntax, scope: Scope, rewrite: Rewrite): Syntax {
  const nest = ([clause, ...rest]: Syntax[], around: Scope): Syntax => {
    if (!clause) return rewrite(inner(node, 'predicateExpr'), around)
    const { name, type } = declared(clause)
    const fresh = around.fresh(true)
    const source = eachChecked(name, rewrite(inner(clause, 'sourceExpr'), around), type)
    return syntax(
      'quantifiedExpr',
      part(node, 'quantifier') as Syntax,
      syntax('quantifiedExprInClause', binding(fresh.name), syntax('sourceExpr', source)),
      syntax('predicateExpr', nest(rest, around.with(name, fresh))),
    )
  }
  return nest(parts(node, 'quantifiedExprInClause'), scope)
}
