import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import 'rowan-grid/styles.css'
import './controls.css'
import { App } from './shell/app.tsx'
import './shell/shell.css'
import { applyTheme, savedTheme } from './shell/theme.tsx'

applyTheme(savedTheme())

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
