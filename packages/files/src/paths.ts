import type { FileKind } from './source.ts'

export function joinPath(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`
}

export function splitPath(path: string): string[] {
  return path.split('/').filter((name) => name !== '' && name !== '.')
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** What follows the last dot. A name such as `.gitignore` has none. */
export function suffixOf(name: string): string {
  const dot = name.lastIndexOf('.')
  return dot > 0 ? name.slice(dot + 1) : ''
}

/** Equal for two names that some disks take for the same. */
export function foldName(name: string): string {
  return name.normalize('NFC').toUpperCase()
}

/** Why this cannot be a new name, or `undefined`. */
export function nameProblem(name: unknown): string | undefined {
  if (typeof name !== 'string' || name.trim() === '') return 'A name cannot be empty.'
  if (name === '.' || name === '..') return `A name cannot be “${name}”.`
  if (/[/\\]/.test(name)) return 'A name cannot contain / or \\.'
  if (/\p{Cc}/u.test(name)) return 'A name cannot contain line breaks or other control characters.'
  return undefined
}

/** `report (2).pdf` for `report.pdf` or `report (7).pdf`, and 2. */
export function numberedName(name: string, kind: FileKind, number: number): string {
  const ending = kind === 'folder' ? '' : (/(?<=.)(\.tar)?\.[^.]+$/i.exec(name)?.[0] ?? '')
  const stem = name.slice(0, name.length - ending.length).replace(/ \(\d{1,3}\)$/, '')
  return `${stem} (${number})${ending}`
}

/** `wanted`, numbered if need be. An archive, or a drag from a search window, can hold one name twice. */
export function unusedName(taken: { has(name: string): boolean }, wanted: string, kind: FileKind): string {
  let name = wanted
  for (let number = 2; taken.has(name); number++) name = numberedName(wanted, kind, number)
  return name
}

export function temporaryName(): string {
  return `.rowan-${Math.random().toString(36).slice(2)}.tmp`
}
