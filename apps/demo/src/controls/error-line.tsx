import type { ReactElement } from 'react'

export function ErrorLine({ error }: { error: string | undefined }): ReactElement | null {
  if (!error) return null
  return (
    <p className="demo-error" role="alert">
      {error}
    </p>
  )
}
