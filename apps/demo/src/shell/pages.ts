import { type ComponentType, lazy } from 'react'

/** What a page's `about.ts` exports. */
interface About {
  title: string
  summary: string
  /** Its place in the navigation. The lowest is the home page. */
  order: number
  /** The heading in docs/recipes.md of the shortest code that does what the page shows. */
  recipe: string
}

export interface SourceFile {
  name: string
  load: () => Promise<string>
}

/** The two panels of code that a page can show beside itself. */
export type Panel = 'Recipe' | 'Source'

export interface Page extends About {
  name: string
  Content: ComponentType
  sources: Record<Panel, SourceFile[]>
}

const abouts = import.meta.glob<About>('../pages/*/about.ts', { eager: true, import: 'default' })
const contents = import.meta.glob<{ default: ComponentType }>('../pages/*/page.tsx')
const sources = import.meta.glob<string>(
  ['../pages/**/*.{ts,tsx,css}', '!**/about.ts', '!**/*.test.*', '!**/*.fixture.*'],
  { query: '?raw', import: 'default' },
)

function sourcesIn(folder: string): SourceFile[] {
  return Object.entries(sources)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, load]) => ({ name: path.slice(folder.length), load }))
    .sort((a, b) => Number(b.name === 'page.tsx') - Number(a.name === 'page.tsx'))
}

async function recipeCode(heading: string): Promise<string> {
  const { default: recipes } = await import('../../../../docs/recipes.md?raw')
  const section = recipes.split(/^## /m).find((text) => text.startsWith(`${heading}\n`))
  const code = section?.split(/^```.*\n/m)[1]
  if (code === undefined) throw new Error(`docs/recipes.md has no recipe “${heading}”.`)
  return code
}

/** Every folder under `pages/` that has both an `about.ts` and a `page.tsx`. */
export const pages: Page[] = Object.entries(abouts)
  .flatMap(([path, about]) => {
    const folder = path.replace(/about\.ts$/, '')
    const load = contents[`${folder}page.tsx`]
    if (!load) return []
    const recipe = [{ name: `Recipe: ${about.recipe}`, load: () => recipeCode(about.recipe) }]
    return {
      ...about,
      name: folder.split('/').at(-2) ?? '',
      Content: lazy(load),
      sources: { Source: sourcesIn(folder), Recipe: recipe },
    }
  })
  .sort((a, b) => a.order - b.order)
