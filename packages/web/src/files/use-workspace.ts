import { useState } from 'react'
import { useTexts } from '../i18n/index.ts'
import { SAMPLE_FAMILY, SAMPLE_INPUT, SAMPLE_RETURNED } from '../samples.ts'
import type { View } from '../views.ts'
import type { InputFile } from '../worker/contract.ts'
import type { Reading } from '../worker/inspect.ts'

export type Workspace = ReturnType<typeof useWorkspace>

const isProperties = ({ path }: InputFile) => path.endsWith('.properties')

/** The user's files. Inspect and the round trip share one family, and the way it is read. */
export function useWorkspace(view: View) {
  const m = useTexts()
  const [inputs, setInputs] = useState(SAMPLE_INPUT)
  const [family, setFamily] = useState(SAMPLE_FAMILY)
  const [returned, setReturned] = useState<InputFile[]>([])
  const [reading, setReading] = useState<Reading>({ syntax: 'java' })
  const [notice, setNotice] = useState<string>()

  /** Gives files to the view that is shown. Returns whether it has a use for any. */
  function take(files: InputFile[]): boolean {
    if (view === 'convert') {
      if (files.length > 0) setInputs(files)
      return files.length > 0
    }
    const members = files.filter(isProperties)
    const others = view === 'trip' ? files.filter((file) => !isProperties(file)) : []
    if (members.length > 0) setFamily(members)
    // A returned file may come before its family, but the sample's must go with the sample.
    if (others.length > 0) setReturned(others)
    else if (members.length > 0) setReturned((old) => (old === SAMPLE_RETURNED ? [] : old))
    return members.length + others.length > 0
  }

  async function receive(files: Promise<InputFile[]>): Promise<void> {
    try {
      const isTaken = take(await files)
      setNotice(isTaken ? undefined : view === 'convert' ? m.files.noneKnown() : m.files.noFamily())
    } catch (error) {
      setNotice(m.files.unreadable({ reason: (error as Error).message }))
    }
  }

  return {
    inputs,
    setInputs,
    family,
    returned,
    setReturned,
    reading,
    setReading,
    receive,
    notice,
    dismissNotice: () => setNotice(undefined),
  }
}
