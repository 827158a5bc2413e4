import type { ReactElement } from 'react'

export function LinkButton({ label, run }: { label: string; run(): void }): ReactElement {
  return (
    <button type="button" className="rowan-link" onClick={run}>
      {label}
    </button>
  )
}
