/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000

/** Hands a file to the browser to save. */
export function download(name: string, content: Blob): void {
  // With its own type, an HTML file's address would open as a page of this origin.
  const href = URL.createObjectURL(content.slice(0, content.size, 'application/octet-stream'))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS)
}
