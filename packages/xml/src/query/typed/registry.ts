import type { RunState } from '../running/run-state.ts'
import { allItemsOf, argumentsOf, itemsOf, lazyResult, type Thunk } from '../values/items.ts'
import { CONSTRUCTORS } from './constructors.ts'
import { DATE_FUNCTIONS } from './date-functions.ts'
import { MAP_FUNCTIONS } from './map-functions.ts'
import { NUMBER_FUNCTIONS } from './number-functions.ts'
import { OPERATORS } from './operators.ts'
import { SEQUENCE_FUNCTIONS } from './sequence-functions.ts'
import { convertArgument, type TypedFunctions } from './signature.ts'
import { TEXT_FUNCTIONS } from './text-functions.ts'

interface TypedFunction {
  body: TypedFunctions[string]
  parameters: { type: string; subject: string }[]
  /** How many of them must be given. */
  least: number
}

function readSignature([signature, body]: [string, TypedFunction['body']]): [string, TypedFunction] {
  const [, name = '', required = '', optional = ''] = /^(.+)\(([^;]*);?(.*)\)$/.exec(signature) as RegExpExecArray
  const types = `${required} ${optional}`.match(/[^\s,]+/g) ?? []
  const [kind, local] = name.split('.')
  const parameters = types.map((type, i) => ({
    type,
    subject: kind === 'op' ? `An operand of "${local}"` : `Argument ${i + 1} of ${local}()`,
  }))
  return [name, { body, parameters, least: required ? required.split(',').length : 0 }]
}

const FUNCTIONS = new Map(
  [OPERATORS, CONSTRUCTORS, NUMBER_FUNCTIONS, TEXT_FUNCTIONS, DATE_FUNCTIONS, SEQUENCE_FUNCTIONS, MAP_FUNCTIONS]
    .flatMap((table) => Object.entries(table))
    .map(readSignature),
)

/** Empty if there is no such function. */
export function typedArities(name: string): number[] {
  const found = FUNCTIONS.get(name)
  return found ? Array.from({ length: found.parameters.length - found.least + 1 }, (_, i) => found.least + i) : []
}

/** `thunk` gives the arguments as an array. */
export function callTyped(run: RunState, name: string, thunk: Thunk): object {
  const { body, parameters } = FUNCTIONS.get(name) as TypedFunction
  return lazyResult(() => {
    const args: unknown[] = []
    for (const argument of argumentsOf(thunk)) {
      const { type, subject } = parameters[args.length] as TypedFunction['parameters'][number]
      args.push(
        convertArgument(type === 'item*' || type === 'atom*' ? itemsOf(argument) : allItemsOf(argument), type, subject),
      )
    }
    return body.apply(run, args as never[])
  })
}
