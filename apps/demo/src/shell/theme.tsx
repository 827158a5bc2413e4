import { type ReactElement, useState } from 'react'
import { Icon } from './icons.tsx'

const THEMES = { system: 'System', light: 'Light', dark: 'Dark' }
const STORAGE_KEY = 'rowan-demo-theme'

type Theme = keyof typeof THEMES

export function savedTheme(): Theme {
  try {
    const saved = localStorage.getItem(STORAGE_KEY)
    return saved === 'light' || saved === 'dark' ? saved : 'system'
  } catch {
    return 'system'
  }
}

/** Rowan follows `color-scheme`, so this is all that a theme switch has to do. */
export function applyTheme(theme: Theme): void {
  document.documentElement.style.colorScheme = theme === 'system' ? 'light dark' : theme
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

  return (
    <div className="demo-segments" role="radiogroup" aria-label="Theme">
      {(Object.keys(THEMES) as Theme[]).map((theme) => (
        <label key={theme} title={THEMES[theme]}>
          <input
            type="radio"
            name="theme"
            aria-label={THEMES[theme]}
            checked={theme === current}
            onChange={() => choose(theme)}
          />
          <Icon name={theme} />
        </label>
      ))}
    </div>
  )
}
