import { type ButtonHTMLAttributes, type ReactElement, useEffect, useRef, useState } from 'react'
import type { MenuItem } from 'rowan-grid'
import { type Anchor, Menu } from '#react'
import { useSurroundings } from '../shared/context.ts'
import { Icon, type IconName } from './icons.tsx'

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  label: string
  icon?: IconName
  /** Shows the label only as a tool tip. */
  iconOnly?: boolean
  framed?: boolean
}

/** A disabled one stays focusable, so that pressing Undo for the last time does not lose the keyboard's place. */
export function Button({ label, icon, iconOnly, framed, disabled, onClick, ...rest }: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="rowan-button"
      data-quiet={framed ? undefined : ''}
      data-icon={icon}
      aria-label={icon && label}
      aria-disabled={disabled || undefined}
      title={icon && label}
      onClick={disabled ? undefined : onClick}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {!iconOnly && <span>{label}</span>}
      {rest.children}
    </button>
  )
}

function WhileOpen({ onOpen, children }: { onOpen(open: boolean): void; children: ReactElement }): ReactElement {
  useEffect(() => {
    onOpen(true)
    return () => onOpen(false)
  }, [onOpen])
  return children
}

type Trigger = Pick<ButtonHTMLAttributes<HTMLElement>, 'aria-haspopup' | 'aria-expanded' | 'onPointerDown' | 'onClick'>

/** The props of a button that opens and closes a popup. */
export function usePopupTrigger(kind: 'menu' | 'dialog', popup: (anchor: HTMLElement) => ReactElement): Trigger {
  const { open, close } = useSurroundings()
  const [isOpen, setOpen] = useState(false)
  // A menu closes on the press, and must not open again on the click that follows.
  const pressedOpen = useRef(false)
  return {
    'aria-haspopup': kind,
    'aria-expanded': isOpen,
    onPointerDown() {
      pressedOpen.current = isOpen
    },
    onClick({ currentTarget, detail }) {
      if (isOpen || (detail > 0 && pressedOpen.current)) return close()
      // Safari does not focus a button that is clicked, and the popup hands the focus back to where it was.
      if (detail > 0) currentTarget.focus()
      open(<WhileOpen onOpen={setOpen}>{popup(currentTarget)}</WhileOpen>)
    },
  }
}

export function PopupMenu(props: { anchor: Anchor; label: string; items: readonly MenuItem[] }): ReactElement {
  return <Menu {...props} onClose={useSurroundings().close} />
}

export function PopupButton({
  kind,
  popup,
  ...button
}: ButtonProps & { kind: 'menu' | 'dialog'; popup(anchor: HTMLElement): ReactElement }): ReactElement {
  return <Button {...button} {...usePopupTrigger(kind, popup)} />
}

export function MenuButton({ items, ...button }: ButtonProps & { items(): MenuItem[] }): ReactElement {
  const popup = (anchor: HTMLElement): ReactElement => (
    <PopupMenu anchor={anchor} label={button.label} items={items()} />
  )
  return <PopupButton {...button} kind="menu" popup={popup} />
}
