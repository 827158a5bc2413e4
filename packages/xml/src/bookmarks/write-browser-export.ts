import { Comment, type Element, type Node } from 'slimdom'
import { escapeHtml } from '#model'
import { browserMetadata } from './browser-metadata.ts'
import { childNamed, descriptionOf, titleOf } from './entries.ts'

function attributesOf(entry: Element): string {
  const kept = browserMetadata(entry)?.attributes ?? []
  return kept
    .filter(({ name }) => !/^(owner|href|folded|on.*)$/i.test(name))
    .map(({ name, value }) => ` ${name.toUpperCase()}="${escapeHtml(value)}"`)
    .join('')
}

function writeComment({ data }: Comment): string {
  // In HTML, unlike XML, "<!-->" is a whole comment.
  return `<!--${data.replace(/^(?=-?>)/, ' ')}-->`
}

/** The comments before the collection's title. */
function headerComments(root: Element): Comment[] {
  const title = root.firstElementChild
  if (title?.nodeName !== 'title') return []
  return root.childNodes.slice(0, root.childNodes.indexOf(title)).filter((node) => node instanceof Comment)
}

/** Writes the HTML that browsers import. `resolve` gives an alias's target, since that format has no aliases. */
export function writeBrowserExport(root: Element, resolve: (alias: Element) => Element | undefined): string {
  const title = escapeHtml(titleOf(root) || 'Bookmarks')
  const metadata = browserMetadata(root)
  const pageTitle = metadata && childNamed(metadata, 'title') ? escapeHtml(titleOf(metadata)) : title
  const header = new Set(headerComments(root))
  const lines = [
    '<!DOCTYPE NETSCAPE-Bookmark-file-1>',
    ...Array.from(header, writeComment),
    '<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">',
    `<TITLE>${pageTitle}</TITLE>`,
    `<H1${attributesOf(root)}>${title}</H1>`,
  ]
  const stack: [node: Node | string, indent: string][] = []
  const describe = (entry: Element, indent: string): void => {
    if (descriptionOf(entry)) lines.push(`${indent}<DD>${escapeHtml(descriptionOf(entry))}`)
  }
  const openList = (folder: Element, indent: string): void => {
    describe(folder, indent)
    lines.push(`${indent}<DL><p>`)
    stack.push(['</DL><p>', indent])
    for (const child of folder.childNodes.toReversed()) stack.push([child, `${indent}    `])
  }
  openList(root, '')
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, indent] = next
    if (typeof node === 'string') lines.push(indent + node)
    else if (node instanceof Comment) {
      if (!header.has(node)) lines.push(indent + writeComment(node))
    } else if (node.nodeName === 'separator') lines.push(`${indent}<HR>`)
    else if (node.nodeName === 'folder') {
      const folder = node as Element
      const folded = folder.getAttribute('folded') === 'no' ? '' : ' FOLDED'
      lines.push(`${indent}<DT><H3${folded}${attributesOf(folder)}>${escapeHtml(titleOf(folder))}</H3>`)
      openList(folder, indent)
    } else {
      const entry = node.nodeName === 'alias' ? resolve(node as Element) : (node as Element)
      if (entry?.nodeName !== 'bookmark') continue
      const href = escapeHtml(entry.getAttribute('href') ?? '')
      lines.push(`${indent}<DT><A HREF="${href}"${attributesOf(entry)}>${escapeHtml(titleOf(entry))}</A>`)
      describe(entry, indent)
    }
  }
  return `${lines.join('\n')}\n`
}
