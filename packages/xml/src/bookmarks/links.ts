const SAFE_SCHEMES = /^(https?|ftp|mailto|tel):$/

/** The address to open for a location, unless it is malformed or its scheme could run code or reach local files. */
export function safeLink(location: string): string | undefined {
  // People type "example.org/page", which a browser would otherwise take as a path on this site.
  const isBareHost = /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?([/?#]|$)/u.test(location.trim())
  try {
    const url = new URL(isBareHost ? `https://${location.trim()}` : location)
    return SAFE_SCHEMES.test(url.protocol) ? url.href : undefined
  } catch {
    return undefined
  }
}
