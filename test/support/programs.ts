import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { describe, onTestFinished, test } from 'vitest'

/** Where Debian's openfoam-examples puts the tutorials. */
export const DEBIAN_TUTORIALS = '/usr/share/doc/openfoam-examples/examples'

/** The environment in which Debian's OpenFOAM finds its own files. */
export const FOAM_ENV = { WM_PROJECT_DIR: '/usr/share/openfoam' }

function isInstalled(program: string) {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  return folders.some((folder) => fs.existsSync(path.resolve(folder, program)))
}

/** A suite that needs programs, or absolute paths. Without them it says that it was skipped; in CI it fails. */
export function describeWith(needs: string | string[], name: string, body: () => void) {
  const missing = [needs].flat().filter((program) => !isInstalled(program))
  if (missing.length === 0) return describe(name, body)
  test(name, ({ skip }) => {
    if (process.env.CI) throw new Error(`CI needs ${missing.join(', ')}`)
    console.warn(`Skipped "${name}": ${missing.join(', ')} is not installed.`)
    skip(`${missing.join(', ')} is not installed`)
  })
}

/** Runs an OpenFOAM program, whatever comes of it. */
export function tryFoam(program: string, args: string[], cwd: string) {
  const env = { ...process.env, ...FOAM_ENV, PWD: cwd }
  return spawnSync(program, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 100_000 })
}

/** Runs an OpenFOAM program and returns its standard output. Throws with its last words when it fails. */
export function runFoam(program: string, args: string[], cwd: string) {
  const { status, stdout, stderr } = tryFoam(program, args, cwd)
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout?.slice(-500)}\n${stderr}`)
  return stdout
}

/** Runs an OpenFOAM program on some ranks, as `runFoam` does. */
export function runParallel(program: string, ranks: number, args: string[], cwd: string) {
  const launch = ['--allow-run-as-root', '--oversubscribe', '-np', String(ranks)]
  return runFoam('mpirun', [...launch, program, '-parallel', ...args], cwd)
}

/** A new folder with these files. Made in a test, it goes when the test ends, unless it is `kept`; else when the run does. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}, kept = false) {
  const parent = process.env.FOAMDICT_SCRATCH ?? os.tmpdir()
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'foamdict-')))
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), content)
  }
  try {
    if (!kept) onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }))
  } catch {
    // Not inside a test: the global set-up removes the parent.
  }
  return folder
}
