import { Fault } from '../fault.ts'
import type { TreeNode } from '../trees/tree-node.ts'

/** RFC 3986's own expression: scheme, authority, path, query and fragment. */
const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/is

function withoutDots(path: string): string {
  const kept: string[] = []
  const segments = path.split('/')
  for (const [i, segment] of segments.entries()) {
    if (segment === '..' && kept.length > (path.startsWith('/') ? 1 : 0)) kept.pop()
    if (segment !== '.' && segment !== '..') kept.push(segment)
    else if (i === segments.length - 1) kept.push('')
  }
  return kept.join('/')
}

export function isAbsolute(uri: string): boolean {
  return PARTS.exec(uri)?.[1] !== undefined
}

/** By RFC 3986. `URL` would also escape and normalise, and refuses some bases. */
export function resolveUri(uri: string, base: string | undefined): string {
  if (isAbsolute(uri)) return uri
  if (base === undefined) throw new Fault('FONS0005', `There is no base URI to resolve "${uri}" against.`)
  const [, scheme, host = '', basePath = '', baseQuery = ''] = PARTS.exec(base) as RegExpExecArray
  if (!scheme) throw new Fault('FORG0002', `The base URI "${base}" is not absolute.`)
  const [, , authority, path = '', query, fragment = ''] = PARTS.exec(uri) as RegExpExecArray
  if (authority === undefined && path === '') return scheme + host + basePath + (query ?? baseQuery) + fragment
  const folder = host && basePath === '' ? '/' : basePath.slice(0, basePath.lastIndexOf('/') + 1)
  const full = authority !== undefined || path.startsWith('/') ? path : folder + path
  return scheme + (authority ?? host) + withoutDots(full) + (query ?? '') + fragment
}

/** As `resolveUri`, but without a base the URI stays as it is. */
export function resolveIfPossible(uri: string, base: string | undefined): string {
  return base !== undefined && isAbsolute(base) ? resolveUri(uri, base) : uri
}

/** The document's URI, or `fallback`, changed by each `xml:base` on the way down. */
export function baseUriOf(node: TreeNode, fallback: string | undefined): string | undefined {
  const bases: string[] = []
  for (let above: TreeNode | null = node; above; above = above.parent) {
    const base = above.attribute('xml:base')
    if (base !== undefined) bases.push(base)
  }
  return bases.reduceRight<string | undefined>((base, uri) => resolveIfPossible(uri, base), node.root().uri ?? fallback)
}
