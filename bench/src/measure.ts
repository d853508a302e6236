import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

/**
 * Runs the contenders in turn, round after round, so that a slow moment of the machine falls on all
 * alike. Each round starts with another one. A first round warms the caches, and is not counted.
 */
export async function interleave<Name extends string, Sample>(
  rounds: number,
  contenders: Record<Name, () => Sample | Promise<Sample>>,
): Promise<Record<Name, Sample[]>> {
  const names = Object.keys(contenders) as Name[]
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]]))
  for (let round = 0; round <= rounds; round++) {
    for (const turn of names.keys()) {
      const name = names[(round + turn) % names.length]!
      const sample = await contenders[name]()
      if (round > 0) samples[name]!.push(sample)
    }
  }
  return samples as Record<Name, Sample[]>
}

export function median(samples: number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1]!
}

/** In milliseconds. */
export function timeOf(work: () => unknown): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

/** What a fresh Node process prints. Throws where it fails. */
export function node(args: string[], cwd?: string): string {
  return execFileSync(process.execPath, args, { cwd, encoding: 'utf8', stdio: 'pipe' })
}

export function childPath(name: string): string {
  return join(import.meta.dirname, 'children', `${name}.js`)
}

/** Runs a script of `children/` in a fresh process. Its last line of output is its answer, as JSON. */
export function askChild<Answer>(name: string, args: string[], cwd?: string): Answer {
  const output = node([childPath(name), ...args], cwd)
  return JSON.parse(output.trimEnd().split('\n').at(-1)!)
}

/** The median that each contender returns, when they run interleaved. */
export async function medians<Name extends string>(
  rounds: number,
  contenders: Record<Name, () => number | Promise<number>>,
): Promise<Record<Name, number>> {
  const samples = Object.entries<number[]>(await interleave(rounds, contenders))
  return Object.fromEntries(samples.map(([name, all]) => [name, median(all)])) as Record<
    Name,
    number
  >
}
