import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const IMPORT = /^(?:import|export)(?! type )[^'"=;()]*?'([\w@][^']*)'|[ (]import\('([\w@][^']*)'\)/gm
const NOT_FOR_BROWSERS = /^(node:|rowan-grid|vitest|vite$|saxon-js|pg$|@duckdb|vega-datasets)|\/node$|\?|\.css$/

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : sourcesIn(path)
    return /\.tsx?$/.test(entry.name) ? [path] : []
  })
}

function isInstalled(specifier) {
  const name = specifier.split('/').slice(0, specifier.startsWith('@') ? 2 : 1)
  return existsSync(join(root, 'node_modules', ...name))
}

/**
 * The libraries that browser code in these folders imports, for Vite's `optimizeDeps.include`. Vite's own scan misses
 * those behind a worker, and reloads the page when it meets one later, which ends a running test.
 */
export function importedLibraries(folders, { tests }) {
  const found = new Set(['react', 'react/jsx-dev-runtime', 'react-dom', 'react-dom/client'])
  for (const file of folders.flatMap((folder) => sourcesIn(join(root, folder)))) {
    const isSupport = /\.(test|fixture|stories)\./.test(file)
    if (isSupport && !(tests && /\.browser\.test\.|\.fixture\.tsx$/.test(file))) continue
    for (const match of readFileSync(file, 'utf8').matchAll(IMPORT)) found.add(match[1] ?? match[2])
  }
  return [...found].filter((specifier) => !NOT_FOR_BROWSERS.test(specifier) && isInstalled(specifier)).sort()
}
