import { createRequire } from 'node:module'
import { messageOf } from '#model'
import { COMMANDS } from './commands.ts'
import type { Io } from './shell/command.ts'
import { FileError, UsageError } from './shell/errors.ts'

/** Runs `rowan` with these arguments. Resolves to 0, to 1 when the input is at fault, or to 2 when the arguments are. */
export async function run(args: string[], io: Io): Promise<number> {
  const [name, ...rest] = args
  if (name === undefined) {
    io.err(overview())
    return 2
  }
  if (name === 'help' && rest[0]) return run([rest[0], '--help'], io)
  if (name === 'help' || isHelp(name)) return print(overview(), io)
  if (name === '--version') return print(createRequire(import.meta.url)('../../../package.json').version, io)
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  if (!entry) {
    io.err(`rowan: there is no command "${name}".\n\n${overview()}`)
    return 2
  }
  try {
    const command = await entry.load()
    const options = rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest
    return options.some(isHelp) ? print(command.help, io) : await command.run(rest, io)
  } catch (error) {
    io.err(error instanceof FileError ? `${error.message}\n` : `rowan ${name}: ${messageOf(error)}\n`)
    if (!(error instanceof UsageError)) return 1
    io.err(`See "rowan ${name} --help".\n`)
    return 2
  }
}

function isHelp(argument: string): boolean {
  return argument === '--help' || argument === '-h'
}

function print(text: string, io: Io): number {
  io.out(`${text.trimEnd()}\n`)
  return 0
}

function overview(): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}\n`)
  return `Usage: rowan COMMAND [options]\n\n${commands.join('')}\n"rowan COMMAND --help" tells more; "rowan --version" prints the version.\n`
}
