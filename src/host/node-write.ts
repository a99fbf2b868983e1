import fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { foamError } from '../diagnostics/error'
import type { FileWrite } from './host'
import { guarded } from './node-errors'

const MOST_LINKS = 40

/** The file that a write to `path` must replace, even when a link points at nothing yet. */
function linkTarget(path: string): string {
  for (let hop = 0; hop < MOST_LINKS; hop++) {
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break
    path = resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path))
  }
  return path
}

function sibling(path: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 100)}.${Math.random().toString(36).slice(2)}.tmp`)
}

function writeTemporary(temporary: string, target: string, content: NonNullable<FileWrite['content']>): void {
  const old = fs.statSync(target, { throwIfNoEntry: false })
  if (old && !old.isFile())
    throw foamError('unwritable-file', 'Cannot write: it is not a plain file.', target)
  // A rename would get past a file's own write protection.
  if (old) fs.accessSync(target, fs.constants.W_OK)
  const descriptor = fs.openSync(temporary, 'wx', old ? 0o600 : 0o666)
  try {
    for (const piece of content instanceof Uint8Array ? [content] : content) {
      for (let done = 0; done < piece.length;) {
        done += fs.writeSync(descriptor, piece, done, Math.min(piece.length - done, 2 ** 30))
      }
    }
    if (old) {
      bestEffort(() => fs.fchownSync(descriptor, old.uid, old.gid))
      fs.fchmodSync(descriptor, old.mode & 0o7777)
      // Without this, a crash just after the rename can leave an empty file in the old one's place.
      fs.fsyncSync(descriptor)
    }
  } finally {
    fs.closeSync(descriptor)
  }
}

function bestEffort(action: () => void): void {
  try {
    action()
  } catch {
    // Only root may give a file away, and a failed clean-up must not hide the failure before it.
  }
}

/** Writes every file beside its target first, then renames them in, undoing all on any failure. */
export function writeFiles(writes: readonly FileWrite[]): void {
  const undo: (() => void)[] = []
  const backups: string[] = []

  const stage = ({ path, content, modeOf }: FileWrite): { target: string; temporary?: string } => {
    if (!content) return { target: path }
    const target = linkTarget(path)
    const created = fs.mkdirSync(dirname(target), { recursive: true })
    if (created) undo.push(() => fs.rmSync(created, { recursive: true }))
    const temporary = sibling(target)
    undo.push(() => fs.rmSync(temporary, { force: true }))
    writeTemporary(temporary, target, content)
    const model = modeOf && fs.statSync(modeOf, { throwIfNoEntry: false })
    if (model) fs.chmodSync(temporary, (model.mode & 0o777) | 0o200)
    return { target, temporary }
  }

  const commit = (target: string, temporary: string | undefined, undoable: boolean): void => {
    const exists = fs.lstatSync(target, { throwIfNoEntry: false }) !== undefined
    if (exists && undoable) {
      const backup = sibling(target)
      backups.push(backup)
      try {
        fs.linkSync(target, backup)
      } catch {
        fs.copyFileSync(target, backup)
      }
      undo.push(() => fs.renameSync(backup, target))
    }
    if (temporary) fs.renameSync(temporary, target)
    else if (exists) fs.unlinkSync(target)
    if (!exists) undo.push(() => fs.rmSync(target, { force: true }))
  }

  try {
    const staged = writes.map((write) => guarded('write', write.path, () => stage(write)))
    staged.forEach(({ target, temporary }, i) => {
      guarded('write', writes[i].path, () => commit(target, temporary, i < staged.length - 1))
    })
  } catch (error) {
    undo.reverse().forEach(bestEffort)
    throw error
  } finally {
    for (const backup of backups) bestEffort(() => fs.rmSync(backup, { force: true }))
  }
}
