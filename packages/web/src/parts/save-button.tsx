import { useState } from 'react'
import { save } from '../files/save.ts'
import type { OutputFile, Problem } from '../worker/contract.ts'
import { Icon } from './icon.tsx'

interface Props {
  label: string
  files: OutputFile[]
  zipName: string
  needsFolder?: boolean
}

/** A zip takes a while, and a second press meanwhile would make a second one. */
export function SaveButton(props: Props) {
  const [isBusy, setBusy] = useState(false)
  const [failure, setFailure] = useState<Problem>()
  const press = () => {
    if (isBusy) return
    setBusy(true)
    setFailure(undefined)
    save(props.files, props.zipName, props.needsFolder)
      .catch(setFailure)
      .finally(() => setBusy(false))
  }
  return (
    <>
      {failure && <span role="alert">{failure.message}</span>}
      <button
        type="button"
        className="primary"
        disabled={props.files.length === 0}
        aria-busy={isBusy}
        onClick={press}
      >
        <Icon name="download" />
        {props.label}
      </button>
    </>
  )
}
