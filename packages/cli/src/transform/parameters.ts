import { UsageError } from '../shell/errors.ts'

/** The values of `--param NAME=VALUE` by name. A `$` before the name is ignored. */
export function parseParameters(given: readonly string[] = []): Record<string, string> {
  const entries = given.map((pair) => {
    const [, name, value] = /^\$?([^=\s]+)=(.*)$/s.exec(pair) ?? []
    if (name === undefined) throw new UsageError(`--param takes NAME=VALUE, not "${pair}".`)
    return [name, value]
  })
  return Object.fromEntries(entries)
}
