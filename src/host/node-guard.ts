// The locks that this process holds, and what becomes of them when it is interrupted.
import type { Context } from 'node:vm'
import { JOURNAL, Journal, type Recovery } from './node-journal'
import { isLocked, Lock, type Steps } from './node-lock'
import { caseAround, entryAt, homesOf, orElse } from './node-places'
import type { UnfinishedSave } from './host'

const held = new Map<string, Lock>()
/** Only code that `vm` has started can be broken off, so actions are called from this context. */
let caller: Context | undefined

/** Locks that were taken together. */
export class Guard {
  readonly #own: Lock[] = []
  /** The saves that were found cut short, and have been dealt with. */
  readonly recoveries: Recovery[] = [];

  /** Locks the homes of some paths, but for those that this process holds, and settles their journals. */
  *acquire(paths: readonly string[], caseDir?: string): Steps {
    for (const home of homesOf(paths, caseDir).filter((own) => !held.has(own))) {
      const lock = new Lock(home)
      if (held.size === 0) process.on('exit', abandon)
      this.#own.push(lock)
      held.set(home, lock)
      yield* lock.acquire(paths.length === 1 ? paths[0] : home)
      const recovery = Journal.read(home)?.settle()
      if (recovery) this.recoveries.push(recovery)
    }
  }

  release(): void {
    for (const lock of this.#own.splice(0)) {
      lock.release()
      held.delete(lock.home)
    }
    if (held.size === 0) process.off('exit', abandon)
  }
}

/** Keeps the locks alive during long work. With `now`, makes sure that they are still held. */
export function keepLocks(now: boolean = false): void {
  for (const lock of held.values()) lock[now ? 'confirm' : 'beat']()
}

/** Settles what was under way and lets go, when the process ends with no chance for its `finally` blocks. */
function abandon(): void {
  for (const lock of held.values()) {
    // What cannot be settled now is left to the next writer.
    if (lock.isHeld) orElse(undefined, () => Journal.read(lock.home)?.settle())
    lock.release()
  }
  held.clear()
}

/** Runs steps to their end, and blocks while it waits. */
export function runSteps(steps: Steps): void {
  for (const pause of steps) {
    if (pause > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    keepLocks()
  }
}

/**
 * Ctrl-C ends a program that has no listener for it on the spot. A listener would not be called until the program
 * next waits, so the action is broken off instead, and the signal raised again once the files are settled.
 */
function interruptibly<T>(action: () => T): T {
  const { isMainThread } = process.getBuiltinModule('node:worker_threads')
  if (held.size > 0 || !isMainThread || process.listenerCount('SIGINT') > 0) return action()
  const vm = process.getBuiltinModule('node:vm')
  caller ??= vm.createContext()
  caller.action = action
  try {
    return vm.runInContext('action()', caller, { breakOnSigint: true, displayErrors: false }) as T
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') {
      abandon()
      process.kill(process.pid, 'SIGINT')
    }
    throw error
  } finally {
    caller.action = undefined
  }
}

/** Runs an action with the homes of some paths locked. */
export function exclusively<T>(paths: readonly string[], action: () => T, caseDir?: string): T {
  return interruptibly(() => {
    const guard = new Guard()
    try {
      runSteps(guard.acquire(paths, caseDir))
      return action()
    } finally {
      guard.release()
    }
  })
}

/** The save that was cut short in a folder, or in the case around it. */
export function unfinishedSave(folder: string): UnfinishedSave | undefined {
  const hasJournal = (home: string | undefined): boolean =>
    home !== undefined && !!entryAt(`${home}/${JOURNAL}`)
  const home = [folder, caseAround(folder)].find(hasJournal)
  // A save that ends between the two looks has taken its journal with it.
  if (home === undefined || isLocked(home) || !hasJournal(home)) return undefined
  return {
    journal: `${home}/${JOURNAL}`,
    before() {
      const journal = orElse(undefined, () => Journal.read(home))
      const replaced = new Set(journal?.replaced())
      const undone =
        journal?.slots.filter((slot, i) => replaced.has(slot) && journal.isAsSaved(slot, i)) ?? []
      return new Map(undone.map(({ path, old, none }) => [path, { old, none }]))
    },
  }
}
