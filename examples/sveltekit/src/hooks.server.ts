import type { Handle } from '@sveltejs/kit/hooks'
import { $match } from './i18n/messages.properties'

export const handle: Handle = ({ event, resolve }) => {
  const locale = $match(event.request.headers.get('accept-language'))
  return resolve(event, { transformPageChunk: ({ html }) => html.replace('%lang%', locale) })
}
