export type Unit = 'ms' | 'ns' | 'bytes'

/** What one piece of work costs propkit, beside what it costs a peer. Less is better. */
export interface Figure {
  work: string
  unit: Unit
  cost: number
  peer: { name: string; cost: number }
  /** The most that propkit may cost, in the same unit. */
  limit?: number
  /** The figure's label in the chart, which shows only those that have one. */
  headline?: string
}

export type Benchmark = () => Promise<Figure[]>

export function ratioOf({ cost, peer }: Figure): number {
  return cost / peer.cost
}

export function isOverLimit({ cost, limit = Infinity }: Figure): boolean {
  return cost > limit
}
