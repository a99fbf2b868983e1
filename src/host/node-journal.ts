// The record of a save under way, from which it can be undone at any step. docs/saving.md has the format.
import fs from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { foamError } from '../diagnostics/error'
import { guarded } from './node-errors'
import { uniqueName } from './node-lock'
import { entryAt, linkTarget, orElse, realFolder } from './node-places'

/** The journal's name in its home. */
export const JOURNAL = '.foamdict-journal'

const FORMAT = 'foamdict-journal'
const VERSION = 1
const READ_SIZE = 2 ** 20

/** The first line. Paths are relative to the home. */
interface Plan {
  readonly id: string
  readonly files: readonly { readonly path: string; readonly remove?: boolean }[]
  /** The folders that the save makes, outermost first. */
  readonly folders: readonly string[]
}

/** A file of a save, and the hidden files that stand beside it meanwhile. */
export interface Slot {
  /** As the save named it. */
  readonly path: string
  /** With links followed, unless the file is to be removed. */
  readonly target: string
  /** The next content. */
  readonly next: string
  /** The content before. */
  readonly old: string
  /** An empty file, which says that there was none before. */
  readonly none: string
}

/** What undoing a save came to. */
export interface Recovery {
  readonly home: string
  /** The save had replaced all of its files, so it was kept. */
  readonly finished: boolean
  readonly restored: readonly string[]
  /** Files that were changed again after the save had replaced them, and so were left. */
  readonly kept: readonly string[]
}

/** A new SHA-256. */
export function newDigest(): ReturnType<typeof import('node:crypto').createHash> {
  return process.getBuiltinModule('node:crypto').createHash('sha256')
}

/** `null` if there is no file. */
function digestOf(path: string): string | null {
  const found = entryAt(path)
  if (!found?.isFile()) return found ? '' : null
  const [digest, buffer, descriptor] = [newDigest(), new Uint8Array(READ_SIZE), fs.openSync(path, 'r')]
  try {
    for (let size; (size = fs.readSync(descriptor, buffer)) > 0;) digest.update(buffer.subarray(0, size))
  } finally {
    fs.closeSync(descriptor)
  }
  return digest.digest('hex')
}

/** Makes a file's content, or the names in a folder, outlast a power cut. Not every system can, for a folder. */
export function flush(path: string): void {
  orElse(undefined, () => {
    const descriptor = fs.openSync(path, 'r')
    orElse(undefined, () => fs.fsyncSync(descriptor))
    fs.closeSync(descriptor)
  })
}

function discard(path: string): void {
  if (entryAt(path)) fs.unlinkSync(path)
}

function isWithinHome(path: unknown): boolean {
  if (typeof path !== 'string' || path.includes('\0') || (sep === '\\' && /[\\:]/.test(path))) return false
  return path.split('/').every((part) => part !== '' && part !== '.' && part !== '..')
}

function isPlan({ id, files, folders }: Partial<Plan>): boolean {
  return (
    typeof id === 'string' &&
    /^[a-z\d]{12}$/.test(id) &&
    Array.isArray(files) &&
    Array.isArray(folders) &&
    [...files.map((file) => file?.path), ...folders].every(isWithinHome)
  )
}

/** One save in one home. */
export class Journal {
  readonly path: string
  readonly slots: readonly Slot[]
  /** Of each next content; `null` for a file that is to go. Known once files may be replaced. */
  #digests?: readonly (string | null)[]
  #done = false

  private constructor(
    readonly home: string,
    readonly plan: Plan,
  ) {
    this.path = join(home, JOURNAL)
    this.slots = plan.files.map(({ path: name, remove }, i) => {
      const path = join(home, name)
      const target = remove ? path : linkTarget(path)
      const stem = join(dirname(target), `.${basename(target).slice(0, 50)}.${plan.id}-${i}`)
      return { path, target, next: `${stem}.new`, old: `${stem}.old`, none: `${stem}.none` }
    })
  }

  /** The journal of a save that is about to start. Paths are absolute. Nothing is written yet. */
  static of(home: string, files: Plan['files'], folders: readonly string[]): Journal {
    const within = (path: string): string => relative(home, path).replaceAll(sep, '/')
    return new Journal(home, {
      id: uniqueName(),
      files: files.map((file) => ({ ...file, path: within(file.path) })),
      folders: folders.map(within).filter(isWithinHome),
    })
  }

