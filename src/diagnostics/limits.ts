/** Bounds on what a file may ask for. Passing one is an error with the code `limit-exceeded`. */
export interface Limits {
  /** How deep dictionaries, lists, conditionals and expressions may nest. Default: 200. */
  readonly depth: number
  /** How deep includes may nest. Default: 64. */
  readonly includeDepth: number
  /** How many values macros, includes and repeat counts may make. Default: 5 million. */
  readonly values: number
  /** How many bytes a gzipped file may inflate to. Default: 2 GiB, and at most 200 times its size past 64 MiB. */
  readonly inflatedBytes?: number
}

const DEFAULT_LIMITS: Limits = { depth: 200, includeDepth: 64, values: 5_000_000 }

/** The defaults, with the caller's changes. */
export function resolveLimits(limits?: Partial<Limits>): Limits {
  if (!limits) return DEFAULT_LIMITS
  const given = Object.entries(limits).filter(([, value]) => value !== undefined)
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) }
}

/** Whether an exception is the engine running out of stack, which a raised depth limit allows. */
export function isStackOverflow(error: unknown): boolean {
  // Chevrotain loses count of its rules on the way out, and may then fail to list them.
  return error instanceof Error && /call stack|too much recursion|invalid array length/i.test(error.message)
}
