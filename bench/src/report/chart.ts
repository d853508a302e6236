import { type Figure, ratioOf } from '../figure.ts'
import { formatRatio } from './table.ts'

const WIDTH = 820
const ROW = 42
const TOP = 64
const BARS_START = 340
const BARS_WIDTH = 410

const STYLE = `
  text { font: 14px system-ui, sans-serif; fill: #1f2328 }
  .title { font-weight: 600; font-size: 16px }
  .quiet { font-size: 12px; fill: #59636e }
  .less { fill: #1a7f64 }
  .more { fill: #bc6c25 }
  line { stroke: #59636e; stroke-dasharray: 3 3 }`

/** A bar for each figure that has a headline: propkit's cost, where its peer's is 1. */
export function toChart(all: Figure[]): string {
  const figures = all.filter(({ headline }) => headline)
  const scale = BARS_WIDTH / Math.max(1, ...figures.map(ratioOf))
  const height = TOP + figures.length * ROW + 8
  const par = Math.round(BARS_START + scale)

  const rows = figures.map((figure, i) => {
    const y = TOP + i * ROW
    const length = Math.round(ratioOf(figure) * scale)
    const end = BARS_START + length
    return `
  <text x="20" y="${y + 13}">${figure.headline}</text>
  <text x="20" y="${y + 29}" class="quiet">beside ${figure.peer.name.replaceAll('`', '')}</text>
  <rect x="${BARS_START}" y="${y + 4}" width="${length}" height="22" rx="3" class="${ratioOf(figure) > 1 ? 'more' : 'less'}"/>
  <text x="${(end > par - 56 ? Math.max(end, par) : end) + 8}" y="${y + 20}">${formatRatio(figure)}</text>`
  })

  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}">
  <style>${STYLE}
  </style>
  <rect width="100%" height="100%" rx="8" fill="#fff"/>
  <text x="20" y="30" class="title">propkit's time, as a share of its peer's. Shorter is faster.</text>
  <text x="${par}" y="${TOP - 10}" text-anchor="middle" class="quiet">the peer</text>${rows.join('')}
  <line x1="${par}" x2="${par}" y1="${TOP - 4}" y2="${height - 12}"/>
</svg>
`
}
