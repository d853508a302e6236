'use client'

import type { ReactNode } from 'react'
import { I18nProvider } from '@/i18n/client'

// Fast Refresh keeps state only where Server Components import from files of components alone.
export function Providers({ locale, children }: { locale: string; children: ReactNode }) {
  return <I18nProvider locale={locale}>{children}</I18nProvider>
}
