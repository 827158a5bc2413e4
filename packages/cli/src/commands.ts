import type { Command } from './shell/command.ts'

/** Each command is imported only when it is run. */
export const COMMANDS: Record<string, { summary: string; load(): Promise<Command> }> = {}
