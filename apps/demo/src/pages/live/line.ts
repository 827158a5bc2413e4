/** One direction of a connection. What is sent arrives in order after a delay, but only while it is online. */
export class Line {
  #isOnline = true
  readonly #waiting: { isDue: boolean; arrive(): void }[] = []

  send(delay: number, arrive: () => void): void {
    const packet = { isDue: false, arrive }
    this.#waiting.push(packet)
    setTimeout(() => {
      packet.isDue = true
      this.#deliver()
    }, delay)
  }

  setOnline(isOnline: boolean): void {
    this.#isOnline = isOnline
    this.#deliver()
  }

  #deliver(): void {
    while (this.#isOnline && this.#waiting[0]?.isDue) this.#waiting.shift()?.arrive()
  }
}
