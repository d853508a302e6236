import type { ReactNode } from 'react'
import { useI18n } from '../i18n/index.ts'
import { Icon } from '../parts/icon.tsx'
import type { InputFile } from '../worker/contract.ts'

interface Props {
  label: string
  files: InputFile[]
  shown: InputFile
  onSelect(path: string): void
  children?: ReactNode
}

/** Names the file that a pane shows, and offers the others. */
export function FileBar({ label, files, shown, onSelect, children }: Props) {
  const { locale } = useI18n()
  return (
    <div className="file-bar">
      <Icon name="file" />
      {files.length > 1 ? (
        <select
          aria-label={label}
          value={shown.path}
          onChange={({ currentTarget }) => onSelect(currentTarget.value)}
        >
          {files.map(({ path }, at) => (
            <option key={at} value={path}>
              {path}
            </option>
          ))}
        </select>
      ) : (
        <span className="clipped">{shown.path}</span>
      )}
      <span className="muted">
        {typeof shown.content !== 'string' && sizeOf(shown.content, locale)}
      </span>
      {children}
    </div>
  )
}

function sizeOf({ size }: Blob, locale: string): string {
  const [unit, amount] = size < 1e6 ? ['kilobyte', Math.ceil(size / 1e3)] : ['megabyte', size / 1e6]
  return amount.toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits: 1 })
}
