import { SaxesParser, type SaxesTagPlain } from 'saxes'
import { Document, type Element, type Node } from 'slimdom'
import { bind, type Scope, scopeAt } from '../dom/namespaces.ts'
import { depthOf } from '../dom/nodes.ts'
import { spell } from '../dom/spelling.ts'
import { escapeMarkup, leafValue, writePlain } from '../dom/write-xml.ts'
import { errorAt, Fault, XmlError } from '../dom/xml-error.ts'
import { Doctype } from './doctype.ts'
import { explain } from './explain.ts'
import { checkDepth, checkNodes, checkSize, checkTags } from './limits.ts'
import { SourceText } from './source-text.ts'
import { elementOf } from './start-tag.ts'

export interface ReadOptions {
  /** Accepts HTML's entities, undeclared. */
  lenient?: boolean
  /** Why this element cannot be the root, or `undefined`. */
  rootProblem?(root: Element): string | undefined
}

/** What the readers of a file and of the entities in it have in common. */
interface Shared {
  document: Document
  doctype: Doctype
  nodes: number
}

/** The place for which a fragment is read. */
interface Context {
  shared: Shared
  scope: Scope
  depth: number
}

// Stands in text for an entity that holds markup. XML forbids this character, so no file has it.
const MARKUP = '\uFFFF'

/** Builds a DOM from XML text, chunk by chunk, noting how each node was spelled. */
export class XmlReader {
  #parser: SaxesParser<{ fragment: boolean; position: false; xmlns: false }>
  #source = new SourceText()
  #options: ReadOptions
  #context: Context
  #isFragment: boolean
  #open: { element: Element; name: string; start: number; scope: Scope }[] = []
  #top: Node[] = []
  /** How much white space before the first tag was kept from the parser, which allows none before a declaration. */
  #skipped = 0
  /** White space outside the root, waiting for the node that follows it. */
  #gap = ''
  #inTag = false
  #highSurrogate = ''
  #entityMarkup: string[] = []

