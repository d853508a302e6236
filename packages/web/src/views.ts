import { useSyncExternalStore } from 'react'

/** The address of each view. It is a fragment, so that a server needs no rule for it. */
export const VIEWS = { convert: '#convert', inspect: '#inspect', trip: '#round-trip' } as const

export type View = keyof typeof VIEWS

export const VIEW_NAMES = Object.keys(VIEWS) as View[]

export function useView(): View {
  const hash = useSyncExternalStore(subscribe, () => location.hash)
  return VIEW_NAMES.find((view) => VIEWS[view] === hash) ?? 'convert'
}

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange)
  return () => removeEventListener('hashchange', onChange)
}
