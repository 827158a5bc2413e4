import { messageOf } from '#model'

/** The command line itself is wrong. */
export class UsageError extends Error {}

export interface Place {
  file: string
  line?: number
  column?: number
}

/** A fault in a file. Its message is `file:line:column: cause`, which editors can follow. */
export class FileError extends Error {
  constructor(place: Place, cause: string) {
    super(located(place, cause))
  }
}

export function located({ file, line, column }: Place, cause: string): string {
  return `${[file, line, line && column].filter(Boolean).join(':')}: ${cause}`
}

/** Places an error in `file`, by its `line` and `column`. Its `reason`, if any, is its message without the place. */
export function inFile(file: string, error: unknown): FileError {
  if (error instanceof FileError) return error
  const { line, column, reason } = Object(error) as Partial<Place> & { reason?: string }
  return new FileError({ file, line, column }, reason ?? messageOf(error))
}