  constructor(options: ReadOptions = {}, context?: Context) {
    this.#options = options
    this.#isFragment = context !== undefined
    this.#context = context ?? {
      shared: { document: new Document(), doctype: new Doctype(options.lenient ?? false), nodes: 0 },
      scope: scopeAt(null),
      depth: 0,
    }
    this.#parser = new SaxesParser({ fragment: this.#isFragment, position: false, xmlns: false })
    this.#listen()
  }

  /** Reads markup that is to become children of `parent`. */
  static fragment(markup: string, document: Document, parent: Node): Node[] {
    const shared = { document, doctype: new Doctype(false), nodes: 0 }
    return new XmlReader({}, { shared, scope: scopeAt(parent), depth: depthOf(parent) }).#readAll(markup)
  }

  write(chunk: string): void {
    const atStart = !this.#isFragment && this.#skipped === this.#source.length
    const text = atStart ? chunk.replace(/^\uFEFF+/, '') : chunk
    checkSize(this.#source.length + text.length)
    checkTags(text)
    this.#source.add(text)
    const blank = atStart ? text.search(/[^ \t\r\n]|$/) : 0
    if (blank > 0) {
      this.#skipped += blank
      this.#gap += this.#source.take(this.#skipped)
    }
    this.#placeFaults(() => this.#parser.write(this.#guardSurrogates(text.slice(blank))))
  }

  end(): Document {
    this.#placeFaults(() => this.#parser.write(this.#highSurrogate && '\uFFFE').close())
    const { document } = this.#context.shared
    for (const node of this.#top) document.appendChild(node)
    spell(document, { after: this.#gap, newline: /\r\n?|\n/.exec(String(this.#source))?.[0] })
    return document
  }

  /** An error just past all that was written. */
  errorHere(reason: string): XmlError {
    return errorAt(String(this.#source), this.#source.length, reason)
  }

  #readAll(markup: string): Node[] {
    this.write(markup)
    this.#placeFaults(() => this.#parser.write(this.#highSurrogate && '\uFFFE').close())
    return this.#top
  }

  /** The parser would join a lone high surrogate with whatever follows, so it is given a character that it refuses. */
  #guardSurrogates(chunk: string): string {
    const text = this.#highSurrogate + chunk
    this.#highSurrogate = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : ''
    return text
      .slice(0, text.length - this.#highSurrogate.length)
      .replace(/[\uD800-\uDBFF](?![\uDC00-\uDFFF])/g, '\uFFFE')
  }

  get #position(): number {
    return Math.min(this.#skipped + this.#parser.position, this.#source.length)
  }

  #placeFaults(work: () => void, offset: () => number = () => this.#source.mark): void {
    try {
      work()
    } catch (error) {
      if (!(error instanceof Fault)) throw error
      const reason = error.message.replace(/^The /, 'the ')
      throw errorAt(String(this.#source), offset(), reason)
    }
  }

  #fail(complaint: string): never {
    const { mark: start } = this.#source
    throw explain(complaint, { text: String(this.#source), start, end: this.#position, open: this.#open.at(-1) })
  }

  #listen(): void {
    const parser = this.#parser
    const { document } = this.#context.shared
    parser.ENTITIES = new Proxy({}, { get: (_, name: string) => this.#entity(name) })
    parser.on('error', (error) => this.#fail(error.message))
    parser.on('xmldecl', () => spell(document, { before: this.#source.take(this.#position) }))
    parser.on('doctype', (text) => this.#doctype(text))
    parser.on('opentagstart', () => {
      this.#inTag = true
    })
    parser.on('opentag', (tag) => this.#startTag(tag))
    parser.on('closetag', (tag) => this.#endTag(tag))
    parser.on('text', (text) => this.#text(text))
    parser.on('cdata', (text) => this.#leaf(document.createCDATASection(text), this.#source.take(this.#position)))
    parser.on('processinginstruction', ({ target, body }) => {
      if (target.includes(':')) throw new Fault('a processing instruction cannot have a colon in its name.')
      const raw = this.#source.take(this.#position)
      if (body && raw[target.length + 2] === '?') throw new Fault(`a space must follow "<?${target}".`)
      this.#leaf(document.createProcessingInstruction(target, body), raw)
    })
    parser.on('comment', (text) => {
      // Reported before its ">" is read.
      this.#leaf(document.createComment(text), `${this.#source.take(this.#position)}>`)
      this.#source.mark++
    })
  }

  #entity(name: string): string | undefined {
    if (/[\s&<>"'=]/.test(name)) return undefined
    let expansion: string | { markup: string } = ''
    this.#placeFaults(
      () => {
        expansion = this.#context.shared.doctype.expand(name, this.#inTag)
      },
      () => this.#position - name.length - 2,
    )
    if (typeof expansion === 'string') return expansion
    this.#entityMarkup.push((expansion as { markup: string }).markup)
    return MARKUP
  }

  #doctype(text: string): void {
    const { document, doctype } = this.#context.shared
    const { name, publicId, systemId } = doctype.read(text)
    const node = Object.assign(document.implementation.createDocumentType('x', publicId, systemId), { name })
    this.#leaf(node, this.#source.take(this.#position))
  }

  #startTag(tag: SaxesTagPlain): void {
    const { shared, scope: outer, depth } = this.#context
    const start = this.#source.mark
    const raw = this.#takeContent(this.#position)
    this.#inTag = false
    this.#placeFaults(
      () => {
        checkDepth(depth + this.#open.length + 1)
        const element = elementOf(shared.document, tag, raw, shared.doctype.defaultsFor(tag.name))
        const scope = bind(element, this.#open.at(-1)?.scope ?? outer)
        const problem = this.#open.length === 0 && this.#options.rootProblem?.(element)
        if (problem) throw new Fault(problem)
        shared.nodes += element.attributes.length
        this.#open.push({ element, name: tag.name, start, scope })
      },
      () => start,
    )
  }

  #endTag(tag: SaxesTagPlain): void {
    const { element } = this.#open.at(-1) as { element: Element }
    if (!tag.isSelfClosing) {
      const start = this.#source.mark
      const rest = this.#source.take(this.#position).slice(2, -1)
      if (rest.trimEnd() !== tag.name) {
        this.#source.mark = start
        this.#fail('unexpected close tag.')
      }
      const endTag = rest.slice(tag.name.length)
      if (endTag || !element.firstChild) spell(element, { endTag })
    }
    // An element joins its parent only now, while that has no ancestors for the DOM to check on every append.
    this.#open.pop()
    this.#append(element)
  }

  #text(text: string): void {
    const end = this.#position
    const isLast = end === this.#source.length && !this.#source.endsWith('<')
    const start = this.#source.mark
    const raw = this.#takeContent(isLast ? end : end - 1)
    if (this.#open.length === 0 && !this.#isFragment) {
      if (/[^ \t\r\n]/.test(raw)) {
        this.#source.mark = start
        this.#fail('text data outside of root node.')
      }
      this.#gap += raw
    } else if (this.#entityMarkup.length === 0) {
      this.#leaf(this.#context.shared.document.createTextNode(text), raw)
    } else {
      this.#placeFaults(
        () => this.#expandMarkup(text, raw),
        () => start,
      )
    }
  }

  #expandMarkup(text: string, raw: string): void {
    const { shared, scope, depth } = this.#context
    const context = { shared, scope: this.#open.at(-1)?.scope ?? scope, depth: depth + this.#open.length }
    const entities = this.#entityMarkup.splice(0).values()
    const markup = escapeMarkup(text, /[&<>\r]/g).replaceAll(MARKUP, () => entities.next().value ?? '')
    let nodes: Node[]
    try {
      nodes = new XmlReader({}, context).#readAll(markup)
    } catch (error) {
      throw error instanceof XmlError ? new Fault(`in an entity here, ${error.reason}`) : error
    }
    if (nodes[0]) spell(nodes[0], { reference: { raw, count: nodes.length, markup: writePlain(nodes) } })
    for (const node of nodes) this.#append(node)
  }

  /** Takes text or a start tag, with undeclared entities made numeric so that the saved file is well-formed. */
  #takeContent(end: number): string {
    const raw = this.#source.take(end)
    const { undeclared } = this.#context.shared.doctype
    return undeclared.size === 0 ? raw : raw.replace(/&\w+;/g, (reference) => undeclared.get(reference) ?? reference)
  }

  #leaf(node: Node, raw: string): void {
    const value = leafValue(node)
    if (raw !== value || raw.includes('>') || this.#source.hasReturns) spell(node, { raw, value })
    this.#append(node)
  }

  #append(node: Node): void {
    checkNodes(++this.#context.shared.nodes)
    const parent = this.#open.at(-1)
    if (parent) {
      parent.element.appendChild(node)
      return
    }
    if (!this.#isFragment) spell(node, { before: this.#gap })
    this.#gap = ''
    this.#top.push(node)
  }
}
