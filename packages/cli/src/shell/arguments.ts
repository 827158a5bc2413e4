import { type ParseArgsConfig, parseArgs } from 'node:util'
import { messageOf } from '#model'
import { UsageError } from './errors.ts'

type Options = NonNullable<ParseArgsConfig['options']>
type Parsed<O extends Options> = ReturnType<typeof parseArgs<{ options: O; allowPositionals: true; tokens: true }>>

/** Node's `parseArgs`, whose errors become `UsageError`s. */
export function parseArguments<const O extends Options>(args: string[], options: O): Parsed<O> {
  try {
    return parseArgs({ args, options, allowPositionals: true, tokens: true })
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/ To specify a positional argument.*/s, ''))
  }
}
