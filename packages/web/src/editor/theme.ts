import { EditorView } from '@codemirror/view'

/** The colours are the page's variables, which reach into the editor's shadow root. */
export const theme = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.65' },
  '.cm-content': { padding: '12px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 16px 0 8px' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '40px', paddingRight: '8px' },
  '.cm-placeholder': { color: 'var(--muted)', fontFamily: 'var(--sans)' },
  '.cm-warning': { background: 'var(--warning-tint)', boxShadow: 'inset 3px 0 var(--warning)' },
  '.cm-error': { background: 'var(--error-tint)', boxShadow: 'inset 3px 0 var(--error)' },
  '.cm-culprit': { textDecoration: 'underline wavy', textUnderlineOffset: '3px' },
})
