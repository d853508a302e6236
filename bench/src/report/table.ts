import { type Figure, ratioOf, type Unit } from '../figure.ts'

function formatCost(cost: number, unit: Unit): string {
  if (unit === 'bytes' && cost >= 1e6) return `${digits(cost / 1e6)} MB`
  if (unit === 'bytes') return `${digits(cost / 1e3)} kB`
  return unit === 'ms' && cost >= 1000 ? `${digits(cost / 1000)} s` : `${digits(cost)} ${unit}`
}

export function formatRatio(figure: Figure): string {
  return `${ratioOf(figure).toFixed(ratioOf(figure) < 5 ? 2 : 1)}×`
}

const digits = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 })

/** Markdown, with its columns lined up for a terminal. */
export function toTable(figures: Figure[]): string {
  const head = ['Work', 'propkit', 'Beside', 'Its cost', 'Ratio']
  const body = figures.map((figure) => {
    const { work, unit, cost, peer } = figure
    return [
      work,
      formatCost(cost, unit),
      peer.name,
      formatCost(peer.cost, unit),
      formatRatio(figure),
    ]
  })
  const widths = head.map((_, i) => Math.max(...[head, ...body].map((row) => row[i]!.length)))
  const rule = widths.map((width) => '-'.repeat(width))
  return [head, rule, ...body]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i]!)).join(' | ')} |`)
    .join('\n')
}
