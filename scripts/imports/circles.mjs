/** The shortest way from `start` back to itself, as `[start, …, start]`, or `undefined`. */
function circleThrough(start, next) {
  const paths = new Map([[start, [start]]])
  for (const [here, path] of paths) {
    for (const there of next(here)) {
      if (there === start) return [...path, start]
      if (!paths.has(there)) paths.set(there, [...path, there])
    }
  }
  return undefined
}

/** Circles among `edges`, which are `[from, to]`. Each member of any circle is in at least one that is given. */
export function circlesIn(edges) {
  const targets = new Map()
  for (const [from, to] of edges) targets.set(from, (targets.get(from) ?? new Set()).add(to))
  const circles = []
  for (const start of targets.keys()) {
    const circle =
      !circles.some((known) => known.includes(start)) && circleThrough(start, (at) => targets.get(at) ?? [])
    if (circle) circles.push(circle)
  }
  return circles
}

function sourceImports(modules) {
  const sources = new Set(modules.filter(({ isSource }) => isSource).map(({ path }) => path))
  return modules.flatMap(({ path, imports }) =>
    sources.has(path) ? imports.filter((target) => sources.has(target)).map((target) => [path, target]) : [],
  )
}

export function fileCircles(modules) {
  return circlesIn(sourceImports(modules)).map((circle) => `Files form a circle: ${circle.join(' → ')}`)
}

/** A file directly in `src` counts as a folder of its own. */
export function folderCircles(modules) {
  const folderOf = (path) => path.split('/')[3]
  const imports = sourceImports(modules).filter(([from, to]) => folderOf(from) !== folderOf(to))
  return circlesIn(imports.map((edge) => edge.map(folderOf))).map((circle) => {
    const examples = circle
      .slice(1)
      .map((folder, step) => imports.find(([from, to]) => folderOf(from) === circle[step] && folderOf(to) === folder))
    return `Folders form a circle: ${circle.join(' → ')}${examples.map(([from, to]) => `\n  ${from} imports ${to}`).join('')}`
  })
}
