import type { Scope } from './scope.ts'
import { integerLiteral, type Syntax, stringLiteral, syntax, untyped } from './syntax.ts'
import { variable, xq } from './template.ts'

function compute(kind: string, first: Syntax, second: Syntax): Syntax {
  return syntax(kind, syntax('firstOperand', untyped(first)), syntax('secondOperand', untyped(second)))
}

/** Addition, subtraction and multiplication. The engine does them in binary even for decimals, where 0.1 + 0.2 is 0.3. */
export function arithmetic(kind: string, [first, second]: [Syntax, Syntax], scope: Scope): Syntax {
  if (!scope.hasDecimals) return compute(kind, first, second)
  const result = compute(kind, variable('a'), variable('b'))
  return xq`let $a := ${first}, $b := ${second} return lib:exact(${result}, ($a, $b), ${stringLiteral(kind)})`
}

/** The engine divides integers by zero as if they were doubles. */
export function division(kind: string, dividend: Syntax, divisor: Syntax): Syntax {
  return xq`let $a := ${dividend}, $b := ${divisor} return
    if ($b instance of xs:decimal and $b = 0 and $a instance of xs:decimal) then host:fail("FOAR0001", "Division by zero.")
    else ${compute(kind, variable('a'), variable('b'))}`
}

/** The engine's own sign makes NaN of what is no number. */
export function signed(factor: number, operand: Syntax): Syntax {
  return compute('multiplyOp', integerLiteral(factor), operand)
}
