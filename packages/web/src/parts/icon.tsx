/** Strokes on a grid of 16 by 16. */
const PATHS = {
  check: 'M3 8.5 6.5 12 13 4.5',
  close: 'M4 4l8 8M12 4l-8 8',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11',
  error: 'M8 1.8a6.2 6.2 0 1 0 .01 0zM6 6l4 4M10 6l-4 4',
  file: 'M3.5 1.8h5.5l3.5 3.5v9h-9zM9 1.8v3.5h3.5',
  folder: 'M1.8 3.2h4.4l1.6 1.8h6.4v8H1.8z',
  inherited: 'M3.5 3v6.5h9M9.5 6.5l3 3-3 3',
  lock: 'M3.5 7h9v7h-9zM5.5 7V4.5a2.5 2.5 0 0 1 5 0V7',
  moon: 'M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a4.9 4.9 0 0 0 7 7z',
  sun: 'M8 5.2a2.8 2.8 0 1 0 .01 0zM8 1v1.5M8 13.5V15M1 8h1.5M13.5 8H15M3 3l1 1M12 12l1 1M3 13l1-1M12 4l1-1',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.01',
}

/** It is decoration, unless it has a label. */
export function Icon({ name, label }: { name: keyof typeof PATHS; label?: string }) {
  const meaning = label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true }
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" {...meaning}>
      <path d={PATHS[name]} />
    </svg>
  )
}
