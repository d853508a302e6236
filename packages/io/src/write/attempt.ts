/** The result of a call to the system, or undefined where it fails with one of these codes. */
export function unless<T>(codes: string[], call: () => T): T | undefined {
  try {
    return call()
  } catch (error) {
    if (codes.includes(Object(error).code)) return undefined
    throw error
  }
}

/** The same for any failure, where the call is a courtesy, such as tidying up. */
export function ifPossible<T>(call: () => T): T | undefined {
  try {
    return call()
  } catch {
    return undefined
  }
}

export function succeeds(call: () => void): boolean {
  try {
    call()
    return true
  } catch {
    return false
  }
}
