// Knowing cheaply whether some files are still as they were read.
import { dirname } from 'pathe'
import { sameBytes } from './bytes'
import type { FileInfo, Host } from './host'
import { hostWith } from './overlay'

/** Two changes within this many milliseconds may get one time stamp, by whether stamps have parts of a second. */
const TICK = { fine: 25, coarse: 2500 }

/** A stamp that is so much older than this machine's clock cannot come again, even from a server whose clock is off. */
const LONG_AGO = 3_600_000

interface Seen {
  readonly path: string
  readonly info?: FileInfo
  readonly since: number
  bytes?: Uint8Array
  names?: string[]
  /** The folders in a listed folder. While its stamp holds, they are neither new nor gone. */
  readonly inside: Seen[]
  /** Any change will show in the stamp: that is old, or the content was the same a whole tick after it was first seen. */
  settled?: boolean
}

/** A host that remembers its answers, and can tell whether they still hold. */
export class Watch {
  readonly host: Host
  readonly #base: Host
  readonly #seen = new Map<string, Seen>()
  readonly #outermost = new Set<Seen>()

  constructor(base: Host) {
    this.#base = base
    const readFile = (path: string): Uint8Array => (this.#see(path).bytes ??= base.readFile(path))
    this.host = hostWith(base, {
      stat: (path) => this.#see(path).info,
      readFile,
      readInto(path, target, position) {
        const part = readFile(path).subarray(position, position + target.length)
        target.set(part)
        return part.length
      },
      readDirectory: (path) => {
        const seen = this.#see(path)
        // The stamp of the folder around it says nothing of what is in it.
        this.#outermost.add(seen)
        return [...(seen.names ??= base.readDirectory(path))]
      },
    })
  }

  /** Whether every answer would be the same now. */
  get isCurrent(): boolean {
    for (const seen of this.#outermost) if (!this.#holds(seen)) return false
    return true
  }

  #see(path: string): Seen {
    let seen = this.#seen.get(path)
    if (seen) return seen
    const found = this.#base.stat(path)
    const settled = Date.now() - (found?.modified ?? Infinity) > LONG_AGO
    seen = { path, info: found && { ...found }, since: performance.now(), inside: [], settled }
    const folder = this.#seen.get(dirname(path))
    if (folder?.names && found?.kind === 'directory') folder.inside.push(seen)
    else this.#outermost.add(seen)
    this.#seen.set(path, seen)
    return seen
  }

  #holds(seen: Seen): boolean {
    const { path, info, bytes, names } = seen
    const now = this.#base.stat(path)
    if (now?.kind !== info?.kind) return false
    if (!now || !(bytes || names)) return true
    if (now.modified !== info!.modified || now.size !== info!.size) return false
    if (seen.settled) return true
    const waited = performance.now() - seen.since
    const same = bytes ? this.#hasBytes(path, bytes) : this.#hasNames(path, names!)
    if (!same || !seen.inside.every((own) => this.#holds(own))) return false
    seen.settled =
      now.modified !== undefined && waited > (now.modified % 1000 === 0 ? TICK.coarse : TICK.fine)
    return true
  }

  #hasBytes(path: string, bytes: Uint8Array): boolean {
    const now = this.#base.readFile(path)
    return now === bytes || sameBytes(now, bytes)
  }

  #hasNames(path: string, names: readonly string[]): boolean {
    const now = this.#base.readDirectory(path)
    return now.length === names.length && now.every((name, i) => name === names[i])
  }
}
