import type { Rewrite, Scope } from './scope.ts'
import { inner, part, parts, type Syntax, syntax } from './syntax.ts'
import { flwor, letClause, squareArray, typed, variable, xq } from './template.ts'

/** The parser's names for the operators that we compute ourselves, and ours. */
const BINARY = {
  addOp: '+',
  subtractOp: '-',
  multiplyOp: '*',
  divOp: 'div',
  idivOp: 'idiv',
  modOp: 'mod',
  eqOp: 'eq',
  neOp: 'ne',
  ltOp: 'lt',
  leOp: 'le',
  gtOp: 'gt',
  geOp: 'ge',
  equalOp: '=',
  notEqualOp: '!=',
  lessThanOp: '<',
  lessThanOrEqualOp: '<=',
  greaterThanOp: '>',
  greaterThanOrEqualOp: '>=',
}

export function concat(parts: readonly Syntax[]): Syntax {
  return typed('op.concat', squareArray(parts))
}

function isAttributeStep({ kind, children }: Syntax): boolean {
  return kind === 'pathExpr' && part(children.at(-1), 'xpathAxis')?.text === 'attribute'
}

/** Whether the engine is right, and faster: `@name = "text"`. */
function isPlainMatch(node: Syntax): boolean {
  return (
    (node.kind === 'equalOp' || node.kind === 'notEqualOp') &&
    isAttributeStep(inner(node, 'firstOperand')) &&
    inner(node, 'secondOperand').kind === 'stringConstantExpr'
  )
}

/** The operands of `a || b || c`. */
function joined(node: Syntax): Syntax[] {
  if (node.kind !== 'stringConcatenateOp') return [node]
  return [...joined(inner(node, 'firstOperand')), inner(node, 'secondOperand')]
}

function rewriteSwitch(node: Syntax, scope: Scope, rewrite: Rewrite): Syntax {
  const { name } = scope.fresh()
  const result = (clause: Syntax): Syntax => rewrite(inner(clause, 'resultExpr'), scope)
  const choice = parts(node, 'switchExprCaseClause').reduceRight(
    (otherwise, clause) => {
      const test = parts(clause, 'switchCaseExpr')
        .map(({ children }) => typed('op.switch', variable(name), rewrite(children[0] as Syntax, scope)))
        .reduce((first, second) => xq`${first} or ${second}`)
      return xq`if (${test}) then ${result(clause)} else ${otherwise}`
    },
    result(part(node, 'switchExprDefaultClause') as Syntax),
  )
  return flwor([letClause(name, rewrite(inner(node, 'argExpr'), scope))], choice)
}

/** The rewrites of all that computes with atomic values or compares them. */
export function operatorRules(rewrite: Rewrite): Record<string, Rewrite> {
  const binary = Object.entries(BINARY).map(([kind, sign]): [string, Rewrite] => [
    kind,
    (node, scope) => {
      const [a, b] = [rewrite(inner(node, 'firstOperand'), scope), rewrite(inner(node, 'secondOperand'), scope)]
      if (isPlainMatch(node)) return syntax(kind, syntax('firstOperand', a), syntax('secondOperand', b))
      return typed(`op.${sign}`, a, b)
    },
  ])
  return {
    ...Object.fromEntries(binary),
    unaryMinusOp: (node, scope) => typed('op.unary -', rewrite(inner(node, 'operand'), scope)),
    unaryPlusOp: (node, scope) => typed('op.unary +', rewrite(inner(node, 'operand'), scope)),
    stringConcatenateOp: (node, scope) => concat(joined(node).map((each) => rewrite(each, scope))),
    switchExpr: (node, scope) => rewriteSwitch(node, scope, rewrite),
  }
}
