/** Why an operation failed. `invalid` is a bad name or target; `unsupported` is something that the source cannot do. */
export type FileErrorCode = 'exists' | 'invalid' | 'notFound' | 'denied' | 'full' | 'unsupported' | 'other'

/** A failure whose message names the file and the cause. The storage's own error is its `cause`. */
export class FileError extends Error {
  override name = 'FileError'
  /** The cause, for a program to tell apart. */
  readonly code: FileErrorCode
  /** The path, within its source, of what failed. */
  readonly path: string

  constructor(code: FileErrorCode, path: string, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
    this.path = path
  }
}

type Cause = [code: FileErrorCode, text: string]

const GONE: Cause = ['notFound', 'it no longer exists']
const DENIED: Cause = ['denied', 'permission was denied']
const FULL: Cause = ['full', 'the disk is full']
const BUSY: Cause = ['other', 'it is locked or in use']

// By Node's `code`, or by a DOMException's `name`.
const CAUSES = new Map<unknown, Cause>([
  ['ENOENT', GONE],
  ['ENOTDIR', GONE],
  ['NotFoundError', GONE],
  ['EACCES', DENIED],
  ['EPERM', DENIED],
  ['NotAllowedError', DENIED],
  ['SecurityError', DENIED],
  ['ENOSPC', FULL],
  ['EDQUOT', FULL],
  ['QuotaExceededError', FULL],
  ['EBUSY', BUSY],
  ['NoModificationAllowedError', BUSY],
  ['EROFS', ['denied', 'the disk is read-only']],
  ['EEXIST', ['exists', 'the name is taken']],
  ['ENAMETOOLONG', ['invalid', 'the name is too long']],
  ['ELOOP', ['other', 'its links form a loop']],
  ['ENOTEMPTY', ['other', 'it is not empty']],
  ['NotReadableError', ['other', 'it changed or became unreadable']],
])

function causeOf(error: unknown): Cause {
  const { code, name, message } = Object(error) as { code?: unknown; name?: unknown; message?: unknown }
  return CAUSES.get(code) ?? CAUSES.get(name) ?? ['other', String(message ?? error).replace(/\.$/, '')]
}

export function isNotFound(error: unknown): boolean {
  return (error instanceof FileError ? error.code : causeOf(error)[0]) === 'notFound'
}

/** Turns whatever a source threw into a message such as "Could not read “a.txt”: permission was denied." */
export function explain(error: unknown, verb: string, path: string): FileError {
  if (error instanceof FileError) return error
  const [code, text] = causeOf(error)
  const subject = path === '' ? 'the folder' : `“${path}”`
  return new FileError(code, path, `Could not ${verb} ${subject}: ${text}.`, { cause: error })
}

export function notFound(path: string): FileError {
  return new FileError('notFound', path, `“${path}” no longer exists.`)
}

export function nameTaken(path: string): FileError {
  return new FileError('exists', path, `“${path}” already exists.`)
}

/** The error for a stale row, whose file is gone and whose name now belongs to another. */
export function otherKind(path: string, was: string, is: string): FileError {
  return new FileError('notFound', path, `“${path}” no longer exists as a ${was}: a ${is} has its name now.`)
}

/** Just the cause from one of these messages, for a row, which names the file itself. */
export function causeInMessage(message: string): string {
  const cause = message.replace(/^Could not [^“]+“.*?”: |^“[^”]*” (?=no longer exists)/, '')
  return cause.charAt(0).toUpperCase() + cause.slice(1)
}
