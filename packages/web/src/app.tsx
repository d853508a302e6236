import { type ReactNode, useEffect, useState } from 'react'
import { ConvertView } from './convert/convert-view.tsx'
import { useDrop } from './files/use-drop.ts'
import { useWorkspace } from './files/use-workspace.ts'
import { Header } from './header.tsx'
import { useI18n } from './i18n/index.ts'
import { InspectView } from './inspect/inspect-view.tsx'
import { Icon } from './parts/icon.tsx'
import { RoundTripView } from './round-trip/round-trip-view.tsx'
import { useView, VIEW_NAMES } from './views.ts'

export function App() {
  const { messages: m, locale } = useI18n()
  const view = useView()
  const workspace = useWorkspace(view)
  const isHovering = useDrop(workspace.receive)

  useEffect(() => {
    document.documentElement.lang = locale
    document.title = m.page.title({ view: m[view].name() })
  }, [m, locale, view])

  const views = {
    convert: <ConvertView workspace={workspace} />,
    inspect: <InspectView workspace={workspace} />,
    trip: <RoundTripView workspace={workspace} />,
  }
  return (
    <>
      <Header view={view} />
      <main>
        {workspace.notice && (
          <p className="notice" role="alert">
            <Icon name="warning" />
            <span>{workspace.notice}</span>
            <button type="button" className="quiet" onClick={workspace.dismissNotice}>
              {m.files.dismiss()}
            </button>
          </p>
        )}
        {VIEW_NAMES.map((name) => (
          <Kept key={name} isShown={name === view}>
            {views[name]}
          </Kept>
        ))}
      </main>
      <footer>
        <p>
          <Icon name="lock" />
          {m.page.privacy()}
        </p>
        <p>{m.page.origin()}</p>
      </footer>
      {isHovering && (
        <div className="drop-cover">
          <Icon name="download" />
          {m.files.drop()}
        </div>
      )}
    </>
  )
}

/** A view costs nothing until it is first shown, and from then on keeps its state. */
function Kept({ isShown, children }: { isShown: boolean; children: ReactNode }) {
  const [wasShown, setWasShown] = useState(isShown)
  useEffect(() => setWasShown((was) => was || isShown), [isShown])
  return (
    <div className="view" hidden={!isShown}>
      {(isShown || wasShown) && children}
    </div>
  )
}
