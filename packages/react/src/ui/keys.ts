/** The parts of a key event that shortcuts look at. */
export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>

export const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }

/** A press as `Mod+Alt+Shift+Key`, where Mod is Ctrl or Cmd. Arrows are named as if the text ran left to right. */
export function keyName({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress, rtl: boolean): string {
  let name = key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key
  // Option on a Mac, and layouts without Latin letters, change the character but not the key.
  if ((ctrlKey || metaKey || altKey) && !/^[ -~]+$/.test(key.replace('Dead', 'é')) && code.startsWith('Key'))
    name = code.slice(3)
  if (rtl) name = MIRRORED[name] ?? name
  return `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${name}`
}

/** Whether the press types a character. AltGr comes as Ctrl and Alt together. */
export function isTyping({ key, ctrlKey, metaKey, altKey }: KeyPress): boolean {
  return [...key].length === 1 && !metaKey && (!ctrlKey || altKey)
}

export function isComposing(event: KeyboardEvent): boolean {
  // Safari ends the composition before it sends the key that ended it, but marks that key with 229.
  return event.isComposing || event.keyCode === 229
}
