import type { ReactNode } from 'react'
import { title } from '@/i18n/messages.properties'

export const metadata = { title: title() }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
