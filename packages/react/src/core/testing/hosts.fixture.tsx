import * as RadixDialog from '@radix-ui/react-dialog'
import { Activity, type ReactElement, type ReactNode, StrictMode, Suspense, use, useEffect, useRef } from 'react'
import { createPortal, flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { onTestFinished, vi } from 'vitest'
import { frames, moveTo, pressAt, release, type Spot } from './input.fixture.ts'
import 'rowan-grid/styles.css'

interface WrapProps {
  hidden: boolean
  onClose(): void
  children: ReactNode
}

export interface Host {
  /** Makes the element to render in, inside `parent`. */
  place?(parent: HTMLElement): HTMLElement | Promise<HTMLElement>
  /** What React has around the grid. Without `hides`, it is hidden by `display: none`. */
  Wrap?(props: WrapProps): ReactNode
  hides?: boolean
  /** Does to the grid what this host does, between gestures. */
  disturb?(page: Page): unknown
  scale?: number
}

const copyOfStyles = (): Node[] => [...document.querySelectorAll('style')].map((style) => style.cloneNode(true))
const addDiv = (parent: Node): HTMLElement => parent.appendChild(document.createElement('div'))
const NEVER = new Promise<never>(() => {})
const Wait = (): never => use(NEVER)

function NativeDialog({ onClose, children }: WrapProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null)
  useEffect(() => ref.current?.showModal(), [])
  return (
    <dialog ref={ref} onCancel={onClose}>
      {children}
    </dialog>
  )
}

/** Centred by a transform, as shadcn/ui's is. */
export function Radix({ onClose, children }: Omit<WrapProps, 'hidden'>): ReactElement {
  return (
    <RadixDialog.Root open onOpenChange={onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay style={{ position: 'fixed', inset: 0 }} />
        <RadixDialog.Content
          aria-describedby={undefined}
          style={{ position: 'fixed', top: '50%', left: '50%', transform: 'translate(-50%, -50%)' }}
        >
          <RadixDialog.Title>Host</RadixDialog.Title>
          {children}
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  )
}

/** Like Chrome, it replaces each text node that comes or changes with two `font` elements around a new one. */
function translate(root: HTMLElement): HTMLElement {
  const replaceText = (): void => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
    const texts: Text[] = []
    while (walker.nextNode()) texts.push(walker.currentNode as Text)
    for (const text of texts) {
      if (text.parentElement?.closest('font, textarea, option, [translate=no]')) continue
      const font = document.createElement('font')
      font.appendChild(document.createElement('font')).append(text.data)
      text.replaceWith(font)
    }
  }
  new MutationObserver(replaceText).observe(root, { childList: true, characterData: true, subtree: true })
  return root
}

async function hideAndShow(page: Page): Promise<void> {
  await page.hide()
  await page.show()
}

function styled(style: Partial<CSSStyleDeclaration>): Host['place'] {
  return (parent) => {
    Object.assign(parent.style, style)
    return addDiv(parent)
  }
}

export const HOSTS = {
  'a shadow root': {
    place(parent) {
      const root = parent.attachShadow({ mode: 'closed' })
      root.append(...copyOfStyles())
      return addDiv(root)
    },
  },
  'an iframe': {
    async place(parent) {
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html>' })
      frame.style.cssText = 'width: 900px; height: 600px; border: 0; margin: 30px'
      await new Promise((loaded) => parent.appendChild(frame).addEventListener('load', loaded))
      const { head, body } = frame.contentDocument as Document
      head.append(...copyOfStyles())
      return addDiv(body)
    },
  },
  'a native dialog': { Wrap: NativeDialog },
  'a Radix dialog': { Wrap: Radix },
  'a hidden tab': { disturb: hideAndShow },
  Activity: {
    Wrap: ({ hidden, children }) => <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>,
    hides: true,
    disturb: hideAndShow,
  },
  Suspense: {
    Wrap: ({ hidden, children }) => (
      <Suspense>
        {children}
        {hidden && <Wait />}
      </Suspense>
    ),
    hides: true,
    disturb: hideAndShow,
  },
  'a scaled container': { place: styled({ transform: 'scale(0.6)', transformOrigin: '200px 100px' }), scale: 0.6 },
  'a zoomed container': { place: styled({ zoom: '1.2' }), scale: 1.2 },
  'a translated page': { place: translate },
  'a moved element': {
    place: addDiv,
    async disturb({ container }) {
      addDiv(container.parentNode as Node).append(container)
      await frames()
    },
  },
} satisfies Record<string, Host>

export type HostName = keyof typeof HOSTS
export const HOST_NAMES = Object.keys(HOSTS) as HostName[]

/** Something rendered in a host, with real input that reaches it there. */
export class Page {
  container!: HTMLElement
  /** Called when the host is a dialog, and is asked to close. */
  readonly onClose = vi.fn()
  readonly host: Host
  readonly #box = { current: null as HTMLElement | null }
  #content: ReactNode
  #hidden = false
  readonly #root = createRoot(document.createElement('div'))

  constructor(name: HostName) {
    this.host = HOSTS[name]
  }

  static async open(name: HostName, content: ReactNode, hidden = false): Promise<Page> {
    const page = new Page(name)
    const parent = addDiv(document.body)
    // All that follows comes from real input, outside act().
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
    onTestFinished(() => {
      page.#root.unmount()
      parent.remove()
    })
    page.container = (await page.host.place?.(parent)) ?? parent
    page.#hidden = hidden
    await page.render(content)
    return page
  }

  async render(content: ReactNode = this.#content): Promise<void> {
    const { Wrap = ({ children }) => children, hides } = this.host
    const keep = (box: HTMLElement | null): void => {
      this.#box.current = box ?? this.#box.current
    }
    this.#content = content
    const box = (
      <div ref={keep} style={{ width: 760, display: this.#hidden && !hides ? 'none' : undefined }}>
        {content}
      </div>
    )
    const tree = this.host.Wrap ? (
      <Wrap hidden={this.#hidden} onClose={this.onClose}>
        {box}
      </Wrap>
    ) : (
      box
    )
    flushSync(() => this.#root.render(<StrictMode>{createPortal(tree, this.container)}</StrictMode>))
    await frames()
  }

  hide(): Promise<void> {
    this.#hidden = true
    return this.render()
  }

  show(): Promise<void> {
    this.#hidden = false
    return this.render()
  }

  all(selector: string): HTMLElement[] {
    return [...(this.#box.current?.querySelectorAll<HTMLElement>(selector) ?? [])]
  }

  /** The first element that matches, and whose text starts with `text`. */
  get(selector: string, text = ''): HTMLElement {
    return this.all(selector).find(({ textContent }) => textContent.startsWith(text)) as HTMLElement
  }

  get active(): HTMLElement | null {
    return (this.#box.current?.getRootNode() as Document | undefined)?.activeElement as HTMLElement | null
  }

  /** A point of the test's window, at fractions of an element's width and height. */
  spot(element: Element, across = 0.5, down = 0.5): Spot {
    const { left, top, width, height } = element.getBoundingClientRect()
    const frame = element.ownerDocument === document ? undefined : element.ownerDocument.defaultView?.frameElement
    const { x = 0, y = 0 } = frame?.getBoundingClientRect() ?? {}
    return [x + left + width * across, y + top + height * down]
  }

  async click(element: Element): Promise<void> {
    await pressAt(this.spot(element))
    await release()
  }

  async drag(from: Element, to: Spot): Promise<void> {
    await pressAt(this.spot(from))
    await moveTo(to)
    await release()
  }
}
