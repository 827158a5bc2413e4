import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef, useState } from 'react'
import { fold } from '#model'
import { type Anchor, useFloating, useOutsidePress, useReturnFocus } from './floating.ts'
import { Glyph } from './icons.tsx'
import { isTyping, keyName } from './keys.ts'
import type { MenuItem } from './menu-item.ts'
import { useClaimEscape } from './use-claim-escape.ts'

export interface MenuProps {
  anchor: Anchor
  items: readonly MenuItem[]
  label: string
  onClose(): void
  /** Closes this submenu, and leaves its parent menu open. */
  onBack?(): void
}

function tidy(items: readonly MenuItem[]): MenuItem[] {
  const last = items.findLastIndex((item) => item !== 'separator')
  return items.filter((item, at) => item !== 'separator' || (at > 0 && at < last && items[at - 1] !== 'separator'))
}

export function Menu({ anchor, items: given, label, onClose, onBack }: MenuProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  const [submenu, setSubmenu] = useState<{ at: number; anchor: HTMLElement }>()
  const items = tidy(given)
  const entries = (): HTMLElement[] => [
    ...(ref.current?.querySelectorAll<HTMLElement>(':scope > [role^=menuitem]') ?? []),
  ]
  useReturnFocus(ref)
  useClaimEscape(ref)
  useFloating(ref, anchor, onBack ? 'beside' : 'below')
  useOutsidePress(ref, onBack ? undefined : onClose)
  useLayoutEffect(() => {
    const first = ref.current?.querySelector<HTMLElement>(':scope > [role^=menuitem]:not([aria-disabled=true])')
    ;(first ?? ref.current)?.focus({ preventScroll: true })
  }, [])

  function choose(at: number, element: HTMLElement): void {
    const item = items[at]
    if (typeof item !== 'object' || item.disabled) return
    if (item.items) return void setSubmenu({ at, anchor: element })
    onClose()
    item.run?.()
  }

  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation()
    event.preventDefault()
    const key = keyName(event, getComputedStyle(event.currentTarget).direction === 'rtl')
    const all = entries()
    const target = event.target as HTMLElement
    const at = all.indexOf(target)
    const moves: Record<string, number> = {
      ArrowDown: (at + 1) % all.length,
      ArrowUp: Math.max(at, 0) - 1,
      Home: 0,
      End: -1,
    }
    if (Object.hasOwn(moves, key)) all.at(moves[key] as number)?.focus()
    else if (key === 'Enter' || key === 'Space' || (key === 'ArrowRight' && target.hasAttribute('aria-haspopup')))
      target.click()
    else if (key === 'Escape') (onBack ?? onClose)()
    else if (key === 'ArrowLeft') onBack?.()
    else if (key.endsWith('Tab')) onClose()
    else if (isTyping(event))
      [...all.slice(at + 1), ...all].find((entry) => fold(entry.textContent ?? '').startsWith(fold(event.key)))?.focus()
  }

  const opened = submenu && items[submenu.at]
  return (
    <div
      ref={ref}
      role="menu"
      aria-label={label}
      className="rowan-popup rowan-menu"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
    >
      {[...items.entries()].map(([at, item]) =>
        item === 'separator' ? (
          <hr key={at} />
        ) : (
          // biome-ignore lint/a11y: the role is one of two, and aria-checked comes only with the one that takes it
          <div
            key={at}
            role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
            tabIndex={submenu?.at === at || (!submenu && at === 0) ? 0 : -1}
            aria-checked={item.checked}
            aria-disabled={item.disabled || undefined}
            aria-haspopup={item.items && 'menu'}
            aria-expanded={item.items && submenu?.at === at}
            onClick={(event) => choose(at, event.currentTarget)}
            onPointerMove={(event) => {
              if (submenu?.at === at || event.pointerType === 'touch') return
              setSubmenu(item.items && !item.disabled ? { at, anchor: event.currentTarget } : undefined)
              event.currentTarget.focus({ preventScroll: true })
            }}
          >
            {item.checked && <Glyph name="check" />}
            <span>{item.label}</span>
            {item.shortcut && <kbd aria-hidden>{item.shortcut}</kbd>}
            {item.items && <Glyph name="chevron" />}
          </div>
        ),
      )}
      {typeof opened === 'object' && submenu && (
        <Menu
          key={`below ${submenu.at}`}
          anchor={submenu.anchor}
          items={opened.items ?? []}
          label={opened.label}
          onClose={onClose}
          onBack={() => setSubmenu(undefined)}
        />
      )}
    </div>
  )
}
