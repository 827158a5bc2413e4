import type { Edit } from './edit.ts'
import type { Save } from './replayer.ts'

/** A save whose edits are marked as pending until it is accepted, refused or released. */
export interface OpenSave extends Omit<Save, 'refuse'> {
  refuse(error: unknown): void
  /**
   * Reverts the edits without a `rollback` event, because the refused save that they depend on has already sent one.
   */
  withdraw(): void
}

/** Sends edits to storage. It may return a promise of the outcome. */
export type Sender = (edits: Edit[]) => unknown

/** Calls `sender`. Returns a promise if it returned one or threw, and otherwise `undefined`. */
export function callSender(sender: Sender, edits: readonly Edit[]): Promise<unknown> | undefined {
  try {
    const answer = sender(edits as Edit[])
    return typeof (answer as PromiseLike<unknown> | undefined)?.then === 'function'
      ? Promise.resolve(answer)
      : undefined
  } catch (error) {
    return Promise.reject(error)
  }
}

/** Sends saves one at a time, each once the one before it has settled. */
export class SaveQueue {
  readonly #waiting: { save: OpenSave; sender: Sender }[] = []
  #isBusy = false

  add(save: OpenSave, sender: Sender): void {
    if (this.#isBusy) save.queue()
    this.#waiting.push({ save, sender })
    this.#sendNext()
  }

  #sendNext(): void {
    while (!this.#isBusy && this.#waiting.length > 0) {
      const { save, sender } = this.#waiting.shift() as { save: OpenSave; sender: Sender }
      let saving: Promise<unknown> | undefined
      this.#isBusy = true
      try {
        saving = this.#send(save, sender)
      } catch (error) {
        // A listener threw, which must not hold up the other saves.
        saving = Promise.reject(error)
      }
      this.#isBusy = saving !== undefined
      void saving?.finally(() => {
        this.#isBusy = false
        this.#sendNext()
      })
    }
  }

  #send(save: OpenSave, sender: Sender): Promise<unknown> | undefined {
    const edits = save.send()
    if (!edits) return void save.withdraw()
    if (edits.length === 0) return void save.refuse(new Error('The row no longer exists.'))
    const saving = callSender(sender, edits)
    if (!saving) save.release()
    return saving?.then(save.accept, save.refuse)
  }
}
