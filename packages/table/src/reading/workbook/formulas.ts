import { counted } from '#model'
import type { TableNote } from '../../table/read-options.ts'

const ADVICE = 'Open the workbook in a spreadsheet and save it'

/** Finds the formulas that were never calculated. A program that writes a workbook leaves their results out, or puts 0. */
export class Formulas {
  /** The line and the column of each formula whose result is 0, while no other result has been seen. */
  readonly #zeros: [line: number, column: number][] = []
  readonly #missing = { count: 0, first: '' }
  readonly #zero = { count: 0, first: '' }
  #hasResults = false

  /** `result` is `undefined` where none was saved. */
  add(result: string | undefined, line: number, column: number, address: string): void {
    const isZero = result !== undefined && /^0(?:\.0*)?$/.test(result)
    const tally = result === undefined ? this.#missing : isZero ? this.#zero : undefined
    if (tally && tally.count++ === 0) tally.first = address
    if (!tally) this.#hasResults = true
    else if (isZero && !this.#hasResults) this.#zeros.push([line, column])
  }

  /** `isStale`: the workbook asks to be calculated on opening. Gives the cells whose 0 is no result. */
  finish(isStale: boolean): { placeholders: readonly [line: number, column: number][]; notes: TableNote[] } {
    const [missing, zero] = [this.#missing, this.#zero]
    const placeholders = isStale && !this.#hasResults ? this.#zeros : []
    const count = missing.count + placeholders.length
    const notes: TableNote[] = []
    if (count > 0) {
      const what = `${counted(count, 'formula')}, first in ${missing.first || zero.first}`
      notes.push({ kind: 'skip', message: `No result was saved for ${what}. ${ADVICE} to fill them in.` })
    }
    if (placeholders.length === 0 && (isStale ? zero.count > 0 : zero.count > 1 && !this.#hasResults)) {
      const what = `${counted(zero.count, 'formula')}, first in ${zero.first}`
      notes.push({
        kind: 'guess',
        message: `The result 0 was read for ${what}, but may never have been calculated. ${ADVICE} to be sure.`,
      })
    }
    return { placeholders, notes }
  }
}
