import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react'
import { Icon } from './icons.tsx'
import { type Page, pages } from './pages.ts'
import { ThemeSwitch } from './theme.tsx'

/** A column beside the page; at phone width, a bar whose button unfolds the links. */
export function Sidebar({ current }: { current: Page | undefined }): ReactElement {
  const [open, setOpen] = useState(false)
  const toggle = useRef<HTMLButtonElement>(null)

  function close(): void {
    if (open) toggle.current?.focus()
    setOpen(false)
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key === 'Escape') close()
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears Escape from the controls inside
    <header className="shell-sidebar" data-open={open || undefined} onKeyDown={closeOnEscape}>
      <a className="shell-brand" href="#/">
        <img src="./rowan.svg" alt="" width={22} height={22} />
        Rowan
      </a>
      <button
        ref={toggle}
        type="button"
        className="demo-button quiet shell-menu"
        aria-label="Pages"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon name={open ? 'close' : 'menu'} />
      </button>
      <nav aria-label="Pages">
        {pages.map((page) => (
          <a
            key={page.name}
            href={`#/${page.name}`}
            aria-current={page === current ? 'page' : undefined}
            onClick={close}
          >
            {page.title}
          </a>
        ))}
      </nav>
      <div className="shell-foot">
        <span>MIT licence</span>
        <ThemeSwitch />
      </div>
    </header>
  )
}
