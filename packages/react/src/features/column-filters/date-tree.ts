import { type PlainValue, readIso } from '#model'
import type { ValueLine } from '../../ui/filter/value-list.tsx'

interface Branch extends ValueLine {
  below: PlainValue[]
}

/**
 * Arranges sorted days as the lines of a tree of years and months. A branch's `value` is text such as `2024` or
 * `2024-03`. Blanks and text that is not a date follow at the top level.
 */
export function dateTree(days: readonly ValueLine[], locale: string, isOpen: (branch: string) => boolean): ValueLine[] {
  const formats = [{ year: 'numeric' }, { month: 'long' }, { day: 'numeric', weekday: 'short' }] as const
  const [year, month, day] = formats.map(
    (parts) => new Intl.DateTimeFormat(locale, { ...parts, timeZone: 'UTC', calendar: 'gregory' }),
  ) as [Intl.DateTimeFormat, Intl.DateTimeFormat, Intl.DateTimeFormat]
  const lines: ValueLine[] = []
  const others: ValueLine[] = []
  const branches = new Map<string, Branch>()

  /** Counts a day in its branch, and says whether that is open. */
  function addTo(key: string, level: number, line: ValueLine, text: () => string): boolean {
    let branch = branches.get(key)
    if (!branch) {
      branch = { value: key, text: text(), level, open: isOpen(key), below: [] }
      branches.set(key, branch)
      lines.push(branch)
    }
    branch.below.push(line.value)
    if (line.count !== undefined) branch.count = (branch.count ?? 0) + line.count
    return branch.open === true
  }

  for (const line of days) {
    const iso = String(line.value)
    const clock = iso.length === 10 ? readIso(iso)?.clock : undefined
    if (clock === undefined) others.push(line)
    else if (
      addTo(iso.slice(0, 4), 1, line, () => year.format(clock)) &&
      addTo(iso.slice(0, 7), 2, line, () => month.format(clock))
    )
      lines.push({ ...line, text: day.format(clock), level: 3 })
  }
  return lines.concat(others)
}
