/** A module's object, or what `nested` makes of the keys that start alike. */
export type Group = Record<string, unknown>

export function isGroup(value: unknown): value is Group {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** What a key leads to: as it is written, or else step by step. */
export function valueAt(messages: object, key: string): unknown {
  return ownField(messages, key) ?? key.split('.').reduce(ownField, messages)
}

/** Keys come from data, so `constructor` must not find what every object has. */
export function ownField(group: unknown, name: string): unknown {
  return isGroup(group) && Object.hasOwn(group, name) ? group[name] : undefined
}
