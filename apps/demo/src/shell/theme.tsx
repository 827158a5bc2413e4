import { type ReactElement, useState } from 'react'
import { Segments } from '../controls/segments.tsx'
import { Icon } from './icons.tsx'

const THEMES = [
  { value: 'system', label: 'System', icon: <Icon name="system" /> },
  { value: 'light', label: 'Light', icon: <Icon name="light" /> },
  { value: 'dark', label: 'Dark', icon: <Icon name="dark" /> },
] as const
const STORAGE_KEY = 'rowan-demo-theme'

type Theme = (typeof THEMES)[number]['value']

export function savedTheme(): Theme {
  try {
    const saved = localStorage.getItem(STORAGE_KEY)
    return saved === 'light' || saved === 'dark' ? saved : 'system'
  } catch {
    return 'system'
  }
}

/** Rowan follows `color-scheme`, so setting that is all that a theme switch has to do. */
export function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme // shell.css sets color-scheme by it
}

export function ThemeSwitch(): ReactElement {
  const [current, setCurrent] = useState(savedTheme)

  function choose(theme: Theme): void {
    setCurrent(theme)
    applyTheme(theme)
    try {
      localStorage.setItem(STORAGE_KEY, theme)
    } catch {
      // Where storage is blocked, the choice lasts until the tab closes.
    }
  }

  return <Segments label="Theme" options={THEMES} value={current} onChange={choose} />
}
