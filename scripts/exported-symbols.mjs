import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { API, SymbolFlags } from 'typescript/sync'
import { root, scratchFolder } from './commands.mjs'

export const declarationsOf = (symbol) => symbol.declarations.map((handle) => handle.resolve())
export const isOurs = (node) => node.getSourceFile().fileName.startsWith(join(root, 'dist'))

/** Calls `read` with TypeScript's checker for some modules, and a way to list what each exports. */
export function withExports(files, compilerOptions, read) {
  const config = join(scratchFolder(), 'tsconfig.json')
  writeFileSync(config, JSON.stringify({ extends: join(root, 'tsconfig.base.json'), compilerOptions, files }))
  const api = new API({ cwd: root })
  try {
    const { checker } = api.createSnapshot({ openProjects: [config] }).getConfiguredProject(config)
    const resolve = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
    const exportsOf = (file) =>
      checker
        .getExportsOfModule(checker.getSymbolOfSourceFile(file))
        .map((symbol) => ({ name: symbol.name, symbol: resolve(symbol) }))
        .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    return read({ checker, resolve, exportsOf })
  } finally {
    api.close()
  }
}
