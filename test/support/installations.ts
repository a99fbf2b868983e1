// The installations of OpenFOAM that judge what is written.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { describe } from 'vitest'
import { resolveRelease } from '../../src/releases/release'
import { describeWith, FOAM_ENV } from './programs'

/** openfoam.com goes on without a function object that has failed. */
const DROPS_FUNCTION = /--> .* function object '|Unknown function type/

/** As variables, which other kinds of MPI pass over. */
const OPEN_MPI = {
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
  OMPI_MCA_rmaps_base_oversubscribe: '1',
}

export class Installation {
  #env

  /** Without a script to source, it is Debian's. */
  constructor(
    readonly release,
    readonly script?: string,
  ) {}

  get env() {
    if (!this.script) return { ...process.env, ...FOAM_ENV }
    const sourced = () =>
      execFileSync('bash', ['-c', 'script=$0; source "$script" >&2; env -0', this.script], {
        encoding: 'utf8',
      })
    return (this.#env ??= Object.fromEntries(
      sourced()
        .split('\0')
        .filter(Boolean)
        .map((line) => line.split(/=(.*)/s)),
    ))
  }

  /** The file of a program or library, such as `foamRun` or `libforces.so`, if it was built. */
  has(name: string) {
    const { PATH, LD_LIBRARY_PATH = '' } = this.env
    // Debian's OpenFOAM may be on the path of another installation too.
    const own = [...PATH.split(':'), ...LD_LIBRARY_PATH.split(':')].filter((folder) =>
      folder.startsWith(this.env.WM_PROJECT_DIR),
    )
    return (this.script ? own : [...PATH.split(':'), '/usr/lib']).some((folder) =>
      fs.existsSync(path.join(folder, name)),
    )
  }

  /** Runs a program, whatever comes of it. */
  async attempt(command: string[], cwd: string) {
    const child = spawn(command[0], command.slice(1), {
      cwd,
      env: { ...OPEN_MPI, ...this.env, PWD: cwd },
      timeout: 90_000,
    })
    let log = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (piece) => (log += piece))
    const [status] = await once(child, 'close')
    return {
      log,
      stopped: status !== 0 || log.includes('FOAM FATAL') || DROPS_FUNCTION.test(log),
    }
  }

  /** Runs a program, on some ranks if that is given, and returns its output. Throws with its last words when it fails. */
  async run(program: string, cwd: string, { args = [], ranks = 0 } = {}) {
    const launch = ['mpirun', '-np', String(ranks)]
    const { log, stopped } = await this.attempt(
      ranks ? [...launch, program, '-parallel', ...args] : [program, ...args],
      cwd,
    )
    if (stopped) throw new Error(`${program} of ${this.release} failed:\n${lastWords(log)}`)
    return log
  }
}

/** Why a program stopped. */
export function lastWords(log: string) {
  const dropped = log.search(DROPS_FUNCTION)
  const start =
    dropped < 0
      ? log.search(/--> FOAM FATAL|#0 +Foam::error|\[stack trace\]/)
      : log.lastIndexOf('--> FOAM', dropped)
  return start < 0 ? log.slice(-600) : log.slice(start, start + 600)
}

/** `FOAMDICT_INSTALLATIONS=org-14=/opt/OpenFOAM-14/etc/bashrc:com-2506=...` adds to Debian's. */
export const INSTALLATIONS = [
  new Installation('com-1912'),
  ...(process.env.FOAMDICT_INSTALLATIONS?.split(':').filter(Boolean) ?? []).map((item) => {
    const [release, script] = item.split(/=(.*)/s)
    if (!script || !fs.existsSync(script))
      throw new Error(`FOAMDICT_INSTALLATIONS: ${item} is not RELEASE=SCRIPT.`)
    return new Installation(resolveRelease(release).name, script)
  }),
]

/** A suite for each installation. */
export function describeInstallations(name: string, body: (installation: Installation) => void) {
  for (const own of INSTALLATIONS) {
    const title = `${name}, in ${own.release}`
    if (own.script) describe(title, () => body(own))
    else describeWith(['pimpleFoam', 'mpirun'], title, () => body(own))
  }
}
