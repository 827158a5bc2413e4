export interface Entry {
  id: number
  name: string
  kind: string
  size: number
  modified: string
  children?: Entry[]
}

const ADJECTIVES =
  'amber brisk calm distant early faint golden hollow idle lucky misty narrow open plain quiet rapid silver tidy vivid wild'.split(
    ' ',
  )
const NOUNS =
  'alder brook cedar dune elm fern grove heath island juniper larch meadow nettle orchard pine quarry ridge spruce thicket willow'.split(
    ' ',
  )
const EXTENSIONS = { text: 'md', code: 'ts', image: 'png', audio: 'ogg', video: 'mp4', table: 'csv', archive: 'zip' }

// Rows share their strings, so that five million of them fit in a tab.
const FOLDERS = ADJECTIVES.flatMap((adjective) => NOUNS.map((noun) => `${adjective}-${noun}`))
const FILES = Object.entries(EXTENSIONS).flatMap(([kind, extension]) =>
  FOLDERS.flatMap((stem) => [1, 2, 10, 24].map((version) => ({ kind, name: `${stem}-${version}.${extension}` }))),
)
const DAYS = Array.from({ length: 2000 }, (_, day) => new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10))

/** A made-up disk of exactly `count` folders and files, the same each time. */
export function makeFiles(count: number): Entry[] {
  let seed = 1
  const below = (limit: number): number => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return Math.floor((seed / 2 ** 32) * limit)
  }
  const pick = <T>(list: T[]): T => list[below(list.length)] as T

  const all: Entry[] = []
  const makeEntry = (): Entry => {
    const { name, kind } = pick(FILES)
    const entry = { id: all.length + 1, name, kind, size: 1 + below(90_000), modified: pick(DAYS), children: undefined }
    all.push(entry)
    return entry
  }
  const top = Array.from({ length: 10 }, makeEntry)
  for (let parent = 0; all.length < count; parent++) {
    const children = Array.from({ length: Math.min(6 + below(9), count - all.length) }, makeEntry)
    Object.assign(all[parent] as Entry, { name: pick(FOLDERS), kind: 'folder', children })
  }
  return top
}
