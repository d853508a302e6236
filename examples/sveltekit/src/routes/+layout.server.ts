import { $match } from '../i18n/messages.properties'
import type { LayoutServerLoad } from './$types'

export const load: LayoutServerLoad = ({ request }) => ({
  locale: $match(request.headers.get('accept-language')),
})
