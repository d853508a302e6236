import type { ReactNode } from 'react'
import { $load } from '@/i18n/messages.properties'
import { requestLocale } from '@/i18n/server'
import { Providers } from './providers'

export async function generateMetadata() {
  const m = await $load(await requestLocale())
  return { title: m.title() }
}

export default async function Layout({ children }: { children: ReactNode }) {
  const locale = await requestLocale()
  return (
    <html lang={locale}>
      <body>
        <Providers locale={locale}>{children}</Providers>
      </body>
    </html>
  )
}
