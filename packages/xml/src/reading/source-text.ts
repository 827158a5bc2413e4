/** The text of a file that arrives in chunks, handed out piece by piece as the parser gets through it. */
export class SourceText {
  #chunks: string[] = []
  #recent = ''
  #recentStart = 0
  /** Where the next piece starts. */
  mark = 0
  /** Whether any line so far ends in a carriage return. */
  hasReturns = false

  get length(): number {
    return this.#recentStart + this.#recent.length
  }

  add(chunk: string): void {
    if (chunk === '') return
    this.#chunks.push(chunk)
    this.hasReturns ||= chunk.includes('\r')
    // Slicing joins a string's parts, so a long piece that comes in many chunks is left alone until it is taken.
    const used = Math.min(this.mark, this.length) - this.#recentStart
    this.#recent = (used > 0 ? this.#recent.slice(used) : this.#recent) + chunk
    this.#recentStart += used
  }

  /** The text from the mark up to `end`, which becomes the mark. */
  take(end: number): string {
    const piece = this.#recent.slice(this.mark - this.#recentStart, end - this.#recentStart)
    this.mark = end
    return piece
  }

  endsWith(character: string): boolean {
    return this.#chunks.at(-1)?.endsWith(character) ?? false
  }

  /** All the text so far. */
  toString(): string {
    return this.#chunks.join('')
  }
}
