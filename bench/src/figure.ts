export type Unit = 'ms' | 'ns' | 'bytes'

/** What one piece of work costs propkit, beside what it costs a peer. Less is better. */
export interface Figure {
  work: string
  unit: Unit
  propkit: number
  peer?: { name: string; cost: number }
  /** The most that propkit may cost, as a multiple of the peer's cost. */
  limit?: number
  /** The figure's label in the chart, which shows only those that have one. */
  headline?: string
}

export type Benchmark = () => Promise<Figure[]>

export function ratioOf({ propkit, peer }: Figure): number | undefined {
  return peer && propkit / peer.cost
}

export function isOverLimit(figure: Figure): boolean {
  return (ratioOf(figure) ?? 0) > (figure.limit ?? Infinity)
}
