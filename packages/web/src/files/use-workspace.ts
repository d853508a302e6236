import { useState } from 'react'
import { useTexts } from '../i18n/index.ts'
import { SAMPLE_FAMILY, SAMPLE_INPUT, SAMPLE_RETURNED } from '../samples.ts'
import type { View } from '../views.ts'
import type { InputFile } from '../worker/contract.ts'
import type { Reading } from '../worker/inspect.ts'
import { repeatedFile, repeatedFolder } from './namesakes.ts'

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

  /** Each of these takes files for a view, and returns what the user must know of that. */
  function takeInputs(files: InputFile[]): string | undefined {
    if (files.length === 0) return m.files.noneKnown()
    setInputs(files)
    return undefined
  }

  function takeFamily(files: InputFile[]): string | undefined {
    const members = files.filter(isProperties)
    const others = view === 'trip' ? files.filter((file) => !isProperties(file)) : []
    if (members.length + others.length === 0) return m.files.noFamily()
    // Nothing tells which translation belongs to which base.
    const file = repeatedFile(members)
    if (file) return m.files.repeatedFile({ name: file })

    if (members.length > 0) setFamily(members)
    // A returned file may come before its family, but the sample's must go with the sample.
    if (others.length > 0) setReturned(others)
    else setReturned((old) => (old === SAMPLE_RETURNED ? [] : old))
    const folder = repeatedFolder(members)
    return folder && m.files.repeatedFolder({ name: folder })
  }

  async function receive(files: Promise<InputFile[]>): Promise<void> {
    const take = view === 'convert' ? takeInputs : takeFamily
    try {
      setNotice(take(await files))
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
