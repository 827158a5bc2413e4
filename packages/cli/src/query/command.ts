import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { decodeText } from '#model'
import { parseArguments } from '../shell/arguments.ts'
import type { Io } from '../shell/command.ts'
import { FileError, UsageError } from '../shell/errors.ts'
import { readInput, writeOutput } from '../shell/files.ts'
import { parseParameters } from '../transform/parameters.ts'
import { findInput, INPUT_FORMATS } from './input.ts'
import type { Job } from './job.ts'
import { runWithin } from './time-limit.ts'

const DEFAULT_SECONDS = 60
/** The shell's `timeout` exits with this too. */
const TIMED_OUT = 124

export const help = `Usage: rowan query QUERY [INPUT] [options]
       rowan query -f FILE [INPUT] [options]

Runs an XQuery. INPUT is an XML, HTML or JSON file, or a folder. Without it, a query that needs an input reads standard
input. Nodes are printed as XML and other values as text, each on a line of its own.

  -f, --file FILE         Read the query from a file.
  -p, --param NAME=VALUE  Bind $NAME. Can be repeated.
  -o, --out FILE          Write the result to a file.
      --from FORMAT       Read INPUT as xml, html or json, whatever its name and look.
      --hidden            Include a folder's hidden files.
      --no-indent         Add no white space to XML.
      --timeout SECONDS   Give up after this long, with the exit code ${TIMED_OUT}. ${DEFAULT_SECONDS} by default; 0 for never.

doc() opens local files and folders, relative to the query's file or else to the working folder.

  rowan query '//recipe[time/@quantity < number($max)]/title' cookbook.xml --param max=30
  rowan query 'count(//file[@suffix = "ts"])' src
`

export async function run(args: string[], io: Io): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    file: { type: 'string', short: 'f' },
    param: { type: 'string', short: 'p', multiple: true },
    out: { type: 'string', short: 'o' },
    from: { type: 'string' },
    hidden: { type: 'boolean' },
    'no-indent': { type: 'boolean' },
    timeout: { type: 'string', default: String(DEFAULT_SECONDS) },
  })
  const text = values.file === undefined ? positionals.shift() : ''
  const [path, extra] = positionals
  const format = INPUT_FORMATS.find((each) => each === values.from)
  const seconds = /^\d*\.?\d+$/.test(values.timeout) ? Number(values.timeout) : undefined
  if (text === undefined) throw new UsageError('Give a query, or its file with -f.')
  if (extra !== undefined) throw new UsageError(`There is one input at most, but "${extra}" follows "${path}".`)
  if (values.from !== undefined && !format) throw new UsageError(`--from takes ${INPUT_FORMATS.join(', ')}.`)
  if (seconds === undefined) throw new UsageError(`--timeout takes a number of seconds, not "${values.timeout}".`)
  if (values.file === '-' && path === '-') throw new UsageError('The query and the input cannot both be piped in.')

  const parameters = parseParameters(values.param)
  const file = values.file === undefined ? undefined : await readInput(values.file, io)
  const job: Job = {
    query: { name: file?.name ?? '<query>', text: file ? decodeText(file.bytes) : text },
    baseUri: pathToFileURL(file ? resolve(io.cwd, file.name) : `${io.cwd}/`).href,
    input: path === undefined ? undefined : await findInput(path, io, format),
    parameters,
    showHidden: values.hidden ?? false,
    indent: values['no-indent'] ? 0 : 2,
  }
  let outcome = await runWithin(seconds, job)
  // Reading standard input unasked would hang `rowan query '1 + 1'` in a script that leaves it open.
  if (outcome?.needsInput && io.stdin && values.file !== '-') {
    const input = await findInput('-', io, format)
    if (input.bytes?.length) outcome = await runWithin(seconds, { ...job, input })
  }

  if (!outcome) {
    io.err(`${job.query.name}: the query was stopped after ${seconds} s. Allow it longer with --timeout.\n`)
    return TIMED_OUT
  }
  if (outcome.failure) throw new FileError(outcome.failure.place, outcome.failure.cause)
  for (const { line, column, reason } of outcome.hints ?? [])
    io.err(`${job.query.name}:${line}:${column}: hint: ${reason}\n`)
  await writeOutput(values.out, outcome.output ? `${outcome.output}\n` : '', io)
  return 0
}
