// Follows the relative links of the README and the docs to their files and headings.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from '../commands.mjs'
import { expectNone } from './tally.mjs'

/** The README and the docs, by their paths from the root. */
export function pagesOfDocs() {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
  return ['README.md', ...docs.map((name) => `docs/${name}`)]
}

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^ *```[\s\S]*?^ *```/gm, '')

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(file) {
  return [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )
}

function brokenLinksOf(page) {
  const file = join(root, page)
  const links = [
    ...proseOf(file)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g),
  ]
  return links.flatMap(([link, path, anchor]) => {
    const target = path ? join(dirname(file), path) : file
    const isSound = existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))
    return isSound ? [] : `${page}: ${link.slice(1)} leads nowhere.`
  })
}

export function checkLinks(tally) {
  return tally.attempt('the links of the docs lead somewhere', () => expectNone(pagesOfDocs().flatMap(brokenLinksOf)))
}
