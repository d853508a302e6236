import messages, { $load } from '@/i18n/messages.properties'
import { Seats } from './seats'

export default async function Page() {
  const german = await $load('de')
  return (
    <main>
      <h1>{messages.greeting('Ada')}</h1>
      <p lang="de">{`${german.title()}: ${german.route()}`}</p>
      <Seats />
    </main>
  )
}
