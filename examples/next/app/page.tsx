import { cookies } from 'next/headers'
import { Rich } from 'propkit/react'
import { $load } from '@/i18n/messages.properties'
import { requestLocale } from '@/i18n/server'
import { Seats } from './seats'

// Server Components have texts too, so a switch goes through the server.
async function chooseGerman() {
  'use server'
  const jar = await cookies()
  jar.set('locale', 'de')
}

export default async function Page() {
  const m = await $load(await requestLocale())
  return (
    <main>
      <h1>
        <Rich message={m.greeting} args={['Ada']} />
      </h1>
      <Seats />
      <form action={chooseGerman}>
        <button>Deutsch</button>
      </form>
    </main>
  )
}
