import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { transform, XmlError } from 'rowan-grid/xml'
import { parseArguments } from '../shell/arguments.ts'
import type { Io } from '../shell/command.ts'
import { inFile, UsageError } from '../shell/errors.ts'
import { readInput, writeOutput } from '../shell/files.ts'
import { parseParameters } from './parameters.ts'

export const help = `Usage: rowan transform STYLESHEET [INPUT] [options]

Runs an XSLT stylesheet on an XML file, or on standard input. Needs the package saxon-js. A stylesheet is a program that
can read files: run only those that you trust.

  -p, --param NAME=VALUE  Set a top-level xsl:param. Can be repeated.
  -o, --out FILE          Write the result to a file.

  rowan transform report.xsl cookbook.xml --param title=Supper --out report.html
`

export async function run(args: string[], io: Io): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    param: { type: 'string', short: 'p', multiple: true },
    out: { type: 'string', short: 'o' },
  })
  const [sheetPath, path, extra] = positionals
  if (sheetPath === undefined) throw new UsageError('Name a stylesheet.')
  if (extra !== undefined) throw new UsageError(`There is one input at most, but "${extra}" follows "${path}".`)
  const parameters = parseParameters(values.param)
  const sheet = await readInput(sheetPath, io)
  const input = await readInput(path, io)
  const baseUri = pathToFileURL(resolve(io.cwd, sheetPath)).href
  const result = await transform(input.bytes, sheet.bytes, { parameters, baseUri }).catch((error) => {
    throw error instanceof XmlError ? inFile(error.source === 'document' ? input.name : sheet.name, error) : error
  })
  await writeOutput(values.out, /[^\n]$/.test(result) ? `${result}\n` : result, io)
  return 0
}
