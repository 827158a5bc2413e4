/** Counts what passed, failed and was skipped: each test, story, page and other check is one. */
export class Tally {
  passed = 0
  skipped = 0
  failures = []

  /** `CHECK_SECONDS` is a time budget. Once it is spent, this counts an optional check as skipped, and gives true. */
  skipsForTime(name) {
    const isLate = performance.now() / 1000 > Number(process.env.CHECK_SECONDS ?? Number.POSITIVE_INFINITY)
    if (isLate) console.log(`skip ${name}: the time budget is spent`)
    this.skipped += Number(isLate)
    return isLate
  }

  fail(name, detail) {
    this.failures.push(name)
    console.log(`FAIL ${name}${detail ? `\n${detail}` : ''}`)
  }

  /** `work` fails by throwing. Tells whether it passed. */
  async attempt(name, work) {
    try {
      await work()
    } catch (error) {
      this.fail(name, error.message)
      return false
    }
    this.passed++
    console.log(`ok   ${name}`)
    return true
  }

  toString() {
    const counts = `${this.passed} passed, ${this.failures.length} failed${this.skipped ? `, ${this.skipped} skipped` : ''}`
    return [...this.failures.map((name) => `Failed: ${name}`), counts].join('\n')
  }
}

export function expectNone(problems) {
  if (problems.length) throw new Error(problems.join('\n'))
}
