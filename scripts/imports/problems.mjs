import { fileCircles, folderCircles } from './circles.mjs'
import { layerProblems } from './layers.mjs'
import { readPackage } from './read-imports.mjs'

function appImports(modules) {
  return modules.flatMap(({ path, imports }) =>
    imports
      .filter((target) => target.startsWith('apps/'))
      .map((target) => `${path} imports ${target}, but no package may import from apps/.`),
  )
}

/** The rules that the package of this name, in the project at `root`, breaks. */
export function importProblems(root, name) {
  const modules = readPackage(root, name)
  const layers = name === 'react' ? layerProblems(modules) : []
  return [...appImports(modules), ...layers, ...fileCircles(modules), ...folderCircles(modules)]
}