  /** The journal that lies in a home. Throws a `FoamError` for one that must not be followed. */
  static read(home: string): Journal | undefined {
    const path = join(home, JOURNAL)
    const found = entryAt(path)
    if (!found) return undefined
    const refuse = (why: string, advice: string = 'Look the case over, and remove it.'): never => {
      throw foamError('bad-journal', `The journal of an unfinished save ${why}. ${advice}`, path)
    }
    if (!found.isFile()) refuse('is not a plain file')
    // What follows the last line break was cut short, and so its step has not begun.
    const lines = guarded('read', path, () => fs.readFileSync(path, 'utf8')).split('\n')
    const [first, ...later] = lines
      .slice(0, -1)
      .map((line) => orElse(undefined, () => JSON.parse(line)) ?? refuse('is damaged'))
    if (!first) return new Journal(home, { id: '', files: [], folders: [] })
    if (first.format !== FORMAT) refuse('is damaged')
    if (first.version !== VERSION)
      refuse(
        `has version ${JSON.stringify(first.version)}`,
        'Use the foamdict that wrote it, or a later one.',
      )
    if (!isPlan(first)) refuse('names a path that this case could not have written')
    const journal = new Journal(home, first)
    const digests: unknown = later[0]?.digests
    if (later.length > 0 && !(Array.isArray(digests) && digests.length === journal.slots.length))
      refuse('is damaged')
    journal.#digests = later[0]?.digests
    journal.#done = later[1]?.done === true
    return journal
  }

  /** Writes the plan, before any of it is carried out. */
  begin(): void {
    this.#append({ format: FORMAT, version: VERSION, ...this.plan }, 'wx')
    flush(this.home)
  }

  /** Says that all contents, next and old, lie ready, so that files are about to be replaced. */
  replacing(digests: readonly (string | null)[]): void {
    this.#flushFolders()
    this.#append({ digests })
    this.#digests = digests
  }

  /** Says that all files have been replaced. From here on the save stays. */
  finish(): void {
    this.#flushFolders()
    this.#append({ done: true })
    this.#done = true
  }

  /** The files that undoing would put back. The journal alone moves none: its word needs a hidden file beside it. */
  replaced(): Slot[] {
    if (!this.#digests || this.#done) return []
    return this.slots.filter(({ next, old, none }) => !entryAt(next) && (entryAt(old) ?? entryAt(none)))
  }

  /** Whether a replaced file is still as the save left it. */
  isAsSaved(slot: Slot, index: number): boolean {
    return digestOf(slot.target) === this.#digests![index]
  }

  /** Undoes the save unless it has finished, and removes all trace of it. It can itself be cut short and run again. */
  settle(): Recovery {
    const [restored, kept]: string[][] = [[], []]
    const replaced = new Set(this.replaced())
    for (const [i, slot] of [...this.slots.entries()].reverse()) {
      guarded('write', slot.path, () => {
        if (replaced.has(slot) && this.isAsSaved(slot, i)) {
          if (entryAt(slot.old)) fs.renameSync(slot.old, slot.target)
          else fs.unlinkSync(slot.target)
          restored.push(slot.path)
        } else if (replaced.has(slot) && entryAt(slot.target)) kept.push(slot.path)
        // The next content goes last: while it is there, it shows that the file was never replaced.
        for (const path of [slot.old, slot.none, slot.next]) discard(path)
      })
    }
    if (this.#digests) this.#flushFolders()
    if (!this.#done) this.#removeFolders()
    // A process that has lost its lock must leave the next holder's journal alone.
    if (this.#isOnDisk()) guarded('write', this.path, () => discard(this.path))
    return { home: this.home, finished: this.#done, restored, kept }
  }

  #isOnDisk(): boolean {
    const found = Journal.read(this.home)?.plan.id
    return found === this.plan.id || found === ''
  }

  #removeFolders(): void {
    const home = join(realFolder(this.home), sep)
    for (const name of this.plan.folders.toReversed()) {
      const folder = join(this.home, name)
      if (realFolder(folder).startsWith(home)) orElse(undefined, () => fs.rmdirSync(folder))
    }
  }

  #flushFolders(): void {
    const named = [
      ...this.slots.map(({ target }) => target),
      ...this.plan.folders.map((name) => join(this.home, name)),
    ]
    new Set(named.map((path) => dirname(path))).forEach(flush)
  }

  #append(record: object, flag: 'wx' | 'a' = 'a'): void {
    fs.writeFileSync(this.path, `${JSON.stringify(record)}\n`, { flag })
    flush(this.path)
  }
}
