import { type ReactNode, StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { RoleForm } from './role-form.tsx'

function App(): ReactNode {
  const [saved, setSaved] = useState('')
  return (
    <>
      <RoleForm onSave={(team, permissions) => setSaved(`Saved for ${team}: ${permissions.join(', ')}`)} />
      <p role="status">{saved}</p>
    </>
  )
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
