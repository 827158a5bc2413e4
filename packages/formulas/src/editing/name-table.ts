const LONGEST_NAME = 60

/** A name on one line, without the spacing that people could not see or type again. */
export function tidy(name: string): string {
  return name.replace(/[\s\p{Cc}]+/gu, ' ').trim()
}

/** Names that differ only in case or spacing are the same name. */
export function keyOf(name: string): string {
  return tidy(name).normalize().toLowerCase()
}

/** Gives each id a name of its own, which it keeps, so that a name always leads back to its id. */
export class NameTable {
  readonly #names = new Map<string, string>()
  readonly #ids = new Map<string, string>()

  /** An id that has no name yet gets `wanted`, with a number if that is taken. */
  nameOf(id: string, wanted: () => string): string {
    const known = this.#names.get(id)
    if (known !== undefined) return known
    const letters = [...tidy(wanted())]
    const base = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join('')}…` : letters.join('')
    let name = base
    for (let count = 2; this.#ids.has(keyOf(name)); count++) name = `${base} (${count})`
    this.#names.set(id, name)
    this.#ids.set(keyOf(name), id)
    return name
  }

  idOf(name: string): string | undefined {
    return this.#ids.get(keyOf(name))
  }
}
