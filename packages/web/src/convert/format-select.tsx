import type { FormatInfo } from '@propkit/convert'
import { useTexts } from '../i18n/index.ts'
import { Labelled } from '../parts/fields.tsx'

interface Props<Name> {
  label: string
  formats: FormatInfo[]
  /** The name of the entry that leaves the choice to the converter, if there is to be one. */
  automatic?: string
  value: Name | undefined
  onChange(name: Name | undefined): void
}

const GROUPS = ['data', 'sheet', 'bilingual', 'document'] as const

const groupOf = ({ kind }: FormatInfo) => (kind === 'flat' || kind === 'tree' ? 'data' : kind)

export function FormatSelect<Name extends string>(props: Props<Name>) {
  const { label, formats, automatic, value, onChange } = props
  const m = useTexts()
  return (
    <Labelled label={label}>
      {(id) => (
        <select
          id={id}
          value={value ?? ''}
          onChange={({ currentTarget }) => onChange((currentTarget.value as Name) || undefined)}
        >
          {automatic && <option value="">{automatic}</option>}
          {GROUPS.map((group) => (
            <optgroup key={group} label={m.kinds[group]()}>
              {formats
                .filter((format) => groupOf(format) === group)
                .map(({ name, title }) => (
                  <option key={name} value={name}>
                    {title}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
      )}
    </Labelled>
  )
}
