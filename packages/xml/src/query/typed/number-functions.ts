import { formatInteger } from '../functions/format-integer.ts'
import { type Atom, stringAtom } from '../values/atom.ts'
import { tryCast } from '../values/casts.ts'
import { numberAtom, numberOf, numberTypeOf, round } from '../values/numbers.ts'
import { type TypedFunctions, text } from './signature.ts'

function keepingType(change: (value: number) => number): (atom?: Atom) => Atom | undefined {
  return (atom) => atom && numberAtom(numberTypeOf(atom.type), change(numberOf(atom)))
}

function power(base: number, exponent: number): number {
  // IEEE 754 and JavaScript differ here.
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent
}

const MATH = ['exp', 'log', 'log10', 'sqrt', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const

export const NUMBER_FUNCTIONS: TypedFunctions = {
  'fn.number(anyAtomicType?)': (atom?: Atom) => (atom && tryCast(atom, 'double')) ?? numberAtom('double', Number.NaN),
  'fn.abs(numeric?)': keepingType(Math.abs),
  'fn.floor(numeric?)': keepingType(Math.floor),
  'fn.ceiling(numeric?)': keepingType(Math.ceil),
  'fn.round(numeric?; integer)': (atom?: Atom, places?: Atom) => atom && round(atom, Number(places?.value ?? 0), 'up'),
  'fn.round-half-to-even(numeric?; integer)': (atom?: Atom, places?: Atom) =>
    atom && round(atom, Number(places?.value ?? 0), 'even'),
  // Empty for a numbering that is the engine's to write.
  'op.format-integer(integer, string)': (value: Atom, picture: Atom) => {
    const result = formatInteger(numberOf(value), text(picture))
    return result === undefined ? undefined : stringAtom(result)
  },

  ...Object.fromEntries(MATH.map((name) => [`math.${name}(double?)`, keepingType(Math[name])])),
  'math.exp10(double?)': keepingType((value) => (Number.isInteger(value) && Number(`1e${value}`)) || 10 ** value),
  'math.pow(double?, double)': (base: Atom | undefined, exponent: Atom) =>
    base && numberAtom('double', power(numberOf(base), numberOf(exponent))),
  'math.atan2(double, double)': (y: Atom, x: Atom) => numberAtom('double', Math.atan2(numberOf(y), numberOf(x))),
}
