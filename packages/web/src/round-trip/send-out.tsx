import type { ExportOptions } from '@propkit/convert'
import { useEffect, useState } from 'react'
import { save } from '../files/save.ts'
import { useTexts } from '../i18n/index.ts'
import { Icon } from '../parts/icon.tsx'
import { JobStatus } from '../parts/job-status.tsx'
import { Problems } from '../parts/problems.tsx'
import { useJob } from '../work/use-job.ts'
import type { InputFile } from '../worker/contract.ts'

const FORMATS = ['xlsx', 'xliff', 'po'] as const

export function SendOut({
  files,
  options,
}: {
  files: InputFile[]
  options: Omit<ExportOptions, 'to'>
}) {
  const m = useTexts().trip
  const [order, setOrder] = useState<{ files: InputFile[]; options: ExportOptions }>()
  const job = useJob('sendOut', order?.files === files ? order : undefined)
  const result = job.status === 'done' ? job.result : undefined
  useEffect(() => void (result && save(result.outputs, `${order!.options.to}.zip`)), [result])

  return (
    <>
      <div className="exports">
        {FORMATS.map((to) => (
          <button
            key={to}
            type="button"
            onClick={() => setOrder({ files, options: { ...options, to } })}
          >
            <Icon name="download" />
            <span>
              <b>{m.download({ format: to.toUpperCase() })}</b>{' '}
              <span className="muted">{m[to]()}</span>
            </span>
          </button>
        ))}
      </div>
      <JobStatus job={job} />
      <Problems problems={result?.problems ?? []} />
    </>
  )
}
