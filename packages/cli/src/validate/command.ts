import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type ValidateOptions, validate, XmlError, XmlModel } from 'rowan-grid/xml'
import { parseArguments } from '../shell/arguments.ts'
import type { Io } from '../shell/command.ts'
import { FileError, inFile, located, UsageError } from '../shell/errors.ts'
import { readInput } from '../shell/files.ts'

export const help = `Usage: rowan validate [FILE...] [--schema SCHEMA]

Checks XML files, or standard input, against an XML Schema; without one, only that they are well formed. Prints each
fault as file:line:column: cause, and exits with 1 if there is any.

  -s, --schema SCHEMA  The .xsd file. What it includes or imports must be local files.

  rowan validate orders/*.xml --schema order.xsd
`

type Check = (bytes: Uint8Array) => Promise<{ line: number; message: string }[]>

const readLocal: ValidateOptions['resolver'] = async (uri) =>
  uri.startsWith('file:') ? readFile(new URL(uri)).catch(() => undefined) : undefined

async function schemaCheck(path: string, io: Io): Promise<Check> {
  const schema = await readInput(path, io)
  const baseUri = pathToFileURL(resolve(io.cwd, path)).href
  return (bytes) =>
    validate(bytes, schema.bytes, { baseUri, resolver: readLocal }).catch((error) => {
      if (error instanceof XmlError && error.source === 'schema') throw inFile(schema.name, error)
      throw error
    })
}

/** A fault in the schema is thrown, since it would be the same for every file. */
async function faultsOf(path: string, check: Check, io: Io): Promise<string[]> {
  const input = await readInput(path, io).catch((error) => {
    if (error instanceof FileError) return error
    throw error
  })
  if (input instanceof FileError) return [input.message]
  try {
    // The validator knows only lines.
    return (await check(input.bytes)).map(({ line, message }) =>
      located({ file: input.name, line, column: 1 }, message),
    )
  } catch (error) {
    if (error instanceof XmlError) return [inFile(input.name, error).message]
    throw error
  }
}

async function wellFormed(bytes: Uint8Array): ReturnType<Check> {
  XmlModel.parse(bytes)
  return []
}

export async function run(args: string[], io: Io): Promise<number> {
  const { values, positionals } = parseArguments(args, { schema: { type: 'string', short: 's' } })
  const stray = positionals.length > 1 && positionals.find((path) => /\.xsd$/i.test(path))
  if (values.schema === undefined && stray && !positionals.every((path) => /\.xsd$/i.test(path)))
    throw new UsageError(`To check against "${stray}", put --schema before it.`)
  const check = values.schema === undefined ? wellFormed : await schemaCheck(values.schema, io)
  let code = 0
  for (const path of positionals.length > 0 ? positionals : ['-']) {
    const faults = await faultsOf(path, check, io)
    for (const fault of faults) io.err(`${fault}\n`)
    if (faults.length > 0) code = 1
    else io.out(`${path === '-' ? '<stdin>' : path}: ${values.schema === undefined ? 'well formed' : 'valid'}\n`)
  }
  return code
}
