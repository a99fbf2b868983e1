import { fork } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { evaluate, evaluateFile } from 'foamdict'
import { CLI, ENV, ms, quantile, ROOT, row, sideBySide, timed, TUTORIALS, wall } from './support.mjs'

/** Another release's tutorials, with its `etc` beside them, can be named as OpenFOAM names them. */
const folder = path.resolve(process.env.FOAM_TUTORIALS ?? TUTORIALS)
const env = folder === TUTORIALS ? ENV : { ...ENV, WM_PROJECT_DIR: path.dirname(folder) }
const FILES_A_TURN = 200

function isDictionary(file) {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return false
  const dictionary = evaluateFile(file, { env, tolerant: true })
  return dictionary.keys().length > 0 && dictionary.diagnostics.every(({ severity }) => severity !== 'error')
}

const caller = fork(`${ROOT}/bench/calls.mjs`)
const files = fs
  .readdirSync(folder, { recursive: true })
  .sort()
  .map((name) => `${folder}/${name}`)
  .filter(isDictionary)

// Each file is timed once, so that no cache is warmer than in a pass over many cases, and collections count.
const [inProcess, calls] = [[], []]
for (let first = 0; first < files.length; first += FILES_A_TURN) {
  const turn = files.slice(first, first + FILES_A_TURN)
  inProcess.push(...turn.map((file) => timed(() => evaluateFile(file, { env }))))
  caller.send(turn)
  const [times] = await once(caller, 'message')
  calls.push(...times)
}
caller.disconnect()

const mean = (times) => times.reduce((a, b) => a + b) / times.length
for (const [name, summary] of Object.entries({ mean, median: (times) => quantile(times, 0.5) })) {
  const [ours, theirs] = [inProcess, calls].map(summary)
  row(
    `Evaluate a tutorial file in-process, ${name} of ${files.length}`,
    ms(ours),
    `foamDictionary, ${ms(theirs)} (${calls.length} calls)`,
    theirs / ours,
    { least: 120 },
  )
}

const start = (...args) => wall(process.execPath, args, `${ROOT}/examples/channel`)
const [bare, plain, rich] = sideBySide(
  150,
  start('-e', '0'),
  start(CLI, 'eval', 'system/fvSolution'),
  start(CLI, 'eval', '0/k'),
)
row('`foamdict eval`, a small file', ms(plain), `\`node -e 0\`, ${ms(bare)}`, plain / bare, { most: 2 })
row('`foamdict eval`, with includes and `#eval`', ms(rich), `\`node -e 0\`, ${ms(bare)}`, rich / bare, {
  most: 2,
})

const entries = (count) => {
  const text = `x 1; ${Array.from({ length: count }, (_, i) => `k${i} { a $x; }`).join('\n')}`
  return () => timed(() => evaluate(text))
}
const [few, many] = sideBySide(7, entries(10_000), entries(100_000))
row('Evaluate 100,000 dictionaries', ms(many), `10,000, ${ms(few)}`, many / few, { most: 15 })
