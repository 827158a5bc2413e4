import { sourceFiles } from '../source-files.ts'

export function listTestsLeftOut(): void {
  const files = sourceFiles(['packages', 'apps']).filter((file) => /\.(browser|e2e)\.test\./.test(file))
  console.warn(`Chromium was not found, so these ${files.length} test files were left out:

${files.map((file) => `  ${file}`).join('\n')}

To run them, install Chromium or Chrome (on Debian: apt-get install chromium), or set CHROMIUM to its path.
`)
}
