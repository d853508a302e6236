import type { ReactNode } from 'react'

export function Intro(props: {
  texts: Record<'title' | 'lead', () => string>
  children?: ReactNode
}) {
  return (
    <div className="intro">
      <div>
        <h1>{props.texts.title()}</h1>
        <p>{props.texts.lead()}</p>
      </div>
      {props.children}
    </div>
  )
}
