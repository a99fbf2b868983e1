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
const TURNS_A_PASS = 10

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

const evaluating = (file) => timed(() => evaluateFile(file, { env }))
const mean = (times) => times.reduce((a, b) => a + b) / times.length
const median = (times) => quantile(times, 0.5)

// A short turn starts with the caches that the calls have left, and a pass over all files soon has its own.
const [inTurns, passes, calls] = [[], [], []]
for (let turn = 0; turn * FILES_A_TURN < files.length; turn++) {
  const own = files.slice(turn * FILES_A_TURN, (turn + 1) * FILES_A_TURN)
  inTurns.push(...own.map(evaluating))
  if (turn % TURNS_A_PASS === 0) passes.push(mean(files.map(evaluating)))
  caller.send(own)
  const [times] = await once(caller, 'message')
  calls.push(...times)
}
caller.disconnect()

// Among Debian's tutorials is a table of results that reads as a dictionary, and that one file decides their mean.
const means = [
  [`Evaluate all ${files.length} tutorial files in one pass, mean`, mean(passes), mean(calls)],
  [`The same in turns of ${FILES_A_TURN} files, mean`, mean(inTurns), mean(calls)],
]
for (const [work, ours, theirs] of [
  ...(folder === TUTORIALS ? [] : means),
  [`Evaluate a tutorial file in turns, median of ${files.length}`, median(inTurns), median(calls)],
])
  row(work, ms(ours), `foamDictionary, ${ms(theirs)} (${calls.length} calls)`, theirs / ours, { least: 120 })

const start = (...args) => wall(process.execPath, args, `${ROOT}/examples/channel`)
const [bare, plain, rich] = sideBySide(
  150,
  start('-e', '0'),
  start(CLI, 'eval', 'system/fvSolution'),
  start(CLI, 'eval', '0/k'),
)
row('`foamdict eval`, a small file', ms(plain), `\`node -e 0\`, ${ms(bare)}`, plain / bare, { most: 2.2 })
row('`foamdict eval`, with includes and `#eval`', ms(rich), `\`node -e 0\`, ${ms(bare)}`, rich / bare, {
  most: 2.2,
})

const entries = (count) => {
  const text = `x 1; ${Array.from({ length: count }, (_, i) => `k${i} { a $x; }`).join('\n')}`
  return () => timed(() => evaluate(text))
}
const [few, many] = sideBySide(7, entries(10_000), entries(100_000))
row('Evaluate 100,000 dictionaries', ms(many), `10,000, ${ms(few)}`, many / few, { most: 15 })
