/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000

export function saveFile(name: string, extension: string, content: Blob): void {
  const url = URL.createObjectURL(content)
  Object.assign(document.createElement('a'), { href: url, download: `${name}.${extension}` }).click()
  setTimeout(() => URL.revokeObjectURL(url), KEEP_MS)
}
