import { cookies, headers } from 'next/headers'
import { $match } from './messages.properties'

/** The visitor's own choice, or else the browser's. */
export async function requestLocale() {
  return $match((await cookies()).get('locale')?.value ?? (await headers()).get('accept-language'))
}
