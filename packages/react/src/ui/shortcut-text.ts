import { MIRRORED } from './keys.ts'

const ARROWS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' }
const APPLE: Record<string, string> = { Mod: '⌘', Alt: '⌥', Shift: '⇧', Enter: '↩', Backspace: '⌫' }

/** A shortcut as this platform writes it. */
export function shortcutText(name: string, rtl: boolean): string {
  const apple = typeof navigator !== 'undefined' && /Mac|iP/.test(navigator.platform)
  const parts = name.split('+').map((part) => ARROWS[(rtl && MIRRORED[part]) || part] ?? part)
  return apple ? parts.map((part) => APPLE[part] ?? part).join('') : parts.join('+').replace('Mod', 'Ctrl')
}
