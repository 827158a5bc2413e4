/** All that a command knows of the process, so that tests can run it without one. */
export interface Io {
  /** Relative paths start here. */
  cwd: string
  /** Reads all of standard input. Absent when that is a terminal. */
  stdin?: () => Promise<Uint8Array>
  out(chunk: string | Uint8Array): void
  err(text: string): void
}

/** What a command's module exports. */
export interface Command {
  /** Printed for `--help`. */
  help: string
  /** Resolves to the exit code. Whatever it throws is printed, with the code 2 for a `UsageError` and else 1. */
  run(args: string[], io: Io): Promise<number>
}
