// What the benchmarks share: clocks, child processes, and the rows of the result.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const ROOT = path.resolve(import.meta.dirname, '..')
export const CLI = path.join(ROOT, 'dist/cli.cjs')
export const TUTORIALS = '/usr/share/doc/openfoam-examples/examples'

/** Extra certificates slow every start of Node, which would flatter the ratios to it. */
export const ENV = { ...process.env, WM_PROJECT_DIR: '/usr/share/openfoam', NODE_EXTRA_CA_CERTS: undefined }

export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), 'foamdict-bench-'))
process.on('exit', () => fs.rmSync(SCRATCH, { recursive: true, force: true }))

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)]

/** The milliseconds that an action takes. */
export function timed(action) {
  const start = performance.now()
  action()
  return performance.now() - start
}

/** Runs a program, and returns its standard output. */
export function run(program, args, cwd = SCRATCH) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...ENV, PWD: cwd },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}${stdout?.slice(-500)}`)
  return stdout
}

/** A measure of a whole process. */
export const wall = (program, args, cwd) => () => timed(() => run(program, args, cwd))

/** Runs `work` in a new Node with the library as `f`. Gives its milliseconds, and the process's peak megabytes. */
export function cold(work, setUp = '') {
  const library = JSON.stringify(path.join(ROOT, 'dist/index.cjs'))
  const script = `const f = require(${library}); ${setUp}; const start = performance.now(); ${work};
    console.log(JSON.stringify({ ms: performance.now() - start, mb: ${PEAK} }))`
  return JSON.parse(run(process.execPath, ['-e', script]))
}

/** Code for a process's peak megabytes. `resourceUsage` would count its parent's too. */
export const PEAK =
  "/VmHWM:\\s*(\\d+)/.exec(require('fs').readFileSync('/proc/self/status', 'utf8'))[1] * 1024 / 1e6"

/** The median of each of some measures, taken in turns so that they meet the same machine. */
export function sideBySide(rounds, ...measures) {
  const results = Array.from({ length: rounds }, () => measures.map((measure) => measure()))
  return measures.map((_, i) =>
    quantile(
      results.map((round) => round[i]),
      0.5,
    ),
  )
}

/** A copy of the example case. */
export function channel(name) {
  fs.cpSync(path.join(ROOT, 'examples/channel'), path.join(SCRATCH, name), { recursive: true })
  return path.join(SCRATCH, name)
}

/** Prints a row. `goal` is `{ least }` or `{ most }`; missing it makes the run exit with 1. */
export function row(work, ours, theirs, figure, { least = -Infinity, most = Infinity, unit = '×' }) {
  const met = figure >= least && figure <= most
  if (!met) process.exitCode = 1
  const goal = Number.isFinite(least) ? `≥ ${least}` : `≤ ${short(most)}`
  console.log(
    `| ${work} | ${ours} | ${theirs} | ${short(figure)}${unit} | ${goal}${unit}${met ? '' : ', missed'} |`,
  )
}

export const short = (number) => Number(number.toPrecision(3))
export const ms = (number) => `${short(number)} ms`
