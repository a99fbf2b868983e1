// Results that are kept for as long as the files that they come from stay the same.
import type { Host } from './host'
import { Watch } from './watch'

interface Kept {
  readonly value: unknown
  readonly watch: Watch
  /** The moment at which it was last found to hold. */
  moment?: number
}

/** Keeps what has been worked out from a host's files. */
export class Keeper {
  readonly #kept = new Map<string, Kept>()

  /** While `moment` gives one number, the files are taken not to change. */
  constructor(
    readonly host: Host,
    readonly moment: () => number | undefined,
  ) {}

  keep<T>(key: string, work: (host: Host) => T): T {
    const moment = this.moment()
    let kept = this.#kept.get(key)
    if (!kept || ((moment === undefined || kept.moment !== moment) && !kept.watch.isCurrent)) {
      const watch = new Watch(this.host)
      this.#kept.set(key, (kept = { value: work(watch.host), watch }))
    }
    kept.moment = moment
    return kept.value as T
  }

  /** For a change that shows in no time stamp. */
  clear(): void {
    this.#kept.clear()
  }
}

/** A host that has a keeper. */
export interface KeepingHost extends Host {
  readonly keeper: Keeper
}

/** The result of some work on a host's files. A `KeepingHost` keeps it under the key, so it must not be changed. */
export function kept<T>(host: Host | KeepingHost, key: string, work: (host: Host) => T): T {
  return 'keeper' in host ? host.keeper.keep(key, work) : work(host)
}
