// Saving files: all or none, wherever the process stops.
import fs from 'node:fs'
import { dirname } from 'node:path'
import { foamError } from '../diagnostics/error'
import type { FileWrite } from './host'
import { guarded } from './node-errors'
import { exclusively, keepLocks, runSteps } from './node-guard'
import { flush, Journal, newDigest, type Slot } from './node-journal'
import type { Steps } from './node-lock'
import { entryAt, homeOf, linkTarget, missingFolders, orElse, realFolder } from './node-places'

/** The writes in one home, in the order of their journal's slots. */
interface Batch {
  readonly journal: Journal
  readonly writes: readonly FileWrite[]
  readonly digests: (string | null)[]
}

/** The file that is there now, if any. Throws a `FoamError` if it may not be replaced. */
export function replaceable(path: string): fs.Stats | undefined {
  return guarded('write', path, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false })
    if (old && !old.isFile())
      throw foamError('unwritable-file', 'Cannot write: it is not a plain file.', path)
    // A rename would get past a file's own write protection.
    if (old) for (const own of [path, dirname(linkTarget(path))]) fs.accessSync(own, fs.constants.W_OK)
    return old
  })
}

function batchesOf(writes: readonly FileWrite[], caseDir?: string): Batch[] {
  const byHome = new Map<string, { home: string; writes: FileWrite[] }>()
  for (const write of writes) {
    const home = homeOf(dirname(write.path), caseDir)
    const real = realFolder(home)
    if (!byHome.has(real)) byHome.set(real, { home, writes: [] })
    const batch = byHome.get(real)!
    // One home may be reached by two names, and has one journal.
    batch.writes.push({ ...write, path: batch.home + write.path.slice(home.length) })
  }
  return Array.from(byHome.values(), ({ home, writes: own }) => {
    const files = own.map(({ path, content }) => ({ path, ...(!content && { remove: true }) }))
    const folders = new Set(
      own.flatMap(({ path, content }) => (content ? missingFolders(dirname(path)) : [])),
    )
    return { journal: Journal.of(home, files, [...folders]), writes: own, digests: [] }
  })
}

/** Puts a file's next content beside it, and gives `digest` the bytes. */
function* writeNext(
  slot: Slot,
  { content, modeOf }: FileWrite,
  digest?: ReturnType<typeof newDigest>,
): Steps {
  const attempt = <T>(action: () => T): T => guarded('write', slot.path, action)
  const old = replaceable(slot.path)
  attempt(() => fs.mkdirSync(dirname(slot.target), { recursive: true }))
  const descriptor = attempt(() => fs.openSync(slot.next, 'wx', old ? 0o600 : 0o666))
  try {
    for (const piece of content instanceof Uint8Array ? [content] : content!) {
      for (let done = 0; done < piece.length;)
        done += attempt(() => fs.writeSync(descriptor, piece, done, Math.min(piece.length - done, 2 ** 30)))
      digest?.update(piece)
      yield 0
    }
    attempt(() => {
      const model = modeOf && fs.statSync(modeOf, { throwIfNoEntry: false })
      // Only root may give a file away.
      if (old) orElse(undefined, () => fs.fchownSync(descriptor, old.uid, old.gid))
      if (model) fs.fchmodSync(descriptor, (model.mode & 0o777) | 0o200)
      else if (old) fs.fchmodSync(descriptor, old.mode & 0o7777)
      // Without this, a crash just after the rename can leave an empty file in the old one's place.
      fs.fsyncSync(descriptor)
    })
  } finally {
    attempt(() => fs.closeSync(descriptor))
  }
}

/** Keeps what is needed to put a file back. */
function keepOld({ target, old, none }: Slot): void {
  if (!entryAt(target)) return fs.closeSync(fs.openSync(none, 'wx'))
  try {
    fs.linkSync(target, old)
  } catch {
    // Some file systems have no hard links.
    fs.copyFileSync(target, old)
    flush(old)
  }
}

function* prepare({ journal, writes, digests }: Batch, undoable: boolean): Steps {
  guarded('write', writes[0].path, () => journal.begin())
  for (const [i, slot] of journal.slots.entries()) {
    const digest = undoable && writes[i].content ? newDigest() : undefined
    if (writes[i].content) yield* writeNext(slot, writes[i], digest)
    if (digest) guarded('write', slot.path, () => keepOld(slot))
    digests.push(digest?.digest('hex') ?? null)
  }
}

function replace({ journal, writes, digests }: Batch, undoable: boolean): void {
  if (undoable) guarded('write', journal.path, () => journal.replacing(digests))
  journal.slots.forEach(({ path, target, next, old }, i) => {
    keepLocks()
    guarded('write', path, () => {
      if (writes[i].content) fs.renameSync(next, target)
      else if (entryAt(target)) fs.renameSync(target, old)
    })
  })
}

/** Saves files whose homes are locked. If the steps fail, or are given up, all is as it was. */
export function* saving(writes: readonly FileWrite[], caseDir?: string): Steps {
  const batches = batchesOf(writes, caseDir)
  // One rename is all or nothing by itself.
  const undoable = writes.length > 1
  try {
    for (const batch of batches) yield* prepare(batch, undoable)
    keepLocks(true)
    for (const batch of batches) replace(batch, undoable)
    for (const { journal } of undoable ? batches : []) guarded('write', journal.path, () => journal.finish())
  } finally {
    // A failure here must not hide the one before it. The journal then stays, for the next writer.
    for (const { journal } of batches) orElse(undefined, () => journal.settle())
  }
}

/** Locks, and saves. */
export function writeFiles(writes: readonly FileWrite[], caseDir?: string): void {
  const paths = writes.map(({ path }) => path)
  if (writes.length > 0) exclusively(paths, () => runSteps(saving(writes, caseDir)), caseDir)
}
