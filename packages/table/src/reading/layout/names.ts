import { quoted } from '../../table/quoted.ts'
import type { TableNote } from '../../table/read-options.ts'
import type { Top } from './header.ts'

export function tidyName(cell: unknown): string {
  return String(cell).replace(/\s+/g, ' ').trim().normalize()
}

/** The header's names. Where they are blank or repeat, the row of groups above them completes them. */
export function headerNames({ header, groups }: Top): string[] {
  const names = header?.cells.map(tidyName) ?? []
  if (!groups || groups.filled < 2) return names
  const given = names.filter(Boolean)
  const repeats = new Set(given).size < given.length
  let group = ''
  return names.map((name, column) => {
    const own = tidyName(groups.cells[column])
    group = name ? own || group : ''
    return name ? (repeats && group ? `${group} ${name}` : name) : own
  })
}

/** Names the blank columns by their position, and numbers the repeats. */
export function makeUnique(columns: { name: string; position: number }[], named: boolean, notes: TableNote[]): void {
  const taken = new Set(columns.map(({ name }) => name))
  const seen = new Set<string>()
  const lastNumber = new Map<string, number>()
  for (const column of columns) {
    const given = column.name
    if (given === '' || seen.has(given)) {
      const stem = given || `Column ${column.position + 1}`
      let number = lastNumber.get(stem) ?? 1
      column.name = stem
      while (taken.has(column.name)) column.name = `${stem} ${++number}`
      lastNumber.set(stem, number)
      taken.add(column.name)
      const fault = given ? `repeats the name ${quoted(given)}` : 'has no name'
      const message = `Column ${column.position + 1} ${fault}, and is called ${quoted(column.name)}.`
      if (named) notes.push({ kind: 'change', field: column.name, message })
    }
    seen.add(given)
  }
}
