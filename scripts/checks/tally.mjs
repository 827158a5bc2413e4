/** Counts what passed, failed and was skipped: each test, story, page and other check is one. */
export class Tally {
  passed = 0
  skipped = 0
  failures = []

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
