// What MDN's compatibility data says of a feature, which is named by its path there, such as `api.URL.canParse_static`.
import { createRequire } from 'node:module'

export const fromTools = createRequire(new URL('../../tools/package.json', import.meta.url))
export const data = fromTools('@mdn/browser-compat-data')

const compare = (a, b) => a.localeCompare(b, 'en', { numeric: true })

export function featureAt(path) {
  return path.split('.').reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : undefined), data)
    ?.__compat
}

function covers({ version_added: added, version_removed: removed, prefix, alternative_name, flags }, version) {
  if (!added || added === 'preview' || prefix || alternative_name || flags) return false
  return compare(added.replace('≤', ''), version) <= 0 && (!removed || compare(removed, version) > 0)
}

/** Those of `browsers`, such as `{ safari: '16.4' }`, that lack the feature. Partial support counts as support. */
export function browsersLacking(path, browsers) {
  const { support } = featureAt(path)
  return Object.entries(browsers)
    .filter(([name, version]) => ![support[name] ?? []].flat().some((statement) => covers(statement, version)))
    .map((browser) => browser.join(' '))
}
