import mime from 'mime'
import { suffixOf } from '../paths.ts'

// Source files that the registry lacks, or gives to a rarer format (it takes .ts for a video).
const SOURCE_TYPES = new Map([
  ['ts', 'text/typescript'],
  ['tsx', 'text/typescript'],
  ['mts', 'text/typescript'],
  ['cts', 'text/typescript'],
  ['cjs', 'text/javascript'],
  ['py', 'text/x-python'],
  ['rs', 'text/x-rust'],
  ['go', 'text/x-go'],
  ['rb', 'text/x-ruby'],
  ['hpp', 'text/x-c'],
  ['svelte', 'text/x-svelte'],
  ['vue', 'text/x-vue'],
])

/** The first pattern that matches a MIME type gives the icon and the noun for the Kind column. */
const TYPE_GROUPS: [pattern: RegExp, icon: string, noun: string][] = [
  [/^image\//, 'image', 'image'],
  [/^audio\//, 'audio', 'audio'],
  [/^video\/|\/mp4$/, 'video', 'video'],
  [/csv$|tab-separated|spreadsheet|ms-excel/, 'table', 'table'],
  [/pdf$|rtf$|msword|officedocument|opendocument|epub|markdown/, 'text', 'document'],
  [/[/-](g?zip|bzip2?|tar|xz|rar|compressed|archive)$/, 'archive', 'archive'],
  [/^text\/plain$/, 'text', 'text'],
  [/^text\/|[/+](json5?|xml|toml|sql|x-sql|x-sh|x-httpd-php)$/, 'code', 'source'],
]

export function mimeTypeOf(name: string): string {
  const suffix = suffixOf(name).toLowerCase()
  return SOURCE_TYPES.get(suffix) ?? mime.getType(suffix) ?? 'application/octet-stream'
}

const known = new Map<string, { icon: string; noun: string }>()

export function typeGroupOf(mimeType: string): { icon: string; noun: string } {
  let family = known.get(mimeType)
  if (!family) {
    const [, icon = 'file', noun = 'file'] = TYPE_GROUPS.find(([pattern]) => pattern.test(mimeType)) ?? []
    family = { icon, noun }
    known.set(mimeType, family)
  }
  return family
}
