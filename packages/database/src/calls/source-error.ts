/** Why a source in another place could not answer. The message is written for the person at the screen. */
export class SourceError extends Error {
  override name = 'SourceError'
  /**
   * `unreachable`: no server answered. `timeout`: it took too long. `denied`: the server refused this user.
   * `tooLarge`: past a limit, so asking again will not help. `failed`: anything else.
   */
  readonly code: 'unreachable' | 'timeout' | 'denied' | 'tooLarge' | 'failed'
  /** The HTTP status, where there was one. */
  readonly status: number | undefined

  constructor(code: SourceError['code'], message: string, options: { cause?: unknown; status?: number } = {}) {
    super(message, options)
    this.code = code
    this.status = options.status
  }
}
