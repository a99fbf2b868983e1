// A lock on a folder, made only of steps that NFS keeps atomic. Each process puts a ticket with a name of its own
// in the lock's folder, and holds the lock if no other ticket is there. As no name comes twice, removing a dead
// process's ticket can never remove a live one's.
import fs from 'node:fs'
import { join } from 'node:path'
import { foamError } from '../diagnostics/error'
import { guarded } from './node-errors'
import { entryAt, missingFolders, orElse } from './node-places'

/** Work in steps. Each gives the milliseconds to wait before the next. */
export type Steps<T = void> = Generator<number, T>

const LOCK = '.foamdict-lock'
const WAIT_SECONDS = 30
/** A holder on another machine cannot be asked after, so it counts as dead once its ticket is this old. */
const SILENCE_MS = 20_000
const BEAT_MS = 1000
const LONGEST_PAUSE_MS = 100
const MOST_TRIES = 50

/** `PID.START.SPACE.RANDOM@HOST`. Start time and space are 0 on a system that does not tell them. */
const TICKET = /^(\d+)\.(\d+)\.(\w+)\.\w+@(.*)$/

interface Holder {
  readonly pid: number
  /** When the process started, which tells it from a later one with the same id. */
  readonly start: string
  /** The boot and the container within which the id means something. */
  readonly space: string
  readonly host: string
}

/** A name that no other save or ticket has. */
export function uniqueName(): string {
  return Array.from({ length: 12 }, () => Math.floor(Math.random() * 36).toString(36)).join('')
}

function processFacts(pid: number): { state: string; start: string } | undefined {
  const text = orElse(undefined, () => fs.readFileSync(`/proc/${pid}/stat`, 'latin1'))
  const fields = text?.slice(text.lastIndexOf(')') + 2).split(' ')
  return fields && { state: fields[0], start: fields[19] }
}

let self: Holder | undefined

function thisProcess(): Holder {
  const space = (): string =>
    fs.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').slice(0, 8) +
    fs.readlinkSync('/proc/self/ns/pid').replace(/\D/g, '')
  return (self ??= {
    pid: process.pid,
    start: processFacts(process.pid)?.start ?? '0',
    space: orElse('0', space),
    host: process
      .getBuiltinModule('node:os')
      .hostname()
      .replace(/[^\w.-]/g, '_'),
  })
}

function isRunning({ pid, start }: Holder): boolean {
  try {
    process.kill(pid, 0)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return false
  }
  const facts = processFacts(pid)
  return !facts || (facts.state !== 'Z' && facts.start === start)
}

/** The tickets in a home's lock. `now` is best the file server's time, as their ages are. */
function ticketsIn(home: string, now: number): (Holder & { path: string; alive: boolean })[] {
  const { space, host } = thisProcess()
  return orElse([], () => fs.readdirSync(join(home, LOCK))).flatMap((name) => {
    const match = TICKET.exec(name)
    if (!match) return []
    const path = join(home, LOCK, name)
    const holder = { pid: Number(match[1]), start: match[2], space: match[3], host: match[4] }
    const isHere = holder.space === space && holder.host === host
    const alive = isHere ? isRunning(holder) : now - (entryAt(path)?.mtimeMs ?? 0) < SILENCE_MS
    return { ...holder, path, alive }
  })
}

/** Whether a live process holds the lock of a home. */
export function isLocked(home: string): boolean {
  return ticketsIn(home, Date.now()).some(({ alive }) => alive)
}

function secondsToWait(): number {
  const given = parseFloat(process.env.FOAMDICT_LOCK_WAIT ?? '')
  return given >= 0 ? given : WAIT_SECONDS
}

/** The lock of one home, for one use. */
export class Lock {
  readonly #folder: string
  readonly #ticket: string
  /** The folders that are there only to hold the lock. */
  readonly #made: string[]
  #acquired = false
  #beaten = performance.now()

  constructor(readonly home: string) {
    const { pid, start, space, host } = thisProcess()
    this.#folder = join(home, LOCK)
    this.#ticket = join(this.#folder, `${pid}.${start}.${space}.${uniqueName()}@${host}`)
    this.#made = missingFolders(home)
  }

  /** Waits for the lock, and throws a `FoamError` about `subject` if that takes too long. */
  *acquire(subject: string): Steps {
    const seconds = secondsToWait()
    const deadline = performance.now() + 1000 * seconds
    for (let pause = 2; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      const [rival] = guarded('write', subject, () => this.#try())
      if (!rival) return void (this.#acquired = true)
      if (performance.now() >= deadline) {
        const message =
          `Process ${rival.pid} on ${rival.host} is writing here, and did not finish within ${seconds} s, ` +
          `so nothing was changed. FOAMDICT_LOCK_WAIT sets the seconds to wait. The lock is ${this.#folder}.`
        throw foamError('locked', message, subject)
      }
      // Two that came at the same moment have both stepped back, and must not meet again.
      yield pause * (0.5 + Math.random())
    }
  }

  /** Whether the lock has been taken, and not been taken over. */
  get isHeld(): boolean {
    return this.#acquired && entryAt(this.#ticket) !== undefined
  }

  /** Shows other machines that the holder lives. It costs nothing if it was done a moment ago. */
  beat(): void {
    if (this.#acquired && performance.now() - this.#beaten > BEAT_MS) this.confirm()
  }

  /** Throws a `FoamError` if another machine has taken the lock over. */
  confirm(): void {
    this.#beaten = performance.now()
    try {
      // A write, so that the file server's clock dates it.
      fs.writeFileSync(this.#ticket, '\n', { flag: 'r+' })
    } catch (error) {
      // A full disk has no room for the beat, but the ticket is there.
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return
      const message = `Another process took the lock over, as this one was silent for ${SILENCE_MS / 1000} s. Nothing was changed.`
      throw foamError('locked', message, this.home)
    }
  }

  release(): void {
    orElse(undefined, () => fs.unlinkSync(this.#ticket))
    // Each stays if somebody else has put something in it.
    for (const folder of [this.#folder, ...this.#made.toReversed()])
      orElse(undefined, () => fs.rmdirSync(folder))
  }

  /** Takes the lock, or returns those who are in the way. */
  #try(): Holder[] {
    this.#putTicket(MOST_TRIES)
    const tickets = ticketsIn(this.home, fs.statSync(this.#ticket).mtimeMs)
    for (const { path, alive } of tickets) if (!alive) orElse(undefined, () => fs.unlinkSync(path))
    const rivals = tickets.filter(({ path, alive }) => alive && path !== this.#ticket)
    if (rivals.length > 0) fs.unlinkSync(this.#ticket)
    return rivals
  }

  #putTicket(tries: number): void {
    if (entryAt(this.#folder)?.isDirectory() === false)
      throw foamError('unwritable-file', 'Cannot lock: this should be a folder. Remove it.', this.#folder)
    try {
      // Whoever may write to the home may wait for its lock.
      if (fs.mkdirSync(this.#folder, { recursive: true }))
        orElse(undefined, () => fs.chmodSync(this.#folder, fs.statSync(this.home).mode & 0o7777))
      fs.closeSync(fs.openSync(this.#ticket, 'wx'))
    } catch (error) {
      // The last holder may have just taken the folder away.
      const { code } = error as NodeJS.ErrnoException
      if ((code !== 'ENOENT' && code !== 'ESTALE') || tries === 1) throw error
      this.#putTicket(tries - 1)
    }
  }
}
