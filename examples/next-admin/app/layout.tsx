import type { ReactNode } from 'react'
import 'rowan-grid/styles.css'

export const metadata = { title: 'Accounts' }

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" style={{ colorScheme: 'light dark', fontFamily: 'system-ui' }}>
      <body style={{ maxWidth: '64rem', margin: '2rem auto' }}>{children}</body>
    </html>
  )
}
