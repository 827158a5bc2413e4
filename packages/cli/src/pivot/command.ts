import { basename, extname, resolve } from 'node:path'
import { type Cube, type PivotSpec, pivot, SpecError } from 'rowan-grid/pivot'
import { exportModel, readTable, type Table } from 'rowan-grid/table'
import { decodeText, messageOf, parseJson } from '#model'
import type { Io } from '../shell/command.ts'
import { FileError, inFile, UsageError } from '../shell/errors.ts'
import { readInput, writeOutput } from '../shell/files.ts'
import { pad, printable, widthOf } from '../shell/terminal.ts'
import { type Arguments, type Flags, oneOf, parseFlags } from './flags.ts'
import { noteText, readOptions } from './reading.ts'
import { specOf } from './spec.ts'
import { textTable } from './text-table.ts'

export { help } from './help.ts'

const FORMATS = ['text', 'csv', 'xlsx', 'json', 'html'] as const

export async function run(args: string[], io: Io): Promise<number> {
  const parsed = parseFlags(args)
  const { values: flags, positionals } = parsed
  const [path] = positionals
  const format = formatOf(flags)
  const options = readOptions(flags)
  if (path && flags.out && path !== '-' && resolve(io.cwd, path) === resolve(io.cwd, flags.out)) {
    throw new UsageError(`--out would overwrite "${path}", which is the input.`)
  }
  const base = flags.spec === undefined ? {} : await readSpec(flags.spec, io)
  const { name, bytes } = await readInput(path, io)
  const table = await readTable(bytes, { ...options, name }).catch((error) => Promise.reject(inFile(name, error)))
  if (!flags.quiet) for (const note of table.notes) io.err(`${name}: note: ${printable(noteText(note))}\n`)

  let output: string | Uint8Array
  if (flags.fields) {
    output = fieldList(table)
  } else {
    const { rows } = cubeOf(table, parsed, base)
    const title = path && path !== '-' ? basename(path, extname(path)) : undefined
    output = format === 'text' ? await textTable(rows) : await exportModel(rows, { format, title })
    // The byte order mark is for Excel; the next program in a pipe would take it for part of a name.
    if (format === 'csv' && (flags.out ?? '-') === '-') output = decodeText(output)
  }
  await writeOutput(flags.out, output, io)
  return 0
}

function formatOf({ format, out = '-' }: Flags): (typeof FORMATS)[number] {
  if (format !== undefined) return oneOf('--format', format, FORMATS)
  const ending = out === '-' ? '.txt' : extname(out).toLowerCase()
  const found = ending === '.txt' ? 'text' : FORMATS.find((known) => ending === `.${known}`)
  if (found) return found
  throw new UsageError(`--out must end in .xlsx, .csv, .json, .html or .txt, or come with --format; "${out}" does not.`)
}

async function readSpec(path: string, io: Io): Promise<PivotSpec> {
  const { name, bytes } = await readInput(path, io)
  try {
    const spec = parseJson(decodeText(bytes))
    if (typeof spec === 'object' && spec !== null && !Array.isArray(spec)) return spec
    throw new FileError({ file: name }, 'a spec is a JSON object, such as { "rows": ["Region"] }.')
  } catch (error) {
    throw inFile(name, error)
  }
}

function cubeOf(table: Table, parsed: Arguments, base: PivotSpec): Cube {
  const spec = specOf(parsed, table.fields, base)
  try {
    return pivot(table, spec)
  } catch (error) {
    if (parsed.values.spec) throw new FileError({ file: parsed.values.spec }, messageOf(error))
    // A place such as `rows[0]` refers to the spec, so it is left out for a user who gave flags.
    throw new UsageError(error instanceof SpecError ? error.reason : messageOf(error))
  }
}

function fieldList({ fields, rowCount }: Table): string {
  const width = fields.reduce((most, { name }) => Math.max(most, widthOf(name)), 0)
  const lines = fields.map(({ name, type }) => `${pad(printable(name), width)}  ${type}\n`)
  return `${lines.join('')}Rows: ${rowCount.toLocaleString('en-US')}\n`
}
