// How every command writes: under the lock from its first read on, and all or nothing when a signal comes.
import { resolve } from 'pathe'
import { findFile } from '../host/files'
import { nodeHost } from '../host/node'
import { Guard, keepLocks } from '../host/node-guard'
import type { Recovery } from '../host/node-journal'
import type { Steps } from '../host/node-lock'
import { counted, shortName, write } from './terminal'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

function describe({ home, finished, restored, kept }: Recovery): string {
  const what = `a save in ${shortName(home)} that was cut short`
  return [
    finished ? `Finished ${what}.` : `Undid ${what}: put back ${counted(restored.length, 'file')}.`,
    ...kept.map((path) => `${shortName(path)} has been changed since, and stays as it is.`),
  ].join('\n')
}

/** Signals are heard only while the program waits. */
function pause(milliseconds: number): Promise<void> {
  return new Promise((done) => (milliseconds > 0 ? setTimeout(done, milliseconds) : setImmediate(done)))
}

/**
 * Locks some files or cases, and runs the steps that read and save them. A signal gives the steps up, and then
 * ends the process as it would have. Returns how many unfinished saves it found.
 */
export async function writing(paths: readonly string[], work: () => Steps | void): Promise<number> {
  const guard = new Guard()
  function* steps(): Steps {
    yield* guard.acquire(
      paths.map((path) => resolve(nodeHost.cwd, path)).map((path) => findFile(nodeHost, path) ?? path),
    )
    for (const recovery of guard.recoveries) write(`${describe(recovery)}\n`, 2)
    yield* work() ?? []
  }
  let received: NodeJS.Signals | undefined
  const note = (signal: NodeJS.Signals): void => void (received ??= signal)
  for (const signal of SIGNALS) process.on(signal, note)
  try {
    for (const milliseconds of steps()) {
      await pause(milliseconds)
      if (received) break
      keepLocks()
    }
  } finally {
    guard.release()
    await pause(0)
    for (const signal of SIGNALS) process.off(signal, note)
    if (received) process.kill(process.pid, received)
  }
  return guard.recoveries.length
}
