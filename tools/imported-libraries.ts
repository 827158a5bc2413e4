import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, sourceFiles } from './source-files.ts'

const IMPORT = /^(?:import|export)(?! type )[^'"=;()]*?'([\w@][^']*)'|[ (]import\('([\w@][^']*)'\)/gm
const NOT_FOR_BROWSERS = /^(node:|rowan-grid|vitest|vite$|saxon-js|pg$|@duckdb|vega-datasets)|\/node$|\?|\.css$/

function isInstalled(specifier: string): boolean {
  const name = specifier.split('/').slice(0, specifier.startsWith('@') ? 2 : 1)
  return existsSync(join(root, 'node_modules', ...name))
}

/**
 * The libraries that browser code in these folders imports, for Vite's `optimizeDeps.include`. Vite's own scan misses
 * those behind a worker, and reloads the page when it meets one later, which ends a running test.
 */
export function importedLibraries(folders: string[], { tests }: { tests: boolean }): string[] {
  const found = new Set(['react', 'react/jsx-dev-runtime', 'react-dom', 'react-dom/client'])
  for (const file of sourceFiles(folders)) {
    const isSupport = /\.(test|fixture|stories)\./.test(file)
    if (isSupport && !(tests && /\.browser\.test\.|\.fixture\.tsx$/.test(file))) continue
    for (const match of readFileSync(join(root, file), 'utf8').matchAll(IMPORT)) found.add(match[1] ?? match[2] ?? '')
  }
  return [...found].filter((specifier) => !NOT_FOR_BROWSERS.test(specifier) && isInstalled(specifier)).sort()
}
