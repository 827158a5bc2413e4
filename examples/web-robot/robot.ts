import { Query, XmlModel } from 'rowan-grid/xml'

export interface Link {
  url: string
  /** The link's text on the page. */
  label: string
  /** A link that is not on the web, such as a mail address, is `unchecked`. */
  state: 'ok' | 'broken' | 'unchecked'
  /** Why it is broken. */
  problem?: string
}

export interface RobotOptions {
  /** How long to wait for each answer, in milliseconds. */
  timeout?: number
}

const REQUESTS_AT_ONCE = 4

/** Lists each address once, in the order of the page. */
const LINKS = new Query(`
  let $base := resolve-uri(normalize-space((//base/@href)[1]))
  for $link in //(a | area)[@href]
  group by $url := replace(resolve-uri(normalize-space($link/@href), $base), "#.*", "")
  return map {
    "url": $url,
    "label": string(($link ! (., @alt, .//img/@alt) ! normalize-space())[. != ""][1])
  }
`)

function causeOf(error: unknown): string {
  const { name, message, cause } = error as Error
  return name === 'TimeoutError' ? 'no answer in time' : ((cause as Error | undefined)?.message ?? message)
}

async function problemWith(url: string, timeout: number): Promise<string | undefined> {
  try {
    // Many servers refuse HEAD, so this asks for the body and drops it.
    const response = await fetch(url, { signal: AbortSignal.timeout(timeout) })
    await response.body?.cancel()
    return response.ok ? undefined : `HTTP ${response.status}`
  } catch (error) {
    return causeOf(error)
  }
}

async function readPage(address: string, timeout: number): Promise<{ focus: XmlModel; baseUri: string }> {
  try {
    if (!/^https?:\/\//i.test(address)) throw new Error('the address must start with http:// or https://')
    const response = await fetch(address, { signal: AbortSignal.timeout(timeout) })
    if (!response.ok) throw new Error(`HTTP ${response.status}`)
    const type = response.headers.get('content-type') ?? 'text/html'
    if (!type.includes('html')) throw new Error(`it is ${type}, not HTML`)
    const bytes = new Uint8Array(await response.arrayBuffer())
    const charset = /charset="?([\w-]+)/i.exec(type)?.[1]
    return {
      focus: XmlModel.parseHtml(charset ? new TextDecoder(charset).decode(bytes) : bytes),
      baseUri: response.url,
    }
  } catch (error) {
    throw new Error(`Cannot read ${address}: ${causeOf(error)}`)
  }
}

/** Lists the links of one page and tries each. It reads no page but that one. */
export async function checkLinks(address: string, { timeout = 10_000 }: RobotOptions = {}): Promise<Link[]> {
  const links: Link[] = []
  for await (const { value } of LINKS.items(await readPage(address, timeout)))
    links.push({ ...(value as Pick<Link, 'url' | 'label'>), state: 'unchecked' })

  const queue = links.filter(({ url }) => /^https?:/i.test(url)).values()
  const work = async (): Promise<void> => {
    for (const link of queue) {
      const problem = await problemWith(link.url, timeout)
      Object.assign(link, problem ? { state: 'broken', problem } : { state: 'ok' })
    }
  }
  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work))
  return links
}

export function report(links: readonly Link[]): string {
  const lines = links.map(({ url, label, state, problem }) =>
    [state.padEnd(9), url, label && `"${label}"`, problem && `(${problem})`].filter(Boolean).join('  '),
  )
  const broken = links.filter(({ state }) => state === 'broken').length
  // A page's text must not be able to steer the terminal.
  const safe = lines.map((line) => line.replace(/\p{Cc}/gu, '\uFFFD'))
  return [...safe, `${links.length} ${links.length === 1 ? 'link' : 'links'}, ${broken} broken`].join('\n')
}
