// Runs the conformance suites. Two kinds of expectation are not to be met, and any other failure fails the run.
import { spawnSync } from 'node:child_process'

const EXCUSED = [
  // The file gets a #codeStream through an include, so it is not tagged as one. That code is kept, and not run.
  { most: 10, pattern: /\n +got .* #codeStream \{/ },
  // OpenFOAM reads a gzipped file that is one empty list twice over, and the recorded output has both.
  { most: 2, pattern: /\.gz\n +expected … \( \) 0 \( \)\n +got … \( \)$/ },
]

const { stdout } = spawnSync(process.execPath, ['../shared/conformance/run.mjs', '--show', '100'], {
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'inherit'],
})
console.log(stdout)
const [, passed = 0, failed] = /^conformance: (\d+) passed, (\d+) failed$/m.exec(stdout) ?? []
const failures = stdout.match(/^ {2}\S.*(?:\n {4}.*)*/gm) ?? []
const excused = EXCUSED.reduce(
  (sum, { most, pattern }) => sum + Math.min(most, failures.filter((text) => pattern.test(text)).length),
  0,
)
console.log(`${excused} of the ${failed} failures are known faults of the expectations.`)
process.exitCode = Number(passed) > 0 && Number(failed) === excused ? 0 : 1
